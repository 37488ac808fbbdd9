package org.splitbench.solve;

import org.splitbench.model.ComposedStep;
import org.splitbench.model.State;

/** What changes a run's unset penalty. */
interface Adapting {
  /** Looks fall after this many iterations at least, ever further apart, and end. */
  int SHORTEST_WAIT = 10;

  double GROWTH = 1.2;
  int LAST_LOOK = 100_000;

  /** Call it before each step, with the number of those made. */
  void after(int iteration);

  /**
   * The next look waits until the iterations have taken as long as the factors that it will cost.
   */
  static int next(int iteration, State state) {
    double cost =
        state.blocks().stream()
            .mapToDouble(
                v ->
                    v.block().exactStep() instanceof ComposedStep step ? step.refactoringCost() : 0)
            .sum();
    return (int) Math.max(iteration + Math.max(SHORTEST_WAIT, cost), iteration * GROWTH);
  }
}
