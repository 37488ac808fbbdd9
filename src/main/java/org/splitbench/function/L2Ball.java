package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The indicator of |v|_2 &le; radius. */
public record L2Ball(double radius) implements ConvexSet {
  public static final Term TERM =
      Term.indicator(
          Signature.of(
              "l2_ball",
              "\\iota(\\|%s\\|_2 \\le %s)",
              Argument.variable("v"),
              Argument.number("r")),
          call -> {
            double radius = call.nonNegative("r");
            return () -> new L2Ball(radius);
          });

  @Override
  public void project(Vec v) {
    double norm = v.norm();
    if (norm > radius) {
      v.set(radius / norm, v);
    }
  }

  @Override
  public boolean coercive() {
    return true;
  }
}
