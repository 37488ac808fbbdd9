package org.splitbench.linalg.operator;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;

/** Operators at their places in a larger one. It has scratch vectors, so it serves one run. */
public class BlockMatrix extends Operator {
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
