package org.splitbench.linalg.factor;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;

import java.nio.DoubleBuffer;
import java.util.function.Consumer;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Vec;

/**
 * Changes the eigenvalues of a matrix's symmetric part, and keeps its eigenvectors. Only those of
 * the values that stay above 0 are made. It has scratch arrays, so it serves one run.
 */
public final class Eigenvalues {
  private final int n;
  private final Lapack.Reduction work;

  public Eigenvalues(int order) {
    n = order;
    int size = Memory.entries(n, n);
    work =
        new Lapack.Reduction(
            Vec.zeros(size), Vec.zeros(n), Vec.zeros(n), Vec.zeros(n), Vec.zeros(size));
  }

  /** The rule gets the values in ascending order. It keeps that order, and leaves none below 0. */
  public void change(Vec matrix, Consumer<Vec> rule) {
    DoubleBuffer lower = work.matrix().write();
    DoubleBuffer entries = work.matrix().matching(matrix);
    for (int j = 0; j < n; j++) {
      for (int i = j; i < n; i++) {
        lower.put(j * n + i, (entries.get(j * n + i) + entries.get(i * n + j)) / 2);
      }
    }
    if (!(Double.isFinite(matrix.norm1())
        && Lapack.checked().reduce(work)
        && compose(matrix, rule))) {
      // The run has diverged; the driver finds out from the NaN.
      matrix.fill(k -> Double.NaN);
    }
  }

  /** Of a symmetric matrix: its eigenvalues, and after them the eigenvector of each. */
  public double[] valuesAndVectors(double[] matrix) {
    work.matrix().write().put(0, matrix);
    if (!(Lapack.checked().reduce(work) && Lapack.checked().restore(work, 0))) {
      throw new InputException("the eigenvalues of a matrix of order %d did not converge", n);
    }
    double[] both = new double[n + matrix.length];
    work.values().read().get(0, both, 0, n);
    work.vectors().read().get(0, both, n, matrix.length);
    return both;
  }

  private boolean compose(Vec matrix, Consumer<Vec> rule) {
    Vec values = work.values();
    rule.accept(values);
    int first = (int) values.sum(i -> values.get(i) > 0 ? 0 : 1);
    if (first == n) {
      matrix.fill(k -> 0);
      return true;
    }
    DoubleBuffer vectors = work.vectors().write();
    for (int j = first; j < n; j++) {
      double root = Math.sqrt(values.get(j));
      for (int k = j * n; k < (j + 1) * n; k++) {
        vectors.put(k, root * vectors.get(k));
      }
    }
    if (!Lapack.checked().restore(work, first)) {
      return false;
    }
    DoubleBuffer out = matrix.write();
    cblas_dsyrk(
        CblasColMajor,
        CblasLower,
        CblasNoTrans,
        n,
        n - first,
        1,
        work.vectors().at((long) first * n),
        n,
        0,
        matrix.start(),
        n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < j; i++) {
        out.put(j * n + i, out.get(i * n + j));
      }
    }
    return true;
  }
}
