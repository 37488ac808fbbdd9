package org.splitbench.report.drawing;

import java.awt.Color;
import java.awt.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a page needs to draw a panel again, so that its reader can explore it. */
public sealed interface Explorable {
  /**
   * Curves against each x axis that they have, the drawn one first.
   *
   * @param panel the name that heads its points; panels that share it are zoomed together
   */
  record Curves(String panel, List<View> views) implements Explorable {}

  /**
   * The curves against one x axis.
   *
   * @param caution what a reader must know about that x axis, or empty
   */
  record View(
      String xName, String yName, Axis x, Axis y, List<PlottedLine> lines, String caution) {}

  /** A map, with the scale of its colours unless it has none, and the outlines of its regions. */
  record Tiles(List<Tile> cells, @Nullable Axis scale, List<Color> colours, List<Series> outlines)
      implements Explorable {}

  /**
   * In the order of the panel's points.
   *
   * @param fill null for a cell that is crossed out
   */
  record Tile(Point at, @Nullable Color fill) {}
}
