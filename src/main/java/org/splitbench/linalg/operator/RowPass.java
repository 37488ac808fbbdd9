package org.splitbench.linalg.operator;

import java.util.Arrays;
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

  /** Row by row. Empty for a sparse matrix of zeros and ones, whose indices say it all. */
  private final double[] values;

  private final double[] point;
  private final double[] other;
  private final double[] sum;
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
    } else {
      SparseMatrix sparse = m.toSparse();
      starts = sparse.starts;
      indices = sparse.indices;
      values = m.remembered(RowPass.class, () -> unlessOnes(sparse.values.toArray()));
    }
    point = new double[width * columns];
    other = new double[point.length];
    sum = new double[point.length];
  }

  private static double[] byRows(DenseMatrix m) {
    Memory.require("a copy of the data, row by row", (double) Double.BYTES * m.entries().size());
    double[] copy = new double[m.entries().size()];
    m.forEachNonzero((row, col, value) -> copy[row * m.cols() + col] = value);
    return copy;
  }

  private static double[] unlessOnes(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 1) ? new double[0] : values;
  }

  /** Sets out to scale times that sum at v, less the sum at the base if there is one. */
  public void run(Vec v, @Nullable Vec base, int[] rows, Slope slope, double scale, Vec out) {
    v.read().get(0, point);
    if (base != null) {
      base.read().get(0, other);
    }
    locate(rows);
    Arrays.fill(sum, 0);
    for (int left = 0, top = 0; left < sum.length; left += width, top += height) {
      gather(rows.length, left);
      for (int r = 0; r < rows.length; r++) {
        double before = base == null ? 0 : slope.at(top + rows[r], otherProducts[r]);
        products[r] = scale * (slope.at(top + rows[r], products[r]) - before);
      }
      scatter(rows.length, left);
    }
    out.write().put(0, sum);
  }

  /** A loop of its own, in which the misses of the cache overlap. */
  private void locate(int[] rows) {
    if (from.length < rows.length) {
      from = new int[rows.length];
      to = new int[rows.length];
      products = new double[rows.length];
      otherProducts = new double[rows.length];
    }
    for (int r = 0; r < rows.length; r++) {
      from[r] = starts.length == 0 ? rows[r] * width : starts[rows[r]];
      to[r] = starts.length == 0 ? from[r] + width : starts[rows[r] + 1];
    }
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
      } else if (values.length == 0) {
        for (int k = from[r]; k < to[r]; k++) {
          one += point[left + indices[k]];
          two += other[left + indices[k]];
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
      } else if (values.length == 0) {
        for (int k = first; k < end; k++) {
          sum[left + indices[k]] += weight;
        }
      } else {
        for (int k = first; k < end; k++) {
          sum[left + indices[k]] += weight * values[k];
        }
      }
    }
  }
}
