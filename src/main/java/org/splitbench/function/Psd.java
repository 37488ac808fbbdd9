package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Eigenvalues;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The indicator of the symmetric matrices without a negative eigenvalue. */
public record Psd(Eigenvalues eigenvalues) implements ConvexSet {
  public static final Term TERM =
      Term.indicator(
          Signature.of("psd", "\\iota(%s \\succeq 0)", Argument.squareVariable("V")),
          call -> () -> new Psd(new Eigenvalues(call.shape().rows())));

  @Override
  public void project(Vec v) {
    eigenvalues.change(v, values -> values.fill(i -> Math.max(values.get(i), 0)));
  }
}
