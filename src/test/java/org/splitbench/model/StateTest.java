package org.splitbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;

class StateTest {
  /** x + y = 0, at x = (3, 0) and y = (0, 4). */
  private static State state() {
    Block block = Block.plus(Operator.identity(2));
    State state = State.of(new Model(block, block));
    state.x().value().set(Vec.of(3, 0));
    state.y().value().set(Vec.of(0, 4));
    state.multiplier().set(Vec.of(1, 1));
    return state;
  }

  @Test
  void measuringTheResidualLeavesAPullAlone() {
    State state = state();
    Vec pull = state.pull(2);
    assertThat(state.residualNorm()).isEqualTo(5);
    assertThat(pull.toArray()).containsExactly(-5, -7);
  }

  @Test
  void addingTheResidualToAVariableOutdatesItsNorm() {
    State state = state();
    state.addResidual(state.x().value(), -1, state.x().value());
    assertThat(state.residualNorm()).isZero();
  }
}
