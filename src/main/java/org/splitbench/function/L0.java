package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight times the number of nonzeros. */
public record L0(double weight) implements EntrywiseProx {
  public static final Term TERM =
      Term.proximal(
          Signature.of("l0", "\\|%s\\|_0", Argument.variable("v")),
          call -> () -> call.weight() == 0 ? new Ridge(0) : new L0(call.weight()));

  @Override
  public double value(Vec v) {
    return weight * v.sum(i -> v.get(i) == 0 ? 0 : 1);
  }

  @Override
  public double at(int i, double v, double step) {
    return v * v <= 2 * weight * step ? 0 : v;
  }

  @Override
  public boolean convex() {
    return false;
  }
}
