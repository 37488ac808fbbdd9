package org.splitbench.method.step;

import org.jspecify.annotations.Nullable;
import org.splitbench.base.Params;
import org.splitbench.linalg.Vec;
import org.splitbench.model.DifferenceOfConvex;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;
import org.splitbench.model.Variable;

/**
 * The xi of the hybrid Bregman ADMM. Where x has no difference of convex functions, it does
 * nothing.
 */
public final class ConcavePart {
  private final State state;
  private final Penalty penalty;
  private final @Nullable DifferenceOfConvex split;
  private final Vec xi;
  private final double r;
  private final boolean adapts;
  private boolean stepped;

  public ConcavePart(State state, Penalty penalty, Params params) {
    this.state = state;
    this.penalty = penalty;
    adapts = penalty.isAdaptive();
    split = state.x().block().prox() instanceof DifferenceOfConvex dc ? dc : null;
    r =
        params.number(
            "r", split == null ? 1 / penalty.value() : split.concaveWeight(penalty.value()));
    xi = Vec.zeros(split == null ? 0 : state.x().value().size());
  }

  /** The x-subproblem with xi in place of the concave part. */
  public Subproblem convexRest() {
    return split == null ? state.x().subproblem() : state.x().subproblem(split.convexPart(), xi);
  }

  public void step() {
    if (split == null) {
      return;
    }
    Variable x = state.x();
    split.concaveStep(xi, x.value(), r);
    // Under a heavy weight x = 0 is critical for xi = 0, though no minimum. With the defaults, xi
    // then restarts from a subgradient that lets x leave.
    if (stepped && adapts && x.value().norm() == 0 && xi.norm() == 0) {
      x.block().operator().adjoint(x.block().sign(), state.pull(penalty.value()), xi);
      split.steepestAtZero(xi, xi);
    }
    stepped = true;
  }

  public Vec xi() {
    return xi;
  }

  public double r() {
    return r;
  }

  /** f2(x) + f2*(xi) - xi'x: how far the split lies above f. The conjugate of a norm is 0 at xi. */
  public double excess() {
    Vec x = state.x().value();
    return split == null ? 0 : split.convexPart().value(x) - split.value(x) - xi.dot(x);
  }
}
