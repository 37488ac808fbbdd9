package org.splitbench.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.FigureSpec;
import org.splitbench.experiment.Results;
import org.splitbench.solve.Status;

/** A metric against one swept parameter, as a curve with a band over the seeds. */
final class SweepFigures {
  private SweepFigures() {}

  static List<Figure> of(Results results, FigureSpec spec, Map<String, Style> styles) {
    List<Sample> samples =
        Sample.of(results, spec).stream().filter(s -> s.varied().containsKey(spec.x())).toList();
    Function<Sample, String> setting = s -> s.setting(results.outline());
    return Sample.grouped(samples, spec.byCase() ? Sample::name : setting).entrySet().stream()
        .map(
            e -> {
              List<List<Sample>> series =
                  List.copyOf(
                      Sample.grouped(e.getValue(), spec.byCase() ? setting : Sample::name)
                          .values());
              List<Style> looks =
                  IntStream.range(0, series.size())
                      .mapToObj(
                          i ->
                              spec.byCase()
                                  ? new Style(i)
                                  : requireNonNull(styles.get(series.get(i).get(0).cell().label())))
                      .toList();
              List<Figure.Key> legend =
                  IntStream.range(0, series.size())
                      .mapToObj(
                          i ->
                              new Figure.Key(
                                  spec.byCase()
                                      ? setting.apply(series.get(i).get(0))
                                      : series.get(i).get(0).name(),
                                  looks.get(i)))
                      .toList();
              List<String> metrics =
                  spec.y().isEmpty() ? List.of(defaultMetric(e.getValue())) : spec.y();
              List<Figure.Panel> panels =
                  metrics.stream()
                      .map(metric -> panel(e.getKey(), spec, metric, series, looks))
                      .toList();
              List<String> notes = new ArrayList<>(Figure.warnings(e.getValue()));
              for (Status status : List.of(Status.DIVERGED, Status.FAILED, Status.MAX_ITERATIONS)) {
                long count = e.getValue().stream().mapToLong(s -> s.count(status)).sum();
                if (count > 0) {
                  notes.add(
                      count
                          + (count == 1 ? " run " : " runs ")
                          + (status == Status.MAX_ITERATIONS
                              ? "reached the cap, and count there"
                              : Names.of(status) + ", and cannot be drawn"));
                }
              }
              boolean pooled = e.getValue().get(0).varied().size() > 1;
              return new Figure(
                  e.getKey() + " by " + spec.x(),
                  e.getKey()
                      + ": median and range over the seeds"
                      + (pooled ? " and the other swept parameters." : "."),
                  panels,
                  Math.min(3, panels.size()),
                  legend,
                  notes,
                  false);
            })
        .toList();
  }

  /** With a fixed number of iterations, what differs is how far they get. */
  static String defaultMetric(List<Sample> samples) {
    boolean fixed = samples.stream().anyMatch(s -> s.count(Status.COMPLETED) > 0);
    return !fixed
        ? "iterations"
        : samples.stream().anyMatch(s -> s.values("obj_err").length > 0) ? "obj_err" : "objective";
  }

  private static Figure.Panel panel(
      String title, FigureSpec spec, String metric, List<List<Sample>> series, List<Style> looks) {
    List<String> values =
        series.stream()
            .flatMap(List::stream)
            .map(s -> s.varied().getOrDefault(spec.x(), ""))
            .distinct()
            .toList();
    boolean numeric = values.stream().allMatch(Numbers::isNumber);
    ToDoubleFunction<String> position =
        value -> numeric ? Double.parseDouble(value) : values.indexOf(value);
    List<Plot.Line> lines = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      Map<Double, List<Sample>> points =
          new TreeMap<>(
              Sample.grouped(
                  series.get(i),
                  s -> position.applyAsDouble(s.varied().getOrDefault(spec.x(), ""))));
      List<double[]> measured =
          points.values().stream()
              .map(
                  group ->
                      group.stream()
                          .flatMap(s -> s.runs().stream())
                          .filter(run -> run.status() != Status.DIVERGED)
                          .mapToDouble(run -> run.metric(metric))
                          .toArray())
              .toList();
      lines.add(
          new Plot.Line(
              looks.get(i),
              points.keySet().stream().mapToDouble(x -> x).toArray(),
              measured.stream().mapToDouble(Sample::median).toArray(),
              measured.stream().mapToDouble(StatUtils::min).toArray(),
              measured.stream().mapToDouble(StatUtils::max).toArray(),
              points.size() <= 40));
    }
    double[] xs = values.stream().mapToDouble(position).sorted().toArray();
    // A logarithmic grid shows by its middle value lying far below the middle of its range.
    boolean logX =
        numeric
            && xs[0] > 0
            && (spec.logX()
                || (xs[xs.length - 1] >= 30 * xs[0]
                    && 3 * xs[(xs.length - 1) / 2] < xs[xs.length - 1]));
    DoubleSummaryStatistics ys =
        lines.stream()
            .flatMapToDouble(Plot.Line::allValues)
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean logY = metric.endsWith("_err") || (ys.getMin() > 0 && ys.getMax() > 15 * ys.getMin());
    Axis x = Axis.covering(spec.x(), logX, Arrays.stream(xs));
    return new Plot(
        title,
        numeric ? x : new Axis(spec.x(), false, -0.5, values.size() - 0.5, values),
        Axis.covering(Lettering.axis(metric), logY, DoubleStream.of(ys.getMin(), ys.getMax())),
        lines);
  }
}
