package org.splitbench.linalg.operator;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Team;

/** A matrix in compressed rows. */
public final class SparseMatrix extends Matrix {
  public final int[] starts;
  public final int[] indices;
  public final Vec values;
  private final Lazy<SparseColumns> columns = new Lazy<>(() -> SparseColumns.of(this));
  private final Lazy<double[]> norms = new Lazy<>(this::computeNorms);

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
    if (IntStream.range(0, cols()).allMatch(j -> v.get(j) == 0)) {
      out.fill(i -> 0);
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

  @Override
  public long cost() {
    return 4L * indices.length + super.cost();
  }
}
