package org.splitbench.model;

/**
 * What an inner solver has done so far in a run.
 *
 * @param tolerance on a subproblem's relative residual
 * @param missed how many of the steps have ended above it
 */
public record InnerWork(double tolerance, long steps, long iterations, long missed) {
  /** Of two solvers together. */
  public InnerWork plus(InnerWork other) {
    return new InnerWork(
        Math.max(tolerance, other.tolerance),
        steps + other.steps,
        iterations + other.iterations,
        missed + other.missed);
  }
}
