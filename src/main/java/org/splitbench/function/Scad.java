package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/**
 * weight times Fan and Li's smoothly clipped absolute deviation. Its slope is lam up to lam, and
 * falls evenly to 0 at a lam.
 */
public record Scad(double weight, double lam, double a) implements EntrywiseProx {
  public static final Term TERM =
      Term.proximal(
          Signature.of(
              "scad",
              "\\mathrm{SCAD}_{%2$s, %3$s}(%1$s)",
              Argument.variable("v"),
              Argument.number("lam"),
              Argument.number("a")),
          call -> {
            double lam = call.nonNegative("lam");
            double a = call.number("a", t -> t > 1, "above 1");
            return () -> call.weight() * lam == 0 ? new Ridge(0) : new Scad(call.weight(), lam, a);
          });

  private double of(double size) {
    double t = Math.min(size, a * lam);
    double bent = Math.max(t - lam, 0);
    return lam * t - bent * bent / (2 * (a - 1));
  }

  @Override
  public double value(Vec v) {
    return weight * v.sum(i -> of(Math.abs(v.get(i))));
  }

  @Override
  public double at(int i, double v, double step) {
    double s = weight * step;
    double size = Math.abs(v);
    double low = Math.max(size - s * lam, 0);
    if (s < a - 1) {
      double bent = low <= lam ? low : lam + (low - lam) / (1 - s / (a - 1));
      return low == 0 ? 0 : Math.copySign(Math.min(bent, size), v);
    }
    // The subproblem is concave between the knees, so its minimum lies outside them.
    low = Math.min(low, lam);
    double high = Math.max(size, a * lam);
    double best = cost(low, size, s) <= cost(high, size, s) ? low : high;
    return best == 0 ? 0 : Math.copySign(best, v);
  }

  private double cost(double t, double size, double s) {
    return s * of(t) + (t - size) * (t - size) / 2;
  }

  @Override
  public boolean convex() {
    return false;
  }

  @Override
  public double concavity() {
    return weight / (a - 1);
  }
}
