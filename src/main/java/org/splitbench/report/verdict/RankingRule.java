package org.splitbench.report.verdict;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric.Better;
import org.splitbench.base.Pooling;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.rank.Apart;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Rounding;
import org.splitbench.experiment.rank.Scoring;
import org.splitbench.experiment.rank.Standing;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.verdict.Verdict.Kind;
import org.splitbench.solve.Status;

/** Judges a ranking or a likeness on the samples of one case, instance by instance. */
final class RankingRule {
  /** A comparison must come out one way on this share of the instances. */
  static final double CLEAR = 0.8;

  private final Claim claim;
  private final Claim.Rule rule;
  private final List<Sample> samples;
  private final Contest contest;

  /** For "highest" the signs turn, so that lower is always better. */
  private final Better better;

  private final Scoring ended;
  private final Scoring scoring;

  RankingRule(Claim claim, List<Sample> samples) {
    this.claim = claim;
    this.samples = samples;
    rule = claim.rule();
    contest = new Contest(Sample.runs(samples).toList(), claim.measure(), rule.at());
    better = rule.kind() == Claim.Kind.HIGHEST ? Better.HIGHER : Better.LOWER;
    ended = Scoring.asEnded(claim.measure(), rule.at(), better);
    scoring = isRanking() ? Scoring.ranked(contest, better) : ended;
  }

  Finding judge(Finding.Subject subject) {
    List<String> trusted = Sample.labels(samples, run -> Contest.isOnTrust(run, claim.measure()));
    if (!trusted.isEmpty()) {
      return subject.unknown(new Reason.OnTrust(claim.measure(), trusted));
    }
    boolean counted = isRanking() && claim.measure().isCost();
    boolean unlike =
        Sample.runs(samples)
            .anyMatch(run -> contest.apart(run).filter(why -> why != Apart.SWEEPS).isPresent());
    if (unlike || (counted && !contest.hasTarget())) {
      return subject.unknown(new Reason.SharedTarget(contest));
    }
    List<Kind> kinds = seeds().stream().map(this::judge).toList();
    int held = Collections.frequency(kinds, Kind.REPRODUCED);
    int open = Collections.frequency(kinds, Kind.INCONCLUSIVE);
    boolean clear = Math.max(held, kinds.size() - held - open) >= CLEAR * kinds.size();
    String measured =
        medians(seed -> true, this::shown).entrySet().stream()
            .map(e -> e.getKey() + " " + SentenceRule.text(better.sign() * e.getValue()))
            .collect(Collectors.joining("; "));
    Finding found =
        subject.found(
            measured,
            clear ? Kind.of(2 * held > kinds.size()) : Kind.INCONCLUSIVE,
            new Reason.Held(claim.measure(), rule, held, kinds.size()));
    if (open > 0) {
      found = found.and(new Reason.Undecided(open));
    }
    if (counted) {
      return found.and(new Reason.SharedTarget(contest));
    }
    List<String> outside =
        Sample.labels(samples, run -> contest.standing(run) == Standing.VIOLATING);
    return isRanking() && !outside.isEmpty() ? found.and(new Reason.Violating(outside)) : found;
  }

  /** A likeness names no winner, so it takes the counts as the runs ended. */
  private boolean isRanking() {
    return rule.kind() != Claim.Kind.SAME;
  }

  /** Those that every method was run on. */
  private List<Long> seeds() {
    return Sample.runs(samples)
        .map(RankingRule::seed)
        .distinct()
        .filter(
            seed ->
                samples.stream()
                    .allMatch(s -> s.runs().stream().anyMatch(run -> seed(run) == seed)))
        .toList();
  }

  private static long seed(RunRecord run) {
    return run.spec().instance().seed();
  }

  private Kind judge(Long seed) {
    boolean stalled =
        samples.stream()
            .filter(s -> rule.subjects().contains(s.cell().label()))
            .flatMap(s -> s.runs().stream())
            .anyMatch(run -> seed(run) == seed && run.status() == Status.STALLED);
    boolean wins = rule.kind() == Claim.Kind.LOWEST || claim.measure().isCost();
    if (stalled && wins && isRanking() && rule.at() == 0) {
      return Kind.INCONCLUSIVE;
    }
    Map<String, Double> scores = medians(seed::equals, scoring);
    boolean holds = holds(scores, 1);
    Scoring lenient = isRanking() ? Scoring.lenient(contest, better) : ended;
    return holds == holds(scores, -1) && holds == holds(medians(seed::equals, lenient), 1)
        ? Kind.of(holds)
        : Kind.INCONCLUSIVE;
  }

  /** A final figure is worth seeing even where it cannot win. */
  private double shown(RunRecord run) {
    if (contest.standing(run) == Standing.MISTIMED) {
      return better.sign() * contest.value(run);
    }
    return (claim.measure().isCost() ? scoring : ended).of(run);
  }

  /** Each label's median over those seeds. */
  private Map<String, Double> medians(Predicate<Long> seeds, Scoring score) {
    Map<String, Double> medians = new LinkedHashMap<>();
    for (List<Sample> group : Groups.of(samples, s -> s.cell().label()).values()) {
      List<RunRecord> runs = Sample.runs(group).filter(run -> seeds.test(seed(run))).toList();
      // The scores of a rate may have their signs turned.
      double median = (claim.measure().isRate() ? Pooling.MEAN : Pooling.MEDIAN).of(score.of(runs));
      medians.put(
          group.get(0).cell().label(), Double.isNaN(median) ? Double.POSITIVE_INFINITY : median);
    }
    return medians;
  }

  /** The contest's margin counts against the claim (1) or for it (-1). */
  private boolean holds(Map<String, Double> scores, int side) {
    BiPredicate<Double, Double> below =
        (one, other) -> Rounding.isBelow(one + side * contest.margin(one), other);
    double[] own =
        rule.subjects().stream().mapToDouble(label -> requireNonNull(scores.get(label))).toArray();
    double worst = StatUtils.max(own);
    return switch (rule.kind()) {
      case ORDER -> IntStream.range(1, own.length).allMatch(i -> below.test(own[i - 1], own[i]));
      case SAME ->
          Double.isFinite(worst) && worst - StatUtils.min(own) <= rule.relative() * Math.abs(worst);
      default ->
          scores.entrySet().stream()
              .allMatch(
                  e -> rule.subjects().contains(e.getKey()) || below.test(worst, e.getValue()));
    };
  }
}
