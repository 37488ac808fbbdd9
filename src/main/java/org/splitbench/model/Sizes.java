package org.splitbench.model;

import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;

/** The sizes that the data suggests for the constraint's terms and for the multiplier. */
public record Sizes(double primal, double dual) {
  /** Call at the starting point. */
  public static Sizes of(State state) {
    double b = state.rightSideNorm();
    double given = b > 0 ? b : Math.max(state.x().image().norm(), state.y().image().norm());
    double pull = Math.max(pullAtZero(state.x()), pullAtZero(state.y()));
    double penalty = state.penalty().typical();
    return new Sizes(Math.max(given, pull / penalty), pull > 0 ? pull : given * penalty);
  }

  /** The size of multiplier that would hold the block at zero. */
  private static double pullAtZero(Variable variable) {
    Block block = variable.block();
    if (block.gramNorm() == 0 || block.isCentredQuadratic()) {
      return 0;
    }
    return Arena.scoped(
        () -> {
          Vec gradient = Vec.zeros(variable.value().size());
          block.smooth().gradient(Vec.zeros(gradient.size()), gradient);
          return gradient.norm() / block.operator().norm();
        });
  }
}
