package org.splitbench.linalg;

import java.nio.DoubleBuffer;

/** A square matrix with three diagonals. */
public final class Tridiagonal extends Matrix {
  /** Entry i of each is M[i, i - 1], M[i, i] and M[i, i + 1], or zero beyond the edge. */
  private final Vec[] bands;

  private final Vec[] transposed;

  /** From the diagonal and the n - 1 entries below and above it. */
  public Tridiagonal(Vec below, Vec diagonal, Vec above) {
    super(diagonal.size(), diagonal.size());
    bands = new Vec[] {padded(below, 1), diagonal, padded(above, 0)};
    transposed = new Vec[] {padded(above, 1), diagonal, padded(below, 0)};
  }

  static Tridiagonal of(Matrix matrix) {
    int n = matrix.rows();
    Vec[] three = {Vec.zeros(n - 1), Vec.zeros(n), Vec.zeros(n - 1)};
    matrix.forEachNonzero((row, col, value) -> three[col - row + 1].put(Math.min(row, col), value));
    return new Tridiagonal(three[0], three[1], three[2]);
  }

  private static Vec padded(Vec band, int shift) {
    return Vec.zeros(band.size() + 1)
        .fill(i -> i >= shift && i - shift < band.size() ? band.get(i - shift) : 0);
  }

  @Override
  public void apply(double scale, Vec v, Vec out) {
    multiply(bands, scale, v, out);
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    multiply(transposed, scale, w, out);
  }

  private void multiply(Vec[] three, double scale, Vec v, Vec out) {
    requireShapes(v, out);
    DoubleBuffer left = three[0].read();
    DoubleBuffer middle = three[1].read();
    DoubleBuffer right = three[2].read();
    DoubleBuffer in = v.read();
    DoubleBuffer target = out.write();
    int last = rows() - 1;
    Team.over(
        last,
        (from, to) -> {
          double before = from == 0 ? 0 : in.get(from - 1);
          double here = in.get(from);
          for (int i = from; i < to; i++) {
            double after = in.get(i + 1);
            target.put(
                i, scale * (left.get(i) * before + middle.get(i) * here + right.get(i) * after));
            before = here;
            here = after;
          }
        });
    target.put(
        last,
        scale * (left.get(last) * in.get(Math.max(0, last - 1)) + middle.get(last) * in.get(last)));
  }

  @Override
  public void forEachNonzero(Entries action) {
    for (int row = 0; row < rows(); row++) {
      for (int band = 0; band < 3; band++) {
        if (bands[band].get(row) != 0) {
          action.accept(row, row + band - 1, bands[band].get(row));
        }
      }
    }
  }
}
