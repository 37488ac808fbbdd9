package org.splitbench.experiment.rank;

/** Whether a run competes with its figure, and if not, why. */
public enum Standing {
  RANKED,
  /** It never reached the target. */
  UNSOLVED,
  /** A paper's rule stopped it at a point that is no solution. */
  STALLED,
  /** It ended outside the constraint or the bounds. */
  VIOLATING,
  /** It diverged, failed, or showed that the problem has no solution. */
  LOST,
  /** The figure is what a command said of itself. It neither wins nor loses. */
  ON_TRUST,
  /** The runs share no target, so their costs cannot be compared. */
  NO_TARGET,
  /** Its time or a rival's was contended or cold, so their times cannot be compared. */
  MISTIMED;

  /** Whether it comes behind every ranked run. */
  public boolean isLast() {
    return this != RANKED && this != ON_TRUST && this != NO_TARGET && this != MISTIMED;
  }
}
