package org.splitbench.solve;

import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;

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

  /** The block's terms at a point of its domain. */
  static double value(Block block, Vec v) {
    return block.smooth().value(v) + block.prox().value(v);
  }
}
