package org.splitbench.linalg.factor;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.kernel.Diagonal;

/**
 * Whether a sparse symmetric matrix is positive definite, which its pivots tell far sooner than its
 * eigenvalues.
 */
public final class Definiteness {
  /** A factor that needs more multiplications is not made. */
  private static final double MOST_WORK = 2e9;

  private final Matrix p;
  private final Diagonal units;
  private final double[] diagonal;
  private final double[] others;
  private final Lazy<Optional<DoublePredicate>> byFactor = new Lazy<>(this::byFactor);

  /** Of U P U, for the units U. */
  public Definiteness(Matrix p, Diagonal units) {
    this.p = p;
    this.units = units;
    diagonal = new double[p.rows()];
    others = new double[p.rows()];
    p.forEachNonzero(
        (i, j, value) -> {
          diagonal[i] += i == j ? value : 0;
          others[i] += i == j ? 0 : Math.abs(value);
        });
  }

  /**
   * Whether all its eigenvalues are above that number. False also if the factor would cost too
   * much.
   */
  public boolean isAbove(double least) {
    IntPredicate dominant = i -> shifted(i, least) > others[i];
    return IntStream.range(0, diagonal.length).allMatch(i -> shifted(i, least) > 0)
        && (IntStream.range(0, diagonal.length).allMatch(dominant)
            || byFactor.get().map(test -> test.test(least)).orElse(false));
  }

  private double shifted(int i, double least) {
    return diagonal[i] - least / (units.get(i) * units.get(i));
  }

  private Optional<DoublePredicate> byFactor() {
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder cols = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    p.forEachNonzero(
        (i, j, value) -> {
          if (j > i) {
            rows.add(i);
            cols.add(j);
            values.add(value);
          }
        });
    int n = diagonal.length;
    Elimination plan =
        new Elimination(
            n, rows.build().toArray(), cols.build().toArray(), (long) (MOST_WORK / 100));
    if (plan.entries() > MOST_WORK / 100 || plan.work() > MOST_WORK) {
      return Optional.empty();
    }
    SparseLdl factor = new SparseLdl(plan);
    double[] entries = values.build().toArray();
    return Optional.of(
        least ->
            factor.factor(
                    IntStream.range(0, n).mapToDouble(i -> shifted(i, least)).toArray(), entries)
                == n);
  }
}
