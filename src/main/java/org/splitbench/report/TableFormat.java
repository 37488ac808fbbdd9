package org.splitbench.report;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.base.Numbers;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * The ways a table is written for reading. Each escapes all text, so a label can only ever be a
 * label.
 */
final class TableFormat {
  private static final Map<String, String> LATEX =
      Map.of(
          "\\",
          "\\textbackslash{}",
          "~",
          "\\textasciitilde{}",
          "^",
          "\\textasciicircum{}",
          "<",
          "\\textless{}",
          ">",
          "\\textgreater{}",
          "|",
          "\\textbar{}",
          "[",
          "{[}",
          "]",
          "{]}",
          "*",
          "{*}");

  private TableFormat() {}

  static String markdown(Table table) {
    UnaryOperator<String> escape =
        text -> text.replaceAll("[\\\\`*\\[\\]|<>&~]|\\b_|_\\b", "\\\\$0");
    StringBuilder out =
        new StringBuilder(line(table.columnNames().stream().map(escape), "| ", " | ", " |"));
    out.append(
        line(
            table.columns().stream().map(column -> isNumeric(column) ? "---:" : "---"),
            "| ",
            " | ",
            " |"));
    rows(table).forEach(row -> out.append(line(row.stream().map(escape), "| ", " | ", " |")));
    return out.toString();
  }

  /** It needs the booktabs package. */
  static String latex(Table table) {
    UnaryOperator<String> escape =
        text ->
            Pattern.compile("[\\\\~^<>|\\[\\]*&%$#_{}]")
                .matcher(text)
                .replaceAll(
                    m -> Matcher.quoteReplacement(LATEX.getOrDefault(m.group(), "\\" + m.group())));
    StringBuilder out =
        new StringBuilder(
            line(
                table.columns().stream().map(column -> isNumeric(column) ? "r" : "l"),
                "\\begin{tabular}{",
                "",
                "}"));
    out.append("\\toprule\n")
        .append(line(table.columnNames().stream().map(escape), "", " & ", " \\\\"))
        .append("\\midrule\n");
    rows(table)
        .forEach(
            row ->
                out.append(
                    line(
                        row.stream()
                            .map(
                                cell ->
                                    Numbers.isNumber(cell)
                                        ? "$"
                                            + cell.replaceFirst("e(.*)", " \\\\times 10^{$1}")
                                            + "$"
                                        : escape.apply(cell)),
                        "",
                        " & ",
                        " \\\\")));
    return out.append("\\bottomrule\n\\end{tabular}\n").toString();
  }

  static String html(Table table) {
    StringBuilder out = new StringBuilder("<div class=\"scroll\"><table>\n");
    out.append(
        line(
            table.columns().stream()
                .map(
                    column ->
                        (isNumeric(column) ? "<th class=\"number\">" : "<th>")
                            + Html.escape(column.name())
                            + "</th>"),
            "<thead><tr>",
            "",
            "</tr></thead>"));
    for (List<String> row : rows(table)) {
      out.append(
          line(
              IntStream.range(0, row.size())
                  .mapToObj(
                      c -> {
                        String style =
                            isNumeric(table.column(c))
                                ? "number"
                                : row.get(c)
                                        .matches("(not-)?reproduced|not-compared|diverged|failed")
                                    ? row.get(c)
                                    : table.column(c).name().matches("reason|claim")
                                        ? table.column(c).name()
                                        : "";
                        return (style.isEmpty() ? "<td>" : "<td class=\"" + style + "\">")
                            + Html.escape(row.get(c))
                            + "</td>";
                      }),
              "<tr>",
              "",
              "</tr>"));
    }
    return out.append("</table></div>\n").toString();
  }

  static String terminal(Table table) {
    List<List<String>> rows =
        Stream.concat(Stream.of(table.columnNames()), rows(table).stream()).toList();
    int[] widths =
        IntStream.range(0, table.columnCount())
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                        .mapToObj(
                            c -> {
                              String padding = " ".repeat(widths[c] - row.get(c).length());
                              return isNumeric(table.column(c))
                                  ? padding + row.get(c)
                                  : row.get(c) + padding;
                            })
                        .collect(Collectors.joining("  "))
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }

  private static List<List<String>> rows(Table table) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(row -> table.columns().stream().map(column -> cell(column, row)).toList())
        .toList();
  }

  private static String cell(Column<?> column, int row) {
    if (column instanceof DoubleColumn numbers) {
      int digits =
          column.name().equals("objective")
              ? 8
              : column.name().matches(".*_err|kkt|seconds.*") ? 3 : 4;
      return numbers.isMissing(row) ? "" : Numbers.brief(numbers.getDouble(row), digits);
    }
    return column.getString(row).replaceAll("\\p{Cntrl}", " ");
  }

  private static boolean isNumeric(Column<?> column) {
    return column instanceof DoubleColumn;
  }

  private static String line(Stream<String> cells, String start, String between, String end) {
    return cells.collect(Collectors.joining(between, start, end + "\n"));
  }
}
