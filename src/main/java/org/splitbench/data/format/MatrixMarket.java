package org.splitbench.data.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Numbers;
import org.splitbench.data.Data;
import org.splitbench.data.Text;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.Triplets;

/**
 * Matrix Market text: coordinate or array; real, integer or pattern; general, symmetric or skew.
 */
final class MatrixMarket {
  private final List<String> lines;
  private final Cells cells;
  private int line;

  private MatrixMarket(String text, Cells cells) {
    this.cells = cells;
    lines = text.lines().toList();
  }

  static boolean recognizes(String text) {
    return Pattern.compile("(?i)\\s*+%++ *+MatrixMarket\\s++(matrix|vector)")
        .matcher(text)
        .lookingAt();
  }

  static Data read(String text, Cells cells) {
    return Data.of(new MatrixMarket(text, cells).matrix(), "Matrix Market");
  }

  private Matrix matrix() {
    while (lines.get(line).isBlank()) {
      line++;
    }
    List<String> banner =
        Text.words(
            lines
                .get(line++)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("%+ *", "%%")
                .replace("unsigned-", ""));
    if (!String.join(" ", banner)
        .matches(
            "%%matrixmarket matrix (coordinate (pattern|real|double|integer)|array"
                + " (real|double|integer)) (general|symmetric|hermitian|skew-symmetric)")) {
      throw new InputException(
          "line %d: only real, integer and pattern matrices can be read, not '%s'",
          line, String.join(" ", banner.stream().map(Text::excerpt).limit(6).toList()));
    }
    boolean coordinate = banner.get(2).equals("coordinate");
    int mirror = banner.get(4).equals("general") ? 0 : banner.get(4).startsWith("skew") ? -1 : 1;
    List<String> size = next(coordinate ? 3 : 2);
    long rows = Text.whole(size.get(0), line);
    long cols = Text.whole(size.get(1), line);
    if (mirror != 0 && rows != cols) {
      throw new InputException("line %d: a symmetric matrix cannot be %d x %d", line, rows, cols);
    }
    double claimed =
        coordinate
            ? (double) Text.whole(size.get(2), line)
            : mirror == 0 ? (double) rows * (double) cols : rows * (rows + (double) mirror) / 2;
    long held = lines.stream().skip(line).filter(MatrixMarket::hasData).count();
    if (claimed != (double) held) {
      throw new InputException(
          "line %d: the header claims %s entries, but the file holds %d",
          line, Numbers.exact(claimed), held);
    }
    int m = Memory.entries(rows, 1);
    int n = Memory.entries(1, cols);
    return coordinate
        ? coordinates(m, n, held, mirror, banner.get(3).equals("pattern"))
        : array(m, n, mirror);
  }

  private Matrix coordinates(int rows, int cols, long count, int mirror, boolean pattern) {
    Triplets entries = new Triplets();
    for (long k = 0; k < count; k++) {
      List<String> words = next(pattern ? 2 : 3);
      long row = Text.whole(words.get(0), line);
      long col = Text.whole(words.get(1), line);
      if (row < 1 || row > rows || col < 1 || col > cols) {
        throw new InputException(
            "line %d: entry (%d, %d) is outside the %d x %d matrix", line, row, col, rows, cols);
      }
      double value = pattern ? 1 : Text.number(words.get(2), line, cells);
      entries.add((int) row - 1, (int) col - 1, value);
      entries.add((int) col - 1, (int) row - 1, row == col || mirror == 0 ? 0 : mirror * value);
    }
    return entries.build(rows, cols);
  }

  private Matrix array(int rows, int cols, int mirror) {
    DenseMatrix matrix = DenseMatrix.zeros(rows, cols);
    for (int col = 0; col < cols; col++) {
      for (int row = mirror == 0 ? 0 : mirror == 1 ? col : col + 1; row < rows; row++) {
        double value = Text.number(next(1).get(0), line, cells);
        matrix.put(row, col, value);
        if (mirror != 0 && row != col) {
          matrix.put(/* row= */ col, /* col= */ row, mirror * value);
        }
      }
    }
    return matrix;
  }

  private List<String> next(int count) {
    while (line < lines.size() && !hasData(lines.get(line))) {
      line++;
    }
    if (line == lines.size()) {
      throw new InputException("line %d: the file is truncated", line);
    }
    List<String> words = Text.words(lines.get(line++));
    if (words.size() != count) {
      throw new InputException(
          "line %d has %d values where %d are needed", line, words.size(), count);
    }
    return words;
  }

  private static boolean hasData(String line) {
    return !line.isBlank() && !line.stripLeading().startsWith("%");
  }
}
