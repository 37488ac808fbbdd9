package org.splitbench.linalg;

import java.nio.DoubleBuffer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Passes that do several steps of an iteration at once, so that memory is read once. */
public final class Fused {
  private Fused() {}

  /** Soft thresholding without a branch. Both halves are exact, and NaN passes through. */
  public static double soft(double v, double threshold) {
    double above = v - threshold;
    double below = v + threshold;
    return 0.5 * ((above + Math.abs(above)) + (below - Math.abs(below)));
  }

  /** Sets out to soft(a x + b y, threshold). */
  public static void shrink(double a, Vec x, double b, Vec y, double threshold, Vec out) {
    Stage.run(
        out,
        x,
        y,
        null,
        (stage, count) -> {
          double[] xs = stage.a;
          double[] ys = stage.b;
          for (int i = 0; i < count; i++) {
            xs[i] = soft(a * xs[i] + b * ys[i], threshold);
          }
        });
  }

  /** Sets out to soft(a x + b y + c z, threshold). */
  public static void shrink(
      double a, Vec x, double b, Vec y, double c, Vec z, double threshold, Vec out) {
    Stage.run(
        out,
        x,
        y,
        z,
        (stage, count) -> {
          double[] xs = stage.a;
          double[] ys = stage.b;
          double[] zs = stage.c;
          for (int i = 0; i < count; i++) {
            xs[i] = soft(a * xs[i] + b * ys[i] + c * zs[i], threshold);
          }
        });
  }

  /** Sets out to a x + b y, clipped to [low, high]. */
  public static void clip(double a, Vec x, double b, Vec y, double low, double high, Vec out) {
    Stage.run(out, x, y, null, (stage, count) -> stage.clip(a, b, low, high, count));
  }

  /** Sets out to base + scale (p + q). */
  public static void addSum(Vec base, double scale, Vec p, Vec q, Vec out) {
    Stage.run(
        out,
        base,
        p,
        q,
        (stage, count) -> {
          double[] target = stage.a;
          double[] ps = stage.b;
          double[] qs = stage.c;
          for (int i = 0; i < count; i++) {
            target[i] += scale * (ps[i] + qs[i]);
          }
        });
  }

  /** Sets out to base + scale (p + q - b), and returns the norm of the bracket. Null b is zero. */
  public static double addResidual(Vec base, double scale, Vec p, Vec q, @Nullable Vec b, Vec out) {
    DoubleBuffer start = out.matching(base);
    DoubleBuffer ps = out.matching(p);
    DoubleBuffer qs = out.matching(q);
    DoubleBuffer target = out.write();
    if (b == null) {
      return Math.sqrt(
          Team.sum(
              out.size(),
              (from, to) -> {
                double sum = 0;
                for (int i = from; i < to; i++) {
                  double r = ps.get(i) + qs.get(i);
                  target.put(i, start.get(i) + scale * r);
                  sum += r * r;
                }
                return sum;
              }));
    }
    DoubleBuffer bs = out.matching(b);
    return Math.sqrt(
        Team.sum(
            out.size(),
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                double r = ps.get(i) + qs.get(i) - bs.get(i);
                target.put(i, start.get(i) + scale * r);
                sum += r * r;
              }
              return sum;
            }));
  }

  /** The sum of term(i) over 0 to size - 1, in a fixed order. */
  public static double sum(int size, IntToDoubleFunction term) {
    return Team.sum(
        size,
        (from, to) -> {
          double sum = 0;
          for (int i = from; i < to; i++) {
            sum += term.applyAsDouble(i);
          }
          return sum;
        });
  }

  /** |a x + b y|. */
  public static double norm(double a, Vec x, double b, Vec y) {
    return Math.sqrt(Loops.squaredNorm(a, x.read(), b, x.matching(y)));
  }

  /** |soft(v, threshold)|. */
  public static double shrunkNorm(Vec v, double threshold) {
    DoubleBuffer in = v.read();
    return Math.sqrt(
        Team.sum(
            v.size(),
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                double shrunk = soft(in.get(i), threshold);
                sum += shrunk * shrunk;
              }
              return sum;
            }));
  }

  /** Moves v to v + weight (v - past), and past to v. */
  public static void extrapolate(Vec v, Vec past, double weight) {
    past.requireSize(v.size());
    DoubleBuffer now = v.write();
    DoubleBuffer before = past.write();
    Team.over(
        v.size(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double value = now.get(i);
            now.put(i, value + weight * (value - before.get(i)));
            before.put(i, value);
          }
        });
  }
}
