package org.splitbench.linalg.operator;

import java.nio.DoubleBuffer;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Product;

/** V -> V M' for a column-major matrix V with a given number of rows: M acts on each row. */
public final class RowWise extends Operator {
  private final Matrix base;
  private final int count;

  public RowWise(Matrix base, int count) {
    super(Memory.entries(count, base.rows()), Memory.entries(count, base.cols()));
    this.base = base;
    this.count = count;
  }

  public Operator base() {
    return base;
  }

  @Override
  public void apply(double scale, Vec v, Vec out) {
    requireShapes(v, out);
    multiply(false, scale, v, out);
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    requireShapes(out, w);
    multiply(true, scale, w, out);
  }

  private void multiply(boolean turned, double scale, Vec in, Vec out) {
    if (base instanceof DenseMatrix) {
      new Product(count, out.size() / count, in.size() / count)
          .of(
              Product.Operand.plain(in.start(), count),
              new Product.Operand(base.entries().start(), base.rows(), !turned),
              out.start(),
              count);
      out.set(scale, out);
      return;
    }
    DoubleBuffer target = out.fill(i -> 0).write();
    base.forEachNonzero(
        (i, j, value) -> {
          int from = (turned ? i : j) * count;
          int to = (turned ? j : i) * count;
          for (int r = 0; r < count; r++) {
            target.put(to + r, target.get(to + r) + scale * value * in.get(from + r));
          }
        });
  }

  @Override
  protected double computeNorm() {
    return base.norm();
  }

  @Override
  public double gramFloor() {
    return base.gramFloor();
  }

  @Override
  public long cost() {
    return count * base.cost();
  }
}
