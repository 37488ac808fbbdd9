package org.splitbench.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_daxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ddot;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;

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

  private static final int PANEL = 8;

  private final DenseMatrix matrix;
  private final double[] norms;
  private final Vec product;
  private final double[] readAt;
  private final Vec[] sums;
  private final Vec lastPull;
  private final AtomicLong columnsRead = new AtomicLong();
  private double travelled;
  private boolean backward;

  public ShrinkSweep(DenseMatrix matrix) {
    this.matrix = matrix;
    norms = matrix.columnNorms();
    // Every product is known to be zero at w = 0, where the path starts.
    product = Vec.zeros(matrix.cols());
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
    backward = !backward;
    int half = sums.length == Team.PARTS ? Team.PARTS / 2 : 1;
    // Each thread turns round and starts with the columns that it read last, which are still
    // cached.
    Team.parts(
        sums.length,
        part -> sweep(backward ? part ^ (half - 1) : part, values, step, w, threshold));
    image.set(scale, sums[0]);
    for (int part = 1; part < sums.length; part++) {
      image.add(scale, sums[part]);
    }
  }

  private void sweep(int part, DoubleBuffer v, double step, Vec w, double threshold) {
    int rows = matrix.rows();
    DoublePointer column = matrix.entries().at(0);
    DoublePointer target = product.at(0);
    DoublePointer sum = sums[part].start().zero();
    DoubleBuffer products = product.read();
    int first = Team.edge(matrix.cols(), part, sums.length);
    int end = Team.edge(matrix.cols(), part + 1, sums.length);
    int panels = (end - first + PANEL - 1) / PANEL;
    int read = 0;
    for (int k = 0; k < panels; k++) {
      int from = first + PANEL * (backward ? panels - 1 - k : k);
      int to = Math.min(from + PANEL, end);
      int doubtful = 0;
      for (int j = from; j < to; j++) {
        doubtful += staysZero(j, v.get(j), step, threshold) ? 0 : 1;
      }
      // Memory delivers several columns at once about twice as fast as one after another.
      boolean whole = 3 * doubtful > 2 * (to - from);
      if (whole) {
        cblas_dgemv(
            CblasColMajor,
            CblasTrans,
            rows,
            to - from,
            1,
            column.position((long) from * rows),
            rows,
            w.start(),
            1,
            0,
            target.position(from),
            1);
      }
      read += whole ? to - from : doubtful;
      for (int j = from; j < to; j++) {
        if (!whole && staysZero(j, v.get(j), step, threshold)) {
          v.put(j, 0);
          continue;
        }
        column.position((long) j * rows);
        if (!whole) {
          products.put(j, cblas_ddot(rows, column, 1, w.start(), 1));
        }
        readAt[j] = travelled;
        v.put(j, Fused.soft(v.get(j) + step * products.get(j), threshold));
        if (v.get(j) != 0) {
          cblas_daxpy(rows, v.get(j), column, 1, sum, 1);
        }
      }
    }
    columnsRead.addAndGet(read);
  }

  private boolean staysZero(int j, double v, double step, double threshold) {
    return Math.abs(v + step * product.get(j)) + Math.abs(step) * norms[j] * (travelled - readAt[j])
        < threshold;
  }

  /** How many columns have been read so far. */
  public long columnsRead() {
    return columnsRead.get();
  }
}
