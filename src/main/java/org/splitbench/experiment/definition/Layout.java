package org.splitbench.experiment.definition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an author has set for a figure. Empty, null and 0 leave it to us.
 *
 * @param moreX further x axes, each with panels of its own
 * @param casePanels whether the cases share one figure
 */
public record Layout(
    String name,
    String reading,
    List<String> moreX,
    boolean casePanels,
    int columns,
    Band band,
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
          new Size(0, 0, 0),
          null,
          AxisKeys.PLAIN,
          AxisKeys.PLAIN);

  /** What is shaded around a median. */
  public enum Band {
    RANGE,
    IQR,
    NONE
  }

  /** On paper. */
  public record Size(double widthMm, double heightMm, double fontPt) {}

  /** One label serves every panel; several serve the quantities in turn. */
  public record AxisKeys(List<Label> labels, @Nullable Boolean log, List<Double> range) {
    static final AxisKeys PLAIN = new AxisKeys(List.of(), null, List.of());
  }

  /** With that many panels in a row, each at its own size. */
  public Layout onScreen(int across) {
    return new Layout(name, reading, moreX, casePanels, across, band, PLAIN.size, title, x, y);
  }
}
