package org.splitbench.model;

import org.splitbench.linalg.Vec;

/** Solves a block's subproblem where it has no proximal part but a ridge. */
public interface ExactStep {
  /**
   * Replaces v by the w that minimises smooth(w) - force'w + beta |M (w - v)|^2 / 2 + shift |w -
   * v|^2 / 2. It may overwrite force.
   */
  void solve(Vec v, Vec force, double beta, double shift);
}
