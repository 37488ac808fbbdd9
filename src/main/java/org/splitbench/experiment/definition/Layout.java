package org.splitbench.experiment.definition;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Metric;
import org.splitbench.base.Pooling;

/**
 * What an author has set for a figure. Empty, null and 0 leave it to us.
 *
 * @param moreX further x axes, each with panels of its own
 * @param casePanels whether the cases share one figure
 * @param mean whether the seeds are pooled by their mean, and not their median
 * @param captions the metrics above each picture
 */
public record Layout(
    String name,
    String reading,
    List<String> moreX,
    boolean casePanels,
    int columns,
    Band band,
    boolean mean,
    List<Metric> captions,
    Size size,
    @Nullable Label title,
    AxisKeys x,
    AxisKeys y) {
  public static final Layout PLAIN =
      new Layout(
          "",
          "",
          List.of(),
          false,
          0,
          Band.RANGE,
          false,
          List.of(),
          new Size(0, 0, 0),
          null,
          AxisKeys.PLAIN,
          AxisKeys.PLAIN);

  public Layout {
    captions = Objects.requireNonNullElse(captions, List.of());
  }

  /** How the seeds' values of that metric become one. */
  public Pooling pooling(Metric metric) {
    return metric.pooling(mean);
  }

  /** What is shaded around a curve. A rate has its interval for either band. */
  public enum Band {
    RANGE,
    IQR,
    NONE
  }

  /** On paper. */
  public record Size(double widthMm, double heightMm, double fontPt) {
    /** As narrow as a phone, on a screen. */
    public static final Size PHONE = new Size(-1, 0, 0);
  }

  /** One label serves every panel; several serve the quantities in turn. */
  public record AxisKeys(List<Label> labels, @Nullable Boolean log, List<Double> range) {
    static final AxisKeys PLAIN = new AxisKeys(List.of(), null, List.of());
  }

  /** With nothing else set. */
  public static Layout ofSize(Size size) {
    return new Layout(
        "",
        "",
        List.of(),
        false,
        0,
        Band.NONE,
        false,
        List.of(),
        size,
        null,
        AxisKeys.PLAIN,
        AxisKeys.PLAIN);
  }

  /** With that many panels in a row, each at its own size. */
  public Layout onScreen(int across) {
    return new Layout(
        name, reading, moreX, casePanels, across, band, mean, captions, Size.PHONE, title, x, y);
  }

  Layout withPlainX() {
    return new Layout(
        name,
        reading,
        moreX,
        casePanels,
        columns,
        band,
        mean,
        captions,
        size,
        title,
        AxisKeys.PLAIN,
        y);
  }
}
