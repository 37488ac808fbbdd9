package org.splitbench.linalg.operator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;

/** Operators at their places in a larger one. It has scratch vectors, so it serves one run. */
public class BlockMatrix extends Operator {
  private static final int SMALL_PART = 100_000;

  private final List<Placed> entries;
  private final List<Spares> scratch;
  private final @Nullable DoubleSupplier knownNorm;

  /** sign M, with its first entry in that row and column. */
  public record Placed(int top, int left, double sign, Operator m) {}

  private record Spares(Vec value, Vec image) {}

  /** The norm is null unless it follows from those of the parts. */
  public BlockMatrix(int rows, int cols, List<Placed> entries, @Nullable DoubleSupplier knownNorm) {
    super(rows, cols);
    this.entries = entries;
    this.knownNorm = knownNorm;
    scratch =
        entries.stream()
            .map(one -> new Spares(Vec.zeros(one.m.cols()), Vec.zeros(one.m.rows())))
            .toList();
  }

  /**
   * The same map as one matrix; empty unless its parts are identities, or matrices that are sparse
   * or small. It lives in the arena of the first call.
   */
  public static Optional<Matrix> written(Operator operator) {
    if (operator instanceof Matrix matrix) {
      return Optional.of(matrix);
    }
    return operator instanceof BlockMatrix parts
            && parts.entries.stream().allMatch(one -> isSparseOrSmall(one.m))
        ? Optional.of(
            parts.remembered(
                Matrix.class,
                () -> Matrix.sparse(parts.rows(), parts.cols(), parts::forEachNonzero)))
        : Optional.empty();
  }

  /**
   * If each column has one entry of 1 or -1, in a row of its own: of each row, that column, or -1.
   */
  public Optional<int[]> selection() {
    int[] columns = new int[rows()];
    Arrays.fill(columns, -1);
    entries.stream()
        .filter(one -> one.m instanceof Identity)
        .forEach(
            one ->
                IntStream.range(0, one.m.rows()).forEach(i -> columns[one.top + i] = one.left + i));
    boolean once = entries.stream().mapToLong(one -> one.m.cols()).sum() == cols();
    return Optional.of(columns)
        .filter(all -> once && Arrays.stream(all).filter(j -> j >= 0).count() == cols());
  }

  private static boolean isSparseOrSmall(Operator m) {
    return m instanceof DenseMatrix
        ? m.cost() <= SMALL_PART
        : m instanceof Matrix || m instanceof Identity;
  }

  private void forEachNonzero(Matrix.Entries action) {
    for (Placed one : entries) {
      if (one.m instanceof Matrix matrix) {
        matrix.forEachNonzero(
            (i, j, value) -> action.accept(one.top + i, one.left + j, one.sign * value));
      } else {
        IntStream.range(0, one.m.rows())
            .forEach(i -> action.accept(one.top + i, one.left + i, one.sign));
      }
    }
  }

  @Override
  public void apply(double scale, Vec v, Vec out) {
    requireShapes(v, out);
    out.fill(i -> 0);
    for (int k = 0; k < entries.size(); k++) {
      Placed one = entries.get(k);
      Spares own = scratch.get(k);
      one.m.apply(scale * one.sign, v.copyTo(one.left, own.value), own.image);
      out.addFrom(own.image, one.top);
    }
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    requireShapes(out, w);
    out.fill(i -> 0);
    for (int k = 0; k < entries.size(); k++) {
      Placed one = entries.get(k);
      Spares own = scratch.get(k);
      one.m.adjoint(scale * one.sign, w.copyTo(one.top, own.image), own.value);
      out.addFrom(own.value, one.left);
    }
  }

  @Override
  protected double computeNorm() {
    return knownNorm == null ? super.computeNorm() : knownNorm.getAsDouble();
  }

  @Override
  public long cost() {
    return entries.stream().mapToLong(one -> one.m.cost()).sum();
  }
}
