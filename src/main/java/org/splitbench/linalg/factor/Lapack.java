package org.splitbench.linalg.factor;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesdd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dormtr;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpbtrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpbtrs_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrs_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dstevd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsytrd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsv;

import org.bytedeco.openblas.global.openblas;
import org.splitbench.base.Lazy;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;

/** The LAPACK routines that we call, on column-major arrays. They return false on failure. */
public class Lapack {
  private static final byte UPPER = 'U';
  private static final byte LOWER = 'L';
  private static final Lazy<Lapack> CHECKED = new Lazy<>(() -> LapackCheck.passed(new Lapack()));

  Lapack() {}

  /** The routines, once they have given a known answer in this process. */
  public static Lapack checked() {
    return CHECKED.get();
  }

  /** A lack of memory must not pass for a run that has diverged. */
  private static boolean succeeded(int status) {
    if (status == openblas.LAPACK_WORK_MEMORY_ERROR) {
      throw Memory.exhausted("the work space of a matrix's decomposition");
    }
    return status == 0;
  }

  /** Replaces a symmetric matrix by its eigenvectors; the values ascend. */
  public boolean eigen(int n, Vec matrix, Vec values) {
    return eigen('V', n, matrix, values);
  }

  /** The values alone. It destroys the matrix. */
  boolean eigenvalues(int n, Vec matrix, Vec values) {
    return eigen('N', n, matrix, values);
  }

  private static boolean eigen(char job, int n, Vec matrix, Vec values) {
    matrix.requireSize(n * n);
    values.requireSize(n);
    matrix.write();
    values.write();
    return succeeded(
        LAPACKE_dsyevd(LAPACK_COL_MAJOR, (byte) job, UPPER, n, matrix.start(), n, values.start()));
  }

  /** A symmetric matrix on its way to a tridiagonal one, with that one's eigenvectors. */
  record Reduction(Vec matrix, Vec factors, Vec values, Vec beside, Vec vectors) {}

  /** From the matrix's lower triangle, which it destroys. The values ascend. */
  boolean reduce(Reduction r) {
    int n = r.values.size();
    r.values.write();
    return succeeded(
            LAPACKE_dsytrd(
                LAPACK_COL_MAJOR,
                LOWER,
                n,
                r.matrix.start(),
                n,
                r.values.start(),
                r.beside.start(),
                r.factors.start()))
        && succeeded(
            LAPACKE_dstevd(
                LAPACK_COL_MAJOR,
                (byte) 'V',
                n,
                r.values.start(),
                r.beside.start(),
                r.vectors.start(),
                n));
  }

  /** Turns the vectors from that one on into those of the matrix itself. */
  boolean restore(Reduction r, int first) {
    int n = r.values.size();
    return succeeded(
        LAPACKE_dormtr(
            LAPACK_COL_MAJOR,
            (byte) 'L',
            LOWER,
            (byte) 'N',
            n,
            n - first,
            r.matrix.start(),
            n,
            r.factors.start(),
            r.vectors.at((long) first * n),
            n));
  }

  /** The thin SVD, which destroys the matrix; the values descend. */
  public boolean svd(int rows, int cols, Vec matrix, Vec u, Vec values, Vec vt) {
    int k = Math.min(rows, cols);
    matrix.requireSize(rows * cols);
    u.requireSize(rows * k);
    values.requireSize(k);
    vt.requireSize(k * cols);
    matrix.write();
    return succeeded(
        LAPACKE_dgesdd(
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
            k));
  }

  /** Replaces a matrix by the R of its QR factors, with zeros below. */
  public boolean triangulate(int rows, int cols, Vec matrix) {
    matrix.requireSize(rows * cols);
    int status =
        Arena.scoped(
            () ->
                LAPACKE_dgeqrf(
                    LAPACK_COL_MAJOR, rows, cols, matrix.start(), rows, Vec.zeros(cols).start()));
    matrix.fill(i -> i % rows > i / rows ? 0 : matrix.get(i));
    return succeeded(status);
  }

  /** Replaces a symmetric matrix by its Cholesky factor, if it is positive definite. */
  public boolean cholesky(int n, Vec matrix) {
    matrix.requireSize(n * n);
    matrix.write();
    return LAPACKE_dpotrf(LAPACK_COL_MAJOR, UPPER, n, matrix.start(), n) == 0;
  }

  /** Replaces v by the solution of the system whose Cholesky factor is given. */
  public void choleskySolve(Vec factor, Vec v) {
    int n = v.size();
    factor.requireSize(n * n);
    v.write();
    LAPACKE_dpotrs_work(LAPACK_COL_MAJOR, UPPER, n, 1, factor.start(), n, v.start(), n);
  }

  /** The same for the right-hand sides of order n that v holds one after the other. */
  public void choleskySolve(int n, Vec factor, Vec v) {
    factor.requireSize(n * n);
    v.requireSize(v.size() / n * n);
    v.write();
    if (v.size() > n) {
      LAPACKE_dpotrs_work(
          LAPACK_COL_MAJOR, UPPER, n, v.size() / n, factor.start(), n, v.start(), n);
      return;
    }
    // For one side, LAPACK would first copy the factor.
    cblas_dtrsv(
        CblasColMajor, CblasUpper, CblasTrans, CblasNonUnit, n, factor.start(), n, v.start(), 1);
    cblas_dtrsv(
        CblasColMajor, CblasUpper, CblasNoTrans, CblasNonUnit, n, factor.start(), n, v.start(), 1);
  }

  /** The Cholesky factor of a band: column j holds the entries from row j - band to row j. */
  public boolean bandCholesky(int n, int band, Vec matrix) {
    matrix.requireSize(n * (band + 1));
    matrix.write();
    return LAPACKE_dpbtrf(LAPACK_COL_MAJOR, UPPER, n, band, matrix.start(), band + 1) == 0;
  }

  public void bandSolve(int n, int band, Vec factor, Vec v) {
    factor.requireSize(n * (band + 1));
    v.requireSize(v.size() / n * n);
    v.write();
    LAPACKE_dpbtrs_work(
        LAPACK_COL_MAJOR, UPPER, n, band, v.size() / n, factor.start(), band + 1, v.start(), n);
  }
}
