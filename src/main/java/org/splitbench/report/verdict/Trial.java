package org.splitbench.report.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.rank.Scoring;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;

/** An experiment's runs, as its rules see them. */
final class Trial {
  private final Outline outline;
  private final Map<Condition, List<Sample>> samples;

  Trial(Results results) {
    outline = results.outline();
    samples = Groups.of(Sample.of(results), Sample::cell);
  }

  /** In the order of the experiment. A method that joined by --plugin has no part in any claim. */
  List<Condition> cells(Claim claim) {
    return outline.cells().stream()
        .filter(
            cell ->
                !cell.guest()
                    && Sample.chosen(claim.readings(), Names.of(cell.reading()))
                    && Sample.chosen(claim.cases(), cell.caseName()))
        .toList();
  }

  /** Those that have a number in the claim's table. */
  List<Condition> published(Claim claim) {
    return cells(claim).stream().filter(cell -> !Double.isNaN(number(claim, cell))).toList();
  }

  static double number(Claim claim, Condition cell) {
    return claim
        .published()
        .getOrDefault(cell.caseName(), Map.of())
        .getOrDefault(cell.label(), Double.NaN);
  }

  /** The claim's figure, with its own sign. */
  static Scoring asEnded(Claim claim) {
    return Scoring.asEnded(claim.measure(), claim.rule().at(), Metric.Better.LOWER);
  }

  List<Sample> samples(List<Condition> cells) {
    return cells.stream().flatMap(cell -> samples.getOrDefault(cell, List.of()).stream()).toList();
  }

  List<RunRecord> runs(Condition cell) {
    return Sample.runs(samples(List.of(cell))).toList();
  }

  /** Whether that count is the cap. Some papers count from 0. */
  boolean isCap(Condition cell, double count) {
    return runs(cell).stream()
        .map(run -> run.spec().stop().maxIterations())
        .anyMatch(cap -> count == cap || (cap >= 1000 && count == cap - 1));
  }

  /** Whether the paper's own run ended at the cap. */
  boolean isCappedInPaper(Condition cell) {
    return outline.claims().stream()
        .anyMatch(
            claim -> claim.measure().equals(Metric.ITERATIONS) && isCap(cell, number(claim, cell)));
  }

  /**
   * By seed, the metric of the runs that ended as the paper's did. No other run enters an interval.
   */
  Map<Long, Double> alike(Condition cell, Claim claim) {
    Scoring alike =
        Scoring.likePublished(claim.measure(), claim.rule().at(), isCappedInPaper(cell));
    Map<Long, Double> values = new LinkedHashMap<>();
    for (RunRecord run : runs(cell)) {
      double value = alike.of(run);
      if (!Double.isNaN(value)) {
        values.put(run.spec().instance().seed(), value);
      }
    }
    return values;
  }
}
