package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.Numbers;

/**
 * How a listing fits the width of an article, in a smaller font but without scaling. As far as it
 * must, it wraps heads and long texts, moves what all rows share to a note, and goes on below with
 * the columns that are left. Widths are estimates, in em, and err on the wide side.
 *
 * @param parts the columns of each table, from the top down
 * @param shared the columns that become a note
 */
record NarrowLayout(List<List<Strip>> parts, List<Strip> shared) {
  /** The text width of the class article, in its normal font and in its footnotes'. */
  private static final double NORMAL = 32.5;

  static final double SMALL = 38;
  private static final double NORMAL_GAP = 1.2;
  static final double GAP = 0.7;
  private static final double LONGEST_LABEL = 10;
  private static final double LONGEST_TEXT = 16;

  /** A column, with the width that it is given. */
  record Strip(int column, Cell head, List<Cell> body, double width) {
    static Strip of(Sheet sheet, int column, double longest) {
      List<Cell> all = cells(sheet, column);
      List<Cell> body = all.subList(1, all.size());
      double word = widest(texts(all).flatMap(text -> Stream.of(StringUtils.split(text))));
      return new Strip(
          column, all.get(0), body, Math.max(word, Math.min(longest, widest(texts(body)))));
    }

    /** Whether that cell needs no wrapping. */
    boolean holds(Cell cell) {
      return estimate(cell.text().text()) <= width;
    }

    private boolean isConstant() {
      return body.size() > 1 && texts(body).distinct().count() == 1;
    }
  }

  static boolean isNeeded(Sheet sheet) {
    return IntStream.range(0, sheet.width())
            .mapToDouble(c -> NORMAL_GAP + widest(texts(cells(sheet, c))))
            .sum()
        > NORMAL;
  }

  static NarrowLayout of(Sheet sheet) {
    int labels = Collections.max(sheet.labelColumns()) + 1;
    double label = Math.min(LONGEST_LABEL, 2 * LONGEST_LABEL / labels);
    List<Strip> all =
        IntStream.range(0, sheet.width())
            .mapToObj(c -> Strip.of(sheet, c, c < labels ? label : LONGEST_TEXT))
            .toList();
    List<Strip> shared =
        width(all) <= SMALL || all.stream().allMatch(Strip::isConstant)
            ? List.of()
            : all.stream().filter(Strip::isConstant).toList();
    List<Strip> keys = all.stream().limit(labels).filter(strip -> !shared.contains(strip)).toList();
    List<List<Strip>> parts = new ArrayList<>(List.of(new ArrayList<>(keys)));
    for (Strip strip : all.stream().skip(labels).filter(one -> !shared.contains(one)).toList()) {
      List<Strip> last = parts.get(parts.size() - 1);
      if (last.size() > keys.size() && width(last) + strip.width + GAP > SMALL) {
        parts.add(new ArrayList<>(keys));
      }
      parts.get(parts.size() - 1).add(strip);
    }
    return new NarrowLayout(parts, shared);
  }

  private static List<Cell> cells(Sheet sheet, int column) {
    return sheet.lines().stream().map(line -> line.cells().get(column)).toList();
  }

  private static Stream<String> texts(List<Cell> cells) {
    return cells.stream().map(cell -> cell.text().text());
  }

  private static double width(List<Strip> strips) {
    return strips.stream().mapToDouble(strip -> strip.width + GAP).sum();
  }

  private static double widest(Stream<String> texts) {
    return texts.mapToDouble(NarrowLayout::estimate).max().orElse(0);
  }

  static double estimate(String text) {
    // An exponent is set as a power of ten.
    return (Numbers.isNumber(text) && text.contains("e") ? 1.9 : 0)
        + text.chars().mapToDouble(NarrowLayout::letter).sum();
  }

  private static double letter(int c) {
    return c <= ' ' || "iljf.,;:'[]".indexOf(c) >= 0
        ? 0.33
        : "trs()_".indexOf(c) >= 0
            ? 0.42
            : Character.isDigit(c) || "aceogz".indexOf(c) >= 0
                ? 0.5
                : "MW".indexOf(c) >= 0
                    ? 1.03
                    : c >= 'a' && c <= 'z' && c != 'm' && c != 'w' ? 0.56 : 0.84;
  }
}
