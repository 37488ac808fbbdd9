package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight c'v. */
public record Linear(double weight, Vec c) implements Entrywise {
  public static final Term INNER =
      Term.signed(
          Signature.of(
              "inner", "\\langle %s, %s \\rangle", Argument.array("c"), Argument.variable("v")),
          call -> new Linear(call.weight(), call.entries("c")));

  public static final Term TRACE =
      Term.signed(
          Signature.of("trace", "\\mathrm{tr}(%s)", Argument.squareVariable("V")),
          call -> {
            int stride = call.shape().rows() + 1;
            return new Linear(
                call.weight(), Vec.zeros(call.shape().size()).fill(k -> k % stride == 0 ? 1 : 0));
          });

  @Override
  public Structure declaredStructure() {
    return Structure.ofPlain(this, true);
  }

  @Override
  public double value(Vec v) {
    return weight * c.dot(v);
  }

  @Override
  public void gradient(Vec v, Vec out) {
    out.set(weight, c);
  }

  @Override
  public double derivative(int i, double t) {
    return weight * c.get(i);
  }

  @Override
  public double secondDerivative(double t) {
    return 0;
  }

  @Override
  public double lipschitz() {
    return 0;
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }
}
