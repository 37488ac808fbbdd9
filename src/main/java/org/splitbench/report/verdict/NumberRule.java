package org.splitbench.report.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.verdict.Reason.Plain;
import org.splitbench.report.verdict.Verdict.Kind;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/** Judges each number of a published table, or the extreme that a sentence quotes. */
final class NumberRule {
  private NumberRule() {}

  static Stream<Finding> table(Claim claim, Trial trial) {
    return trial.published(claim).stream().map(cell -> judge(claim, trial, cell));
  }

  private static Finding judge(Claim claim, Trial trial, Condition cell) {
    double published = Trial.number(claim, cell);
    var subject =
        new Finding.Subject(
            cell.caseName(),
            claim.text() + " of " + cell.label(),
            List.of(cell),
            Numbers.brief(published, 6),
            published);
    List<Sample> samples = trial.samples(List.of(cell));
    if (samples.size() != 1) {
      return subject.unknown(Plain.NUMBER_OF_A_GRID);
    }
    Sample sample = samples.get(0);
    if (claim.measure().isRate()) {
      return RateRule.number(claim, subject, sample);
    }
    double[] values =
        trial.alike(cell, claim).values().stream().mapToDouble(value -> value).toArray();
    Plain automatic = byConstruction(claim.measure(), published, trial, sample);
    if (automatic != null) {
      double centre = sample.pooled(claim.measure());
      return subject.byConstruction(
          text(centre), centre, new Reason.ByConstruction(automatic, sample));
    }
    if (sample.values(claim.measure()).length == 0 && sample.lost() == 0) {
      return subject.unknown(new Reason.Unmeasured(claim.measure()));
    }
    return withEndings(
        claim,
        subject,
        samples,
        new Estimate(claim.rule(), values),
        estimate -> estimate.judge(subject, published, published));
  }

  private static String text(double value) {
    return Double.isNaN(value) ? "" : Numbers.brief(value, 5);
  }

  private static @Nullable Plain byConstruction(
      Metric metric, double published, Trial trial, Sample sample) {
    Stop stop = sample.runs().get(0).spec().stop();
    if (stop.rule() != Stop.Rule.NONE
        && (metric.equals(Metric.CRITERION) || metric.name().equals(Names.of(stop.rule())))
        && published <= stop.tol()) {
      return Plain.UNDER_THE_TOLERANCE;
    }
    boolean capped =
        2 * (sample.count(Status.MAX_ITERATIONS) + sample.count(Status.COMPLETED))
            > sample.runs().size();
    return metric.equals(Metric.ITERATIONS) && capped && trial.isCap(sample.cell(), published)
        ? Plain.BOTH_AT_THE_CAP
        : null;
  }

  /**
   * The values are of the runs that ended as the paper's did. The others can only weaken a verdict.
   */
  static Finding withEndings(
      Claim claim,
      Finding.Subject subject,
      List<Sample> samples,
      Estimate estimate,
      Function<Estimate, Finding> judge) {
    double[] values = estimate.values();
    long lost = samples.stream().mapToLong(Sample::lost).sum();
    int runs = samples.stream().mapToInt(s -> s.runs().size()).min().orElse(0);
    Reason unlike = new Reason.Unlike(runs - values.length, runs, samples);
    if (lost > 0) {
      return subject.found("", Kind.NOT_REPRODUCED, new Reason.Lost(lost, samples, false));
    }
    if (values.length == 0) {
      boolean few = claim.rule().spread() > 0 && runs < Estimate.FEWEST_FOR_SPREAD;
      double centre = samples.size() == 1 ? samples.get(0).pooled(claim.measure()) : Double.NaN;
      Finding miss = subject.found(text(centre), Kind.NOT_REPRODUCED, unlike);
      return few ? miss.inconclusive(Plain.FEW_RUNS) : miss;
    }
    Finding found = judge.apply(estimate);
    if (values.length == runs || found.kind() == Kind.NOT_COMPARED) {
      return found;
    }

    // Leaving out the runs at the cap lowers our counts, so a higher published one is not refuted.
    boolean censored =
        claim.measure().equals(Metric.ITERATIONS)
            && samples.size() == 1
            && found.kind() == Kind.NOT_REPRODUCED
            && subject.number() > found.value()
            && subject.number() < samples.get(0).runs().get(0).spec().stop().maxIterations();
    boolean minority = 2 * values.length <= runs && found.kind() == Kind.REPRODUCED;
    return censored || minority ? found.inconclusive(unlike) : found.and(unlike);
  }

  /** The least or most over all cases and grid points is one number for each seed. */
  static Stream<Finding> extreme(Claim claim, Trial trial) {
    List<Condition> chosen =
        trial.cells(claim).stream()
            .filter(cell -> Sample.chosen(claim.methods(), cell.label()))
            .toList();
    return Groups.of(chosen, Condition::reading).values().stream()
        .map(cells -> extreme(claim, cells, trial.samples(cells)));
  }

  private static Finding extreme(Claim claim, List<Condition> cells, List<Sample> samples) {
    double published = claim.rule().bound();
    boolean least = claim.rule().kind() == Claim.Kind.LEAST;
    var subject =
        new Finding.Subject("", claim.text(), cells, Numbers.brief(published), Double.NaN);
    DoubleStream.Builder values = DoubleStream.builder();
    for (List<RunRecord> runs :
        Groups.of(Sample.runs(samples).toList(), run -> run.spec().instance().seed()).values()) {
      double[] all = Trial.asEnded(claim).of(runs);
      values.add(least ? StatUtils.min(all) : StatUtils.max(all));
    }
    double[] all = values.build().toArray();
    long lost = Arrays.stream(all).filter(value -> !Double.isFinite(value)).count();
    if (all.length == 0 || Arrays.stream(all).allMatch(Double::isNaN)) {
      return subject.unknown(new Reason.Unmeasured(claim.measure()));
    }
    if (lost > 0) {
      return subject.found("", Kind.NOT_REPRODUCED, new Reason.Unconverged(lost, all.length));
    }
    Finding found = new Estimate(claim.rule(), all).judge(subject, published, published);
    int run = Groups.of(samples, Sample::cell).size();
    long beyond =
        Arrays.stream(all).filter(value -> least ? value < published : value > published).count();
    if (found.kind() != Kind.REPRODUCED) {
      return found;
    } else if (2 * run < cells.size()) {
      return found.inconclusive(new Reason.FewCases(run, cells.size()));
    }
    // The sentence is a bound too, and most instances should keep it.
    return beyond >= RankingRule.CLEAR * all.length
        ? found.inconclusive(new Reason.Beyond(beyond, all.length))
        : found;
  }
}
