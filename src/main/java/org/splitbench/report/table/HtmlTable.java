package org.splitbench.report.table;

import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.each;
import static org.splitbench.report.text.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splitbench.base.Names;
import org.splitbench.report.table.Sheet.Line;
import org.splitbench.report.text.Html;

/** Writes a table as a piece of a page. */
public final class HtmlTable {
  private HtmlTable() {}

  public static Html of(Sheet sheet) {
    Html table =
        switch (sheet.form()) {
          case LISTING, LAID_OUT, JUDGED -> scrolling(table(sheet, sheet.labelColumns()));
          case FACTS -> scrolling(table(sheet, List.of()).styled("verdicts"));
          case PROPOSITIONS -> table(sheet, List.of()).styled("ours");
          case MAIN_CLAIMS -> table(sheet, List.of()).styled("main");
        };
    String key = sheet.key();
    return all(table, tag("p", key).styled("files").when(!key.isEmpty()));
  }

  private static Html scrolling(Html table) {
    return tag("div", table).styled("scroll");
  }

  /** The label columns stay in sight while the rest scrolls. A phone has room for two. */
  private static Html table(Sheet sheet, List<Integer> labels) {
    List<Integer> kept = labels.subList(Math.max(0, labels.size() - 2), labels.size());
    boolean apart = sheet.form() == Sheet.Form.MAIN_CLAIMS;
    List<List<Html>> bodies = new ArrayList<>();
    for (Line line : sheet.body()) {
      if (bodies.isEmpty() || (apart && line.startsSection())) {
        bodies.add(new ArrayList<>());
      }
      Html row = row(line, kept).styled(!apart && line.startsSection() ? "section" : "");
      bodies.get(bodies.size() - 1).add(row);
    }
    return tag(
        "table",
        tag("thead", each(sheet.head(), line -> row(line, kept))).when(!sheet.head().isEmpty()),
        each(bodies, rows -> tag("tbody", all(rows))));
  }

  private static Html row(Line line, List<Integer> labels) {
    List<Html> cells = new ArrayList<>();
    int at = 0;
    for (Cell cell : line.cells()) {
      int label = cell.span() == 1 ? labels.indexOf(at) : -1;
      Html html =
          tag(line.head() ? "th" : "td", cell.html())
              .styled(cell.align() == Cell.Align.LEFT ? "" : Names.of(cell.align()))
              .styled(cell.style())
              .styled(label < 0 ? "" : label == 0 ? "label" : "label second");
      cells.add(cell.span() > 1 ? html.with("colspan", cell.span()) : html);
      at += cell.span();
    }
    Html row = tag("tr", all(cells));
    for (Map.Entry<String, String> attribute : new TreeMap<>(line.attributes()).entrySet()) {
      row = row.with(attribute.getKey(), attribute.getValue());
    }
    return row;
  }
}
