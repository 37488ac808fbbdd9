package org.splitbench.data.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.data.Data;
import org.splitbench.data.Text;
import org.splitbench.data.format.DelimitedText.Row;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.operator.DenseMatrix;

/** A CSV or TSV table: finds its title, header and row names, and hands out its numbers. */
final class TextTable {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+]?nan|na|n/a|null|none|\\?|-|\\.|#.*");

  private final List<String> notes = new ArrayList<>();
  private final Cells admitted;
  private final boolean gaps;
  private final Notation notation;
  private final List<Row> data;
  private final List<String> names;
  private final List<Integer> columns = new ArrayList<>();

  TextTable(String text, Cells admitted) {
    this.admitted = admitted;
    gaps = admitted == Cells.MAY_BE_EMPTY;
    char delimiter = DelimitedText.delimiter(text);
    List<Row> all = DelimitedText.rows(text, delimiter);
    List<Row> rows = all.stream().filter(Row::isFilled).toList();
    notation = Notation.of(rows, delimiter);
    int first = firstDataRow(rows);
    data =
        gaps
            ? EmptyCells.rows(all, first == 0 ? 0 : rows.get(first - 1).line(), notes)
            : rows.subList(first, rows.size());
    int width = data.stream().mapToInt(Row::filledWidth).max().orElseThrow();
    boolean units = first > 1 && isUnits(rows.get(first - 1), rows.get(first - 2), width);
    names = first == 0 ? List.of() : header(rows.get(first - (units ? 2 : 1)), width);
    if (first > 0 && counts(rows.get(first - 1).cells(), 0)) {
      notes.add("the row 0, 1, ... is read as pandas' header; if it is data, write its 0 as 0.0");
    } else if (first == 0 && rows.size() > 1 && counts(rows.get(0).cells(), 0)) {
      notes.add("the first row is read as data; if it is pandas' header, save with header=False");
    }
    findColumns(Math.max(width, names.size()));
    if (hasRowNames()) {
      columns.remove(0);
      notes.add("the first column is read as row names");
    }
    if (first > 0) {
      notes.add("the numbers start on line " + data.get(0).line());
    }
    if (notation == Notation.COMMA) {
      notes.add("commas are read as decimal marks");
    }
  }

  /**
   * Blank columns without a name are a margin, unless they are among the numbers. Where cells may
   * be empty, only a header shows one on the left to be a margin, since the numbers would move.
   */
  private void findColumns(int width) {
    int from = 0;
    while (!(gaps && names.isEmpty()) && name(from).isEmpty() && isBlank(from)) {
      from++;
    }
    IntStream.range(from, width).forEach(columns::add);
    if (gaps) {
      int widest = data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
      IntStream margin =
          IntStream.concat(
              IntStream.rangeClosed(1, from), IntStream.rangeClosed(width + 1, widest));
      EmptyCells.noteMargin("column", margin.boxed().toList(), notes);
    }
  }

  private boolean isBlank(int column) {
    return data.stream().allMatch(row -> row.cell(column).isEmpty());
  }

  /**
   * A row is data once it has numbers or missing values in at least half its cells, so that a
   * typing error in the first row is an error, not a header.
   */
  private int firstDataRow(List<Row> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).filledWidth();
    List<Row> last = rows.subList(Math.max(0, rows.size() - 2), rows.size());
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      // Columns of text, such as names and remarks, say nothing of where the numbers start.
      List<String> filled =
          IntStream.range(0, row.cells().size())
              .filter(c -> !row.cell(c).isEmpty())
              .filter(
                  c -> last.size() < 2 || !last.stream().allMatch(other -> isWord(other.cell(c))))
              .mapToObj(c -> row.cell(c))
              .toList();
      long numeric = filled.stream().filter(cell -> !isWord(cell)).count();
      boolean narrowTitle =
          row.cells().stream().anyMatch(this::isWord)
              && (row.filledWidth() < width - 1 || row.cells().size() < width);
      boolean units =
          r > 0
              && numeric < filled.size()
              && filled.stream().noneMatch(cell -> isNumber(cell) || looksMistyped(cell));
      boolean numbers = numeric > 0 && 2 * numeric >= filled.size() && !narrowTitle && !units;
      if ((numbers && !isCountingHeader(rows, r)) || isNamedRow(rows, r)) {
        return r;
      }
    }
    throw new InputException(rows.isEmpty() ? "the file is empty" : "no row of numbers was found");
  }

  /** Under a full header, a row's name with few or no values after it is no title. */
  private boolean isNamedRow(List<Row> rows, int r) {
    Row last = rows.get(rows.size() - 1);
    List<String> cells = rows.get(r).cells();
    return gaps
        && r > 0
        && rows.get(r - 1).filledWidth() >= Math.max(2, last.filledWidth())
        && cells.size() == last.cells().size()
        && isWord(last.cell(0))
        && isWord(cells.get(0))
        && cells.stream().skip(1).noneMatch(this::isWord);
  }

  private boolean isWord(String cell) {
    return !isValue(cell) && !looksMistyped(cell);
  }

  /** A number, or what stands in a number's place. */
  private boolean isValue(String cell) {
    return isNumber(cell) || MISSING.matcher(cell).matches() || Text.isInfinity(cell);
  }

  /** A second row of words, right under a full header. */
  private boolean isUnits(Row row, Row above, int filled) {
    // The last columns may have names and no known value.
    int width = gaps ? Math.max(filled, above.filledWidth()) : filled;
    return above.line() + 1 == row.line()
        && width > 1
        && row.cells().size() >= width
        && above.filledWidth() == width
        && above.cells().stream().limit(width).distinct().count() == width
        && above.cells().stream().limit(width).allMatch(this::isWord);
  }

  private static boolean counts(List<String> cells, int from) {
    return IntStream.range(from, cells.size())
        .allMatch(c -> cells.get(c).equals(Integer.toString(c - from)));
  }

  private static boolean looksMistyped(String cell) {
    return cell.matches("(?U)[-+]?\\d[\\d.,]*+\\S?[\\d.,]*+");
  }

  /** pandas names columns 0, 1, 2; it shows by an empty corner, or by a column of floats below. */
  private boolean isCountingHeader(List<Row> rows, int r) {
    List<String> cells = rows.get(r).cells();
    int corner = cells.get(0).isEmpty() ? 1 : 0;
    if (r + 1 == rows.size() || cells.size() < 2 || !counts(cells, corner)) {
      return false;
    }
    List<Row> below = rows.subList(r + 1, rows.size());
    return corner == 1
        ? below.stream().noneMatch(row -> row.cell(0).isEmpty())
            && (below.get(0).cell(0).equals("0")
                || !isNumber(below.get(0).cell(0))
                || hasFloats(below, 1))
        : hasFloats(below, 0);
  }

  private boolean hasFloats(List<Row> rows, int from) {
    return IntStream.range(from, rows.get(0).cells().size())
        .anyMatch(
            c -> {
              List<String> known =
                  rows.stream()
                      .map(row -> row.cell(c))
                      .filter(cell -> !isAdmittedMark(cell))
                      .toList();
              return !known.isEmpty()
                  && known.stream().allMatch(cell -> isWord(cell) || cell.matches(".*[.,eE].*"));
            });
  }

  /** R's write.table leaves the corner out. Any other row of the wrong width is a title. */
  private List<String> header(Row row, int width) {
    if (row.cells().size() == width - 1
        && !row.cells().get(0).isEmpty()
        && (isCounting(0)
            || isText(0)
            || data.stream().allMatch(Row::quoted)
            || (width > 2 && isIndex(0)))) {
      return Stream.concat(Stream.of(""), row.cells().stream()).toList();
    }
    return row.filledWidth() >= width ? row.cells().subList(0, row.filledWidth()) : List.of();
  }

  private boolean hasRowNames() {
    int first = columns.get(0);
    boolean unnamed =
        !names.isEmpty() && (name(first).isEmpty() || name(first).equals("Unnamed: 0"));
    return columns.size() > 1
        && (unnamed || (isText(first) && (data.size() > 1 || !names.isEmpty())));
  }

  private boolean isText(int column) {
    return data.stream()
        .filter(Row::isFilled)
        .map(row -> row.cell(column))
        .noneMatch(this::isValue);
  }

  private boolean isCounting(int column) {
    return IntStream.range(0, data.size())
        .allMatch(r -> data.get(r).cell(column).equals(Integer.toString(r + 1)));
  }

  private boolean isIndex(int column) {
    return data.stream()
            .map(row -> row.cell(column))
            .filter(cell -> cell.matches("\\d+"))
            .distinct()
            .count()
        == data.size();
  }

  /**
   * All columns, those named "features" or "labels" (the last), or a list of names, numbers from 1
   * and ranges.
   */
  Data select(String part) {
    List<Integer> chosen = choose(part);
    DenseMatrix matrix = DenseMatrix.zeros(data.size(), chosen.size());
    int last = columns.get(columns.size() - 1);

    for (int r = 0; r < data.size(); r++) {
      Row row = data.get(r);
      if (row.cells().size() <= last) {
        Row widest = Collections.max(data, Comparator.comparingInt(Row::filledWidth));
        throw new InputException(
            "line %d has %d cells, but %s has %d",
            row.line(),
            row.cells().size(),
            widest.filledWidth() > last ? "line " + widest.line() : "the header",
            last + 1);
      }
      for (int c = 0; c < chosen.size(); c++) {
        String cell = row.cells().get(chosen.get(c));
        double value = notation.parse(cell);
        if (!Double.isFinite(value) && !isAdmittedMark(cell)) {
          throw new InputException(
              "line %d, column %d: %s%s",
              row.line(), chosen.get(c) + 1, Text.whyNoNumber(cell), advice(r, chosen.get(c)));
        }
        matrix.put(r, c, Double.isNaN(value) && !gaps ? Text.infinity(cell) : value);
      }
    }
    List<String> header = names.isEmpty() ? List.of() : chosen.stream().map(this::name).toList();
    return new Data(matrix, "table", 0, 0, List.copyOf(notes), header);
  }

  private String advice(int row, int column) {
    List<String> clean =
        IntStream.range(0, columns.size())
            .filter(c -> data.stream().allMatch(other -> isNumber(other.cell(columns.get(c)))))
            .mapToObj(
                c ->
                    name(columns.get(c)).matches("[A-Za-z_][\\w.]*")
                        ? name(columns.get(c))
                        : Integer.toString(c + 1))
            .toList();
    if (row == 0 && data.stream().skip(1).allMatch(other -> isNumber(other.cell(column)))) {
      return "; if that line holds names or units, put # in front of it";
    }
    return clean.isEmpty()
        ? ""
        : "; mend it, or list the columns to read, as in FILE#"
            + String.join(",", clean.subList(0, Math.min(clean.size(), 8)));
  }

  private List<Integer> choose(String part) {
    int count = columns.size();
    List<Integer> named = columns.stream().filter(c -> name(c).equals(part)).toList();
    if (part.isEmpty()) {
      return columns;
    } else if (named.size() > 1) {
      throw new InputException(
          "%d columns are named '%s'; pick one by its number", named.size(), part);
    } else if (named.size() == 1) {
      return named;
    } else if (part.equals("features") || part.equals("labels")) {
      return part.equals("labels")
          ? columns.subList(count - 1, count)
          : columns.subList(0, count - 1);
    } else if (part.matches("[1-9]\\d{0,8}") && Integer.parseInt(part) <= count) {
      return List.of(columns.get(Integer.parseInt(part) - 1));
    }
    Matcher range = Pattern.compile("([1-9]\\d{0,8})[-:]([1-9]\\d{0,8})").matcher(part);
    if (range.matches()) {
      int from = Integer.parseInt(range.group(1));
      int to = Integer.parseInt(range.group(2));
      if (from > to || to > count) {
        throw new InputException("'%s' is no range of its columns, 1 to %d", part, count);
      }
      return columns.subList(from - 1, to);
    } else if (part.matches("[^,]+(,[^,]+)++")) {
      return Arrays.stream(part.split(",", -1))
          .flatMap(one -> choose(one.isBlank() ? one : one.strip()).stream())
          .toList();
    }
    throw Names.unknown("column", part, parts());
  }

  List<String> parts() {
    Stream<String> named = columns.stream().map(this::name).filter(name -> !name.isEmpty());
    return Stream.concat(named, Libsvm.PARTS.stream()).toList();
  }

  /** Whether it is no finite number, but is what else this input may hold. */
  private boolean isAdmittedMark(String cell) {
    return gaps
        ? EmptyCells.isMark(cell)
        : admitted == Cells.MAY_BE_INFINITE && Text.isInfinity(cell);
  }

  private boolean isNumber(String cell) {
    return !Double.isNaN(notation.parse(cell));
  }

  private String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }
}
