package org.splitbench.linalg;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/** Passes over a constraint's residual p + q - b, which is never stored. A null b is zero. */
public final class Residual {
  private Residual() {}

  /** Sets out to base + scale (p + q), and returns it. */
  public static Vec add(Vec base, double scale, Vec p, Vec q, Vec out) {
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
    return out;
  }

  /** Sets out to base + scale (p + q - b), and returns the norm of the bracket. */
  public static double addAndMeasure(
      Vec base, double scale, Vec p, Vec q, @Nullable Vec b, Vec out) {
    DoubleBuffer start = p.matching(base);
    out.requireSize(p.size());
    DoubleBuffer target = out.write();
    return pass(
        p,
        q,
        b,
        (stage, at, count) -> {
          start.get(at, stage.a, 0, count);
          stage.combine(1, scale, count);
          target.put(at, stage.a, 0, count);
        });
  }

  /** |p + q - b|, to the last bit as {@link #addAndMeasure} gives it. */
  public static double norm(Vec p, Vec q, @Nullable Vec b) {
    return pass(p, q, b, (stage, at, count) -> {});
  }

  /** Shows each slice of the residual to the user, in the stage's b. */
  private static double pass(Vec p, Vec q, @Nullable Vec b, Stage.Visitor user) {
    DoubleBuffer ps = p.read();
    DoubleBuffer qs = p.matching(q);
    DoubleBuffer bs = b == null ? null : p.matching(b);
    int slice = Stage.slice(p.size());
    return Math.sqrt(
        Team.sum(
            p.size(),
            (from, to) -> {
              Stage stage = Stage.own();
              double sum = 0;
              for (int at = from; at < to; at += slice) {
                int count = Math.min(slice, to - at);
                ps.get(at, stage.b, 0, count);
                qs.get(at, stage.c, 0, count);
                if (bs == null) {
                  plus(stage.b, stage.c, count);
                } else {
                  bs.get(at, stage.a, 0, count);
                  plusLess(stage.b, stage.c, stage.a, count);
                }
                user.visit(stage, at, count);
                sum += squares(stage.b, count);
              }
              return sum;
            }));
  }

  private static void plus(double[] p, double[] q, int count) {
    for (int i = 0; i < count; i++) {
      p[i] += q[i];
    }
  }

  private static void plusLess(double[] p, double[] q, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      p[i] = p[i] + q[i] - b[i];
    }
  }

  /** Four running sums, since one would wait for each addition. */
  private static double squares(double[] v, int count) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      first += v[i] * v[i];
      second += v[i + 1] * v[i + 1];
      third += v[i + 2] * v[i + 2];
      fourth += v[i + 3] * v[i + 3];
    }
    for (; i < count; i++) {
      first += v[i] * v[i];
    }
    return (first + second) + (third + fourth);
  }
}
