package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.model.Labelled;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight times the sum of max(1 - v_i, 0). */
public record Hinge(double weight) implements EntrywiseProx, Labelled {
  public static final Term TERM =
      Term.proximal(
          Signature.of("hinge", "\\sum_i \\max(1 - {%s}_i, 0)", Argument.variable("v")),
          call -> () -> new Hinge(call.weight()));

  @Override
  public double value(Vec v) {
    return weight * v.sum(i -> Math.max(1 - v.get(i), 0));
  }

  @Override
  public double at(int i, double v, double step) {
    return Math.max(v, Math.min(v + weight * step, 1));
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public double[] marginsAt(Vec v) {
    return v.toArray();
  }
}
