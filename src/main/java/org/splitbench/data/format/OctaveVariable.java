package org.splitbench.data.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Numbers;
import org.splitbench.data.Text;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/**
 * A variable of Octave's text format, as it is written.
 *
 * @param keys its lines of the form "# key: value"
 * @param words those of its other lines
 * @param members the variables that are written inside it
 * @param line where it starts
 */
record OctaveVariable(
    String name,
    Map<String, String> keys,
    List<String> words,
    List<OctaveVariable> members,
    int line) {
  private static final String REAL =
      "(float |u?int\\d+ )?scalar|bool|(double_)?range"
          + "|(u?int\\d+ |permutation |(float )?(diagonal )?|(sparse )?(bool )?)matrix";

  /** Octave takes a range's limit as reached when it is missed by this much, relatively. */
  private static final double SLACK = 3 * Math.ulp(1.0);

  String type() {
    return keys.getOrDefault("type", "").replaceFirst("^global ", "");
  }

  boolean isText() {
    return type().endsWith("string");
  }

  boolean isReal() {
    return type().matches(REAL);
  }

  /**
   * How many variables follow as its members: the fields of a struct or an object, the elements of
   * a cell array, what a function handle captured or the functions that enclose it, and the array
   * behind a result of find.
   */
  double memberCount() {
    if (type().equals("lazy_index")) {
      return 1;
    } else if (keys.containsKey("length") && !isText()) {
      return (double) whole("length");
    }
    boolean scoped = type().equals("function handle") && keys.containsKey("rows");
    return scoped || type().equals("cell") ? elements() : 0;
  }

  double elements() {
    return Arrays.stream(shape()).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  Matrix matrix(Cells cells) {
    if (type().endsWith("range")) {
      return range();
    } else if (type().startsWith("permutation")) {
      return permutation();
    }
    long[] shape = type().endsWith("matrix") ? shape() : new long[] {1, 1};
    if (shape.length != 2) {
      throw Readers.tooManyDimensions(
          "it", Arrays.stream(shape).mapToInt(size -> (int) size).toArray());
    }
    int rows = Memory.entries(shape[0], 1);
    int cols = Memory.entries(1, shape[1]);
    if (type().startsWith("sparse")) {
      requireWords(3.0 * (double) whole("nnz"));
      return SparseIndices.coordinates(
          rows,
          cols,
          words.size() / 3,
          k -> number(3 * k) - 1,
          k -> number(3 * k + 1) - 1,
          k -> entry(3 * k + 2, cells, false));
    }
    // A single may be written with only the digits that tell it from other singles.
    boolean single = type().startsWith("float");
    if (type().contains("diagonal")) {
      requireWords(Math.min(rows, cols));
      return SparseIndices.coordinates(
          rows, cols, words.size(), k -> k, k -> k, k -> entry(k, cells, single));
    }
    int skipped = skipped();
    requireWords(skipped + (double) rows * cols);
    return Matrix.dense(
        rows,
        cols,
        Vec.zeros(rows * cols)
            .fill(
                i -> entry(skipped > 0 ? skipped + i : i % rows * cols + i / rows, cells, single)));
  }

  /** With the step 0, the length stands in the limit's place. No fraction passes the limit. */
  private Matrix range() {
    requireWords(3);
    double base = number(0);
    double limit = number(1);
    double step = number(2);
    int count =
        Memory.entries(1, step == 0 ? Text.whole(words.get(1), line) : length(base, limit, step));
    Vec entries = Vec.zeros(count).fill(i -> i == 0 || step == 0 ? base : base + i * step);
    boolean whole = base == Math.rint(base) && step == Math.rint(step);
    if (!whole && count > 1 && Math.signum(step) * (entries.get(count - 1) - limit) > 0) {
      entries.put(count - 1, limit);
    }
    return Matrix.dense(1, count, entries);
  }

  private static long length(double base, double limit, double step) {
    double sign = Math.signum(step);
    if (sign * (base + step - limit) > 0) {
      return sign * (base - limit) > 0 ? 0 : 1;
    }
    double exact = (limit - base + step) / step;
    double nearest = Math.rint(exact);
    double last = base + (nearest - 1) * step;
    boolean reached =
        exact + SLACK * nearest >= nearest
            || Math.abs(last - limit) < SLACK * Math.max(Math.abs(last), Math.abs(limit));
    return (long) (reached ? nearest : nearest - 1);
  }

  /** The words say where each column has its 1, or with the orientation r, each row. */
  private Matrix permutation() {
    requireWords((double) whole("size"));
    int n = words.size();
    String orientation = keys.getOrDefault("orient", "");
    if (!orientation.matches("[rc]")
        || IntStream.range(0, n).mapToLong(k -> Text.whole(words.get(k), line)).distinct().count()
            < n) {
      throw new InputException("line %d: the permutation is damaged", line);
    }
    return orientation.equals("c")
        ? SparseIndices.coordinates(n, n, n, k -> number(k) - 1, k -> k, k -> 1)
        : SparseIndices.coordinates(n, n, n, k -> k, k -> number(k) - 1, k -> 1);
  }

  /** The sizes stand in the keys, or after ndims in the first words. */
  private long[] shape() {
    return keys.containsKey("ndims")
        ? words.stream().limit(skipped()).mapToLong(word -> Text.whole(word, line)).toArray()
        : new long[] {whole("rows"), whole("columns")};
  }

  private int skipped() {
    return keys.containsKey("ndims") ? (int) Math.min(whole("ndims"), words.size()) : 0;
  }

  private long whole(String key) {
    String value = keys.get(key);
    if (value == null) {
      throw new InputException("line %d: '%s' has no line '# %s:'", line, name, key);
    }
    return Text.whole(value, line);
  }

  private double number(int i) {
    return Text.number(words.get(i), line);
  }

  private double entry(int i, Cells cells, boolean single) {
    double value = Text.number(words.get(i), line, cells);
    return single ? (float) value : value;
  }

  private void requireWords(double count) {
    if (count != words.size()) {
      throw new InputException(
          "line %d: the variable needs %s values, but has %d; is the file truncated?",
          line, Numbers.exact(count), words.size());
    }
  }
}
