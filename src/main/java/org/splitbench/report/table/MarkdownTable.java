package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.report.table.Sheet.Line;
import org.splitbench.report.text.Typeset;

/** Writes a table as Markdown. */
public final class MarkdownTable {
  private MarkdownTable() {}

  public static String of(Sheet sheet) {
    List<Cell> heads = sheet.columnHeads();
    StringBuilder out = new StringBuilder(line(names(sheet).stream()));
    out.append(
        line(heads.stream().map(cell -> cell.align() == Cell.Align.NUMBER ? "---:" : "---")));
    for (Line row : sheet.body()) {
      out.append(
          line(Sheet.spread(row, heads.size()).stream().map(cell -> text(cell, row.head()))));
    }
    String key = sheet.key();
    return out + (key.isEmpty() ? "" : "\n" + key.replace("*", "\\*") + "\n");
  }

  /** Markdown has one line of head, so a group's name goes in front of its columns'. */
  private static List<String> names(Sheet sheet) {
    List<String> names =
        new ArrayList<>(sheet.columnHeads().stream().map(cell -> text(cell, false)).toList());
    List<Line> head = sheet.head();
    int at = 0;
    for (Cell group : head.size() > 1 ? head.get(0).cells() : List.<Cell>of()) {
      for (int k = 0; k < group.span(); k++, at++) {
        String name = names.get(at);
        names.set(at, name.isEmpty() ? "" : (text(group, false) + " " + name).strip());
      }
    }
    return names;
  }

  private static String text(Cell cell, boolean stressed) {
    String text = Typeset.markdown(cell.text());
    return (stressed || cell.isBold()) && !cell.text().isEmpty() ? "**" + text + "**" : text;
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
