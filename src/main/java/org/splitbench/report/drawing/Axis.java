package org.splitbench.report.drawing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Layout;

/**
 * An axis and its range. A logarithmic one is drawn as a linear axis of exponents, which keeps
 * zero, infinity and NaN, that XChart's own cannot take, away from it. Categories, if any, stand at
 * 0, 1, 2 and so on.
 */
public record Axis(
    Label title, boolean logarithmic, double low, double high, List<String> categories) {
  /** Values beyond these are rounding or overflow, and would flatten everything else. */
  private static final double SMALLEST = 1e-17;

  private static final double LARGEST = 1e100;

  /** Categories at 0, 1, 2 and so on. */
  public static Axis of(String title, List<String> categories) {
    return new Axis(Label.of(title), false, -0.5, categories.size() - 0.5, categories);
  }

  /** For that quantity among a figure's, with what the author has set in place of our choice. */
  public static Axis covering(
      Layout.AxisKeys keys, int quantity, String title, boolean logarithmic, DoubleStream values) {
    List<Double> range = keys.range();
    boolean log =
        keys.log() != null ? keys.log() : logarithmic && (range.isEmpty() || range.get(0) > 0);
    Axis own = covering(title, log, values).titled(keys, quantity);
    double[] ends = range.stream().mapToDouble(end -> log ? Math.log10(end) : end).toArray();
    return range.isEmpty() ? own : new Axis(own.title, log, ends[0], ends[1], List.of());
  }

  public static Axis covering(String title, boolean log, DoubleStream values) {
    Axis open = new Axis(Label.of(title), log, 0, 0, List.of());
    var range = values.map(open::place).filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double pad = high - low > 1e-6 * Math.abs(high) ? 0 : high == 0 ? 1 : 0.01 * Math.abs(high);
    double from = log ? Math.floor(low) : low - pad;
    double to = log ? Math.max(Math.ceil(high), from + 1) : high + pad;
    return new Axis(open.title, log, from, to, List.of());
  }

  /** Whether the finite values are positive, and further apart than that factor. */
  public static boolean isWide(DoubleStream values, double factor) {
    var range = values.filter(Double::isFinite).summaryStatistics();
    return range.getMin() > 0 && range.getMax() > factor * range.getMin();
  }

  public Axis titled(Layout.AxisKeys keys, int quantity) {
    Label given = keys.labels().stream().limit(quantity + 1L).reduce(title, (ours, last) -> last);
    return new Axis(given, logarithmic, low, high, categories);
  }

  public double span() {
    return high - low;
  }

  /** How far along a place is, from 0 to 1. */
  public double share(double place) {
    return (place - low) / span();
  }

  /** The value at a place. */
  public double value(double place) {
    return logarithmic ? Math.pow(10, place) : place;
  }

  /** Where a value lies; NaN if it cannot be drawn. */
  public double place(double value) {
    if (!(Math.abs(value) < LARGEST) || (logarithmic && value <= 0)) {
      return Double.NaN;
    }
    // An author's range may reach further down.
    return logarithmic
        ? Math.log10(Math.max(value, value(low) < SMALLEST / 2 ? 0 : SMALLEST))
        : value;
  }

  /** The places of the ticks: at round numbers, and as many as that length has room for. */
  public double[] ticks(double length, double apart) {
    int most = (int) Math.max(2, Math.min(7, length / apart));
    if (!categories.isEmpty()) {
      return multiples(1 + (categories.size() - 1) / (most + 1));
    }
    // One tick would give no scale. A log axis within a decade has them at its ends.
    for (int gaps = most; gaps < 8; gaps++) {
      double power = Math.pow(10, Math.floor(Math.log10(span() / gaps)));
      double rough = span() / gaps / power;
      double step = power * (rough <= 1 ? 1 : rough <= 2 ? 2 : rough <= 5 ? 5 : 10);
      double[] found = multiples(logarithmic ? Math.max(1, step) : step);
      if (found.length > 1 && found[0] < found[1]) {
        return found;
      }
    }
    return new double[] {low, high};
  }

  private double[] multiples(double step) {
    long last = (long) Math.floor(high / step + 1e-9);
    LongStream all = LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), last);
    return all.mapToDouble(i -> (double) i * step).toArray();
  }

  double widest(double[] ticks) {
    return DoubleStream.of(ticks).map(place -> Lettering.width(label(place))).max().orElse(0);
  }

  public Label label(double place) {
    if (!categories.isEmpty()) {
      String text = categories.get((int) place);
      return Numbers.isNumber(text)
          ? number(Double.parseDouble(text), Numbers.digitsToTell(categories))
          : Label.of(text);
    }
    // Enough digits to tell the ticks of a flat axis apart.
    double flatness = Math.log10(Math.abs(value(high)) / (value(high) - value(low)));
    return logarithmic && Math.abs(place - Math.rint(place)) < 1e-9 * span()
        ? new Label("10^{" + Math.round(place) + "}", true)
        : number(value(place), Math.max(logarithmic ? 3 : 8, (int) Math.min(16, flatness + 3)));
  }

  private static Label number(double value, int digits) {
    return Label.of(Numbers.brief(value, digits).replace('-', '−'));
  }
}
