package org.splitbench.linalg.operator;

import static org.bytedeco.openblas.global.openblas_nolapack.cblas_daxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ddot;

import java.nio.DoubleBuffer;
import java.util.Optional;
import org.bytedeco.javacpp.DoublePointer;
import org.splitbench.base.Lazy;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Blas;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Team;

/** A column-major matrix whose products go to BLAS. */
public final class DenseMatrix extends Matrix {
  /** Smaller matrices stay on one thread. */
  static final int SHARED_ENTRIES = 1 << 16;

  private final Vec entries;
  private final Lazy<double[]> columnNorms = new Lazy<>(this::computeColumnNorms);

  public DenseMatrix(int rows, int cols, Vec entries) {
    super(rows, cols);
    entries.requireSize(Memory.entries(rows, cols));
    this.entries = entries;
  }

  public static DenseMatrix zeros(int rows, int cols) {
    return new DenseMatrix(rows, cols, Vec.zeros(Memory.entries(rows, cols)));
  }

  /** A scaled copy, or for the factor 1, the matrix itself. */
  public DenseMatrix times(double factor) {
    return factor == 1
        ? this
        : new DenseMatrix(rows(), cols(), entries.copy().set(factor, entries));
  }

  public double get(int row, int col) {
    return entries.get(col * rows() + row);
  }

  /** For filling a new matrix: norms, once computed, are not computed again. */
  public void put(int row, int col, double value) {
    entries.put(col * rows() + row, value);
  }

  @Override
  public Vec entries() {
    return entries;
  }

  @Override
  public void forEachNonzero(Entries action) {
    for (int col = 0; col < cols(); col++) {
      for (int row = 0; row < rows(); row++) {
        double value = get(row, col);
        if (value != 0) {
          action.accept(row, col, value);
        }
      }
    }
  }

  @Override
  public void apply(double scale, Vec v, Vec out) {
    requireShapes(v, out);
    int support = 0;
    for (int j = 0; j < cols(); j++) {
      support += v.get(j) == 0 ? 0 : 1;
    }
    boolean sparse = 2 * support < cols();
    int parts = (long) rows() * (sparse ? support : cols()) < SHARED_ENTRIES ? 1 : 2;
    out.fill(i -> 0);
    Team.parts(
        parts,
        part -> {
          int from = Team.edge(rows(), part, parts);
          int height = Team.edge(rows(), part + 1, parts) - from;
          if (sparse) {
            addSupport(scale, v, from, height, out.at(from));
          } else if (height > 0) {
            Blas.multiply(
                false, height, cols(), scale, entries.at(from), rows(), v.start(), out.at(from));
          }
        });
  }

  /** Reads only the columns where v is not zero. */
  private void addSupport(double scale, Vec v, int from, int height, DoublePointer out) {
    DoublePointer column = entries.at(0);
    for (int j = 0; j < cols(); j++) {
      if (v.get(j) != 0) {
        cblas_daxpy(height, scale * v.get(j), column.position((long) j * rows() + from), 1, out, 1);
      }
    }
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    requireShapes(out, w);
    int parts = parts();
    out.fill(i -> 0);
    Team.parts(
        parts,
        part -> {
          int from = Team.edge(cols(), part, parts);
          int width = Team.edge(cols(), part + 1, parts) - from;
          Blas.multiply(
              true,
              rows(),
              width,
              scale,
              entries.at((long) from * rows()),
              rows(),
              w.start(),
              out.at(from));
        });
  }

  int parts() {
    return entries.size() < SHARED_ENTRIES
        ? 1
        : Math.min(cols(), entries.size() < 16 * SHARED_ENTRIES ? 2 : Team.PARTS);
  }

  @Override
  public double[] columnNorms(Diagonal rowFactors) {
    return rowFactors.isIdentity() ? columnNorms.get() : super.columnNorms(rowFactors);
  }

  /** Short columns do not repay a BLAS call each. */
  @Override
  public Optional<ShrinkSweep> shrinkSweep(Diagonal columnFactors) {
    return rows() >= 48 ? Optional.of(new DenseSweep(this, columnFactors)) : Optional.empty();
  }

  /** Scales every column of a new matrix to norm 1. */
  public DenseMatrix normalizeColumns() {
    double[] norms = computeColumnNorms();
    DoubleBuffer data = entries.write();
    Team.split(
        cols(),
        (from, to) -> {
          for (int j = from; j < to; j++) {
            for (int i = j * rows(); i < (j + 1) * rows(); i++) {
              data.put(i, data.get(i) / norms[j]);
            }
          }
        });
    return this;
  }

  private double[] computeColumnNorms() {
    double[] norms = new double[cols()];
    Team.split(
        cols(),
        (from, to) -> {
          DoublePointer column = entries.at(0);
          for (int j = from; j < to; j++) {
            column.position((long) j * rows());
            norms[j] = Math.sqrt(cblas_ddot(rows(), column, 1, column, 1));
          }
        });
    return norms;
  }

  @Override
  public long cost() {
    return entries.size();
  }

  @Override
  public void require(Cells cells) {
    // One product shows that all is well, and only if it does not are the entries looked at.
    if (!Double.isFinite(entries.dot(entries))) {
      super.require(cells);
    }
  }
}
