package org.splitbench.solve;

import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Variable;

/** The points at which a block's terms are finite, as its proximal map shows them. */
final class Domain {
  /** With so short a step, a proximal map does nothing but project on its domain. */
  static final double VANISHING_STEP = 1e-100;

  private Domain() {}

  /** Replaces v by the nearest such point, and returns it. */
  static Vec project(Block block, Vec v) {
    if (!block.isDifferentiable()) {
      block.prox().apply(v, VANISHING_STEP);
    }
    return v;
  }

  /**
   * Returns where a block with the operator I gets to if it takes up as much of the constraint's
   * error as its domain allows. The error keeps the rest.
   */
  static Vec absorb(Variable block, Vec error) {
    double sign = block.block().sign();
    Vec wanted = block.value().copy().add(-sign, error);
    Vec moved = project(block.block(), wanted.copy());
    error.set(sign, moved, -sign, wanted);
    return moved;
  }

  /** The block's terms at a point of its domain. */
  static double value(Block block, Vec v) {
    return block.smooth().value(v) + block.prox().value(v);
  }
}
