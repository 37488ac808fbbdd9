package org.splitbench.report.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Numbers;
import org.splitbench.base.Pooling;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.SobolDesign;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Mistiming;
import org.splitbench.experiment.rank.Scoring;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Status;

/** Which parameters matter to one method on one case. */
public record Sensitivity(
    String caseName,
    String method,
    Metric metric,
    Contest contest,
    List<Sample> points,
    double[] scores,
    List<Effect> effects) {
  /** Fewer samples give a bootstrap too little to go on. */
  private static final int FEWEST = 32;

  /**
   * One parameter's effect.
   *
   * @param unit what its values are multiples of, or empty
   * @param onFailure its total index for whether a run ends unsolved
   * @param goodFrom the least of its values among the settings that cost under twice the best, or
   *     NaN
   */
  public record Effect(
      String parameter,
      String unit,
      SobolIndices indices,
      double onFailure,
      double goodFrom,
      double goodTo) {}

  public static List<Sensitivity> of(Results results, FigureSpec spec) {
    List<Sample> all =
        Sample.of(results, spec).stream()
            .filter(s -> s.varied().containsKey(SobolDesign.POINT))
            .toList();
    return Groups.of(all, Sample::cell).values().stream()
        .map(points -> of(points, spec.measure(), points.get(0).setting(results.outline())))
        .toList();
  }

  private static Sensitivity of(List<Sample> points, Metric metric, String caseName) {
    List<String> names =
        points.get(0).varied().keySet().stream()
            .filter(name -> !name.equals(SobolDesign.POINT))
            .toList();
    List<RunRecord> runs = Sample.runs(points).toList();
    Contest contest = new Contest(runs, metric);
    Scoring scoring = Scoring.sensitivity(contest, runs);
    double[] scores =
        points.stream()
            .mapToDouble(s -> Arrays.stream(scoring.of(s.runs())).average().orElseThrow())
            .toArray();
    List<SobolIndices> indices = SobolIndices.of(scores, names.size());
    List<SobolIndices> failures =
        SobolIndices.of(
            points.stream()
                .mapToDouble(s -> share(List.of(s), run -> isUnsolved(run, contest)))
                .toArray(),
            names.size());
    double best = StatUtils.min(scores);
    double limit =
        metric.isComparedByRatio()
            ? best + Math.log(2)
            : best > 0 && metric.better() == Metric.Better.LOWER ? 2 * best : Double.NaN;
    List<Sample> good =
        IntStream.range(0, scores.length)
            .filter(
                k ->
                    scores[k] < limit
                        && points.get(k).runs().stream().noneMatch(run -> isUnsolved(run, contest)))
            .mapToObj(points::get)
            .toList();
    List<Effect> effects = new ArrayList<>();
    for (String name : names) {
      double[] values = good.stream().mapToDouble(s -> value(s, name)).toArray();
      String given = points.get(0).runs().get(0).spec().params().getOrDefault(name, "");
      effects.add(
          new Effect(
              name,
              given.contains(" ") ? given.substring(given.indexOf(' ') + 1) : "",
              indices.get(effects.size()),
              failures.get(effects.size()).total().value(),
              Pooling.quantile(values, 0),
              Pooling.quantile(values, 1)));
    }
    return new Sensitivity(
        caseName, points.get(0).name(), metric, contest, points, scores, effects);
  }

  public static double value(Sample point, String name) {
    return Double.parseDouble(point.varied().getOrDefault(name, "NaN"));
  }

  /** A fixed number of iterations need reach no target, unless the cost of that is asked for. */
  private static boolean isUnsolved(RunRecord run, Contest contest) {
    return contest.standing(run).isLast()
        || (run.status() != Status.COMPLETED && contest.arrival(run).isLast());
  }

  private static double share(List<Sample> points, Predicate<RunRecord> test) {
    return Sample.runs(points).mapToDouble(run -> test.test(run) ? 1 : 0).average().orElse(0);
  }

  /** The share of the runs that ended so. */
  public double share(Status status) {
    return share(points, run -> run.status() == status);
  }

  private String measured() {
    return (metric.isComparedByRatio() ? "the logarithm of " : "") + metric;
  }

  public String scoring() {
    return "The indices are those of "
        + measured()
        + ". "
        + (metric.isCost()
            ? (contest.hasTarget() ? contest.describe() : "Runs have no target, and count whole.")
                + " An unsolved run counts as twice the "
                + (metric.equals(Metric.ITERATIONS) ? "cap." : "longest time.")
            : metric.isRate()
                ? "It is 1 for a run that meets it, and 0 for any other."
                : "A run that ended without a solution, or outside its constraint, counts as "
                    + (metric.isComparedByRatio() ? "twice " : "")
                    + "the worst value measured, and a capped one as its last value.")
        + " The good range is that of the settings tried that cost under twice the best; it says"
        + " where a parameter can be, given the right others.";
  }

  /**
   * Such as "for bprsm, alpha". Parameters whose intervals overlap the first's are named with it.
   */
  public String brief() {
    boolean decided =
        ranked().get(0).indices.total().value() > 0 && !contest.isMistimed() && samples() >= FEWEST;
    return "for " + method + ", " + (decided ? String.join(" or ", leading()) : "undecided");
  }

  private List<Effect> ranked() {
    return effects.stream()
        .sorted(Comparator.comparingDouble(e -> -e.indices.total().value()))
        .toList();
  }

  /** The first parameter, and those whose intervals overlap its own. */
  private List<String> leading() {
    double low = ranked().get(0).indices.total().low();
    return ranked().stream()
        .filter(e -> e.indices.total().high() >= low)
        .map(Effect::parameter)
        .toList();
  }

  private int samples() {
    return points.size() / (effects.size() + 2);
  }

  public String conclusion() {
    List<Effect> ranked = ranked();
    Effect top = ranked.get(0);
    String lead = method + " on " + caseName + ": ";
    if (Sample.runs(points).allMatch(run -> Double.isNaN(run.metric(metric.name())))) {
      return lead + "no run has a value of " + metric + ", so nothing can be ranked." + unsolved();
    }
    if (contest.isMistimed()) {
      return lead
          + "no parameter is ranked. "
          + Mistiming.of(Sample.runs(points).toList(), metric).describe()
          + unsolved();
    }
    if (Sample.runs(points).allMatch(run -> contest.standing(run).isLast())) {
      return lead + "every run is unsolved, so nothing can be ranked." + unsolved();
    }
    if (top.indices.total().value() == 0) {
      return lead + measured() + " does not vary over these ranges." + unsolved();
    }
    List<String> tied = leading();
    List<String> idle =
        ranked.stream()
            .filter(e -> e.indices.total().high() < 0.05)
            .map(Effect::parameter)
            .toList();
    int samples = samples();
    if (samples < FEWEST) {
      return lead
          + samples
          + " samples are too few to rank the parameters; take "
          + FEWEST
          + " or more."
          + unsolved();
    }
    String first =
        tied.size() > 1
            ? "the %d samples are too few to rank %s, whose intervals overlap"
                .formatted(samples, String.join(" and ", tied))
            : "%s matters most, with a total index of %s (%s to %s)"
                .formatted(
                    top.parameter,
                    Numbers.brief(top.indices.total().value(), 2),
                    Numbers.brief(top.indices.total().low(), 2),
                    Numbers.brief(top.indices.total().high(), 2));
    return lead
        + first
        + (idle.isEmpty()
            ? "."
            : "; hardly any effect comes from " + String.join(" and ", idle) + ".")
        + unsolved();
  }

  private String unsolved() {
    double ended =
        share(
            points,
            run ->
                (run.status() == Status.CONVERGED || run.status() == Status.COMPLETED)
                    && isUnsolved(run, contest));
    List<String> shares =
        Stream.of(
                Status.DIVERGED,
                Status.INFEASIBLE,
                Status.UNBOUNDED,
                Status.MAX_ITERATIONS,
                Status.STALLED,
                Status.FAILED)
            .filter(status -> share(status) > 0)
            .map(status -> Numbers.brief(100 * share(status), 2) + "% " + Sample.fate(status))
            .collect(Collectors.toCollection(ArrayList::new));
    if (ended > 0) {
      shares.add(Numbers.brief(100 * ended, 2) + "% ended unsolved or violating");
    }
    Effect driver = Collections.max(effects, Comparator.comparingDouble(Effect::onFailure));
    return shares.isEmpty()
        ? " No run diverged or reached the cap."
        : " Of the runs, "
            + String.join(" and ", shares)
            + (driver.onFailure > 0 ? ", which depends most on " + driver.parameter : "")
            + ".";
  }
}
