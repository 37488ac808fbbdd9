package org.splitbench.report.drawing;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Layout;
import org.splitbench.report.statistics.Sample;
import tech.tablesaw.api.Table;

/**
 * Panels in rows, with one legend and the notes below them, where they cover no curve. XChart's
 * legend belongs to one chart, and does not wrap.
 *
 * @param columns panels in a row; 0 is up to three, or four in a square
 */
public record Figure(
    String name,
    String caption,
    List<Panel> panels,
    int columns,
    List<Key> legend,
    List<String> notes,
    Layout layout) {
  public static final String STAND_IN = "stand-in data: ";

  /** It ends the caption of a figure that has no panels, for want of its files. */
  public static final String ABSENT = " They are not in this folder; the command above makes them.";

  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final int MARGIN = 6;
  private static final int LINE = 16;
  private static final int PHONE = 400;

  /** Narrower panels cannot be read, so they go below one another. */
  private static final int NARROWEST = 230;

  /** All panels of a figure have one size. */
  public interface Panel {
    /** The size that it has unless the author sets the figure's. */
    Dimension size();

    void paint(Pen pen, Rectangle2D cell);

    /** What is plotted. All panels of a figure have the same columns. */
    Table points();

    default boolean isPhotograph() {
      return false;
    }
  }

  /** An entry of the legend. */
  public record Key(Label text, Style style) {}

  /** The notes that a figure must carry wherever it is copied to. */
  public static List<String> warnings(List<Sample> samples) {
    Stream<String> standIns = Sample.standIns(samples).stream().map(what -> STAND_IN + what);
    return Stream.concat(standIns, Groups.distinct(samples, s -> s.cell().notCompared()).stream())
        .toList();
  }

  /**
   * The note for a figure that has axes for only these of the swept parameters, if it needs one.
   */
  public static List<String> pooling(List<Sample> samples, List<String> shown) {
    List<String> others = Sample.swept(samples).stream().filter(n -> !shown.contains(n)).toList();
    return others.isEmpty()
        ? List.of()
        : List.of("pooled over the grid of " + Names.listed(others) + ", as over the seeds");
  }

  /**
   * A panel's title: the author's if it is the only panel, and ours unless the author has set one
   * above them all.
   */
  public static Label title(Layout layout, int panels, String ours) {
    return layout.title() == null || (panels > 1 && layout.casePanels())
        ? Label.of(ours)
        : panels == 1 ? layout.title() : Label.of("");
  }

  public boolean isPhotographic() {
    return panels.get(0).isPhotograph();
  }

  /** The author's own text, which no table repeats. */
  public Stream<Label> labels() {
    Stream<Label> axes = Stream.concat(layout.x().labels().stream(), layout.y().labels().stream());
    Stream<Label> keys = legend.stream().map(Key::text);
    return Stream.concat(Stream.concat(axes, keys), Stream.ofNullable(layout.title()));
  }

  public Table points() {
    return panels.stream().map(panel -> panel.points().copy()).reduce(Table::append).orElseThrow();
  }

  /** Whether its text would be too small to read on a phone. */
  public boolean isWide() {
    return width() > 2 * NARROWEST && (panels.size() > 1 || isSized() || !isPhotographic());
  }

  /** The same for a phone, with the panels below one another. */
  public Figure stacked() {
    return new Figure(
        name, caption, panels, columns, legend, notes, layout.onScreen(isPhotographic() ? 2 : 1));
  }

  /** Whether the author has given it a size on paper. */
  boolean isSized() {
    return !layout.size().equals(Layout.PLAIN.size()) && !isForPhone();
  }

  private boolean isForPhone() {
    return layout.size().equals(Layout.Size.PHONE);
  }

  /** The points on paper of one unit of the drawing. */
  public double scale() {
    double font = layout.size().fontPt();
    return (font > 0 ? font : isSized() ? 8 : Lettering.SIZE) / Lettering.SIZE;
  }

  private int across() {
    if (layout.columns() > 0) {
      return Math.min(layout.columns(), panels.size());
    }
    int wanted = columns > 0 ? columns : panels.size() == 4 ? 2 : Math.min(3, panels.size());
    boolean free = layout.size().widthMm() == 0 || isPhotographic();
    return free ? wanted : (int) Math.max(1, Math.min(wanted, width() / NARROWEST));
  }

  private int down() {
    return (panels.size() - 1) / across() + 1;
  }

  public double width() {
    return layout.size().widthMm() > 0
        ? layout.size().widthMm() * POINTS_PER_MM / scale()
        : across()
            * Math.min(panels.get(0).size().getWidth(), isForPhone() ? PHONE : Double.MAX_VALUE);
  }

  public double height() {
    Dimension natural = panels.get(0).size();
    double plots = down() * width() / across() * natural.height / natural.width;
    double given = layout.size().heightMm() * POINTS_PER_MM / scale();
    return given > 0 ? given : Math.ceil(heading() + plots + flow(null, 0));
  }

  private double heading() {
    return panels.size() > 1 && layout.title() != null && !layout.title().isEmpty() ? LINE + 2 : 0;
  }

  /** Whether the height that the author has set leaves the plots any room. */
  public boolean isCramped() {
    return !isPhotographic() && (height() - heading() - flow(null, 0)) / down() < 100;
  }

  void paint(Pen pen) {
    double bottom = height() - flow(null, 0);
    double wide = width() / across();
    double high = (bottom - heading()) / down();
    // Below a stack of panels, the legend would be screens away.
    double top = isForPhone() && down() > 1 ? flow(null, 0) : 0;
    if (heading() > 0 && layout.title() != null) {
      pen.title(layout.title(), width(), width() / 2, top + LINE - 2);
    }
    for (int i = 0; i < panels.size(); i++) {
      int row = i / across();
      var cell =
          new Rectangle2D.Double(i % across() * wide, top + heading() + row * high, wide, high);
      panels.get(i).paint(pen, cell);
    }
    flow(pen, top > 0 ? 0 : bottom);
  }

  /**
   * Flows the legend and the notes into lines below that place, drawing them if asked, and returns
   * their height.
   */
  private double flow(@Nullable Pen pen, double top) {
    double y = top - 5;
    double x = width();
    double room = width() - 2 * MARGIN;
    for (Key key : legend) {
      double size = Lettering.fitted(key.text, (room - Pen.SAMPLE - 5) / 1.1);
      // TeX's fonts are up to a tenth wider.
      double needed = Pen.SAMPLE + 5 + 1.1 * Lettering.width(key.text) * size / Lettering.SIZE;
      if (x + needed > width() - MARGIN + 1e-6) {
        x = MARGIN;
        y += LINE;
      }
      if (pen != null) {
        pen.sample(key.style, x, y - 4);
        pen.text(key.text, size, x + Pen.SAMPLE + 5, y, Pen.Anchor.START);
      }
      x += needed + 10;
    }
    for (String note : notes) {
      for (String line : WordUtils.wrap(note, (int) (room / 6), "\n", true).lines().toList()) {
        y += LINE - 2;
        if (pen != null) {
          pen.text(Label.of(line), Lettering.SIZE - 1, MARGIN, y, Pen.Anchor.START);
        }
      }
    }
    return y - top + 7;
  }
}
