package org.splitbench.report.drawing;

import static java.util.Collections.nCopies;
import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.experiment.definition.Label;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A panel with axes.
 *
 * @param content draws the chart in its frame
 * @param beside the room that it needs on the right
 * @param explorable null if it stays a picture on a page
 */
public record Plot(
    Label title,
    Axis x,
    Axis y,
    BiConsumer<Pen, Frame> content,
    double beside,
    Table points,
    @Nullable Explorable explorable)
    implements Figure.Panel {
  private static final List<String> HEADS = List.of("panel", "method", "x_name", "y_name");

  /** Curves. The names, of the panel and of its two quantities, head their points. */
  public static Plot of(
      Label title, List<String> names, Axis x, Axis y, List<PlottedLine> lines, Series... beneath) {
    List<Series> series = new ArrayList<>(List.of(beneath));
    List<Table> tables = new ArrayList<>();
    for (PlottedLine line : lines) {
      line.series(x, y, (tables.size() + 0.5) / lines.size()).forEach(series::add);
      Table own = line.points().copy();
      List<String> texts = List.of(names.get(0), line.name(), names.get(1), names.get(2));
      for (int c = 0; c < HEADS.size(); c++) {
        own.insertColumn(
            c, StringColumn.create(HEADS.get(c), nCopies(own.rowCount(), texts.get(c))));
      }
      tables.add(own);
    }
    Table points = tables.stream().reduce(Table::append).orElseThrow();
    var view = new Explorable.View(names.get(1), names.get(2), x, y, lines, "");
    return new Plot(
        title,
        x,
        y,
        (pen, frame) -> pen.chart(frame, true, series),
        0,
        points,
        new Explorable.Curves(names.get(0), List.of(view)));
  }

  public Plot with(@Nullable Explorable other) {
    return new Plot(title, x, y, content, beside, points, other);
  }

  /** With a caution about its x axis. */
  public Plot cautioned(String caution) {
    Explorable.View own = curves().views().get(0);
    var view = new Explorable.View(own.xName(), own.yName(), x, y, own.lines(), caution);
    return with(new Explorable.Curves(curves().panel(), List.of(view)));
  }

  /** On a page, its reader can switch to the x axes of the others. */
  public Plot orAs(Stream<Plot> others) {
    List<Explorable.View> views =
        Stream.concat(Stream.of(this), others)
            .flatMap(plot -> plot.curves().views().stream())
            .toList();
    return with(new Explorable.Curves(curves().panel(), views));
  }

  private Explorable.Curves curves() {
    return (Explorable.Curves) requireNonNull(explorable);
  }

  @Override
  public Dimension size() {
    return beside > 0 ? new Dimension(560, 400) : new Dimension(400, 290);
  }

  @Override
  public void paint(Pen pen, Rectangle2D cell) {
    // In whole units, which is what XChart takes.
    int top = title.isEmpty() ? 9 : 24;
    int height = (int) Math.max(16, cell.getHeight() - top - (x.title().isEmpty() ? 24 : 39));
    Frame rough = new Frame(new Rectangle((int) cell.getWidth() - 70, height), x, y);
    double widest = Math.max(26, y.widest(rough.yTicks()));
    double left = (y.title().isEmpty() ? 12 : 30) + widest;
    double overhang = x.categories().isEmpty() ? x.widest(rough.xTicks()) / 2 + 5 : 8;
    int width = (int) Math.max(16, cell.getWidth() - left - overhang - beside);
    Rectangle area =
        new Rectangle((int) Math.ceil(cell.getX() + left), (int) cell.getY() + top, width, height);
    content.accept(pen, new Frame(area, x, y));
    pen.title(title, width + 16, area.getCenterX(), area.y - 8);
    pen.title(x.title(), width + 16, area.getCenterX(), area.getMaxY() + 33);
    double size = Lettering.fitted(y.title(), height + 16);
    pen.text(y.title(), size, area.x - 16 - widest, area.getCenterY(), Pen.Anchor.UPWARDS);
  }
}
