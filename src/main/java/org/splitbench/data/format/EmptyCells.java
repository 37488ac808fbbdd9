package org.splitbench.data.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.data.Data;
import org.splitbench.data.format.DelimitedText.Row;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.operator.SparseMatrix;

/** Tells the unknown values of an input that may have some from a table's layout. */
final class EmptyCells {
  private static final Pattern MARK = Pattern.compile("(?i)|nan|na|#?n/a|null|none|\\?|-|\\.");
  private static final int LISTED = 5;

  private EmptyCells() {}

  static boolean isMark(String cell) {
    return MARK.matcher(cell).matches();
  }

  /**
   * The rows of data after the header's line, which is 0 if there is none. A blank line is a row
   * only among the cells of a single column. What is left out is added to the notes.
   */
  static List<Row> rows(List<Row> all, int header, List<String> notes) {
    List<Row> below = all.stream().filter(row -> row.line() > header).toList();
    int[] filled = below.stream().filter(Row::isFilled).mapToInt(Row::line).toArray();
    boolean column = below.stream().allMatch(row -> row.cells().size() == 1);
    List<Row> rows = new ArrayList<>();
    List<Integer> margin = new ArrayList<>();
    for (Row row : below) {
      boolean after = row.line() > filled[filled.length - 1];
      if (row.cells().size() > 1 && after) {
        margin.add(row.line());
      } else if (row.isFilled()
          || row.cells().size() > 1
          // pandas writes "" for an unknown value of a single column.
          || (row.quoted() && (column || !after))
          || (column && row.line() > filled[0] && !after)) {
        rows.add(row);
      }
    }
    if (header > 0 && startsWithUnits(rows)) {
      notes.add(
          "the dashes of line %d are read as units; if that is a row of unknown values, write NaN in it"
              .formatted(rows.remove(0).line()));
    }
    noteMargin("line", margin, notes);
    return rows;
  }

  /** Dashes say that the columns have no units, unless the table writes its empty cells so. */
  private static boolean startsWithUnits(List<Row> rows) {
    List<String> first = rows.get(0).cells();
    return first.stream().filter("-"::equals).count() > 1
        && first.stream().allMatch(cell -> cell.matches("-?"))
        && rows.stream().skip(1).anyMatch(Row::isFilled)
        && rows.stream().skip(1).noneMatch(row -> row.cells().contains("-"));
  }

  /** Says that those lines or columns, counted from 1, are no part of the table. */
  static void noteMargin(String kind, List<Integer> places, List<String> notes) {
    if (!places.isEmpty()) {
      notes.add(
          "the blank margin in %s is left out; to keep unknown values there, write NaN"
              .formatted(listed(kind, places)));
    }
  }

  /** With a note of how many cells are empty, and of the rows and columns that have no other. */
  static Data counted(Data data) {
    Matrix m = data.matrix();
    List<String> notes = new ArrayList<>(data.notes());
    long[] count = {0};
    m.forEachNonzero((row, col, value) -> count[0] += Double.isNaN(value) ? 1 : 0);
    if (count[0] == (long) m.rows() * m.cols()) {
      throw new InputException("all its cells are empty");
    } else if (count[0] > 0) {
      notes.add(count[0] + " of its " + m.shape() + " cells are empty" + wholeLines(m));
    } else if (m instanceof SparseMatrix) {
      notes.add("what a sparse matrix leaves out counts as 0, not as empty");
    }
    return new Data(m, data.format(), data.imageHeight(), data.white(), notes, data.names());
  }

  private static String wholeLines(Matrix m) {
    if (Math.min(m.rows(), m.cols()) == 1) {
      return "";
    }
    int[] inRow = new int[m.rows()];
    int[] inColumn = new int[m.cols()];
    m.forEachNonzero(
        (row, col, value) -> {
          inRow[row] += Double.isNaN(value) ? 1 : 0;
          inColumn[col] += Double.isNaN(value) ? 1 : 0;
        });
    return whole("row", inRow, m.cols()) + whole("column", inColumn, m.rows());
  }

  private static String whole(String kind, int[] counts, int length) {
    List<Integer> places =
        IntStream.rangeClosed(1, counts.length)
            .filter(k -> counts[k - 1] == length)
            .boxed()
            .toList();
    return places.isEmpty() ? "" : "; nothing is known in " + listed(kind, places);
  }

  private static String listed(String kind, List<Integer> places) {
    List<String> shown =
        new ArrayList<>(places.stream().limit(LISTED).map(String::valueOf).toList());
    if (places.size() > LISTED) {
      shown.add(places.size() - LISTED + " more");
    }
    return kind + (places.size() > 1 ? "s " : " ") + Names.listed(shown);
  }
}
