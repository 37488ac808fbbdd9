package org.splitbench.solve;

import java.util.Optional;
import org.splitbench.base.Lazy;
import org.splitbench.model.InnerWork;
import org.splitbench.model.StepKind;

/**
 * A second attempt at a small convex problem on which linearised steps crawl: the same method, with
 * its subproblems solved by inner iterations. Its work is counted in those, so that it repeats.
 */
final class ExactTrial {
  /** A run that ends sooner is not worth it. */
  static final int FIRST_LOOK = 4096;

  /**
   * The most numbers that an iteration may read. One inner solve can take thousands of iterations.
   */
  private static final long SMALL = 20_000;

  /** It gets this many inner iterations for each of the run's. */
  private static final int SHARE = 25;

  private final Request request;
  private final Aids aids;
  private final Lazy<Optional<Attempt>> attempt = new Lazy<>(this::start);
  private boolean lost;

  ExactTrial(Request request, Aids aids) {
    this.request = request;
    this.aids = aids;
  }

  /** A run at a given penalty, or under a paper's rule, is left as it is. */
  static boolean suits(Attempt run, Stop stop) {
    Workspace space = run.space();
    return run.isAdapting()
        && !stop.isOfAPaper()
        && space.foreign() == null
        && !space.working().hasDraws()
        && space.user().isConvex()
        && space.user().model().cost() <= SMALL
        && space.working().blocks().stream().anyMatch(v -> v.stepKind() == StepKind.LINEARISED);
  }

  private Optional<Attempt> start() {
    return request
        .instance()
        .modelWithExactSteps()
        .map(
            model -> new Attempt(request, new Workspace(request, new Views(request, model), aids)));
  }

  /**
   * Goes on with the work that so many iterations of the run have earned it. Empty unless it then
   * has an answer.
   */
  Optional<Attempt> answerBy(int iteration) {
    try {
      Attempt trial = lost ? null : attempt.get().orElse(null);
      while (trial != null
          && !trial.hasEnded()
          && trial.steps() < iteration
          && work(trial) < (long) SHARE * iteration) {
        trial.step();
        // A method that linearises of its own accord would only repeat the run.
        lost =
            trial.space().working().blocks().stream().anyMatch(v -> v.wasLinearized())
                && work(trial) == 0;
        trial = lost ? null : trial;
      }
      return Optional.ofNullable(trial)
          .filter(own -> own.meetsRule() && own.evidenceOfStall().isEmpty());
    } catch (RuntimeException e) {
      // A trial that nobody asked for must not end the run.
      lost = true;
      return Optional.empty();
    }
  }

  private static long work(Attempt trial) {
    return trial.space().working().blocks().stream()
        .flatMap(v -> v.block().innerWork().stream())
        .mapToLong(InnerWork::iterations)
        .sum();
  }
}
