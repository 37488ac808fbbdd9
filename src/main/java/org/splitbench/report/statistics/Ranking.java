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

/** Compares methods across problems by their cost over the best method's, instance by instance. */
public final class Ranking {
  private static final int RESAMPLES = 2000;

  private final Metric metric;
  private final List<Sample> methods;
  private final String cautions;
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
    List<String> sweeping = Sample.sweeping(all, metric);
    List<Sample> samples =
        all.stream()
            .filter(
                s -> !trusted.contains(s.cell().label()) && !sweeping.contains(s.cell().label()))
            .toList();
    methods =
        Groups.of(samples, s -> s.cell().label()).values().stream()
            .map(group -> group.get(0))
            .toList();
    Map<String, List<String>> targets = new LinkedHashMap<>();
    boolean measured = true;
    boolean mistimed = false;
    for (var group : Groups.of(samples, s -> s.setting(outline)).entrySet()) {
      caseNames.add(group.getKey());
      Contest contest = new Contest(Sample.runs(group.getValue()).toList(), metric);
      targets.computeIfAbsent(contest.describe(), text -> new ArrayList<>()).add(group.getKey());
      measured &= contest.hasTarget();
      mistimed |= contest.isMistimed();
      cases.add(races(group.getValue(), contest));
    }
    targets.forEach(
        (text, names) ->
            notes.add(targets.size() == 1 ? text : String.join("; ", names) + ": " + text));
    cautions = metric.equals(Metric.SECONDS) ? Cautions.onTimes(samples) : "";
    notes.add(cautions);
    notes.addAll(List.of(Sample.certificates(samples), Cautions.onGrids(samples)));
    notes.addAll(List.of(Cautions.onAids(samples), Cautions.onSweeps(sweeping)));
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
    boolean ratios =
        metric.better() == Metric.Better.LOWER
            && cases.stream()
                .flatMap(List::stream)
                .flatMapToDouble(race -> Arrays.stream(race.costs()))
                .allMatch(cost -> cost > 0);
    if (!ratios) {
      notes.clear();
      notes.add(
          "Nothing is ranked by %s: a profile needs a metric that every run has, that is above 0, and of which less is better."
              .formatted(metric));
    }
    if (mistimed && measured && ratios) {
      notes.clear();
      notes.add(
          "Nothing is ranked by "
              + metric
              + ". "
              + Mistiming.of(Sample.runs(samples).toList(), metric).describe());
    }
    boolean arrived = count(Race::isSolved) > 0;
    if (!arrived && measured && ratios && !samples.isEmpty()) {
      notes.clear();
      notes.add(
          "Nothing is ranked by %s, since no run reached the target (%s)."
              .formatted(metric, Sample.statuses(Sample.runs(samples).toList())));
      notes.addAll(targets);
    }
    if (!measured || !ratios || mistimed || !arrived) {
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
    Scoring solved = Scoring.solved(contest);
    List<Race> races = new ArrayList<>();
    for (Map<String, RunRecord> runs : instances.values()) {
      double[] costs =
          labels.stream()
              .map(runs::get)
              .mapToDouble(run -> run == null ? Double.POSITIVE_INFINITY : solved.of(run))
              .toArray();
      List<RunRecord> made = List.copyOf(runs.values());
      Set<Integer> ran = runs.keySet().stream().map(labels::indexOf).collect(Collectors.toSet());
      races.add(
          new Race(
              made.get(0).spec().instance().seed(), costs, ran, Scoring.failure(contest, made)));
    }
    return races;
  }

  public boolean isEmpty() {
    return cases.isEmpty();
  }

  /** The target, and what is not ranked, with the reason. */
  public String note() {
    return StringUtils.normalizeSpace(String.join(" ", notes));
  }

  /** What a reader must know before trusting a ranking by time; or empty. */
  public String cautions() {
    return cautions;
  }

  /** A sample of each method. */
  public List<Sample> methods() {
    return methods;
  }

  /** A method's cost over the best on every instance, in rising order; infinite where it failed. */
  public double[] ratios(int method) {
    return cases.stream()
        .flatMap(List::stream)
        .mapToDouble(race -> race.ratio(method))
        .sorted()
        .toArray();
  }

  /**
   * The geometric mean of the ratios, with every case weighing the same. Instances are resampled
   * within their case.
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
              (double) unsolved));
    }
    return places;
  }

  /**
   * A method's score, with its value in each resample and the share of those that it wins. Methods
   * that tie share a rank.
   */
  public record Place(
      int rank, String method, double score, double[] resampled, double first, double unsolved) {}

  /** For each case, every method's geometric mean over the best one's; NaN if none solved any. */
  public Map<String, double[]> byCase() {
    Map<String, double[]> all = new LinkedHashMap<>();
    for (double[][] instances : logs()) {
      double[] scores = scores(new double[][][] {instances}, (i, count) -> i);
      boolean solved = cases.get(all.size()).stream().anyMatch(Race::isSolved);
      double best = solved ? StatUtils.min(scores) : Double.NaN;
      all.put(caseNames.get(all.size()), MathArrays.scale(1 / best, scores));
    }
    return all;
  }

  /** Every other method against the first of the ranking, if that is by a cost. */
  public List<Pair> pairs() {
    if (isEmpty() || !metric.isCost()) {
      return List.of();
    }
    List<Integer> order = order(scores(logs(), (i, count) -> i));
    return order.stream().skip(1).map(method -> pair(method, order.get(0))).toList();
  }

  /**
   * A method against the winner, on the instances that both ran.
   *
   * @param unpaired the instances that only one of the two ran
   */
  public record Pair(
      String method,
      String winner,
      PairedRatio ratio,
      int instances,
      int unsolved,
      int unsolvedByWinner,
      int unpaired) {}

  private Pair pair(int method, int winner) {
    Predicate<Race> byBoth = race -> race.ran().contains(method) && race.ran().contains(winner);
    List<double[]> logs =
        cases.stream()
            .map(races -> logRatios(races.stream().filter(byBoth).toList(), method, winner))
            .filter(ratios -> ratios.length > 0)
            .toList();
    return new Pair(
        methods.get(method).name(),
        methods.get(winner).name(),
        PairedRatio.of(logs),
        count(byBoth),
        count(byBoth.and(race -> Double.isInfinite(race.costs()[method]))),
        count(byBoth.and(race -> Double.isInfinite(race.costs()[winner]))),
        count(race -> race.ran().contains(method) != race.ran().contains(winner)));
  }

  /** One for each seed, since the points of a grid that share it are not independent. */
  private static double[] logRatios(List<Race> races, int method, int winner) {
    return Groups.of(races, Race::seed).values().stream()
        .mapToDouble(
            points ->
                points.stream()
                    .map(Race::logRatios)
                    .mapToDouble(logs -> logs[method] - logs[winner])
                    .average()
                    .orElseThrow())
        .toArray();
  }

  private int count(Predicate<Race> test) {
    return (int) cases.stream().flatMap(List::stream).filter(test).count();
  }

  private double[][][] logs() {
    return cases.stream()
        .map(all -> all.stream().map(Race::logRatios).toArray(double[][]::new))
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
    return Arrays.stream(sums).map(Math::exp).toArray();
  }
}
