package org.splitbench.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesdd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrs_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import org.bytedeco.openblas.presets.openblas_nolapack;
import org.nd4j.linalg.factory.Nd4j;

/** ND4J's own OpenBLAS: its start, and the LAPACK routines, on square or column-major arrays. */
public final class Blas {
  private static final byte UPPER = 'U';

  static {
    System.setProperty("org.nd4j.log.initialization", "false");
    // JavaCPP would cap native memory at the heap's limit, and poll the process size to do so.
    System.getProperties().putIfAbsent("org.bytedeco.javacpp.maxbytes", "0");
    System.getProperties().putIfAbsent("org.bytedeco.javacpp.maxphysicalbytes", "0");
    Nd4j.getBackend();
    // Team does the threading, in a way that keeps sums in order.
    openblas_nolapack.blas_set_num_threads(1);
  }

  private Blas() {}

  /** Loads the native libraries, if that has not happened yet. */
  public static void start() {}

  public static String description() {
    String core = System.getenv("OPENBLAS_CORETYPE");
    String version = org.bytedeco.openblas.global.openblas_nolapack.OPENBLAS_VERSION.trim();
    return version + (core == null ? "" : ", core type " + core);
  }

  /** Replaces a symmetric matrix by its eigenvectors; the values ascend. False on failure. */
  static boolean eigen(int n, Vec matrix, Vec values) {
    matrix.requireSize(n * n);
    values.requireSize(n);
    matrix.write();
    values.write();
    return LAPACKE_dsyevd(LAPACK_COL_MAJOR, (byte) 'V', UPPER, n, matrix.start(), n, values.start())
        == 0;
  }

  /** The thin SVD, which destroys the matrix; the values descend. False on failure. */
  static boolean svd(int rows, int cols, Vec matrix, Vec u, Vec values, Vec vt) {
    int k = Math.min(rows, cols);
    matrix.requireSize(rows * cols);
    u.requireSize(rows * k);
    values.requireSize(k);
    vt.requireSize(k * cols);
    matrix.write();
    return LAPACKE_dgesdd(
            LAPACK_COL_MAJOR,
            (byte) 'S',
            rows,
            cols,
            matrix.start(),
            rows,
            values.start(),
            u.start(),
            rows,
            vt.start(),
            k)
        == 0;
  }

  /** Replaces a symmetric matrix by its Cholesky factor. False if it is not positive definite. */
  public static boolean cholesky(int n, Vec matrix) {
    matrix.requireSize(n * n);
    matrix.write();
    return LAPACKE_dpotrf(LAPACK_COL_MAJOR, UPPER, n, matrix.start(), n) == 0;
  }

  /** Replaces v by the solution of the system whose Cholesky factor is given. */
  public static void choleskySolve(Vec factor, Vec v) {
    int n = v.size();
    factor.requireSize(n * n);
    v.write();
    LAPACKE_dpotrs_work(LAPACK_COL_MAJOR, UPPER, n, 1, factor.start(), n, v.start(), n);
  }
}
