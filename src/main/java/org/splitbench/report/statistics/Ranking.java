package org.splitbench.report.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Mistiming;
import org.splitbench.experiment.rank.Rounding;
import org.splitbench.experiment.rank.Scoring;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Status;

/**
 * Compares methods across problems, instance by instance: by their cost over the best method's, or
 * where a ratio means nothing, as for a PSNR or a rate, by how far they are behind the best.
 */
public final class Ranking {
  private static final int RESAMPLES = 2000;

  private final Metric metric;
  private final List<Sample> methods;
  private final String cautions;
  private final Minima minima;
  private final boolean byRatio;
  private final List<String> notes = new ArrayList<>();

  private final List<String> caseNames = new ArrayList<>();

  /** By case, and then by instance. */
  private final List<List<Race>> cases = new ArrayList<>();

  public Ranking(Results results, FigureSpec spec) {
    this(results.outline(), Sample.of(results, spec), spec.measure());
  }

  public Ranking(Outline outline, List<Sample> all, Metric metric) {
    this.metric = metric;
    List<String> trusted = Sample.labels(all, run -> Contest.isOnTrust(run, metric));
    List<String> apart = Sample.apart(all, metric);
    List<Sample> samples =
        all.stream()
            .filter(s -> !trusted.contains(s.cell().label()) && !apart.contains(s.cell().label()))
            .toList();
    methods =
        Groups.of(samples, s -> s.cell().label()).values().stream()
            .map(group -> group.get(0))
            .toList();
    minima = new Minima(all);
    byRatio =
        metric.isComparedByRatio()
            || (metric.better() == Metric.Better.LOWER
                && !metric.isRate()
                && Sample.runs(samples).noneMatch(run -> run.metric(metric.name()) <= 0));
    Map<String, List<String>> targets = new LinkedHashMap<>();
    boolean measured = true;
    boolean mistimed = false;
    for (var group : Groups.of(samples, s -> s.setting(outline)).entrySet()) {
      caseNames.add(group.getKey());
      Contest contest = new Contest(Sample.runs(group.getValue()).toList(), metric);
      boolean aimed =
          metric.isCost()
              || (byRatio
                  && group.getValue().stream()
                      .anyMatch(
                          s -> s.count(Status.CONVERGED) + s.count(Status.MAX_ITERATIONS) > 0));
      if (aimed) {
        targets.computeIfAbsent(contest.describe(), text -> new ArrayList<>()).add(group.getKey());
      }
      measured &= !aimed || contest.hasTarget();
      mistimed |= contest.isMistimed();
      cases.add(races(group.getValue(), contest));
    }
    targets.forEach(
        (text, names) ->
            notes.add(targets.size() == 1 ? text : String.join("; ", names) + ": " + text));
    cautions = metric.equals(Metric.SECONDS) ? Cautions.onTimes(samples) : "";
    notes.add(cautions);
    notes.add(Cautions.onDirection(metric, byRatio));
    notes.addAll(List.of(Sample.certificates(samples), Cautions.onGrids(samples)));
    notes.addAll(List.of(Cautions.onAids(samples), Sample.whyApart(all, metric)));
    if (!trusted.isEmpty()) {
      notes.add(
          "Not ranked, since a command reported the %s itself: %s."
              .formatted(metric, String.join(", ", trusted)));
    }
    withdrawIfGroundless(samples, measured, mistimed, targets.keySet());
  }

  /** Leaves no ranking, and a note that says why, where the runs cannot bear one. */
  private void withdrawIfGroundless(
      List<Sample> samples, boolean measured, boolean mistimed, Set<String> targets) {
    boolean known =
        samples.isEmpty()
            || Sample.runs(samples)
                .anyMatch(
                    run ->
                        run.status() == Status.FAILED || !Double.isNaN(run.metric(metric.name())));
    if (!known) {
      notes.clear();
      notes.add("Nothing is ranked by %s, which no run has.".formatted(metric));
    }
    if (mistimed && measured && known) {
      notes.clear();
      notes.add(
          "Nothing is ranked by "
              + metric
              + ". "
              + Mistiming.of(Sample.runs(samples).toList(), metric).describe());
    }
    boolean arrived = count(Race::isSolved) > 0;
    if (!arrived && measured && known && !samples.isEmpty()) {
      notes.clear();
      notes.add(
          "Nothing is ranked by %s, since no run reached the target (%s)."
              .formatted(metric, Sample.statuses(Sample.runs(samples).toList())));
      notes.addAll(targets);
    }
    if (!measured || !known || mistimed || !arrived) {
      cases.clear();
    }
  }

  private List<Race> races(List<Sample> samples, Contest contest) {
    List<String> labels = methods.stream().map(s -> s.cell().label()).toList();
    Map<List<Object>, Map<String, RunRecord>> instances = new LinkedHashMap<>();
    for (Sample s : samples) {
      for (RunRecord run : s.runs()) {
        instances
            .computeIfAbsent(
                List.of(s.varied(), run.spec().instance().seed()), key -> new HashMap<>())
            .put(s.cell().label(), run);
      }
    }
    Scoring solved = byRatio ? Scoring.solved(contest) : Scoring.ranked(contest, metric.better());
    List<Race> races = new ArrayList<>();
    for (Map<String, RunRecord> runs : instances.values()) {
      double[] costs =
          labels.stream()
              .map(runs::get)
              .mapToDouble(run -> run == null ? Double.NaN : solved.of(run))
              .map(cost -> Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost)
              .toArray();
      List<RunRecord> made = List.copyOf(runs.values());
      Set<Integer> ran = runs.keySet().stream().map(labels::indexOf).collect(Collectors.toSet());
      double failure = byRatio ? Scoring.failure(contest, made) : worse(costs, made);
      races.add(new Race(made.get(0).spec().instance().seed(), costs, ran, failure, byRatio));
    }
    return races;
  }

  /**
   * The worst solved value, made worse by its own size, unless an unsolved run's is worse still.
   */
  private double worse(double[] costs, List<RunRecord> runs) {
    double worst = Arrays.stream(costs).filter(Double::isFinite).max().orElse(Double.NaN);
    return runs.stream()
        .filter(run -> !run.status().hasNoPoint())
        .mapToDouble(run -> metric.better().sign() * run.metric(metric.name()))
        .filter(Double::isFinite)
        .reduce(worst + (worst == 0 ? 1 : Math.abs(worst)), Math::max);
  }

  public boolean isEmpty() {
    return cases.isEmpty();
  }

  /** The target, and what is not ranked, with the reason. */
  public String note() {
    return StringUtils.normalizeSpace(String.join(" ", notes));
  }

  /** Who ended above the best objective; empty if nobody did. */
  public String minima() {
    return minima.describe();
  }

  public boolean isByRatio() {
    return byRatio;
  }

  /** What a reader must know before trusting a ranking by time; or empty. */
  public String cautions() {
    return cautions;
  }

  /** A sample of each method. */
  public List<Sample> methods() {
    return methods;
  }

  /**
   * How far a method is behind the best on every instance, in rising order; infinite where it
   * failed.
   */
  public double[] ratios(int method) {
    return cases.stream()
        .flatMap(List::stream)
        .mapToDouble(race -> race.behind(method))
        .sorted()
        .toArray();
  }

  /**
   * The geometric mean of the ratios, or the mean of the differences, with every case weighing the
   * same. Instances are resampled within their case.
   */
  public List<Place> places() {
    if (isEmpty()) {
      return List.of();
    }
    double[][][] logs = logs();
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(0L);
    double[] scores = scores(logs, (i, count) -> i);
    double[][] draws =
        Stream.generate(() -> scores(casesOf(logs, random), (i, count) -> random.nextInt(count)))
            .limit(RESAMPLES)
            .toArray(double[][]::new);
    boolean alone = count(race -> true) == 1;
    List<Place> places = new ArrayList<>();
    for (int m : order(scores)) {
      double[] spread = Arrays.stream(draws).mapToDouble(draw -> draw[m]).toArray();
      double first =
          (double)
                  Arrays.stream(draws)
                      .filter(d -> !Rounding.isBelow(StatUtils.min(d), d[m]))
                      .count()
              / RESAMPLES;
      long unsolved = Arrays.stream(ratios(m)).filter(Double::isInfinite).count();
      long ahead =
          Arrays.stream(scores).filter(score -> Rounding.isBelow(score, scores[m])).count();
      places.add(
          new Place(
              (int) ahead + 1,
              methods.get(m).name(),
              scores[m],
              alone ? new double[0] : spread,
              alone ? Double.NaN : unsolved == ratios(m).length ? 0 : first,
              (double) unsolved,
              (double) minima.above(methods.get(m).name())));
    }
    return places;
  }

  /**
   * A method's score, with its value in each resample and the share of those that it wins. Methods
   * that tie share a rank.
   */
  public record Place(
      int rank,
      String method,
      double score,
      double[] resampled,
      double first,
      double unsolved,
      double above) {}

  /** For each case, every method's geometric mean over the best one's; NaN if none solved any. */
  public Map<String, double[]> byCase() {
    Map<String, double[]> all = new LinkedHashMap<>();
    for (double[][] instances : logs()) {
      double[] scores = scores(new double[][][] {instances}, (i, count) -> i);
      boolean solved = cases.get(all.size()).stream().anyMatch(Race::isSolved);
      double best = solved ? StatUtils.min(scores) : Double.NaN;
      all.put(
          caseNames.get(all.size()),
          byRatio
              ? MathArrays.scale(1 / best, scores)
              : Arrays.stream(scores).map(s -> s - best).toArray());
    }
    return all;
  }

  /** Every other method against the first of the ranking, if that is by a cost. */
  public List<Pairing> pairs() {
    if (isEmpty() || !metric.isCost()) {
      return List.of();
    }
    List<Integer> order = order(scores(logs(), (i, count) -> i));
    List<String> names = methods.stream().map(Sample::name).toList();
    return order.stream().skip(1).map(m -> Pairing.of(cases, names, m, order.get(0))).toList();
  }

  private int count(Predicate<Race> test) {
    return (int) cases.stream().flatMap(List::stream).filter(test).count();
  }

  private double[][][] logs() {
    return cases.stream()
        .map(all -> all.stream().map(Race::gaps).toArray(double[][]::new))
        .toArray(double[][][]::new);
  }

  /** A case of one instance shows no variation of its own, so then the cases are resampled too. */
  private static double[][][] casesOf(double[][][] logs, UniformRandomProvider random) {
    return Arrays.stream(logs).allMatch(own -> own.length > 1)
        ? logs
        : Arrays.stream(logs)
            .map(own -> logs[random.nextInt(logs.length)])
            .toArray(double[][][]::new);
  }

  private static List<Integer> order(double[] scores) {
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingDouble(m -> scores[m]))
        .toList();
  }

  private double[] scores(double[][][] logs, java.util.function.IntBinaryOperator pick) {
    double[] sums = new double[methods.size()];
    for (double[][] instances : logs) {
      for (int i = 0; i < instances.length; i++) {
        double[] picked = instances[pick.applyAsInt(i, instances.length)];
        Arrays.setAll(sums, m -> sums[m] + picked[m] / instances.length / logs.length);
      }
    }
    return byRatio ? Arrays.stream(sums).map(Math::exp).toArray() : sums;
  }
}
