package org.splitbench.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.splitbench.experiment.FigureSpec;
import org.splitbench.experiment.Results;
import org.splitbench.experiment.RunRecord;
import org.splitbench.solve.Status;
import tech.tablesaw.api.Table;

/**
 * Compares methods across problems by their cost over the best method's, instance by instance: as
 * the performance profile of Dolan and Moré (2002), and as one ranking with bootstrap intervals.
 */
final class Ranking {
  private static final int RESAMPLES = 2000;

  private final String metric;
  private final List<Sample> samples;
  private final List<Sample> methods;

  /** By case, then instance, then method. Null where the method was not run. */
  private final List<List<@Nullable RunRecord[]>> cases = new ArrayList<>();

  Ranking(Results results, FigureSpec spec) {
    metric = spec.metric();
    samples = Sample.of(results, spec);
    methods =
        Sample.grouped(samples, Sample::name).values().stream().map(group -> group.get(0)).toList();
    List<String> names = methods.stream().map(Sample::name).toList();
    for (List<Sample> group : Sample.grouped(samples, s -> s.setting(results.outline())).values()) {
      Map<List<Object>, @Nullable RunRecord[]> instances = new LinkedHashMap<>();
      group.forEach(
          s ->
              s.runs()
                  .forEach(
                      run ->
                          instances
                                  .computeIfAbsent(
                                      List.of(s.varied(), run.spec().instance().seed()),
                                      key -> new RunRecord[names.size()])[names.indexOf(s.name())] =
                              run));
      // An instance that no method solves ranks none of them.
      List<@Nullable RunRecord[]> solved =
          instances.values().stream().filter(runs -> Double.isFinite(best(runs))).toList();
      if (!solved.isEmpty()) {
        cases.add(solved);
      }
    }
  }

  boolean isEmpty() {
    return cases.isEmpty();
  }

  private double cost(@Nullable RunRecord run) {
    return run != null && run.status() == Status.CONVERGED
        ? run.metric(metric)
        : Double.POSITIVE_INFINITY;
  }

  private double best(@Nullable RunRecord[] runs) {
    return Arrays.stream(runs).mapToDouble(this::cost).min().orElseThrow();
  }

  /** A failure counts as twice the most that any run spent on the instance. */
  private double logRatio(@Nullable RunRecord[] runs, int method) {
    double most =
        Arrays.stream(runs)
            .filter(Objects::nonNull)
            .mapToDouble(
                run ->
                    metric.equals("iterations") && run.status() != Status.CONVERGED
                        ? run.spec().stop().maxIterations()
                        : run.metric(metric))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    return Math.log(Math.min(cost(runs[method]), 2 * most) / best(runs));
  }

  Figure profile(Map<String, Style> styles) {
    List<@Nullable RunRecord[]> all = cases.stream().flatMap(List::stream).toList();
    List<double[]> ratios =
        IntStream.range(0, methods.size())
            .mapToObj(
                m ->
                    all.stream()
                        .mapToDouble(runs -> cost(runs[m]) / best(runs))
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray())
            .toList();
    double widest =
        Math.max(2, 1.2 * ratios.stream().flatMapToDouble(Arrays::stream).max().orElse(1));
    Axis x =
        Axis.covering(
            Lettering.axis(metric) + " over the best method's",
            widest > 8,
            DoubleStream.of(1, widest));
    List<Plot.Line> lines = new ArrayList<>();
    List<Figure.Key> legend = new ArrayList<>();
    for (int m = 0; m < methods.size(); m++) {
      double[] own = ratios.get(m);
      double[] corners =
          DoubleStream.concat(
                  DoubleStream.concat(
                      DoubleStream.of(1),
                      Arrays.stream(own)
                          .filter(r -> r > 1)
                          .distinct()
                          .flatMap(r -> DoubleStream.of(Math.nextDown(r), r))),
                  DoubleStream.of(x.logarithmic() ? Math.pow(10, x.high()) : widest))
              .toArray();
      double[] shares =
          Arrays.stream(corners)
              .map(at -> (double) Arrays.stream(own).filter(r -> r <= at).count() / all.size())
              .toArray();
      Style style = requireNonNull(styles.get(methods.get(m).cell().label()));
      lines.add(new Plot.Line(style, corners, shares, shares, shares, false));
      legend.add(new Figure.Key(methods.get(m).name(), style));
    }
    Plot plot =
        new Plot(
            "Performance profile, " + all.size() + " instances",
            x,
            Axis.covering("Share of instances", false, DoubleStream.of(0, 1)),
            lines);
    return new Figure(
        "profile " + metric,
        "The share of instances that each method solves within a given multiple of the best"
            + " method's "
            + metric
            + ".",
        List.of(plot),
        1,
        legend,
        Figure.warnings(samples),
        false);
  }

  /**
   * The geometric mean of the ratios, with every case weighing the same. Instances are resampled
   * within their case.
   */
  Table table() {
    double[][][] logs =
        cases.stream()
            .map(
                instances ->
                    instances.stream()
                        .map(
                            runs ->
                                IntStream.range(0, methods.size())
                                    .mapToDouble(m -> logRatio(runs, m))
                                    .toArray())
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(0L);
    double[] scores = scores(logs, (i, count) -> i);
    double[][] draws =
        Stream.generate(() -> scores(logs, (i, count) -> random.nextInt(count)))
            .limit(RESAMPLES)
            .toArray(double[][]::new);
    List<Integer> order =
        IntStream.range(0, methods.size())
            .boxed()
            .sorted(Comparator.comparingDouble(m -> scores[m]))
            .toList();
    Function<Integer, double[]> spread =
        m -> Arrays.stream(draws).mapToDouble(draw -> draw[m]).toArray();
    return Table.create(
        "ranking",
        Tables.numbers("rank", order, m -> order.indexOf(m) + 1),
        Tables.text("method", order, m -> methods.get(m).name()),
        Tables.numbers(metric + " over the best", order, m -> scores[m]),
        Tables.numbers("95% from", order, m -> StatUtils.percentile(spread.apply(m), 2.5)),
        Tables.numbers("95% to", order, m -> StatUtils.percentile(spread.apply(m), 97.5)),
        Tables.numbers(
            "share of resamples first",
            order,
            m ->
                (double) Arrays.stream(draws).filter(draw -> draw[m] == StatUtils.min(draw)).count()
                    / RESAMPLES),
        Tables.numbers(
            "unsolved",
            order,
            m ->
                (double)
                    cases.stream()
                        .flatMap(List::stream)
                        .filter(runs -> Double.isInfinite(cost(runs[m])))
                        .count()));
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
