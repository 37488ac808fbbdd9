package org.splitbench.report.verdict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Numbers;
import org.splitbench.base.Rate;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.verdict.Verdict.Kind;

/**
 * Judges a claim on a rate, which counts all runs: a bound on it, a ranking, or a published number.
 */
final class RateRule {
  /** The level of the sign test. */
  private static final double LEVEL = 0.05;

  private RateRule() {}

  /** How often the runs met it. */
  record Counted(Metric metric, Rate rate) implements Reason {
    @Override
    public String text() {
      return "%d of %d runs have %s, and %s is [%s, %s]"
          .formatted(
              rate.met(),
              rate.runs(),
              metric,
              Rate.INTERVAL,
              Numbers.brief(rate.from(), 2),
              Numbers.brief(rate.to(), 2));
    }
  }

  /** The instances on which just one of two methods met it. */
  record Signs(String one, String other, int wins, int losses) implements Reason {
    @Override
    public String text() {
      return "%s is ahead of %s on %d instances and behind on %d, %s by the sign test"
          .formatted(
              one, other, wins, losses, isClear() ? "more than chance" : "which may be chance");
    }

    boolean isClear() {
      return new BinomialDistribution(null, wins + losses, 0.5)
              .cumulativeProbability(Math.min(wins, losses))
          <= LEVEL;
    }

    Kind kind() {
      return isClear() ? Kind.of(wins > losses) : Kind.INCONCLUSIVE;
    }
  }

  /** A bound of 0 or 1 is one on every run, and is judged as that. */
  static boolean judges(Claim claim) {
    Claim.Rule rule = claim.rule();
    return claim.measure().isRate()
        && !rule.ofMedian()
        && rule.kind() != Claim.Kind.SAME
        && rule.bound() != 0
        && rule.bound() != 1;
  }

  private static Rate rate(Claim claim, List<RunRecord> runs) {
    return Rate.of(runs.stream().mapToDouble(run -> value(claim, run)).toArray());
  }

  private static double value(Claim claim, RunRecord run) {
    return run.metric(claim.metric(), claim.rule().at()) == 1 ? 1 : 0;
  }

  static Finding number(Claim claim, Finding.Subject subject, Sample sample) {
    Rate rate = rate(claim, sample.runs());
    Finding found =
        new Estimate(claim.rule(), new double[] {rate.share()})
            .judge(subject, subject.number(), subject.number());
    return found.judged(
        found.kind(),
        found.reasons().stream()
            .map(why -> why instanceof Reason.Seeds ? new Counted(claim.measure(), rate) : why)
            .toList());
  }

  /** It must hold for each method, at each point of a grid. */
  static Finding bound(Claim claim, Finding.Subject subject, List<Sample> samples) {
    double sign = claim.rule().kind() == Claim.Kind.AT_MOST ? 1 : -1;
    Rate worst =
        Collections.max(
            samples.stream().map(s -> rate(claim, s.runs())).toList(),
            Comparator.comparingDouble(rate -> sign * rate.share()));
    return subject.found(
        Numbers.brief(worst.share()),
        worst.share(),
        Kind.of(sign * worst.share() <= sign * claim.rule().bound()),
        new Counted(claim.measure(), worst));
  }

  /** Most instances tie, so those that do not are put to a sign test, pair by pair. */
  static Finding ranking(Claim claim, Finding.Subject subject, List<Sample> samples) {
    Map<String, List<Sample>> methods = Groups.of(samples, s -> s.cell().label());
    List<String> named = claim.rule().subjects();
    List<Signs> pairs = new ArrayList<>();
    for (int k = 0; k < named.size(); k++) {
      List<String> others =
          claim.rule().kind() == Claim.Kind.ORDER
              ? named.subList(k + 1, Math.min(k + 2, named.size()))
              : methods.keySet().stream().filter(label -> !named.contains(label)).toList();
      for (String other : others) {
        pairs.add(
            signs(
                claim,
                requireNonNull(methods.get(named.get(k))),
                requireNonNull(methods.get(other))));
      }
    }
    List<Kind> kinds = pairs.stream().map(Signs::kind).toList();
    Kind kind =
        Stream.of(Kind.NOT_REPRODUCED, Kind.INCONCLUSIVE)
            .filter(kinds::contains)
            .findFirst()
            .orElse(Kind.REPRODUCED);
    String measured =
        methods.entrySet().stream()
            .map(
                e ->
                    e.getKey()
                        + " "
                        + Numbers.brief(rate(claim, Sample.runs(e.getValue()).toList()).share()))
            .collect(Collectors.joining("; "));
    return subject.found(measured, kind, pairs.get(0)).judged(kind, List.copyOf(pairs));
  }

  /** The points of a grid that share a seed are not independent, so they count as one instance. */
  private static Signs signs(Claim claim, List<Sample> one, List<Sample> other) {
    Map<Long, List<RunRecord>> theirs = bySeed(other);
    double sign = claim.rule().kind() == Claim.Kind.HIGHEST ? 1 : -1;
    double[] leads =
        bySeed(one).entrySet().stream()
            .filter(own -> theirs.containsKey(own.getKey()))
            .mapToDouble(
                own ->
                    sign
                        * (rate(claim, own.getValue()).share()
                            - rate(claim, requireNonNull(theirs.get(own.getKey()))).share()))
            .toArray();
    return new Signs(
        one.get(0).cell().label(),
        other.get(0).cell().label(),
        (int) Arrays.stream(leads).filter(lead -> lead > 0).count(),
        (int) Arrays.stream(leads).filter(lead -> lead < 0).count());
  }

  private static Map<Long, List<RunRecord>> bySeed(List<Sample> samples) {
    return Groups.of(Sample.runs(samples).toList(), run -> run.spec().instance().seed());
  }
}
