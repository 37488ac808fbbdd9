package org.splitbench.linalg;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.base.Lazy;
import org.splitbench.base.Memory;
import org.splitbench.linalg.factor.SingularValues;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.Lanczos;
import org.splitbench.linalg.operator.SparseMatrix;
import org.splitbench.linalg.operator.Tridiagonal;
import org.splitbench.linalg.operator.Triplets;

/** An operator with stored entries. It is not meant to be extended. */
@Api
public abstract class Matrix extends Operator {
  private final Lazy<Double> bound = new Lazy<>(() -> Lanczos.bound(this));
  private boolean vector;

  /** Receives one entry. */
  public interface Entries {
    void accept(int row, int col, double value);
  }

  @Internal
  protected Matrix(int rows, int cols) {
    super(rows, cols);
  }

  /** The dense matrix that uses this column-major vector as its storage. */
  public static Matrix dense(int rows, int cols, Vec entries) {
    return new DenseMatrix(rows, cols, entries);
  }

  /**
   * The sparse matrix with values[k] in row i[k] and column j[k], counted from 0. Entries at one
   * place add up.
   */
  public static Matrix sparse(int rows, int cols, int[] i, int[] j, double[] values) {
    if (i.length != values.length || j.length != values.length) {
      throw new InputException("each of the %d values needs a row and a column", values.length);
    }
    return sparse(
        rows,
        cols,
        entries ->
            IntStream.range(0, values.length).forEach(k -> entries.accept(i[k], j[k], values[k])));
  }

  /** The same, with the entries that the source gives. It is called once, before this returns. */
  public static Matrix sparse(int rows, int cols, Consumer<Entries> source) {
    Triplets entries = new Triplets();
    source.accept(
        (i, j, value) -> {
          if (i < 0 || i >= rows || j < 0 || j >= cols) {
            throw new InputException(
                "the entry (%d, %d) lies outside a %d x %d matrix", i, j, rows, cols);
          }
          entries.add(i, j, value);
        });
    return entries.build(rows, cols);
  }

  /** From the diagonal, and the entries below and above it, of which there is one fewer. */
  public static Matrix tridiagonal(Vec below, Vec diagonal, Vec above) {
    if (below.size() != diagonal.size() - 1 || above.size() != below.size()) {
      throw new InputException(
          "a diagonal of %d entries cannot have %d below it and %d above",
          diagonal.size(), below.size(), above.size());
    }
    return new Tridiagonal(below, diagonal, above);
  }

  /** rows times cols. It refuses an array that is too large for a vector, or for the machine. */
  public static int entryCount(int rows, int cols) {
    return Memory.entries(rows, cols);
  }

  /** A vector as a matrix of one column, with the same storage. */
  public static Matrix column(Vec entries) {
    Matrix column = dense(entries.size(), 1, entries);
    column.vector = true;
    return column;
  }

  /** Whether {@link #column} made it, as against a matrix that happens to have one column. */
  @Internal
  public boolean isVector() {
    return vector;
  }

  /** Rows of (i, j, value) from 1, and last the shape with a 0: what MATLAB's spconvert takes. */
  @Internal
  public DenseMatrix triplets() {
    DenseMatrix table = DenseMatrix.zeros((int) nonzeros() + 1, 3);
    int[] next = {0};
    Entries append =
        (row, col, value) -> {
          table.put(next[0], 0, row + 1);
          table.put(next[0], 1, col + 1);
          table.put(next[0]++, 2, value);
        };
    forEachNonzero(append);
    append.accept(rows() - 1, cols() - 1, 0);
    return table;
  }

  /** All entries in column-major order. For a dense matrix this is its storage, not a copy. */
  public Vec entries() {
    DenseMatrix dense = DenseMatrix.zeros(rows(), cols());
    forEachNonzero(dense::put);
    return dense.entries();
  }

  /** In no promised order, with rows and columns counted from 0. */
  public abstract void forEachNonzero(Entries action);

  @Internal
  public long nonzeros() {
    long[] count = {0};
    forEachNonzero((row, col, value) -> count[0]++);
    return count[0];
  }

  /** Of all entries. */
  public double sum() {
    // Neumaier's compensated sum: the second entry collects what the first loses to rounding.
    double[] sum = {0, 0};
    forEachNonzero(
        (row, col, value) -> {
          double next = sum[0] + value;
          sum[1] +=
              Math.abs(sum[0]) >= Math.abs(value)
                  ? (sum[0] - next) + value
                  : (value - next) + sum[0];
          sum[0] = next;
        });
    return sum[0] + sum[1];
  }

  /** Refuses the first entry that such cells may not hold. */
  @Internal
  public void require(Cells cells) {
    forEachNonzero(
        (row, col, value) -> {
          if (!cells.admit(value)) {
            throw new InputException(
                "the entry in row %d, column %d is %s, which is not a finite number",
                row + 1, col + 1, value);
          }
        });
  }

  @Internal
  public DenseMatrix toDense() {
    return this instanceof DenseMatrix dense ? dense : new DenseMatrix(rows(), cols(), entries());
  }

  /** A copy, which is dense if this is. */
  @Internal
  public Matrix transposed() {
    if (this instanceof DenseMatrix) {
      DenseMatrix turned = DenseMatrix.zeros(cols(), rows());
      forEachNonzero((row, col, value) -> turned.put(col, row, value));
      return turned;
    }
    return sparse(
        cols(), rows(), to -> forEachNonzero((row, col, value) -> to.accept(col, row, value)));
  }

  @Internal
  public SparseMatrix toSparse() {
    if (this instanceof SparseMatrix sparse) {
      return sparse;
    }
    Triplets triplets = new Triplets();
    forEachNonzero(triplets::add);
    return triplets.build(rows(), cols());
  }

  /** In sparse form, with empty columns added on the right until it has at least that many. */
  public Matrix widened(int cols) {
    return toSparse().widened(cols);
  }

  /** In descending order. */
  public double[] singularValues() {
    return new SingularValues(rows(), cols()).of(entries());
  }

  /** The nearest matrix of at most that rank. */
  public Matrix truncated(int rank) {
    Vec cut = entries().copy();
    new SingularValues(rows(), cols()).change(cut, 0, (place, value) -> place < rank ? value : 0);
    return dense(rows(), cols(), cut);
  }

  /** The same map in the form that multiplies fastest: tridiagonal, sparse or dense. */
  public Matrix fastest() {
    boolean[] banded = {rows() == cols()};
    if (banded[0]) {
      forEachNonzero((row, col, value) -> banded[0] &= Math.abs(row - col) <= 1);
    }
    if (banded[0]) {
      return Tridiagonal.of(this);
    }
    long all = (long) rows() * cols();
    return this instanceof SparseMatrix sparse
            && 3L * sparse.indices.length > all
            && 3 * nonzeros() > all
        ? toDense()
        : this;
  }

  @Internal
  public String shape() {
    return rows() + " x " + cols();
  }

  @Internal
  @Override
  public double normBound() {
    return isLarge() ? bound.get() : norm();
  }
}
