package org.splitbench.problem;

import java.util.function.IntToDoubleFunction;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/** A matrix with all its entries written out, as a picture has them. */
record Raster(int rows, int cols, Vec entries) {
  static Raster of(Matrix m) {
    return new Raster(m.rows(), m.cols(), m.entries());
  }

  /** Entry i, in column-major order, is entry(i). */
  static Raster of(int rows, int cols, IntToDoubleFunction entry) {
    return new Raster(rows, cols, Vec.zeros(Matrix.entryCount(rows, cols)).fill(entry));
  }

  double get(int row, int col) {
    return entries.get(col * rows + row);
  }

  /** A scaled copy, or for the factor 1, itself. */
  Raster times(double factor) {
    return factor == 1
        ? this
        : new Raster(rows, cols, Vec.zeros(entries.size()).set(factor, entries));
  }

  Raster transposed() {
    return of(cols, rows, i -> get(i / cols, i % cols));
  }

  Matrix matrix() {
    return Matrix.dense(rows, cols, entries);
  }

  static String shape(Matrix m) {
    return m.rows() + " x " + m.cols();
  }
}
