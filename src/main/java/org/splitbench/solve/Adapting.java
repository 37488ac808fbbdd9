package org.splitbench.solve;

import org.splitbench.model.ComposedStep;
import org.splitbench.model.State;

/** What changes a run's unset penalty. */
interface Adapting {
  /** Looks fall after this many iterations at least, ever further apart, and end. */
  int SHORTEST_WAIT = 10;

  double GROWTH = 1.2;
  int LAST_LOOK = 100_000;

  /** By which the penalty may change at one look. */
  double LARGEST_FACTOR = 4;

  /**
   * On one side of its best value the iterates oscillate, and the ratio only echoes beta. A lean
   * away from that side keeps beta from staying there. It is the high side if a linearised block
   * has a curvature, which a large penalty drowns, and else the low side.
   */
  double LEAN = 1.3;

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
