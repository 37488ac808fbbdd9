package org.splitbench.model;

/** How a block's subproblem was solved. */
public enum StepKind {
  /** Its terms and the whole penalty were minimised, perhaps with a proximal term. */
  EXACT,
  /** The penalty or the smooth part was replaced by a quadratic bound. */
  LINEARISED,
  /** An inner solver has missed its tolerance, once or more. */
  INEXACT,
  /** The method has set the value itself, and has not said how. */
  OWN
}
