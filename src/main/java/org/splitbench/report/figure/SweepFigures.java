package org.splitbench.report.figure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Layout;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.drawing.Axis;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.Plot;
import org.splitbench.report.drawing.PlottedLine;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.text.Typeset;
import org.splitbench.solve.Status;

/** A metric against one swept parameter, as a curve with a band over the seeds. */
public record SweepFigures(
    FigureSpec spec, List<Metric> formulas, String title, Map<Figure.Key, List<Sample>> curves) {
  public static List<Figure> of(Results results, FigureSpec spec, Map<String, Style> styles) {
    List<Sample> samples =
        Sample.of(results, spec).stream().filter(s -> s.varied().containsKey(spec.x())).toList();
    Function<Sample, String> setting = s -> s.setting(results.outline(), spec);
    Function<Sample, Label> curve =
        s -> spec.byCase() ? Label.of(setting.apply(s)) : s.shownName(results.outline());
    OwnMetrics metrics = results.outline().metrics();
    List<Metric> formulas = metrics.formulas().keySet().stream().map(metrics::named).toList();
    List<Figure> figures = new ArrayList<>();
    for (var group : Groups.of(samples, spec.byCase() ? Sample::name : setting).entrySet()) {
      Map<Figure.Key, List<Sample>> curves = new LinkedHashMap<>();
      for (List<Sample> own : Groups.of(group.getValue(), curve).values()) {
        Style style =
            spec.byCase() ? Style.numbered(curves.size()) : styles.get(own.get(0).cell().label());
        curves.put(new Figure.Key(curve.apply(own.get(0)), requireNonNull(style)), own);
      }
      figures.add(
          new SweepFigures(spec, formulas, group.getKey(), curves).figure(group.getValue()));
    }
    return figures;
  }

  private Figure figure(List<Sample> samples) {
    boolean tested = samples.stream().anyMatch(s -> s.values(Metric.TEST_LOSS).length > 0);
    List<Metric> usual = new ArrayList<>(List.of(defaultMetric(samples)));
    usual.addAll(tested ? List.of(Metric.TEST_LOSS) : List.of());
    usual.addAll(formulas);
    List<Metric> metrics = spec.quantitiesOr(usual);
    boolean facts = metrics.stream().allMatch(Metric::isFact);
    List<Figure.Panel> panels = metrics.stream().map(metric -> panel(metrics, metric)).toList();
    List<String> notes = new ArrayList<>(Figure.warnings(samples));
    for (Status status :
        List.of(
            Status.DIVERGED,
            Status.INFEASIBLE,
            Status.UNBOUNDED,
            Status.FAILED,
            Status.MAX_ITERATIONS)) {
      long count = samples.stream().mapToLong(s -> s.count(status)).sum();
      String fate =
          Sample.fate(status)
              + (facts
                  ? ", and count too"
                  : status == Status.MAX_ITERATIONS
                      ? ", and count there"
                      : metrics.stream().anyMatch(Metric::isFact)
                          ? ", and count only in a rate or a count of violations"
                          : ", and cannot be drawn");
      if (count > 0) {
        notes.add(count + (count == 1 ? " run " : " runs ") + fate);
      }
    }
    List<String> pooling = Figure.pooling(samples, List.of(spec.x()));
    notes.addAll(pooling);
    String pooled = pooling.isEmpty() ? "." : " and the other swept parameters.";
    String caption =
        title + ": " + PlottedLine.describe(metrics, spec.layout()) + " over the seeds" + pooled;
    List<Figure.Key> legend = List.copyOf(curves.keySet());
    return new Figure(title + " by " + spec.x(), caption, panels, 0, legend, notes, spec.layout());
  }

  /** With a fixed number of iterations, what differs is how far they get. */
  static Metric defaultMetric(List<Sample> samples) {
    boolean fixed = samples.stream().anyMatch(s -> s.count(Status.COMPLETED) > 0);
    boolean batches = Sample.runs(samples).anyMatch(run -> run.caveats().countsBatches());
    return !fixed
        ? batches ? Metric.EPOCHS : Metric.ITERATIONS
        : samples.stream().anyMatch(s -> s.values(Metric.OBJ_ERR).length > 0)
            ? Metric.OBJ_ERR
            : Metric.OBJECTIVE;
  }

  private Figure.Panel panel(List<Metric> metrics, Metric metric) {
    Layout layout = spec.layout();
    Function<Sample, String> swept = s -> s.varied().getOrDefault(spec.x(), "");
    List<String> values =
        curves.values().stream().flatMap(List::stream).map(swept).distinct().toList();
    boolean numeric = values.stream().allMatch(Numbers::isNumber);
    Function<String, Double> position = v -> numeric ? Double.parseDouble(v) : values.indexOf(v);
    List<PlottedLine> lines = new ArrayList<>();
    curves.forEach(
        (key, own) -> {
          var points = new TreeMap<>(Groups.of(own, swept.andThen(position)));
          var ys = points.values().stream().map(at -> values(at, metric)).toArray(double[][]::new);
          double[] xs = points.keySet().stream().mapToDouble(x -> x).toArray();
          String name = Typeset.plain(key.text());
          lines.add(
              PlottedLine.banded(
                  name,
                  key.style(),
                  xs,
                  ys,
                  layout.band(),
                  layout.pooling(metric),
                  xs.length <= 40));
        });
    double[] xs = values.stream().mapToDouble(position::apply).sorted().toArray();
    Axis x = numeric ? axis(spec, xs) : Axis.of(spec.x(), values).titled(layout.x(), 0);
    Supplier<DoubleStream> ys =
        () ->
            metric.isRate()
                ? DoubleStream.of(-0.02, 1.02)
                : lines.stream().flatMapToDouble(PlottedLine::allValues);
    boolean logY = metric.axis().isLog(Axis.isWide(ys.get(), 15));
    Axis y =
        Axis.covering(layout.y(), metrics.indexOf(metric), metric.labelWithUnit(), logY, ys.get());
    List<String> names = List.of(title, spec.x(), metric.name());
    return Plot.of(Figure.title(layout, metrics.size(), title), names, x, y, lines);
  }

  private static double[] values(List<Sample> group, Metric metric) {
    return Sample.runs(group)
        .filter(run -> metric.isFact() || !run.status().hasNoPoint())
        .mapToDouble(run -> run.metric(metric.name()))
        .toArray();
  }

  /**
   * For rising values. A logarithmic grid shows by its middle value lying far below the middle of
   * its range.
   */
  static Axis axis(FigureSpec spec, double[] xs) {
    double last = xs[xs.length - 1];
    boolean log =
        xs[0] > 0 && (spec.logX() || (last >= 30 * xs[0] && 3 * xs[(xs.length - 1) / 2] < last));
    return Axis.covering(spec.layout().x(), 0, spec.x(), log, Arrays.stream(xs));
  }
}
