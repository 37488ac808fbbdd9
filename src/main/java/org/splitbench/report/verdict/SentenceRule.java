package org.splitbench.report.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Numbers;
import org.splitbench.base.Pooling;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.rank.Scoring;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.verdict.Reason.Plain;
import org.splitbench.report.verdict.Verdict.Kind;

/** Judges a ranking, a likeness or a bound, on the samples of one case. */
final class SentenceRule {
  private SentenceRule() {}

  static Stream<Finding> cases(Claim claim, Trial trial) {
    List<String> subjects = claim.rule().subjects();
    boolean closed =
        claim.rule().kind() == Claim.Kind.ORDER || claim.rule().kind() == Claim.Kind.SAME;
    List<Condition> relevant =
        trial.cells(claim).stream()
            .filter(
                cell ->
                    subjects.contains(cell.label())
                        || (!closed && Sample.chosen(claim.methods(), cell.label())))
            .toList();
    return Groups.of(relevant, cell -> List.of(cell.caseName(), cell.reading())).values().stream()
        .filter(
            group ->
                Groups.distinct(group, Condition::label).containsAll(subjects)
                    && (closed || group.size() > subjects.size()))
        .map(group -> judge(claim, group, trial.samples(group)));
  }

  private static Finding judge(Claim claim, List<Condition> cells, List<Sample> samples) {
    Claim.Rule rule = claim.rule();
    var subject =
        new Finding.Subject(
            cells.get(0).caseName(),
            claim.text(),
            cells,
            Double.isNaN(rule.bound()) ? "holds" : Numbers.brief(rule.bound()),
            Double.NaN);
    if (Groups.of(samples, Sample::cell).size() < cells.size()) {
      return subject.unknown(Plain.NOT_RUN);
    }
    if (claim.weight().ifBounded()) {
      return ofBoundedRuns(claim, subject, samples);
    }
    return judge(claim, subject, samples);
  }

  private static Finding ofBoundedRuns(Claim claim, Finding.Subject subject, List<Sample> samples) {
    List<Sample> bounded =
        samples.stream()
            .map(
                s ->
                    new Sample(
                        s.cell(),
                        s.varied(),
                        s.runs().stream().filter(run -> !run.status().hasNoPoint()).toList()))
            .filter(s -> !s.runs().isEmpty())
            .toList();
    long all = Sample.runs(samples).count();
    long lost = all - Sample.runs(bounded).count();
    Reason premise = new Reason.Lost(lost, samples, true);
    if (bounded.isEmpty()) {
      return subject.unknown(premise);
    }
    Finding found = judge(claim, subject, bounded);
    return lost == 0 ? found : found.and(premise);
  }

  private static Finding judge(Claim claim, Finding.Subject subject, List<Sample> samples) {
    Scoring ended = Trial.asEnded(claim);
    if (samples.stream().anyMatch(s -> Arrays.stream(ended.of(s.runs())).allMatch(Double::isNaN))) {
      return subject.unknown(new Reason.Unmeasured(claim.measure()));
    }
    if (RateRule.judges(claim)) {
      return Double.isNaN(claim.rule().bound())
          ? RateRule.ranking(claim, subject, samples)
          : RateRule.bound(claim, subject, samples);
    }
    return Double.isNaN(claim.rule().bound())
        ? new RankingRule(claim, samples).judge(subject)
        : bound(claim, subject, samples);
  }

  static String text(double score) {
    return Double.isInfinite(score) ? "fails" : Numbers.brief(score);
  }

  private static Finding bound(Claim claim, Finding.Subject subject, List<Sample> samples) {
    boolean upper = claim.rule().kind() == Claim.Kind.AT_MOST;
    Metric.Better better = upper ? Metric.Better.LOWER : Metric.Better.HIGHER;
    double sign = better.sign();
    Scoring scoring = Scoring.bounded(claim.measure(), claim.rule().at(), better);
    double[] scores =
        claim.rule().ofMedian()
            ? samples.stream().mapToDouble(s -> Pooling.MEDIAN.of(scoring.of(s.runs()))).toArray()
            : scoring.of(Sample.runs(samples).toList());
    long met = Arrays.stream(scores).filter(score -> score <= sign * claim.rule().bound()).count();
    double worst = sign * StatUtils.max(scores);
    Reason reason = new Reason.Bound(claim.measure(), claim.rule(), met, scores.length);
    return subject.found(text(worst), worst, Kind.of(met == scores.length), reason);
  }
}
