package org.splitbench.experiment.rank;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.splitbench.base.Metric;
import org.splitbench.base.Metric.Better;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Reference;
import org.splitbench.solve.Status;

/**
 * What a run counts as. Every ranking, bold cell, claim, search and sensitivity index takes one of
 * the policies here. A score of NaN takes no part, and one of infinity is last. A policy that is
 * told which values are better turns the signs, so that the least score is the best.
 */
@FunctionalInterface
public interface Scoring {
  /** What a search gives a run that has no figure. */
  double WORST = 1e20;

  double of(RunRecord run);

  default double[] of(List<RunRecord> runs) {
    return runs.stream().mapToDouble(this::of).toArray();
  }

  /** For naming a winner: its value if it has the standing for it, and otherwise last or none. */
  static Scoring ranked(Contest contest, Better better) {
    if (contest.metric().isRate() && !contest.isMistimed()) {
      // Every run counts, however it ended.
      return run -> contest.value(run) == 1 ? better.sign() : 0;
    }
    return run -> {
      Standing standing = contest.standing(run);
      return standing == Standing.RANKED
          ? better.sign() * earned(contest, run)
          : standing.isLast() ? Double.POSITIVE_INFINITY : Double.NaN;
    };
  }

  /** An objective below the certified optimum is bought with a violation, so it is an error too. */
  private static double earned(Contest contest, RunRecord run) {
    Reference optimum = run.result().reference();
    double value = contest.value(run);
    return contest.metric().kind() == Metric.Kind.OBJECTIVE
            && optimum != null
            && optimum.kind() == Reference.Kind.CERTIFIED
            && value < optimum.value()
        ? 2 * optimum.value() - value
        : value;
  }

  /** As {@link #ranked}, but it pardons a slight violation, to show whether one decides a claim. */
  static Scoring lenient(Contest contest, Better better) {
    Scoring ranked = ranked(contest, better);
    return run ->
        contest.isBarelyViolating(run) ? better.sign() * contest.value(run) : ranked.of(run);
  }

  /**
   * For a table's bold cells: as {@link #ranked}, but a cost that is {@link Apart} does not
   * compete.
   */
  static Scoring inTable(Contest contest, Better better) {
    Scoring ranked = ranked(contest, better);
    return run -> contest.isApart(run) ? Double.NaN : ranked.of(run);
  }

  /**
   * For a profile of ratios: whatever the metric, a run that misses the target is last. A fixed
   * number of iterations aims at none, unless the metric is the cost of reaching one.
   */
  static Scoring solved(Contest contest) {
    return run -> {
      boolean aimless = run.status() == Status.COMPLETED && !contest.metric().isCost();
      Standing standing = aimless ? contest.standing(run) : contest.arrival(run);
      return standing == Standing.RANKED ? contest.value(run) : Double.POSITIVE_INFINITY;
    };
  }

  /**
   * For a sentence that names no winner: the figure after that iteration, where 0 is the last. A
   * run that had ended without a point by then is last, and so is a cost that only the cap ended.
   */
  static Scoring asEnded(Metric metric, int at, Better better) {
    boolean counts = metric.kind() == Metric.Kind.ENDING || metric.kind() == Metric.Kind.VIOLATIONS;
    return run -> {
      boolean cut = metric.isCost() && run.status() == Status.MAX_ITERATIONS;
      return cut || (!counts && Contest.hasNoPoint(run, at))
          ? Double.POSITIVE_INFINITY
          : better.sign() * run.metric(metric.name(), at);
    };
  }

  /** For a bound: as {@link #asEnded}, but a cost at the cap is known to be at least that. */
  static Scoring bounded(Metric metric, int at, Better better) {
    Scoring ended = asEnded(metric, at, better);
    return run ->
        better == Better.HIGHER && run.status() == Status.MAX_ITERATIONS
            ? -run.metric(metric.name(), at)
            : ended.of(run);
  }

  /** For a published number: only a run that ended as the paper's did, at the cap or before it. */
  static Scoring likePublished(Metric metric, int at, boolean capped) {
    return run -> {
      boolean alike =
          switch (run.status()) {
            case CONVERGED, STALLED -> !capped;
            case MAX_ITERATIONS -> capped;
            case COMPLETED -> true;
            default -> false;
          };
      return alike ? run.metric(metric.name(), at) : Double.NaN;
    };
  }

  /**
   * For a search: the logarithm of a cost or an error, and any other figure as it is ranked. An
   * unsolved run's cost is the higher, the further off it is.
   */
  static Scoring tuning(Contest contest) {
    // More seconds than any run takes. Its own would reward a setting for diverging at once.
    double never = 1e6;
    Metric metric = contest.metric();
    if (!metric.isCost()) {
      Scoring ranked = ranked(contest, metric.better());
      return run -> {
        double score = metric.isComparedByRatio() ? Math.log(ranked.of(run)) : ranked.of(run);
        return score < WORST ? score : WORST;
      };
    }
    return run -> {
      if (contest.standing(run) == Standing.RANKED) {
        return Math.log(contest.value(run));
      }
      double kkt =
          run.status().isCertificate()
              ? 1e9
              : Math.min(1e9, run.result().measures().getOrDefault(Metric.KKT.name(), 1e9));
      // The gap may have vetoed a residual far below the tolerance, which earns nothing.
      double off = Math.max(1, kkt / run.spec().stop().tol());
      double cost = metric.equals(Metric.ITERATIONS) ? failure(contest, List.of(run)) : never;
      return Math.log(cost) + Math.log(off) / 10;
    };
  }

  /**
   * For Sobol indices, which need a finite score of each of those runs. A cost or an error counts
   * by its logarithm, and as a {@link #failure} if the run is last. In any other metric such a run
   * gets the worst value measured.
   */
  static Scoring sensitivity(Contest contest, List<RunRecord> runs) {
    Metric metric = contest.metric();
    if (metric.isRate()) {
      return ranked(contest, Better.LOWER);
    }
    Scoring own = run -> contest.standing(run).isLast() ? Double.NaN : contest.value(run);
    DoubleSummaryStatistics known =
        runs.stream().mapToDouble(own::of).filter(Double::isFinite).summaryStatistics();
    double worst = metric.better() == Better.HIGHER ? known.getMin() : known.getMax();
    double failure = metric.isComparedByRatio() ? failure(contest, runs) : worst;
    return run -> {
      double value = own.of(run);
      double filled = Double.isFinite(value) ? value : failure;
      double score = metric.isComparedByRatio() ? Math.log(filled) : filled;
      return Double.isFinite(score) ? score : 0;
    };
  }

  /**
   * What stands for a failure among those runs, in a mean: twice the cap, and for any metric but
   * iterations, twice the most that one of them has. It is NaN if none has any.
   */
  static double failure(Contest contest, List<RunRecord> runs) {
    Metric metric = contest.metric();
    Scoring most =
        run -> {
          if (metric.equals(Metric.ITERATIONS)) {
            return run.spec().stop().maxIterations();
          } else if (metric.isCost()) {
            return run.metric(metric.name());
          }
          return contest.standing(run) == Standing.LOST ? Double.NaN : contest.value(run);
        };
    return 2
        * runs.stream().mapToDouble(most::of).filter(Double::isFinite).max().orElse(Double.NaN);
  }
}
