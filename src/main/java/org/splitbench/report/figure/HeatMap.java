package org.splitbench.report.figure;

import static org.apache.commons.lang3.math.NumberUtils.toDouble;
import static org.splitbench.report.figure.SweepFigures.defaultMetric;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.base.Formula;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Rate;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Layout;
import org.splitbench.experiment.definition.Presentation.Dash;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.drawing.Axis;
import org.splitbench.report.drawing.Explorable;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.Frame;
import org.splitbench.report.drawing.Lettering;
import org.splitbench.report.drawing.Pen;
import org.splitbench.report.drawing.Plot;
import org.splitbench.report.drawing.Series;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.statistics.Sample;
import org.splitbench.solve.Status;
import org.splitbench.solve.Theory;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A metric over two swept parameters, with diverged cells crossed and the proven region outlined.
 */
public final class HeatMap {
  /** Stops of viridis, which keeps its order in grey and for the colour-blind. */
  private static final List<Color> SCALE =
      Stream.of(0xFDE725, 0x7AD151, 0x22A884, 0x2A788E, 0x414487).map(Color::new).toList();

  private static final Color CAPPED = new Color(0xBBBBBB);
  private static final Color NONE_FOUND = new Color(0xDCEAF5);
  private static final Style CROSS = Style.plain(Color.DARK_GRAY, Dash.SOLID, 0.9);
  private static final Style PROVEN = Style.plain(Color.BLACK, Dash.SOLID, 2.4);
  private static final int[] REGION_COLOURS = {0xD55E00, 0xCC79A7, 0x56B4E9};

  private final FigureSpec spec;
  private final boolean searched;
  private final Table points;
  private final List<Series> outlines = new ArrayList<>();
  private final List<String> xs;
  private final List<String> ys;
  private final Map<Point, Sample> cells = new LinkedHashMap<>();
  private final Metric metric;
  private final Axis colours;

  private HeatMap(FigureSpec spec, List<Sample> samples) {
    this.spec = spec;
    searched = spec.kind() == FigureSpec.Kind.COUNTEREXAMPLES;
    String yName = spec.y().get(0);
    boolean line = yName.equals(spec.x());
    xs = sortedValues(samples, spec.x());
    ys = line ? List.of("") : sortedValues(samples, yName);
    for (Sample sample : samples) {
      cells.merge(
          new Point(xs.indexOf(text(sample, spec.x())), line ? 0 : ys.indexOf(text(sample, yName))),
          sample,
          (a, b) -> new Sample(a.cell(), a.varied(), Sample.runs(List.of(a, b)).toList()));
    }
    metric = spec.measure().equals(Metric.ITERATIONS) ? defaultMetric(samples) : spec.measure();
    Collection<Sample> all = cells.values();
    points =
        Table.create(
            "points",
            StringColumn.create("x", all.stream().map(s -> text(s, spec.x()))),
            StringColumn.create("y", all.stream().map(s -> text(s, yName))),
            DoubleColumn.create("value", all.stream().mapToDouble(this::value)),
            StringColumn.create("status", all.stream().map(Sample::statuses)),
            StringColumn.create("proven", all.stream().map(s -> Boolean.toString(isProven(s)))));
    if (metric.isRate()) {
      points.addColumns(
          DoubleColumn.create("low", all.stream().mapToDouble(s -> s.rate(metric).from())),
          DoubleColumn.create("high", all.stream().mapToDouble(s -> s.rate(metric).to())));
    }
    double[] values =
        metric.isRate()
            ? new double[] {0, 1}
            : all.stream().filter(this::isColoured).mapToDouble(this::value).toArray();
    boolean log = Axis.isWide(Arrays.stream(values), 8);
    colours = Axis.covering(metric.labelWithUnit(), log, Arrays.stream(values));
  }

  private double value(Sample sample) {
    return metric.isRate()
        ? sample.pooled(metric)
        : spec.layout().pooling(metric).of(sample.all(metric));
  }

  /** In a map of counterexamples every cell has an instance, and so a case, of its own. */
  public static List<Figure> of(Results results, FigureSpec spec) {
    List<Sample> samples =
        Sample.of(results, spec).stream()
            .filter(s -> s.varied().keySet().containsAll(List.of(spec.x(), spec.y().get(0))))
            .toList();
    boolean byCase = spec.kind() == FigureSpec.Kind.MAP;
    List<Figure> figures = new ArrayList<>();
    Groups.of(samples, s -> s.name() + (byCase ? ", " + s.setting(results.outline(), spec) : ""))
        .forEach((title, own) -> figures.add(new HeatMap(spec, own).figure(title, own)));
    return figures;
  }

  private Figure figure(String title, List<Sample> samples) {
    Layout layout = spec.layout();
    List<Figure.Key> legend = new ArrayList<>();
    for (var region : spec.regions().entrySet()) {
      Color colour = new Color(REGION_COLOURS[legend.size() % REGION_COLOURS.length]);
      Style style = Style.plain(colour, legend.isEmpty() ? Dash.SHORT : Dash.SOLID, 2.2);
      legend.add(new Figure.Key(Label.of(region.getKey()), style));
      outline(style, s -> region.getValue().stream().allMatch(formula -> holds(formula, s)));
    }
    // A rate is about the problem as much as the method, and a frame round all cells says nothing.
    boolean proven =
        samples.stream().anyMatch(HeatMap::isProven)
            && !(metric.isRate() && samples.stream().allMatch(HeatMap::isProven));
    outline(PROVEN, s -> proven && isProven(s));
    String losses = Sample.losses(samples);
    String key =
        searched
            ? "×: a counterexample was found; blue: none was found"
            : "×: a run %s or failed; grey: most runs reached the cap"
                .formatted(losses.isEmpty() ? "diverged" : losses);
    if (proven) {
      legend.add(
          0, new Figure.Key(Label.of("inside the theorem that the method declares"), PROVEN));
    }
    List<String> notes = new ArrayList<>(Figure.warnings(samples));
    if (!metric.isRate()) {
      notes.add(0, key + (proven ? "" : "; no cell lies inside a theorem"));
    }
    String yName = spec.y().get(0);
    Axis x = Axis.of(spec.x(), xs).titled(layout.x(), 0);
    Axis y = Axis.of(yName.equals(spec.x()) ? "" : yName, ys).titled(layout.y(), 0);
    Plot plot =
        new Plot(
            Figure.title(layout, 1, title),
            x,
            y,
            this::paint,
            searched ? 0 : 78,
            points,
            explorable());
    List<String> pooling = Figure.pooling(samples, List.of(spec.x(), yName));
    notes.addAll(pooling);
    String shown =
        searched
            ? "worst instance that was found for each setting"
            : statistic()
                + " over the seeds"
                + (pooling.isEmpty() ? "" : " and the other swept parameters");
    String caption = title + ": the " + shown + ".";
    return new Figure("map " + title, caption, List.of(plot), 1, legend, notes, layout);
  }

  private String statistic() {
    if (!metric.isRate()) {
      return Names.of(spec.layout().pooling(metric)) + " of " + metric;
    }
    double widest =
        cells.values().stream()
            .map(s -> s.rate(metric))
            .mapToDouble(r -> r.to() - r.from())
            .max()
            .orElse(0);
    return "share of all runs with %s (%s, up to %s wide, is in the CSV file)"
        .formatted(metric, Rate.INTERVAL, Numbers.brief(widest, 2));
  }

  private static String text(Sample sample, String name) {
    return sample.varied().getOrDefault(name, "");
  }

  private static List<String> sortedValues(List<Sample> samples, String name) {
    List<String> values = samples.stream().map(s -> text(s, name)).distinct().toList();
    return values.stream().allMatch(Numbers::isNumber)
        ? values.stream().sorted(Comparator.comparingDouble(Double::parseDouble)).toList()
        : values;
  }

  private static boolean holds(String formula, Sample s) {
    return Formula.evaluate(formula, name -> toDouble(text(s, name), Double.NaN)) > 1e-12;
  }

  private static boolean isProven(Sample sample) {
    return sample.runs().stream()
        .allMatch(run -> run.caveats().theory().standing() == Theory.Side.INSIDE);
  }

  /** A rate counts every run, so all its cells are coloured. */
  private boolean isCrossed(Sample sample) {
    return !metric.isRate() && sample.lost() + sample.count(Status.FAILED) > 0;
  }

  private boolean isColoured(Sample sample) {
    return metric.isRate()
        || (!isCrossed(sample) && 2 * sample.count(Status.MAX_ITERATIONS) <= sample.runs().size());
  }

  private void outline(Style style, Predicate<Sample> inside) {
    Path2D squares = new Path2D.Double();
    cells.entrySet().stream()
        .filter(cell -> inside.test(cell.getValue()))
        .map(Map.Entry::getKey)
        .forEach(at -> squares.append(new Rectangle2D.Double(at.x - 0.5, at.y - 0.5, 1, 1), false));
    outlines.add(Series.of(Series.Kind.LINE, style, new Area(squares)));
  }

  private Explorable explorable() {
    List<Explorable.Tile> all = new ArrayList<>();
    cells.forEach(
        (at, sample) ->
            all.add(
                new Explorable.Tile(
                    at,
                    isCrossed(sample)
                        ? null
                        : searched
                            ? NONE_FOUND
                            : isColoured(sample) ? colour(share(sample)) : CAPPED)));
    return new Explorable.Tiles(all, searched ? null : colours, SCALE, outlines);
  }

  /** Its place on the scale of colours, from 0 to 1. */
  private double share(Sample sample) {
    double share = colours.share(colours.place(value(sample)));
    return share > 0 ? Math.min(1, share) : 0;
  }

  private static Color colour(double share) {
    int stop = Math.min((int) (share * (SCALE.size() - 1)), SCALE.size() - 2);
    float rest = (float) (share * (SCALE.size() - 1) - stop);
    float[] from = SCALE.get(stop).getRGBColorComponents(null);
    float[] to = SCALE.get(stop + 1).getRGBColorComponents(null);
    return new Color(
        from[0] + rest * (to[0] - from[0]),
        from[1] + rest * (to[1] - from[1]),
        from[2] + rest * (to[2] - from[2]));
  }

  private void paint(Pen pen, Frame frame) {
    Rectangle area = frame.area();
    double wide = area.getWidth() / xs.size();
    double high = area.getHeight() / ys.size();
    double arm = Math.min(6, 0.25 * Math.min(wide, high));
    Path2D crosses = new Path2D.Double();
    Map<Point, Double> coloured = new LinkedHashMap<>();
    Map<Point, Double> plain = new LinkedHashMap<>();

    for (var cell : cells.entrySet()) {
      Point at = cell.getKey();
      if (isCrossed(cell.getValue())) {
        for (double rise : new double[] {arm / high, -arm / high}) {
          crosses.moveTo(at.x - arm / wide, at.y - rise);
          crosses.lineTo(at.x + arm / wide, at.y + rise);
        }
      } else {
        (searched || !isColoured(cell.getValue()) ? plain : coloured)
            .put(at, share(cell.getValue()));
      }
    }
    Dimension grid = new Dimension(xs.size(), ys.size());
    pen.cells(area, grid, SCALE, coloured);
    pen.cells(area, grid, Collections.nCopies(2, searched ? NONE_FOUND : CAPPED), plain);
    List<Series> lines = new ArrayList<>(outlines);
    lines.add(0, Series.of(Series.Kind.LINE, CROSS, crosses));
    pen.chart(frame, false, lines);
    if (!searched) {
      paintScale(pen, new Rectangle(area.x + area.width + 14, area.y, 12, area.height));
    }
  }

  /** XChart's own scale labels only its two ends, so this is a heat map of one column. */
  private void paintScale(Pen pen, Rectangle bar) {
    Map<Point, Double> steps = new LinkedHashMap<>();
    IntStream.range(0, 48).forEach(k -> steps.put(new Point(0, k), (k + 0.5) / 48));
    pen.cells(bar, new Dimension(1, 48), SCALE, steps);
    for (double place : colours.ticks(bar.height, 30)) {
      double y = Math.max(bar.y + 9, bar.getMaxY() - colours.share(place) * bar.height + 4);
      pen.text(colours.label(place), Lettering.SIZE, bar.x + 17, y, Pen.Anchor.START);
    }
    double size = Lettering.fitted(colours.title(), 70);
    pen.text(colours.title(), size, bar.x, bar.y - 1 - Math.min(7, bar.y - 9), Pen.Anchor.START);
  }
}
