package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Eigenvalues;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The indicator of the symmetric matrices with that trace and eigenvalues from 0 to 1. */
public record Fantope(double trace, Eigenvalues eigenvalues) implements ConvexSet {
  public static final Term TERM =
      Term.indicator(
          Signature.of(
              "fantope",
              "\\iota(0 \\preceq %1$s \\preceq I, \\, \\mathrm{tr} \\, %1$s = %2$s)",
              Argument.squareVariable("V"),
              Argument.number("k")),
          call -> {
            int n = call.shape().rows();
            double k =
                call.number("k", t -> t > 0 && t <= n, "above 0 and at most the order, " + n);
            return () -> new Fantope(k, new Eigenvalues(n));
          });

  @Override
  public void project(Vec v) {
    eigenvalues.change(v, this::cap);
  }

  /** Shifts and clips them. The last value that the trace needs ends between 0 and 1. */
  private void cap(Vec values) {
    double last = values.get(values.size() - (int) Math.ceil(trace));
    values.fill(i -> values.get(i) - last);
    double shift = 0;
    for (double move = Math.min(trace, 1); shift + move > shift; move /= 2) {
      double tried = shift + move;
      shift = tried <= 1 && values.sum(i -> clip(values.get(i) + tried)) <= trace ? tried : shift;
    }
    double found = shift;
    values.fill(i -> clip(values.get(i) + found));
  }

  private static double clip(double t) {
    return Math.min(Math.max(t, 0), 1);
  }

  @Override
  public boolean coercive() {
    return true;
  }
}
