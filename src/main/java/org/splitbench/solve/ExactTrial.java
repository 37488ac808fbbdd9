package org.splitbench.solve;

import java.util.Optional;
import org.splitbench.model.StepKind;

/**
 * A second attempt at a small convex problem on which linearised steps have reached the cap: the
 * same method, with its subproblems solved by inner iterations. It comes only then, so that no
 * count of a run that converges by itself is cut short.
 */
final class ExactTrial {
  /** With a lower cap, the user wants a brief run. */
  private static final int LOWEST_CAP = 5000;

  /**
   * The most numbers that an iteration may read. One inner solve can take thousands of iterations.
   */
  private static final long SMALL = 20_000;

  /** Its work is counted in inner iterations, and not in seconds, so that it repeats. */
  private static final long MOST_WORK = 500_000;

  private ExactTrial() {}

  /** Empty unless it has found the answer. */
  static Optional<Attempt> after(Attempt run, Request request) {
    if (!suits(run, request.stop())) {
      return Optional.empty();
    }
    try {
      return request
          .instance()
          .modelWithExactSteps()
          .map(
              model ->
                  new Attempt(
                      request,
                      new Workspace(request, new Views(request, model), run.space().aids())))
          .filter(ExactTrial::arrives);
    } catch (RuntimeException e) {
      // A trial that nobody asked for must not end the run.
      return Optional.empty();
    }
  }

  /** A run at a given penalty, or under a paper's rule, is left as it is. */
  private static boolean suits(Attempt run, Stop stop) {
    Workspace space = run.space();
    return run.isAdapting()
        && !stop.isOfAPaper()
        && stop.maxIterations() >= LOWEST_CAP
        && space.foreign() == null
        && !space.working().hasDraws()
        && space.user().isConvex()
        && space.user().model().cost() <= SMALL
        && space.working().blocks().stream().anyMatch(v -> v.stepKind() == StepKind.LINEARISED);
  }

  /**
   * A method that does no inner work linearises of its own accord, and would only repeat the run.
   */
  private static boolean arrives(Attempt trial) {
    do {
      trial.step();
    } while (!trial.hasEnded()
        && trial.steps() < LOWEST_CAP
        && work(trial) > 0
        && work(trial) < MOST_WORK);
    return trial.meetsRule() && trial.evidenceOfStall().isEmpty();
  }

  private static long work(Attempt trial) {
    return trial.space().working().blocks().stream()
        .flatMap(v -> v.block().innerWork().stream())
        .mapToLong(work -> work.steps() + work.iterations())
        .sum();
  }
}
