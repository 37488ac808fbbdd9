package org.splitbench.linalg.operator;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Team;

/** A matrix in compressed rows. */
public final class SparseMatrix extends Matrix {
  /**
   * With more entries, the speed of the memory limits a product, and a copy would only cost room.
   */
  private static final int SMALL = 1 << 20;

  private static final int SHORT_ROW = 5;

  private static final ThreadLocal<double[][]> SCRATCH =
      ThreadLocal.withInitial(() -> new double[2][0]);

  public final int[] starts;
  public final int[] indices;
  public final Vec values;
  private final Lazy<SparseColumns> columns = new Lazy<>(() -> SparseColumns.of(this));
  private final Lazy<double[]> norms = new Lazy<>(this::computeNorms);

  /** Empty for a large matrix. Loops over arrays are about twice as fast as those over buffers. */
  private final Lazy<double[]> copy = new Lazy<>(this::copyIfSmall);

  /**
   * The row of each entry, if the rows are so short that one loop over all entries is the faster
   * adjoint.
   */
  private final Lazy<int[]> owners = new Lazy<>(this::ownersIfShort);

  SparseMatrix(int cols, int[] starts, int[] indices, Vec values) {
    super(starts.length - 1, cols);
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  @Override
  public Optional<ShrinkSweep> shrinkSweep(Diagonal columnFactors) {
    return Optional.of(new SparseSweep(this, columns.get(), columnFactors));
  }

  @Override
  public double[] columnNorms(Diagonal rowFactors) {
    return rowFactors.isIdentity() ? norms.get() : super.columnNorms(rowFactors);
  }

  private double[] computeNorms() {
    double[] sums = new double[cols()];
    DoubleBuffer entries = values.read();
    for (int k = 0; k < indices.length; k++) {
      sums[indices[k]] += entries.get(k) * entries.get(k);
    }
    Arrays.setAll(sums, j -> Math.sqrt(sums[j]));
    return sums;
  }

  @Override
  public SparseMatrix widened(int cols) {
    return new SparseMatrix(Math.max(cols, cols()), starts, indices, values);
  }

  @Override
  public void forEachNonzero(Entries action) {
    for (int row = 0; row < rows(); row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        if (values.get(k) != 0) {
          action.accept(row, indices[k], values.get(k));
        }
      }
    }
  }

  @Override
  public void apply(double scale, Vec v, Vec out) {
    requireShapes(v, out);
    if (isZero(v)) {
      out.fill(i -> 0);
      return;
    } else if (copy.get().length > 0 && (rows() < Team.SPLIT || Team.threads() == 1)) {
      applyOnArrays(scale, v, out);
      return;
    }
    DoubleBuffer in = v.read();
    DoubleBuffer entries = values.read();
    DoubleBuffer target = out.write();
    Team.over(
        rows(),
        (from, to) -> {
          for (int row = from; row < to; row++) {
            double sum = 0;
            for (int k = starts[row]; k < starts[row + 1]; k++) {
              sum += entries.get(k) * in.get(indices[k]);
            }
            target.put(row, scale * sum);
          }
        });
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    requireShapes(out, w);
    if (copy.get().length > 0) {
      adjointOnArrays(scale, w, out);
      return;
    }
    DoubleBuffer entries = values.read();
    DoubleBuffer target = out.fill(i -> 0).write();
    for (int row = 0; row < rows(); row++) {
      double weight = scale * w.get(row);
      if (weight != 0) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
          target.put(indices[k], target.get(indices[k]) + weight * entries.get(k));
        }
      }
    }
  }

  private double[] copyIfSmall() {
    return Math.max(indices.length, Math.max(rows(), cols())) <= SMALL
        ? values.toArray()
        : new double[0];
  }

  private int[] ownersIfShort() {
    int[] rows = new int[indices.length < SHORT_ROW * (long) rows() ? indices.length : 0];
    for (int row = 0; row < rows() && rows.length > 0; row++) {
      Arrays.fill(rows, starts[row], starts[row + 1], row);
    }
    return rows;
  }

  private static boolean isZero(Vec v) {
    int first = 0;
    while (first < v.size() && v.get(first) == 0) {
      first++;
    }
    return first == v.size();
  }

  private static double[] scratch(int which, int size) {
    double[][] both = SCRATCH.get();
    both[which] = both[which].length < size ? new double[size] : both[which];
    return both[which];
  }

  private void applyOnArrays(double scale, Vec v, Vec out) {
    double[] entries = copy.get();
    double[] in = scratch(0, cols());
    double[] sums = scratch(1, rows());
    v.read().get(0, in, 0, cols());
    for (int row = 0, k = 0; row < rows(); row++) {
      double sum = 0;
      for (int end = starts[row + 1]; k < end; k++) {
        sum += entries[k] * in[indices[k]];
      }
      sums[row] = scale * sum;
    }
    out.write().put(0, sums, 0, rows());
  }

  private void adjointOnArrays(double scale, Vec w, Vec out) {
    double[] entries = copy.get();
    double[] sums = scratch(0, cols());
    double[] in = scratch(1, rows());
    w.read().get(0, in, 0, rows());
    Arrays.fill(sums, 0, cols(), 0);
    int[] rows = owners.get();
    for (int k = 0; k < rows.length; k++) {
      sums[indices[k]] += scale * in[rows[k]] * entries[k];
    }
    for (int row = 0; rows.length == 0 && row < rows(); row++) {
      double weight = scale * in[row];
      if (weight != 0) {
        for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
          sums[indices[k]] += weight * entries[k];
        }
      }
    }
    out.write().put(0, sums, 0, cols());
  }

  @Override
  public long cost() {
    return 4L * indices.length + super.cost();
  }
}
