package org.splitbench.solve;

import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.function.FactoredMisfit;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Block;
import org.splitbench.model.DifferenceOfConvex;
import org.splitbench.model.Prox;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;
import org.splitbench.model.Variable;

/**
 * How far a block is from a minimum of the Lagrangian: the move of a proximal gradient step, over
 * the step's length. It is a subgradient of the block's terms, less M'lambda.
 */
final class Stationarity {
  /** The factors by which the step of a map that may jump is shortened. */
  private static final double[] SHORTER = {0x1p10, 0x1p20};

  private final State state;
  private final Variable variable;
  private final Subproblem subproblem;
  private final double @Nullable [] bounds;
  private final Vec pull;
  private final Vec gradient;
  private final Vec residual;
  private double weight;

  /** Without norms, it takes bounds on them from the columns, each on its stricter side. */
  Stationarity(State state, Variable variable, boolean withoutNorms) {
    this.state = state;
    this.variable = variable;
    subproblem = variable.gradientOnly();
    bounds =
        withoutNorms && !variable.block().isIdentity() ? bounds(variable.block().operator()) : null;
    pull = variable.value().copy();
    gradient = pull.copy();
    residual = pull.copy();
  }

  /** The longest column, and the Frobenius norm. */
  private static double[] bounds(Operator m) {
    double[] norms = m.columnNorms(Diagonal.identity(m.rows()));
    return new double[] {StatUtils.max(norms), Math.sqrt(StatUtils.sumSq(norms))};
  }

  /** Measures the iterate as it is now. */
  void update() {
    Block block = variable.block();
    Vec v = variable.value();
    double penalty = state.penalty().withoutOutliers();
    block.operator().adjoint(block.sign(), state.multiplier(), pull);
    // The gradient of a stiff misfit is mostly rounding, but its exact step is not.
    if (block.smooth() instanceof FactoredMisfit misfit) {
      weight = penalty;
      misfit.solve(residual.set(v), gradient.set(pull), penalty, 0);
      gradient.set(pull);
    } else {
      double high = normBound();
      double curvature = variable.curvature();
      double sum =
          (Double.isFinite(curvature) ? Math.max(curvature, 0) : 0) + penalty * (high * high);
      weight = sum > 0 ? sum : 1;
      subproblem.gradientLess(pull, gradient);
      if (isDirect()) {
        residual.set(1, gradient, block.ridge(), v);
        gradient.add(1, pull);
        return;
      }
      if (!block.prox().convex() && !(block.prox() instanceof DifferenceOfConvex)) {
        weight = weightWithoutJump(block.prox(), v);
      }
      move(block.prox(), v, 1 / weight);
      gradient.add(1, pull);
    }
    residual.set(1, v, -1, residual).set(weight, residual);
  }

  /** Whether the residual is a plain gradient, which takes no step and so loses nothing in one. */
  boolean isDirect() {
    Block block = variable.block();
    return block.isDifferentiable() && !(block.smooth() instanceof FactoredMisfit);
  }

  /**
   * A map that is not convex may jump away from a critical point, at which a method with shorter
   * steps rests. So a shorter step is taken where its residual, with its rounding, is far smaller.
   */
  private double weightWithoutJump(Prox prox, Vec v) {
    double best = weight;
    double least = length(prox, v, weight);
    for (double factor : SHORTER) {
      double length = length(prox, v, factor * weight) + factor * resolution();
      if (length < least / 4) {
        best = factor * weight;
        least = length;
      }
    }
    return best;
  }

  private double length(Prox prox, Vec v, double stiffness) {
    move(prox, v, 1 / stiffness);
    return stiffness * residual.distance(v);
  }

  /**
   * The map of a difference may jump to another local minimum, so away from 0 its tangent is used.
   */
  private void move(Prox prox, Vec v, double step) {
    if (prox instanceof DifferenceOfConvex parts && v.norm() > 0) {
      parts.concaveStep(residual, v, 0);
      parts.convexPart().apply(residual.set(1, v, -step, gradient, step, residual), step);
    } else {
      prox.applyTo(1, v, -step, gradient, step, residual);
    }
  }

  /**
   * What the step gains in the Lagrangian, to first order in its smooth terms. A step that is long
   * for the data stops at a kink, so its residual is small though much is left to gain.
   */
  double gain() {
    if (variable.block().isDifferentiable()) {
      return 0;
    }
    Vec v = variable.value();
    Prox prox = variable.block().prox();
    double slope = (gradient.dot(residual) - pull.dot(residual)) / weight;
    return prox.value(v) - prox.value(v.copy().add(-1 / weight, residual)) + slope;
  }

  Variable variable() {
    return variable;
  }

  Vec residual() {
    return residual;
  }

  /** M'lambda. */
  Vec pull() {
    return pull;
  }

  /** That of the smooth terms. */
  Vec gradient() {
    return gradient;
  }

  /** The operator's norm, or a bound below it. */
  double norm() {
    return bounds == null ? variable.normScale() : bounds[0];
  }

  /** The same, or a bound above it. */
  double normBound() {
    return bounds == null ? variable.normScale() : bounds[1];
  }

  /** The residual that is lost when the step is added to the value. */
  double resolution() {
    return Math.ulp(1.0) * weight * variable.value().norm();
  }
}
