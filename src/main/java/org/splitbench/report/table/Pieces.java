package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.table.Sheet.Line;

/**
 * Cuts a table whose heads span several columns into pieces that fit an article. Each repeats the
 * columns that label the rows.
 */
final class Pieces {
  private Pieces() {}

  /** A part that has a head of its own is cut by itself. */
  static List<Sheet> of(Sheet sheet) {
    List<Line> lines = sheet.lines();
    List<Sheet> pieces = new ArrayList<>();
    for (int from = 0, to = 1; to <= lines.size(); to++) {
      if (to == lines.size() || (lines.get(to).head() && !lines.get(to - 1).head())) {
        pieces.addAll(ofPart(new Sheet(sheet.name(), sheet.form(), lines.subList(from, to))));
        from = to;
      }
    }
    return pieces;
  }

  private static List<Sheet> ofPart(Sheet sheet) {
    double[] widths = new double[sheet.width()];
    boolean[] joined = new boolean[widths.length + 1];
    int labels = widths.length;
    for (Line line : sheet.lines()) {
      int at = 0;
      for (Cell cell : line.cells().size() > 1 ? line.cells() : List.<Cell>of()) {
        for (int c = at; c < at + cell.span(); c++) {
          widths[c] = Math.max(widths[c], NarrowLayout.GAP + width(cell) / cell.span());
          joined[c] |= c > at;
        }
        labels = cell instanceof MeasuredCell ? Math.min(labels, at) : labels;
        at += cell.span();
      }
    }
    double room = NarrowLayout.SMALL - Arrays.stream(widths, 0, labels).sum();
    List<Sheet> pieces = new ArrayList<>();
    int from = labels;
    for (int cut = labels, end = labels + 1; end <= widths.length; end++) {
      // Between two groups if it can, and else inside one.
      while (end - 1 > from && Arrays.stream(widths, from, end).sum() > room) {
        int to = cut > from ? cut : end - 1;
        pieces.add(piece(sheet, labels, from, to));
        from = to;
      }
      cut = joined[end] ? cut : end;
    }
    pieces.add(piece(sheet, labels, from, widths.length));
    return pieces;
  }

  private static double width(Cell cell) {
    return Stream.of(cell.text().text().split("[ ()]"))
        .mapToDouble(word -> NarrowLayout.estimate(word) + 0.4)
        .sum();
  }

  private static Sheet piece(Sheet sheet, int labels, int from, int to) {
    List<Line> lines = new ArrayList<>();
    for (Line line : sheet.lines()) {
      List<Cell> cells = new ArrayList<>();
      int at = 0;
      for (Cell cell : line.cells()) {
        int kept =
            (int)
                IntStream.range(at, at + cell.span())
                    .filter(c -> c < labels || (c >= from && c < to))
                    .count();
        if (kept > 0) {
          cells.add(kept == cell.span() ? cell : new Narrowed(cell, kept));
        }
        at += cell.span();
      }
      lines.add(new Line(line.head(), line.startsSection(), cells));
    }
    return new Sheet(sheet.name(), sheet.form(), lines);
  }

  private record Narrowed(Cell whole, int span) implements Cell {
    @Override
    public Label text() {
      return whole.text();
    }

    @Override
    public Align align() {
      return whole.align();
    }
  }
}
