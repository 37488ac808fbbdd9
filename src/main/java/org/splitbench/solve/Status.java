package org.splitbench.solve;

import org.splitbench.base.Api;
import org.splitbench.base.Internal;

/** How a run ended. Later releases may add constants. */
@Api
public enum Status {
  /** It met its stopping rule. */
  CONVERGED,
  /** It ran the exact number of iterations that was asked for. */
  COMPLETED,
  /** It reached its cap before its stopping rule. */
  MAX_ITERATIONS,
  /** It overflowed, or grew beyond any use. */
  DIVERGED,
  /** It reached its time limit. */
  TIME_LIMIT,
  /** The method threw an error. */
  FAILED,
  /** It met its stopping rule at a point that is plainly no solution. */
  STALLED,
  /** A certificate shows that no point meets the constraint. */
  INFEASIBLE,
  /** A certificate shows that the objective falls without bound. */
  UNBOUNDED;

  /** Whether a certificate has shown that the problem has no solution. */
  @Internal
  public boolean isCertificate() {
    return this == INFEASIBLE || this == UNBOUNDED;
  }

  /**
   * Whether the last iterate is of no use: the run has left for infinity, or there is no answer.
   */
  @Internal
  public boolean hasNoPoint() {
    return this == DIVERGED || isCertificate();
  }
}
