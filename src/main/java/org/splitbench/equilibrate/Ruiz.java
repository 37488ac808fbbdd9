package org.splitbench.equilibrate;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.splitbench.base.Pooling;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.SparseMatrix;
import org.splitbench.model.Smooth;

/**
 * Factors, all powers of two, that bring the largest entry of each row and column of a matrix near
 * 1 (Ruiz 2001). That has many solutions, which depend on the data's units, so it starts from those
 * that bring the geometric means to 1, which do not.
 *
 * <p>A row with one entry is a bound, and says nothing of its column. A column that is in no other
 * row is evened out by its curvature.
 */
record Ruiz(Diagonal rows, Diagonal columns) {
  private static final int MEAN_SWEEPS = 8;
  private static final int LARGEST_SWEEPS = 3;

  /** Factors that lie no further apart than this power of two are not worth a change of units. */
  private static final double EVEN = 4;

  static Ruiz of(Matrix matrix, Smooth smooth) {
    double[] curvatures = smooth.curvatures().orElseGet(() -> new double[matrix.cols()]);
    return matrix.remembered(
        List.of(Ruiz.class, DoubleBuffer.wrap(curvatures)),
        () -> Arena.scoped(() -> new Logarithms(matrix.toSparse()).balanced(curvatures)));
  }

  /** The logarithms to the base 2 of the entries' sizes, and of the factors. */
  private static final class Logarithms {
    private final int[] starts;
    private final int[] indices;
    private final double[] sizes;
    private final double[] rows;
    private final double[] columns;
    private final int[] counts;

    Logarithms(SparseMatrix m) {
      starts = m.starts;
      indices = m.indices;
      sizes = m.values.toArray();
      Arrays.setAll(
          sizes, k -> sizes[k] == 0 ? Double.NaN : Math.log(Math.abs(sizes[k])) / Math.log(2));
      rows = new double[m.rows()];
      columns = new double[m.cols()];
      counts = new int[m.cols()];
    }

    Ruiz balanced(double[] curvatures) {
      for (int sweep = 0; sweep < MEAN_SWEEPS; sweep++) {
        byMeans();
      }
      for (int sweep = 0; sweep < LARGEST_SWEEPS; sweep++) {
        byLargest();
      }
      double[] bends = new double[columns.length];
      Arrays.setAll(
          bends, j -> curvatures[j] > 0 ? Math.log(curvatures[j]) / Math.log(4) : Double.NaN);
      double usual = Pooling.MEDIAN.of(MathArrays.ebeAdd(bends, columns));
      Arrays.setAll(
          columns, j -> counts[j] == 0 && curvatures[j] > 0 ? usual - bends[j] : columns[j]);
      for (int i = 0; i < rows.length; i++) {
        rows[i] -= largest(i);
      }
      // One factor is free. Keeping the usual row as it is keeps the penalty in the user's units.
      double shift = Pooling.MEDIAN.of(rows);
      boolean even = spread(rows) <= EVEN && spread(columns) <= EVEN;
      return new Ruiz(powers(rows, -shift, even), powers(columns, shift, even));
    }

    private static double spread(double[] logs) {
      return StatUtils.max(logs) - StatUtils.min(logs);
    }

    private static Diagonal powers(double[] logs, double shift, boolean even) {
      return Diagonal.of(
          logs.length, i -> even ? 1 : Math.scalb(1.0, (int) Math.rint(logs[i] + shift)));
    }

    private void byMeans() {
      double[] sums = new double[columns.length];
      Arrays.fill(counts, 0);
      for (int i = 0; i < rows.length; i++) {
        double sum = 0;
        int count = 0;
        for (int k = starts[i]; k < starts[i + 1]; k++) {
          if (!Double.isNaN(sizes[k])) {
            sum += sizes[k] + columns[indices[k]];
            count++;
          }
        }
        rows[i] = count == 0 ? 0 : -sum / count;
        for (int k = starts[i]; count > 1 && k < starts[i + 1]; k++) {
          if (!Double.isNaN(sizes[k])) {
            sums[indices[k]] += sizes[k] + rows[i];
            counts[indices[k]]++;
          }
        }
      }
      Arrays.setAll(columns, j -> counts[j] == 0 ? 0 : -sums[j] / counts[j]);
    }

    private void byLargest() {
      double[] most = new double[columns.length];
      Arrays.fill(most, Double.NEGATIVE_INFINITY);
      for (int i = 0; i < rows.length; i++) {
        for (int k = starts[i]; starts[i + 1] - starts[i] > 1 && k < starts[i + 1]; k++) {
          double size = rows[i] + sizes[k] + columns[indices[k]];
          most[indices[k]] = size > most[indices[k]] ? size : most[indices[k]];
        }
        rows[i] -= largest(i) / 2;
      }
      Arrays.setAll(columns, j -> counts[j] == 0 ? 0 : columns[j] - most[j] / 2);
    }

    /** 0 for an empty row. */
    private double largest(int row) {
      double most = Double.NEGATIVE_INFINITY;
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        double size = rows[row] + sizes[k] + columns[indices[k]];
        most = size > most ? size : most;
      }
      return Double.isFinite(most) ? most : 0;
    }
  }
}
