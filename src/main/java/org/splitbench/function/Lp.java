package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight times the sum of |v_i|^p, for 0 &lt; p &lt; 1. */
public record Lp(double weight, double p) implements EntrywiseProx {
  public static final Term TERM =
      Term.proximal(
          Signature.of("lp", "\\sum_i |{%s}_i|^{%s}", Argument.variable("v"), Argument.number("p")),
          call -> {
            double p = call.number("p", t -> t > 0 && t < 1, "above 0 and below 1");
            return () -> call.weight() == 0 ? new Ridge(0) : new Lp(call.weight(), p);
          });

  @Override
  public double value(Vec v) {
    return weight * v.sum(i -> v.get(i) == 0 ? 0 : Math.pow(Math.abs(v.get(i)), p));
  }

  @Override
  public double at(int i, double v, double step) {
    return Math.abs(v) <= threshold(step) ? 0 : root(v, step);
  }

  @Override
  public void apply(Vec v, double step) {
    double threshold = threshold(step);
    v.fill(i -> Math.abs(v.get(i)) <= threshold ? 0 : root(v.get(i), step));
  }

  /** Where 0 and the other local minimum are equally good (Marjanovic and Solo 2012). */
  private double threshold(double step) {
    return Math.pow(2 * weight * step * (1 - p), 1 / (2 - p)) * (2 - p) / (2 * (1 - p));
  }

  /** That other minimum. The derivative is convex, so Newton's method falls to it from |v|. */
  private double root(double v, double step) {
    double t;
    double next = Math.abs(v);
    do {
      t = next;
      double slope = weight * step * p * Math.pow(t, p - 1);
      next = t - (t - Math.abs(v) + slope) / (1 - (1 - p) * slope / t);
    } while (next < t);
    return Math.copySign(t, v);
  }

  @Override
  public boolean convex() {
    return false;
  }

  @Override
  public boolean coercive() {
    return true;
  }
}
