package org.splitbench.linalg;

import java.nio.DoubleBuffer;

/**
 * The element-wise loops. An ND4J operation costs 10 microseconds before it starts, so these run
 * directly on its buffers. Sums keep four partial sums, which hides the latency of an addition.
 */
final class Loops {
  private Loops() {}

  static void combine(DoubleBuffer out, double a, DoubleBuffer x) {
    Team.over(
        out.limit(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out.put(i, a * x.get(i));
          }
        });
  }

  static void combine(DoubleBuffer out, double a, DoubleBuffer x, double b, DoubleBuffer y) {
    Team.over(
        out.limit(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out.put(i, a * x.get(i) + b * y.get(i));
          }
        });
  }

  static void combine(
      DoubleBuffer out,
      double a,
      DoubleBuffer x,
      double b,
      DoubleBuffer y,
      double c,
      DoubleBuffer z) {
    Team.over(
        out.limit(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out.put(i, a * x.get(i) + b * y.get(i) + c * z.get(i));
          }
        });
  }

  static double dot(DoubleBuffer x, DoubleBuffer y) {
    return Team.sum(
        x.limit(),
        (from, to) -> {
          double s0 = 0;
          double s1 = 0;
          int i = from;
          for (; i < to - 1; i += 2) {
            s0 += x.get(i) * y.get(i);
            s1 += x.get(i + 1) * y.get(i + 1);
          }
          return s0 + s1 + (i < to ? x.get(i) * y.get(i) : 0);
        });
  }

  static double norm1(DoubleBuffer x) {
    return Team.sum(
        x.limit(),
        (from, to) -> {
          double sum = 0;
          for (int i = from; i < to; i++) {
            sum += Math.abs(x.get(i));
          }
          return sum;
        });
  }

  static double squaredNorm(double a, DoubleBuffer x, double b, DoubleBuffer y) {
    return Team.sum(
        x.limit(),
        (from, to) -> {
          double sum = 0;
          for (int i = from; i < to; i++) {
            double v = a * x.get(i) + b * y.get(i);
            sum += v * v;
          }
          return sum;
        });
  }
}
