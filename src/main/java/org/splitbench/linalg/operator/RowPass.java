package org.splitbench.linalg.operator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/**
 * Sums slope(a'v) a over chosen rows a of a matrix. The variable may have several columns. It has
 * scratch arrays, so it serves one run.
 */
public final class RowPass {
  /** The derivative of a loss in one entry of M v, counted column by column. */
  public interface Slope {
    double at(int entry, double product);
  }

  private final int height;
  private final int width;

  /** Empty for a dense matrix. */
  private final int[] starts;

  private final int[] indices;

  /** Row by row. */
  private final double[] values;

  /**
   * For a matrix of zeros and ones whose rows are about equally full: each row's columns, padded to
   * one length with a spare column. Few bytes and no branch make random rows fast. Otherwise empty.
   */
  private final char[] ones;

  private final double[] point;
  private final double[] other;
  private final double[] sum;
  private final int[] fetched = new int[1];
  private double[] products = {};
  private double[] otherProducts = {};
  private int[] from = {};
  private int[] to = {};

  public RowPass(Matrix m, int columns) {
    height = m.rows();
    width = m.cols();
    if (m instanceof DenseMatrix dense) {
      starts = new int[0];
      indices = starts;
      values = m.remembered(RowPass.class, () -> byRows(dense));
      ones = new char[0];
    } else {
      SparseMatrix sparse = m.toSparse();
      starts = sparse.starts;
      indices = sparse.indices;
      ones = columns == 1 ? m.remembered(char[].class, () -> padded(sparse)) : new char[0];
      values =
          ones.length > 0 ? new double[0] : m.remembered(RowPass.class, sparse.values::toArray);
    }
    point = new double[width * columns + 1];
    other = new double[point.length];
    sum = new double[point.length];
  }

  private static double[] byRows(DenseMatrix m) {
    Memory.require("a copy of the data, row by row", (double) Double.BYTES * m.entries().size());
    double[] copy = new double[m.entries().size()];
    m.forEachNonzero((row, col, value) -> copy[row * m.cols() + col] = value);
    return copy;
  }

  private static char[] padded(SparseMatrix m) {
    int longest =
        IntStream.range(0, m.rows()).map(r -> m.starts[r + 1] - m.starts[r]).max().orElse(0);
    if (m.cols() > Character.MAX_VALUE
        || (double) longest * m.rows() > Math.min(1.5 * m.indices.length, Memory.MOST_ENTRIES)
        || m.values.sum(k -> m.values.get(k) == 1 ? 0 : 1) > 0) {
      return new char[0];
    }
    char[] all = new char[longest * m.rows()];
    for (int k = 0; k < all.length; k++) {
      int at = m.starts[k / longest] + k % longest;
      all[k] = (char) (at < m.starts[k / longest + 1] ? m.indices[at] : m.cols());
    }
    return all;
  }

  /** Sets out to scale times that sum at v, less the sum at the base if there is one. */
  public void run(Vec v, @Nullable Vec base, int[] rows, Slope slope, double scale, Vec out) {
    int size = point.length - 1;
    v.read().get(0, point, 0, size);
    if (base != null) {
      base.read().get(0, other, 0, size);
    }
    locate(rows);
    Arrays.fill(sum, 0);
    for (int left = 0, top = 0; left < size; left += width, top += height) {
      gather(rows.length, left);
      for (int r = 0; r < rows.length; r++) {
        double before = base == null ? 0 : slope.at(top + rows[r], otherProducts[r]);
        products[r] = scale * (slope.at(top + rows[r], products[r]) - before);
      }
      scatter(rows.length, left);
    }
    out.write().put(0, sum, 0, size);
  }

  /** A loop of its own, in which the misses of the cache overlap. */
  private void locate(int[] rows) {
    if (from.length < rows.length) {
      from = new int[rows.length];
      to = new int[rows.length];
      products = new double[rows.length];
      otherProducts = new double[rows.length];
    }
    int length = ones.length > 0 ? ones.length / height : starts.length == 0 ? width : 0;
    int touched = 0;
    for (int r = 0; r < rows.length; r++) {
      from[r] = length > 0 ? rows[r] * length : starts[rows[r]];
      to[r] = length > 0 ? from[r] + length : starts[rows[r] + 1];
      touched += ones.length > 0 ? ones[from[r]] + ones[to[r] - 1] : 0;
    }
    // Kept, so that the compiler keeps the reads.
    fetched[0] = touched;
  }

  /** Both products, even if one is not wanted: reading the row is what takes the time. */
  private void gather(int count, int left) {
    for (int r = 0; r < count; r++) {
      double one = 0;
      double two = 0;
      if (starts.length == 0) {
        for (int k = from[r], j = left; k < to[r]; k++, j++) {
          one += values[k] * point[j];
          two += values[k] * other[j];
        }
      } else if (ones.length > 0) {
        for (int k = from[r], end = to[r]; k < end; k++) {
          one += point[ones[k]];
          two += other[ones[k]];
        }
      } else {
        for (int k = from[r]; k < to[r]; k++) {
          one += values[k] * point[left + indices[k]];
          two += values[k] * other[left + indices[k]];
        }
      }
      products[r] = one;
      otherProducts[r] = two;
    }
  }

  private void scatter(int count, int left) {
    for (int r = 0; r < count; r++) {
      double weight = products[r];
      int first = from[r];
      int end = to[r];
      if (starts.length == 0) {
        for (int j = 0; j < width; j++) {
          sum[left + j] += weight * values[first + j];
        }
      } else if (ones.length > 0) {
        for (int k = first; k < end; k++) {
          sum[ones[k]] += weight;
        }
      } else {
        for (int k = first; k < end; k++) {
          sum[left + indices[k]] += weight * values[k];
        }
      }
    }
  }
}
