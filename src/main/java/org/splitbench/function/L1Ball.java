package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The indicator of |v|_1 &le; radius. The sizes are scratch space. */
public record L1Ball(double radius, Vec sizes) implements ConvexSet {
  public static final Term TERM =
      Term.indicator(
          Signature.of(
              "l1_ball",
              "\\iota(\\|%s\\|_1 \\le %s)",
              Argument.variable("v"),
              Argument.number("r")),
          call -> {
            double radius = call.nonNegative("r");
            return () -> new L1Ball(radius, Vec.zeros(call.shape().size()));
          });

  @Override
  public void project(Vec v) {
    if (v.norm1() > radius) {
      new Simplex(radius).project(sizes.fill(i -> Math.abs(v.get(i))));
      v.fill(i -> sizes.get(i) == 0 ? 0 : Math.copySign(sizes.get(i), v.get(i)));
    }
  }

  @Override
  public boolean coercive() {
    return true;
  }
}
