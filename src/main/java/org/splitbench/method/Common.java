package org.splitbench.method;

import org.splitbench.base.Parameter;
import org.splitbench.model.State;

/** Parameters and orientations that several methods share. */
final class Common {
  static final Parameter BETA = Parameter.penalty("beta", "penalty; unset, it adapts");
  static final Parameter X_STEP =
      Parameter.choice("x_step", "one step, or steps until x stops moving", "linearized", "exact")
          .orElse("linearized");
  static final Parameter TAU =
      Parameter.positive("tau", "weight of the linearised x-step; unset, the smallest safe one");

  private Common() {}

  /** For the papers whose constraint is A x + y = b. */
  static State identityOnY(State state) {
    return !state.y().block().isIdentity() && state.x().block().isIdentity()
        ? state.swapped()
        : state;
  }
}
