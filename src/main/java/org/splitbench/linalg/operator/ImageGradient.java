package org.splitbench.linalg.operator;

import java.nio.DoubleBuffer;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.SliceBuffers;
import org.splitbench.linalg.kernel.Team;

/**
 * Periodic forward differences of an image: column by column, the downward ones and then the
 * rightward. So each thread finds a column's differences where it left its pixels.
 */
public final class ImageGradient extends Operator implements Periodic {
  private final int height;
  private final int width;

  public ImageGradient(int height, int width) {
    super(Memory.entries(2L * height, width), height * width);
    this.height = height;
    this.width = width;
  }

  @Override
  public void apply(double scale, Vec v, Vec out) {
    requireShapes(v, out);
    DoubleBuffer in = v.read();
    DoubleBuffer target = out.write();
    overSlices(
        (stage, j, row, count) -> {
          int at = j * height + row;
          in.get(at, stage.b, 0, count);
          in.get(at + 1, stage.a, 0, count - 1);
          stage.a[count - 1] = in.get(j * height + (row + count) % height);
          subtract(scale, stage.a, stage.b, count);
          target.put(down(j) + row, stage.a, 0, count);
          in.get((j + 1) % width * height + row, stage.a, 0, count);
          subtract(scale, stage.a, stage.b, count);
          target.put(right(j) + row, stage.a, 0, count);
        });
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    requireShapes(out, w);
    DoubleBuffer in = w.read();
    DoubleBuffer target = out.write();
    overSlices(
        (stage, j, row, count) -> {
          stage.a[0] = in.get(down(j) + (row + height - 1) % height);
          in.get(down(j) + row, stage.a, 1, count - 1);
          in.get(down(j) + row, stage.b, 0, count);
          subtract(1, stage.a, stage.b, count);
          in.get(right((j + width - 1) % width) + row, stage.b, 0, count);
          in.get(right(j) + row, stage.c, 0, count);
          addDifference(scale, stage.a, stage.b, stage.c, count);
          target.put(j * height + row, stage.a, 0, count);
        });
  }

  private static void subtract(double scale, double[] a, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      a[i] = scale * (a[i] - b[i]);
    }
  }

  private static void addDifference(double scale, double[] a, double[] b, double[] c, int count) {
    for (int i = 0; i < count; i++) {
      a[i] = scale * (a[i] + b[i] - c[i]);
    }
  }

  /** Where a column's downward differences begin. */
  private int down(int column) {
    return 2 * column * height;
  }

  private int right(int column) {
    return down(column) + height;
  }

  /** Works on count pixels of a column, from a row down. */
  private interface Slice {
    void run(SliceBuffers stage, int column, int row, int count);
  }

  private void overSlices(Slice slice) {
    Team.over(
        width,
        rows() >= Team.SPLIT,
        (from, to) -> {
          SliceBuffers stage = SliceBuffers.own();
          for (int j = from; j < to; j++) {
            for (int row = 0; row < height; row += SliceBuffers.SLICE) {
              slice.run(stage, j, row, Math.min(SliceBuffers.SLICE, height - row));
            }
          }
        });
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public double eigenvalue(int down, int across) {
    return 4
        - 2 * Math.cos(2 * Math.PI * down / height)
        - 2 * Math.cos(2 * Math.PI * across / width);
  }

  /** Exact when both sides are even, and otherwise the bound that the literature uses. */
  @Override
  protected double computeNorm() {
    return Math.sqrt(8);
  }

  /** A constant image has no gradient. */
  @Override
  public double gramFloor() {
    return 0;
  }

  /** With the transforms that go with every product. */
  @Override
  public long cost() {
    return 40L * cols();
  }
}
