package org.splitbench.term;

import org.splitbench.base.Memory;
import org.splitbench.linalg.Matrix;

/** The shape of an array. While shapes are being worked out, 0 stands for a side not yet known. */
public record Dimensions(int rows, int cols) {
  public static final Dimensions UNKNOWN = new Dimensions(0, 0);

  /** A single row counts as a column. */
  public static Dimensions of(Matrix input) {
    return input.rows() == 1
        ? new Dimensions(input.cols(), 1)
        : new Dimensions(input.rows(), input.cols());
  }

  public int size() {
    return Memory.entries(rows, cols);
  }

  /** Whether it is that shape, of which the columns may be left open. */
  public boolean meets(Dimensions demanded) {
    return rows == demanded.rows && (cols == demanded.cols || demanded.cols == 0);
  }

  Dimensions withRows(int others) {
    return new Dimensions(others, cols);
  }

  @Override
  public String toString() {
    return rows + " x " + (cols == 0 ? "n" : cols);
  }
}
