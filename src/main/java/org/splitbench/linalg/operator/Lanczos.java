package org.splitbench.linalg.operator;

import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;

/**
 * The spectral norm by Lanczos iteration on M M'. The largest Ritz value rises to the answer even
 * after the basis has lost its orthogonality, so three vectors suffice.
 */
public final class Lanczos {
  private static final int MOST_STEPS = 2000;
  private static final double SETTLED = 1e-10;

  /** A bound on the squared norm may be this many times too large. */
  private static final double SLACK = 1.25;

  private static final double TIGHT_SLACK = 1.02;
  private static final int FEW_STEPS = 6;

  /**
   * The chance that the random start is so near a right angle to the top singular vector that a
   * bound fails.
   */
  private static final double RISK = 1e-4;

  private final Operator m;
  private final @Nullable ShrinkSweep sweep;
  private final Vec q;
  private final Vec before;
  private final Vec next;
  private final Vec inner;
  private final double[] diagonal = new double[MOST_STEPS];
  private final double[] beside = new double[MOST_STEPS + 1];
  private int steps;
  private double largest;

  private Lanczos(Operator m, boolean brief) {
    this.m = m;
    q = new Draws(0).gaussian(m.rows());
    q.set(1 / q.norm(), q);
    before = Vec.zeros(m.rows());
    next = Vec.zeros(m.rows());
    inner = Vec.zeros(m.cols());
    // With no threshold, the sweep is M (M'q) in one pass. A sparse matrix with few columns is
    // faster by rows, and so are a few steps.
    sweep =
        brief
            ? null
            : m.shrinkSweep(Diagonal.identity(m.cols()))
                .filter(own -> own instanceof DenseSweep || m.cols() > Operator.LARGEST_GRAM)
                .orElse(null);
  }

  public static double norm(Operator m) {
    return Arena.scoped(() -> Math.sqrt(new Lanczos(m, false).exact()));
  }

  /**
   * At least the norm, from a fraction of its steps (van Dorsselaer, Hochstenbach and van der Vorst
   * 2001).
   */
  public static double bound(Operator m) {
    return Arena.scoped(() -> Math.sqrt(new Lanczos(m, false).above()));
  }

  /** At most the norm, and seldom a tenth below it. */
  public static double estimate(Operator m) {
    return Arena.scoped(() -> Math.sqrt(new Lanczos(m, true).after(FEW_STEPS)));
  }

  /**
   * The norm if it settles soon, as it does unless the largest values crowd. Otherwise about 1%
   * more.
   */
  public static double soon(Operator m) {
    return Arena.scoped(() -> Math.sqrt(new Lanczos(m, true).settledOrAbove()));
  }

  /**
   * As {@link #norm}, to rounding, but it looks at the Ritz value ever more seldom, which is most
   * of that one's time on a sparse matrix.
   */
  public static double ofSparse(Operator m) {
    return Arena.scoped(() -> Math.sqrt(new Lanczos(m, true).settled()));
  }

  private double settled() {
    boolean rising = true;
    while (rising) {
      rising = step(Math.min(FEW_STEPS + steps / 4, MOST_STEPS - steps));
    }
    return largest;
  }

  private double exact() {
    boolean rising = true;
    while (rising) {
      rising = step(1);
    }
    return largest;
  }

  private double after(int count) {
    step(count);
    return largest;
  }

  private double above() {
    while (step(1)) {
      if (excludes(SLACK * largest)) {
        return least(largest, SLACK * largest, this::excludes);
      }
    }
    return largest;
  }

  private double settledOrAbove() {
    while (step(FEW_STEPS / 2)) {
      if (excludes(TIGHT_SLACK * largest)) {
        return least(largest, TIGHT_SLACK * largest, this::excludes);
      }
    }
    return largest;
  }

  /** Makes that many steps. False once the Ritz value has settled. */
  private boolean step(int count) {
    double previous = largest;
    double low = previous;
    double reach = 0;
    for (int made = 0;
        made < count && steps < MOST_STEPS && (made == 0 || beside[steps] > SETTLED * low);
        made++) {
      extend();
      low = Math.max(low, diagonal[steps - 1]);
      reach += beside[steps - 1];
    }
    largest = least(low, low + reach, this::isAboveRitzValues);
    return steps < MOST_STEPS
        && largest - previous > SETTLED * largest
        && beside[steps] > SETTLED * largest;
  }

  private void extend() {
    if (sweep == null) {
      m.adjoint(1, q, inner);
      m.apply(1, inner, next);
    } else {
      sweep.run(inner.fill(i -> 0), 1, q, 0, 1, next);
    }
    int k = steps++;
    diagonal[k] = next.dot(q);
    beside[k + 1] = next.set(1, next, -diagonal[k], q, -beside[k], before).norm();
    before.set(q);
    q.set(1 / beside[k + 1], next);
  }

  /** T - s I is then negative definite. */
  private boolean isAboveRitzValues(double s) {
    double pivot = diagonal[0] - s;
    for (int i = 1; i < steps && pivot < 0; i++) {
      pivot = diagonal[i] - s - beside[i] * beside[i] / pivot;
    }
    return pivot < 0;
  }

  /**
   * Whether no eigenvalue lies at s or above. The start's share of such an eigenvector is at most 1
   * / |p(s)|, for the Lanczos polynomials p, and a random start has more.
   */
  private boolean excludes(double s) {
    double last = 0;
    double p = 1;
    double squares = 1;
    for (int k = 0; k < steps; k++) {
      double following = ((s - diagonal[k]) * p - beside[k] * last) / beside[k + 1];
      last = p;
      p = following;
      squares += p * p;
    }
    return squares * RISK * RISK > 2 * m.rows() / Math.PI;
  }

  /** By bisection. */
  private static double least(double from, double to, DoublePredicate holds) {
    double low = from;
    double high = to;
    for (double s = (low + high) / 2; low < s && s < high; s = (low + high) / 2) {
      if (holds.test(s)) {
        high = s;
      } else {
        low = s;
      }
    }
    return high;
  }
}
