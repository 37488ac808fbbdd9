package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.splitbench.base.Groups;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.table.Cell.Align;
import org.splitbench.report.table.NarrowLayout.Strip;
import org.splitbench.report.table.Sheet.Line;
import org.splitbench.report.text.Typeset;

/** Writes a table as LaTeX, for the package booktabs. A listing is made to fit an article. */
public final class LatexTable {
  private static final Pattern NUMBER = Pattern.compile("(-?\\d+\\.?\\d*)(?:e\\+?(-?)0*(\\d+))?");
  private static final int LINES_OF_A_PAGE = 48;

  private LatexTable() {}

  public static String of(Sheet sheet) {
    String key = sheet.key();
    boolean narrowed = sheet.form() == Sheet.Form.LISTING && NarrowLayout.isNeeded(sheet);
    return (key.isEmpty() ? "" : "% " + Typeset.latex(Label.of(key)) + "\n")
        + (narrowed
            ? narrow(sheet)
            : sheet.form() == Sheet.Form.JUDGED
                ? inPieces(sheet)
                : tabular(sheet, List.of()) + "\n");
  }

  private static String narrow(Sheet sheet) {
    NarrowLayout layout = NarrowLayout.of(sheet);
    List<String> pieces = new ArrayList<>();
    for (List<Strip> part : layout.parts()) {
      pieces.add(tabular(sheet.columns(part.stream().map(Strip::column).toList()), part) + "%\n");
    }
    List<String> notes = Groups.distinct(layout.shared(), LatexTable::note);
    if (!notes.isEmpty()) {
      pieces.add("\\parbox{30em}{\\raggedright In every row, " + String.join("; ", notes) + ".}\n");
    }
    // One box suits any use, but only paragraphs let a page end between the parts.
    int parts = layout.parts().size();
    boolean box = parts == 1 || parts * sheet.lines().size() <= LINES_OF_A_PAGE;
    return "{\\footnotesize\\setlength{\\tabcolsep}{0.35em}%\n"
        + (box
            ? "\\begin{tabular}{@{}l@{}}\n"
                + String.join("\\\\ \\addlinespace\n", pieces)
                + "\\end{tabular}"
            : String.join("\\par\\medskip\\noindent\n", pieces))
        + "}\n";
  }

  private static String inPieces(Sheet sheet) {
    return "{\\footnotesize\\setlength{\\tabcolsep}{0.35em}%\n"
        + Pieces.of(sheet).stream()
            .map(piece -> tabular(piece, List.of()) + "%\n")
            .collect(Collectors.joining("\\par\\medskip\\noindent\n"))
        + "}\n";
  }

  private static String note(Strip shared) {
    Cell first = shared.body().get(0);
    return first.text().isEmpty() ? "" : text(shared.head()) + ": " + text(first);
  }

  /** Cells are wrapped to the widths of the strips, if there are any. */
  private static String tabular(Sheet sheet, List<Strip> strips) {
    StringBuilder out = new StringBuilder("\\begin{tabular}{");
    sheet.columnHeads().forEach(cell -> out.append(letter(cell.align())));
    out.append("}\n\\toprule\n");
    Line before = sheet.lines().get(0);
    for (Line row : sheet.lines()) {
      out.append(row.startsSection() || (before.head() && !row.head()) ? "\\midrule\n" : "");
      List<String> cells = new ArrayList<>();
      StringBuilder rules = new StringBuilder();
      int at = 0;
      for (Cell cell : row.cells()) {
        cells.add(strips.isEmpty() ? text(cell) : wrapped(cell, strips.get(at), row.head()));
        if (row.head() && cell.align() == Align.CENTRE && !cell.text().isEmpty()) {
          rules.append("\\cmidrule(lr){%d-%d}\n".formatted(at + 1, at + cell.span()));
        }
        at += cell.span();
      }
      out.append(String.join(" & ", cells)).append(" \\\\\n").append(rules);
      before = row;
    }
    return out + "\\bottomrule\n\\end{tabular}";
  }

  private static String wrapped(Cell cell, Strip strip, boolean head) {
    return strip.holds(cell)
        ? text(cell)
        : String.format(
            Locale.ROOT,
            "\\parbox[%s]{%.1fem}{\\ragged%s \\strut %s\\strut}",
            head ? "b" : "t",
            strip.width() + 0.05,
            cell.align() == Align.NUMBER ? "left" : "right",
            text(cell));
  }

  private static String text(Cell cell) {
    String text = Typeset.latex(cell.text());
    text = cell.showsNumbers() ? NUMBER.matcher(text).replaceAll(LatexTable::mathematics) : text;
    text = cell.isBold() ? "{\\bfseries\\boldmath " + text + "}" : text;
    return cell.span() > 1 || cell.align() == Align.CENTRE
        ? "\\multicolumn{%d}{%s}{%s}".formatted(cell.span(), letter(cell.align()), text)
        : text;
  }

  private static String mathematics(MatchResult number) {
    String power =
        number.group(3) == null ? "" : " \\times 10^{" + number.group(2) + number.group(3) + "}";
    return Matcher.quoteReplacement("$" + number.group(1) + power + "$");
  }

  private static String letter(Align align) {
    return switch (align) {
      case LEFT -> "l";
      case CENTRE -> "c";
      case NUMBER -> "r";
    };
  }
}
