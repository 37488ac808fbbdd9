package org.splitbench.model;

import java.util.Arrays;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.ScaledOperator;
import org.splitbench.linalg.operator.SideBySide;

/** H(x, y) = h(C x + D y). It has scratch vectors, so it serves one run. */
public final class Coupling {
  private final Smooth h;
  private final double weight;
  private final Operator c;
  private final Operator d;
  private final double lipschitz;
  private final Vec sum;
  private final Vec part;

  /**
   * The weight is that of an h that is a squared norm, and otherwise NaN. The norm is that of [C
   * D].
   */
  Coupling(Smooth h, double weight, Operator c, Operator d, double jointNorm) {
    this.h = h;
    this.weight = weight;
    this.c = c;
    this.d = d;
    lipschitz = h.lipschitz() * jointNorm * jointNorm;
    sum = Vec.zeros(c.rows());
    part = Vec.zeros(c.rows());
  }

  public double value(Vec x, Vec y) {
    return h.value(mix(x, y));
  }

  public void gradient(boolean inX, Vec x, Vec y, Vec out) {
    if (Double.isNaN(weight)) {
      h.gradient(mix(x, y), part);
      (inX ? c : d).adjoint(1, part, out);
    } else {
      (inX ? c : d).adjoint(weight, mix(x, y), out);
    }
  }

  double curvature(boolean inX) {
    return curvature(inX ? c : d);
  }

  double curvature(Operator m) {
    return Math.max(0, h.curvature()) * Math.pow(m.norm(), 2);
  }

  double lipschitz() {
    return lipschitz;
  }

  double weight() {
    return weight;
  }

  boolean convex() {
    return h.convex();
  }

  private Vec mix(Vec x, Vec y) {
    c.apply(1, x, sum);
    d.apply(1, y, part);
    return sum.add(1, part);
  }

  public Coupling scaled(Diagonal inX, Diagonal inY) {
    Operator left = ScaledOperator.of(c, inX);
    Operator right = ScaledOperator.of(d, inY);
    return new Coupling(h, weight, left, right, SideBySide.norm(left, right));
  }

  /** A step sees the term only as a force, so it minimises a bound with this curvature. */
  static ExactStep damped(ExactStep step, double curvature) {
    return new ExactStep() {
      @Override
      public void solve(Vec v, Vec force, double beta, double shift) {
        step.solve(v, force, beta, shift + curvature);
      }

      @Override
      public boolean isExact() {
        return false;
      }
    };
  }

  /** The block with a step that allows for this term, in which it has the operator m. */
  Block allowedForIn(Block block, Operator m) {
    int n = m.cols();
    ExactStep exact = block.exactStep();
    Smooth smooth = block.smooth();
    if (exact == null
        && block.isIdentity()
        && block.isDifferentiable()
        && smooth.isQuadratic()
        && weight() > 0
        && n <= Operator.LARGEST_GRAM) {
      double[] own = smooth.hessianBound(n);
      double[] gram = m.gram();
      double[] both = new double[own.length];
      Arrays.setAll(both, k -> weight() * gram[k] + own[k]);
      return block.solvedWith(both);
    }
    return exact == null
        ? block
        : block.withExactStep(block.hasStepWithProx() ? null : damped(exact, curvature(m)));
  }
}
