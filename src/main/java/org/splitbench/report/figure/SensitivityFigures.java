package org.splitbench.report.figure;

import static org.apache.commons.math3.stat.StatUtils.max;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Presentation.Dash;
import org.splitbench.experiment.definition.Presentation.Marker;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.drawing.Axis;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.Frame;
import org.splitbench.report.drawing.Pen;
import org.splitbench.report.drawing.Plot;
import org.splitbench.report.drawing.PlottedLine;
import org.splitbench.report.drawing.Series;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.statistics.Sensitivity;
import org.splitbench.report.table.Tables;
import tech.tablesaw.api.Table;

/** The Sobol indices as bars, and the metric against each parameter. */
public record SensitivityFigures(Sensitivity found, FigureSpec spec) {
  private static final Style FIRST = Style.plain(new Color(0x9CCBEA), Dash.SOLID, 8);
  private static final Style TOTAL = Style.plain(new Color(0x0072B2), Dash.SOLID, 8);
  private static final Style WHISKER = Style.plain(Color.BLACK, Dash.SOLID, 1);
  private static final Style SOLVED = new Style(TOTAL.colour(), Dash.SOLID, Marker.CIRCLE, 0);
  private static final Style UNSOLVED = new Style(new Color(0xD55E00), Dash.SOLID, Marker.CROSS, 0);
  private static final Style GOOD = Style.plain(new Color(0x3355B478, true), Dash.SOLID, 8);
  private static final int MOST_POINTS = 400;

  public static List<Figure> of(Results results, FigureSpec spec) {
    return Sensitivity.of(results, spec).stream()
        .map(found -> new SensitivityFigures(found, spec))
        .flatMap(maker -> Stream.of(maker.bars(), maker.clouds()))
        .toList();
  }

  private String title() {
    return found.method() + " on " + found.caseName();
  }

  private Figure figure(
      String name, String about, List<Figure.Panel> panels, Figure.Key... legend) {
    List<String> notes = Figure.warnings(found.points());
    return new Figure(
        name + title(), title() + about, panels, 0, List.of(legend), notes, spec.layout());
  }

  private Figure bars() {
    Table points = Tables.indices(List.of(found));
    double top = Math.max(max(shares(points, "first_high")), max(shares(points, "total_high")));
    Axis x = Axis.of("", points.stringColumn("parameter").asList());
    Axis y = Axis.covering("Share of the variance", false, DoubleStream.of(0, 1, 1.02 * top));
    Label title = Figure.title(spec.layout(), 1, title());
    return figure(
        "indices ",
        ": Sobol indices, with 95% bootstrap intervals.",
        List.of(
            new Plot(title, x, y, (pen, frame) -> paintBars(pen, frame, points), 0, points, null)),
        new Figure.Key(Label.of("first order"), FIRST),
        new Figure.Key(Label.of("total"), TOTAL));
  }

  private static void paintBars(Pen pen, Frame frame, Table points) {
    Map<Color, double[]> heights = new LinkedHashMap<>();
    // XChart's error bars are symmetric, and these intervals are not.
    Path2D whiskers = new Path2D.Double();
    for (String index : List.of("first", "total")) {
      boolean first = heights.isEmpty();
      heights.put((first ? FIRST : TOTAL).colour(), shares(points, index));
      for (int i = 0; i < points.rowCount(); i++) {
        double at = i + (first ? -1 : 1) * Pen.BARS / 4;
        whiskers.moveTo(at, shares(points, index + "_low")[i]);
        whiskers.lineTo(at, shares(points, index + "_high")[i]);
      }
    }
    pen.bars(frame, heights);
    pen.chart(frame, false, List.of(Series.of(Series.Kind.LINE, WHISKER, whiskers)));
  }

  /** An estimate can fall below 0, which no index does. */
  private static double[] shares(Table points, String column) {
    return Arrays.stream(points.nCol(column).asDoubleArray()).map(v -> v > 0 ? v : 0).toArray();
  }

  private Figure clouds() {
    return figure(
        found.metric() + " of ",
        ": each point is a setting, in which the other parameters vary too.",
        found.effects().stream().map(this::cloud).toList(),
        new Figure.Key(Label.of("solved"), SOLVED),
        new Figure.Key(Label.of("diverged or capped"), UNSOLVED),
        new Figure.Key(Label.of("good range"), GOOD));
  }

  private Figure.Panel cloud(Sensitivity.Effect effect) {
    String name = effect.parameter();
    boolean cost = found.metric().isComparedByRatio();
    double[] xs = found.points().stream().mapToDouble(s -> Sensitivity.value(s, name)).toArray();
    double[] ys = Arrays.stream(found.scores()).map(v -> cost ? Math.exp(v) : v).toArray();
    List<PlottedLine> lines = new ArrayList<>();
    for (boolean solved : List.of(true, false)) {
      // The mixed points repeat these values, so the sets A and B are enough.
      int[] chosen =
          IntStream.range(0, xs.length)
              .filter(k -> k % (found.effects().size() + 2) < 2)
              .limit(MOST_POINTS)
              .filter(k -> found.points().get(k).allEndedWell() == solved)
              .toArray();
      double[] x = Arrays.stream(chosen).mapToDouble(k -> xs[k]).toArray();
      double[] y = Arrays.stream(chosen).mapToDouble(k -> ys[k]).toArray();
      lines.add(
          PlottedLine.of(solved ? "solved" : "unsolved", solved ? SOLVED : UNSOLVED, x, y, true));
    }
    Arrays.sort(xs);
    boolean logX = Axis.isWide(Arrays.stream(xs), 10) && 3 * xs[xs.length / 2] < max(xs);
    String unit = effect.unit();
    String scaled =
        name + (unit.startsWith("*") ? unit.replace("*", " /") : unit.replace("/", " ×"));
    Axis x = Axis.covering(scaled, logX, Arrays.stream(xs));
    DoubleStream drawn = lines.stream().flatMapToDouble(PlottedLine::allValues);
    Axis y =
        Axis.covering(found.metric().labelWithUnit(), cost, drawn).titled(spec.layout().y(), 0);
    double from = x.place(effect.goodFrom());
    double wide = Math.max(x.place(effect.goodTo()) - from, x.span() / 300);
    var good =
        Series.of(Series.Kind.AREA, GOOD, new Rectangle2D.Double(from, y.low(), wide, y.span()));
    Label title = Figure.title(spec.layout(), found.effects().size(), title());
    return Plot.of(title, List.of(title(), name, found.metric().name()), x, y, lines, good)
        .with(null);
  }
}
