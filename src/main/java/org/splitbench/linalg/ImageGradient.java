package org.splitbench.linalg;

import java.nio.DoubleBuffer;
import org.splitbench.base.Memory;

/**
 * Periodic forward differences of an image: column by column, the downward ones and then the
 * rightward. So each thread finds a column's differences where it left its pixels.
 */
public final class ImageGradient extends Operator {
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
    overColumns(
        (from, to) -> {
          for (int j = from; j < to; j++) {
            int top = j * height;
            int bottom = top + height - 1;
            int right = (j + 1) % width * height - top;
            double here = in.get(top);
            for (int i = top; i < bottom; i++) {
              double below = in.get(i + 1);
              target.put(top + i, scale * (below - here));
              target.put(top + height + i, scale * (in.get(i + right) - here));
              here = below;
            }
            target.put(top + bottom, scale * (in.get(top) - here));
            target.put(top + height + bottom, scale * (in.get(bottom + right) - here));
          }
        });
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    requireShapes(out, w);
    DoubleBuffer in = w.read();
    DoubleBuffer target = out.write();
    overColumns(
        (from, to) -> {
          for (int j = from; j < to; j++) {
            int top = j * height;
            int left = 2 * ((j + width - 1) % width) * height + height - top;
            double above = in.get(2 * top + height - 1);
            for (int i = top; i < top + height; i++) {
              double here = in.get(top + i);
              target.put(i, scale * (above - here + in.get(left + i) - in.get(top + height + i)));
              above = here;
            }
          }
        });
  }

  private void overColumns(Team.Loop loop) {
    if (rows() < Team.SPLIT) {
      loop.run(0, width);
    } else {
      Team.split(width, loop);
    }
  }

  /** The eigenvalue of K'K at a pair of frequencies. */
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
