package org.splitbench.report.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.splitbench.base.Metric;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.verdict.Reason.Plain;
import org.splitbench.report.verdict.Verdict.Kind;

/** Judges the ratio of two published numbers in a row. Pairing by instance cancels its luck. */
final class RatioRule {
  /**
   * A published ratio nearer to 1 than this says that two methods are alike, not which is ahead.
   */
  private static final double ALIKE = 1.02;

  private RatioRule() {}

  static Stream<Finding> table(Claim claim, Trial trial) {
    List<Condition> cells = trial.published(claim);
    String base = claim.rule().subjects().get(0);
    return cells.stream()
        .filter(cell -> !cell.label().equals(base) && Sample.chosen(claim.methods(), cell.label()))
        .flatMap(
            cell ->
                partner(cells, cell, base).stream().map(below -> judge(claim, trial, cell, below)));
  }

  /** A reading that changes one method alone leaves the others as printed. */
  private static Optional<Condition> partner(List<Condition> cells, Condition cell, String label) {
    return Stream.of(cell.reading(), Reading.PRINTED)
        .flatMap(
            reading ->
                cells.stream()
                    .filter(
                        c ->
                            c.reading() == reading
                                && c.caseName().equals(cell.caseName())
                                && c.label().equals(label)))
        .findFirst();
  }

  private static Finding judge(Claim claim, Trial trial, Condition cell, Condition below) {
    double top = Trial.number(claim, cell);
    double bottom = Trial.number(claim, below);
    List<Condition> pair = List.of(cell, below);
    var subject =
        new Finding.Subject(
            cell.caseName(),
            claim.text() + " of " + cell.label() + " over " + below.label(),
            pair,
            Numbers.brief(top / bottom),
            top);
    List<Sample> samples = trial.samples(pair);
    if (samples.size() != 2) {
      return subject.unknown(Plain.RATIO_OF_A_GRID);
    }
    if (claim.measure().equals(Metric.ITERATIONS)
        && pair.stream().anyMatch(trial::isCappedInPaper)) {
      return subject.byConstruction("", Double.NaN, Plain.ONE_AT_THE_CAP);
    }
    Map<Long, Double> under = trial.alike(below, claim);
    List<double[]> pairs =
        trial.alike(cell, claim).entrySet().stream()
            .map(run -> new double[] {run.getValue(), under.getOrDefault(run.getKey(), Double.NaN)})
            .filter(two -> Double.isFinite(two[0] / two[1]))
            .toList();
    Estimate ratios =
        new Estimate(
            claim.rule(),
            pairs.stream().mapToDouble(two -> two[0] / two[1]).toArray(),
            pairs.stream().mapToDouble(two -> two[1]).toArray());
    double half = claim.rule().rounded() / 2;
    double low = (top - half) / (bottom + half);
    double high = (top + half) / Math.max(bottom - half, Double.MIN_NORMAL);
    return NumberRule.withEndings(
        claim,
        subject,
        samples,
        ratios,
        estimate -> {
          Finding found = estimate.judge(subject, low, high);
          boolean either =
              found.kind() == Kind.REPRODUCED
                  && (low > ALIKE || high < 1 / ALIKE)
                  && estimate.fits(1 / high, 1 / low);
          return either ? found.inconclusive(Plain.INVERSE_FITS) : found;
        });
  }
}
