package org.splitbench.report.table;

import java.util.Arrays;
import org.splitbench.report.table.Sheet.Line;
import org.splitbench.report.text.Typeset;

/** Writes a listing as plain text, in aligned columns. */
public final class TerminalTable {
  private TerminalTable() {}

  public static String of(Sheet sheet) {
    int[] widths = new int[sheet.width()];
    for (Line row : sheet.lines()) {
      Arrays.setAll(widths, c -> Math.max(widths[c], text(row, c).length()));
    }
    StringBuilder out = new StringBuilder();
    for (Line row : sheet.lines()) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String text = text(row, c);
        String padding = " ".repeat(widths[c] - text.length());
        boolean right = row.cells().get(c).align() == Cell.Align.NUMBER;
        line.append(right ? padding + text : text + padding).append("  ");
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }

  private static String text(Line row, int column) {
    return Typeset.plain(row.cells().get(column).text());
  }
}
