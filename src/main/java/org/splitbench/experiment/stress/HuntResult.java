package org.splitbench.experiment.stress;

import org.jspecify.annotations.Nullable;
import org.splitbench.problem.search.Candidate;
import org.splitbench.solve.Theory;

/**
 * What a search of one setting came to.
 *
 * @param instances how many were tried; with proven, how many of them the theorem admits
 * @param passedOver those that the method refused, or that lay outside its theorem
 * @param instance the counterexample, the cycle, the one that threw, or else the worst that was
 *     seen
 */
record HuntResult(
    Kind outcome,
    boolean found,
    int instances,
    int passedOver,
    double worstGrowth,
    String message,
    @Nullable Candidate instance,
    Theory theory) {
  /** Only the first is a find. */
  enum Kind {
    DIVERGES,
    CYCLES,
    NONE_FOUND,
    FAILED
  }

  boolean isTested() {
    return found || (instances > 0 && outcome != Kind.FAILED);
  }
}
