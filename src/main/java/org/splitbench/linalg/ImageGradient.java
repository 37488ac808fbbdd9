package org.splitbench.linalg;

import java.nio.DoubleBuffer;
import org.splitbench.base.Memory;

/**
 * Periodic forward differences of an image: first all the downward ones, then all the rightward.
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
    int pixels = cols();
    overColumns(
        (from, to) -> {
          for (int j = from; j < to; j++) {
            int top = j * height;
            int bottom = top + height - 1;
            int right = (j + 1) % width * height - top;
            for (int i = top; i < bottom; i++) {
              double here = in.get(i);
              target.put(i, scale * (in.get(i + 1) - here));
              target.put(pixels + i, scale * (in.get(i + right) - here));
            }
            target.put(bottom, scale * (in.get(top) - in.get(bottom)));
            target.put(pixels + bottom, scale * (in.get(bottom + right) - in.get(bottom)));
          }
        });
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    requireShapes(out, w);
    DoubleBuffer in = w.read();
    DoubleBuffer target = out.write();
    int pixels = cols();
    overColumns(
        (from, to) -> {
          for (int j = from; j < to; j++) {
            int top = j * height;
            int left = pixels + (j + width - 1) % width * height - top;
            double above = in.get(top + height - 1);
            for (int i = top; i < top + height; i++) {
              double here = in.get(i);
              target.put(i, scale * (above - here + in.get(i + left) - in.get(pixels + i)));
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
