package org.splitbench.experiment.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.base.Metric;
import org.splitbench.base.Metric.Better;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Status;

/** What each policy makes of a solved, a capped and a diverged run. */
class ScoringTest {
  private static final double LAST = Double.POSITIVE_INFINITY;
  private static final double NONE = Double.NaN;
  private static final int CAP = 2000;

  private static List<RunRecord> runs = List.of();
  private static double solved;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    String text =
        """
        problem: lasso
        set: {m: 20, n: 50}
        reference: none
        figures: [{kind: curves, y: objective}]
        stop: {tol: 1e-4, max_iterations: 2000}
        methods:
          - admm
          - {label: slow, method: admm, params: {beta: 1e6}}
          - {method: bprsm, params: {beta: 1, tau: 0.01}}
        """;
    Path out = folder.resolve("out");
    Cli.ok("run", Files.writeString(folder.resolve("e.yaml"), text), "--figures svg --out", out);
    runs = Results.readAll(out).get(0).rows().stream().map(Results.Row::run).toList();
    assertThat(runs)
        .extracting(RunRecord::status)
        .containsExactly(Status.CONVERGED, Status.MAX_ITERATIONS, Status.DIVERGED);
    solved = runs.get(0).result().iterations();
  }

  private static void assertScores(Scoring scoring, double... expected) {
    assertThat(scoring.of(runs)).isEqualTo(expected);
  }

  @Test
  void onlyASolvedRunHasACostToWinWith() {
    Contest contest = new Contest(runs, Metric.ITERATIONS);
    assertScores(Scoring.ranked(contest, Better.LOWER), solved, LAST, LAST);
    assertScores(Scoring.ranked(contest, Better.HIGHER), -solved, LAST, LAST);
    assertScores(Scoring.solved(contest), solved, LAST, LAST);
  }

  @Test
  void aCappedRunIsRankedByItsErrorButHasNoPlaceInAProfile() {
    Contest contest = new Contest(runs, Metric.KKT);
    double[] errors = {runs.get(0).metric("kkt"), runs.get(1).metric("kkt")};
    assertScores(Scoring.ranked(contest, Better.LOWER), errors[0], errors[1], LAST);
    assertScores(Scoring.solved(contest), errors[0], LAST, LAST);
  }

  @Test
  void theCapMeetsALowerBoundAndNoUpperOne() {
    assertScores(Scoring.bounded(Metric.ITERATIONS, 0, Better.LOWER), solved, LAST, LAST);
    assertScores(Scoring.bounded(Metric.ITERATIONS, 0, Better.HIGHER), -solved, -CAP, LAST);
  }

  @Test
  void howARunEndedIsKnownOfADivergedOneToo() {
    assertScores(Scoring.asEnded(Metric.DIVERGED, 0, Better.LOWER), 0, 0, 1);
    assertThat(Scoring.asEnded(Metric.OBJECTIVE, 0, Better.LOWER).of(runs.get(2))).isEqualTo(LAST);
    assertThat(Scoring.asEnded(Metric.OBJECTIVE, 1, Better.LOWER).of(runs.get(2))).isFinite();
  }

  @Test
  void aPublishedNumberMeetsOnlyRunsThatEndedAsItsOwn() {
    assertScores(Scoring.likePublished(Metric.ITERATIONS, 0, false), solved, NONE, NONE);
    assertScores(Scoring.likePublished(Metric.ITERATIONS, 0, true), NONE, CAP, NONE);
  }

  @Test
  void aSearchAndAnIndexCountAFailureAsTwiceTheCap() {
    Contest contest = new Contest(runs, Metric.ITERATIONS);
    double failure = Math.log(2 * CAP);
    assertScores(Scoring.sensitivity(contest, runs), Math.log(solved), failure, failure);
    double off = Math.log(runs.get(1).metric("kkt") / 1e-4) / 10;
    assertThat(Scoring.tuning(contest).of(runs))
        .containsExactly(
            new double[] {Math.log(solved), failure + off, failure + Math.log(1e13) / 10},
            within(1e-12));
  }
}
