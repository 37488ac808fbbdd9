package org.splitbench.linalg;

import java.nio.DoubleBuffer;

/**
 * A square matrix with three diagonals. They are kept in slices, for the vector loops of {@link
 * Stage}.
 */
public final class Tridiagonal extends Matrix {
  private static final int SLICE = Stage.SLICE;

  private final Bands bands;
  private final Bands transposed;

  /** By slice, and then by row i: M[i, i - 1], M[i, i] and M[i, i + 1], or zero beyond the edge. */
  private record Bands(double[][] left, double[][] middle, double[][] right) {}

  /** From the diagonal and the n - 1 entries below and above it. */
  public Tridiagonal(Vec below, Vec diagonal, Vec above) {
    super(diagonal.size(), diagonal.size());
    bands = new Bands(sliced(below, 1), sliced(diagonal, 0), sliced(above, 0));
    transposed = new Bands(sliced(above, 1), bands.middle, sliced(below, 0));
  }

  static Tridiagonal of(Matrix matrix) {
    int n = matrix.rows();
    Vec[] three = {Vec.zeros(n - 1), Vec.zeros(n), Vec.zeros(n - 1)};
    matrix.forEachNonzero((row, col, value) -> three[col - row + 1].put(Math.min(row, col), value));
    return new Tridiagonal(three[0], three[1], three[2]);
  }

  private double[][] sliced(Vec band, int firstRow) {
    double[][] slices = new double[(rows() - 1) / SLICE + 1][SLICE];
    for (int i = 0; i < band.size(); i++) {
      slices[(i + firstRow) / SLICE][(i + firstRow) % SLICE] = band.get(i);
    }
    return slices;
  }

  @Override
  public void apply(double scale, Vec v, Vec out) {
    multiply(bands, scale, v, out, (stage, at, count) -> {});
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    multiply(transposed, scale, w, out, (stage, at, count) -> {});
  }

  /** Replaces v by keep v + step M'w, clipped to [low, high], in one pass. */
  public void projectedStep(double keep, Vec v, double step, Vec w, double low, double high) {
    DoubleBuffer old = v.read();
    multiply(
        transposed,
        step,
        w,
        v,
        (stage, at, count) -> {
          old.get(at, stage.b, 0, count);
          stage.clip(1, keep, low, high, count);
        });
  }

  /** The finish may change a slice of the product, in the stage's a, before it is stored. */
  private void multiply(Bands three, double scale, Vec v, Vec out, Stage.Visitor finish) {
    requireShapes(v, out);
    DoubleBuffer in = v.read();
    DoubleBuffer target = out.write();
    int n = rows();
    Team.Loop loop =
        (from, to) -> {
          Stage stage = Stage.own();
          for (int slice = from; slice < to; slice++) {
            int at = slice * SLICE;
            int count = Math.min(SLICE, n - at);
            int skip = at == 0 ? 1 : 0;
            // The two entries beyond the edges meet a zero, so they only have to be finite.
            stage.a[0] = 0;
            stage.c[count - 1] = 0;
            in.get(at - 1 + skip, stage.a, skip, count - skip);
            in.get(at, stage.b, 0, count);
            in.get(at + 1, stage.c, 0, Math.min(count, n - at - 1));
            rows(three.left[slice], three.middle[slice], three.right[slice], scale, stage, count);
            finish.visit(stage, at, count);
            target.put(at, stage.a, 0, count);
          }
        };
    if (n < Team.SPLIT) {
      loop.run(0, three.middle.length);
    } else {
      Team.split(three.middle.length, loop);
    }
  }

  private static void rows(
      double[] left, double[] middle, double[] right, double scale, Stage stage, int count) {
    double[] before = stage.a;
    double[] here = stage.b;
    double[] after = stage.c;
    for (int i = 0; i < count; i++) {
      before[i] = scale * (left[i] * before[i] + middle[i] * here[i] + right[i] * after[i]);
    }
  }

  @Override
  public void forEachNonzero(Entries action) {
    double[][][] three = {bands.left, bands.middle, bands.right};
    for (int row = 0; row < rows(); row++) {
      for (int band = 0; band < 3; band++) {
        double value = three[band][row / SLICE][row % SLICE];
        if (value != 0) {
          action.accept(row, row + band - 1, value);
        }
      }
    }
  }
}
