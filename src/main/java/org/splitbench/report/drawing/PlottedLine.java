package org.splitbench.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Pooling;
import org.splitbench.base.Rate;
import org.splitbench.experiment.definition.Layout;
import org.splitbench.experiment.definition.Layout.Band;
import org.splitbench.experiment.definition.Presentation.Marker;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * A curve with a band around it, as the columns x, y, low and high. If not all its points are
 * marked, a few are.
 */
public record PlottedLine(String name, Style style, Table points, boolean marked) {
  private static final int MARKERS = 6;

  /** Without a band. */
  public static PlottedLine of(String name, Style style, double[] x, double[] y, boolean marked) {
    return new PlottedLine(name, style, table(x, y, y, y), marked);
  }

  /**
   * From the values over the seeds at each x. A rate has one for every run, and NaN counts against
   * it.
   */
  public static PlottedLine banded(
      String name,
      Style style,
      double[] x,
      double[][] values,
      Band band,
      Pooling pooling,
      boolean marked) {
    Function<ToDoubleFunction<double[]>, double[]> each =
        of -> Arrays.stream(values).mapToDouble(of).toArray();
    double[] centre = each.apply(pooling::of);
    if (band == Band.NONE) {
      return of(name, style, x, centre, marked);
    }
    boolean rate = pooling == Pooling.RATE;
    double tail = band == Band.RANGE ? 0 : 0.25;
    double[] low = each.apply(all -> rate ? Rate.of(all).from() : Pooling.quantile(all, tail));
    double[] high = each.apply(all -> rate ? Rate.of(all).to() : Pooling.quantile(all, 1 - tail));
    return new PlottedLine(name, style, table(x, centre, low, high), marked);
  }

  /** What a caption says of those metrics, such as "median and range of snr". */
  public static String describe(List<Metric> metrics, Layout layout) {
    Band band = layout.band();
    return Groups.of(metrics, layout::pooling).entrySet().stream()
        .map(
            alike -> {
              String names = Names.listed(Metric.names(alike.getValue()));
              return alike.getKey() == Pooling.RATE
                  ? names
                      + " as the share of all runs"
                      + (band == Band.NONE ? "" : ", with " + Rate.INTERVAL + ",")
                  : Names.of(alike.getKey())
                      + (band == Band.NONE
                          ? ""
                          : band == Band.IQR ? " and quartiles" : " and range")
                      + " of "
                      + names;
            })
        .collect(Collectors.joining("; "));
  }

  private static Table table(double[] x, double[] y, double[] low, double[] high) {
    Table line = Table.create("points", DoubleColumn.create("x", x), DoubleColumn.create("y", y));
    return line.addColumns(DoubleColumn.create("low", low), DoubleColumn.create("high", high));
  }

  public DoubleStream values(String... columns) {
    return Stream.of(columns)
        .flatMapToDouble(c -> DoubleStream.of(points.doubleColumn(c).asDoubleArray()));
  }

  boolean hasBand() {
    return !Arrays.equals(values("low").toArray(), values("high").toArray());
  }

  public DoubleStream allValues() {
    return values("y", "low", "high");
  }

  /**
   * Its band, curve and markers. Curves take turns, so that their markers do not hide each other.
   */
  Stream<Series> series(Axis x, Axis y, double turn) {
    List<double[]> band = new ArrayList<>();
    if (hasBand()) {
      band.addAll(places(x, y, "high"));
      Collections.reverse(band);
      band.addAll(places(x, y, "low"));
    }
    List<double[]> curve = places(x, y, "y");
    List<double[]> markers = new ArrayList<>();
    double due = turn;
    for (int i = 0; i < curve.size(); i++) {
      double[] at = curve.get(i);
      double along = MARKERS * x.share(at[0]);
      boolean inside = at[1] >= y.low() && at[1] <= y.high();
      if (marked || (inside && (along >= due || (due == turn && i == curve.size() - 1)))) {
        markers.add(at);
        due = Math.floor(along - turn) + 1 + turn;
      }
    }
    return Stream.of(
        new Series(name, Series.Kind.AREA, style.faint(), band),
        new Series(name, Series.Kind.LINE, style, style.width() > 0 ? curve : List.of()),
        new Series(
            name, Series.Kind.MARKERS, style, style.marker() == Marker.NONE ? List.of() : markers));
  }

  /** Of those points that can be drawn. */
  private List<double[]> places(Axis x, Axis y, String column) {
    return points.stream()
        .map(row -> new double[] {x.place(row.getDouble("x")), y.place(row.getDouble(column))})
        .filter(at -> !Double.isNaN(at[0] + at[1]))
        .toList();
  }
}
