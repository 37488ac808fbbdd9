package org.splitbench.solve;

import org.splitbench.linalg.Vec;
import org.splitbench.model.Past;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * Adapts an unset penalty, in the same way for every method.
 *
 * <p>ADMM contracts in the norm beta |moves of the blocks|^2 + |move of lambda|^2 / beta. So beta
 * goes toward the ratio of the two moves since the last look, as the primal weight does in PDLP
 * (Applegate et al. 2021). Looks fall on fixed iterations, ever further apart, and end. From then
 * on the run is one with a fixed penalty, which is what the theorems cover.
 */
final class Adaptation {
  private static final int SHORTEST_WAIT = 10;
  private static final double GROWTH = 1.2;
  private static final int LAST_LOOK = 100_000;
  private static final double LARGEST_FACTOR = 4;

  /**
   * Below its best value the ratio only echoes beta, so without an upward lean beta would stay
   * there.
   */
  private static final double LEAN = 1.3;

  private final State state;
  private final Vec multiplier;
  private final Move x;
  private final Move y;
  private int due = SHORTEST_WAIT;

  Adaptation(State state) {
    this.state = state;
    multiplier = state.multiplier().copy();
    x = new Move(state.x());
    y = new Move(state.y());
  }

  void after(int iteration) {
    if (iteration != due || iteration > LAST_LOOK) {
      return;
    }
    due = Math.max(iteration + SHORTEST_WAIT, (int) (iteration * GROWTH));
    double beta = state.penalty().value();
    double ratio =
        state.multiplier().distance(multiplier) / Math.max(x.sinceLastLook(), y.sinceLastLook());
    multiplier.set(state.multiplier());
    // Half the way, in the logarithm. A ratio of 0 or 0 / 0 says nothing.
    double factor = Math.sqrt(LEAN * ratio / beta);
    if (factor > 0) {
      state
          .penalty()
          .change(iteration, beta * Math.max(1 / LARGEST_FACTOR, Math.min(factor, LARGEST_FACTOR)));
    }
  }

  /** A block's move, in the metric of its own step: |M d| if exact, |M| |d| if linearised. */
  private record Move(Variable variable, Past past) {
    Move(Variable variable) {
      this(variable, variable.past());
    }

    double sinceLastLook() {
      double length =
          variable.wasLinearized()
              ? variable.block().operator().norm() * variable.value().distance(past.value())
              : past.imageDistance();
      past.save();
      return length;
    }
  }
}
