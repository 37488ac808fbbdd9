package org.splitbench.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.cblas_daxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ddot;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.bytedeco.javacpp.DoublePointer;

/**
 * A soft-thresholded gradient step and the product with its result, in one pass over a dense
 * matrix: each column is still in the cache when it is needed the second time.
 *
 * <p>Most columns are not read at all. If a'w was c when column a was last read, and w has
 * travelled a path of length d since, then |a'w - c| is at most |a| d. Where that keeps the entry
 * inside the threshold it stays at zero, so the result is that of the plain step.
 */
public final class ShrinkSweep {
  /** Widens the bound by more than the rounding of a dot product. */
  private static final double ROUNDING = 1e-12;

  private final DenseMatrix matrix;
  private final double[] norms;
  private final double[] product;
  private final double[] readAt;
  private final Vec[] sums;
  private final Vec lastPull;
  private final AtomicLong columnsRead = new AtomicLong();
  private double travelled;

  public ShrinkSweep(DenseMatrix matrix) {
    this.matrix = matrix;
    norms = matrix.columnNorms();
    // Every product is known to be zero at w = 0, where the path starts.
    product = new double[matrix.cols()];
    readAt = new double[matrix.cols()];
    lastPull = Vec.zeros(matrix.rows());
    sums = new Vec[matrix.parts()];
    Arrays.setAll(sums, part -> Vec.zeros(matrix.rows()));
  }

  /** Short columns do not repay a BLAS call each. */
  public static boolean suits(Operator operator) {
    return operator instanceof DenseMatrix && operator.rows() >= 48;
  }

  /** Replaces v by soft(v + step M'w, threshold), and sets image to scale M v. */
  public void run(Vec v, double step, Vec w, double threshold, double scale, Vec image) {
    matrix.requireShapes(v, w);
    travelled += w.distance(lastPull) + ROUNDING * (w.norm() + travelled);
    lastPull.set(w);
    DoubleBuffer values = v.write();
    Team.parts(sums.length, part -> sweep(part, values, step, w, threshold));
    image.set(scale, sums[0]);
    for (int part = 1; part < sums.length; part++) {
      image.add(scale, sums[part]);
    }
  }

  private void sweep(int part, DoubleBuffer v, double step, Vec w, double threshold) {
    int rows = matrix.rows();
    DoublePointer column = matrix.entries().at(0);
    DoublePointer sum = sums[part].fill(i -> 0).start();
    int read = 0;
    int end = Team.edge(matrix.cols(), part + 1, sums.length);
    for (int j = Team.edge(matrix.cols(), part, sums.length); j < end; j++) {
      double doubt = Math.abs(step) * norms[j] * (travelled - readAt[j]);
      if (Math.abs(v.get(j) + step * product[j]) + doubt < threshold) {
        v.put(j, 0);
        continue;
      }
      read++;
      product[j] = cblas_ddot(rows, column.position((long) j * rows), 1, w.start(), 1);
      readAt[j] = travelled;
      double value = Fused.soft(v.get(j) + step * product[j], threshold);
      v.put(j, value);
      if (value != 0) {
        cblas_daxpy(rows, value, column, 1, sum, 1);
      }
    }
    columnsRead.addAndGet(read);
  }

  /** How many columns have been read so far. */
  public long columnsRead() {
    return columnsRead.get();
  }
}
