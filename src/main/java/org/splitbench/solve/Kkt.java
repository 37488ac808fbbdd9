package org.splitbench.solve;

import org.splitbench.base.Lazy;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Sizes;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;
import org.splitbench.model.Variable;

/**
 * The relative KKT residual: the largest of the constraint's error and the two blocks' proximal
 * gradient residuals, each over the size of its terms. It depends on the iterate and the model
 * only, so it means the same for every method.
 */
final class Kkt {
  /** Terms that vanish at the solution are measured against this share of the data's size. */
  private static final double FLOOR = 1e-3;

  private final State state;
  private final Sizes sizes;
  private final Lazy<Side> x;
  private final Lazy<Side> y;

  /** Call at the starting point. */
  Kkt(State state) {
    this.state = state;
    x = new Lazy<>(() -> new Side(state.x()));
    y = new Lazy<>(() -> new Side(state.y()));
    sizes = Sizes.of(state);
  }

  double primalSize() {
    return sizes.primal();
  }

  double primal() {
    double size = Math.max(state.x().image().norm(), state.y().image().norm());
    return ratio(
        state.residualNorm(),
        Math.max(Math.max(size, state.rightSideNorm()), FLOOR * sizes.primal()));
  }

  double dual() {
    return Math.max(x.get().residual(), y.get().residual());
  }

  double residual() {
    return Math.max(primal(), dual());
  }

  /** A check costs more than a step, so checks thin out. A run is at most 4% longer for it. */
  Criterion checkedAgainst(Stop stop) {
    int[] due = {1};
    return k -> {
      if (k < due[0]) {
        return Double.NaN;
      }
      due[0] = k + 1 + k / 25;
      return primal() <= stop.tol() ? residual() : Double.NaN;
    };
  }

  private static double ratio(double error, double size) {
    return error == 0 ? 0 : error / size;
  }

  private final class Side {
    private final Variable variable;
    private final Subproblem subproblem;
    private final Vec gradient;
    private final Vec moved;

    Side(Variable variable) {
      this.variable = variable;
      subproblem = variable.subproblem();
      gradient = variable.value().copy();
      moved = variable.value().copy();
    }

    double residual() {
      Block block = variable.block();
      Vec v = variable.value();
      double curvature = variable.curvature();
      double weight =
          (Double.isFinite(curvature) ? Math.max(curvature, 0) : 0)
              + state.penalty().typical() * block.gramNorm();
      weight = weight > 0 ? weight : 1;
      subproblem.gradient(state.multiplier(), gradient);
      block.operator().adjoint(block.sign(), state.multiplier(), moved);
      double size = Math.max(moved.norm(), moved.add(1, gradient).norm());
      block.prox().applyTo(1, v, -1 / weight, gradient, 1 / weight, moved);
      return ratio(
          weight * moved.distance(v),
          Math.max(size, FLOOR * sizes.dual() * block.operator().norm()));
    }
  }
}
