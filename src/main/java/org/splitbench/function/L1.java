package org.splitbench.function;

import java.util.Optional;
import java.util.OptionalDouble;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.model.FusedStep;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight |v|_1. */
public record L1(double weight) implements EntrywiseProx, ConvexPenalty {
  public static final Term TERM =
      Term.proximal(
          Signature.of("l1", "\\|%s\\|_1", Argument.variable("v")),
          call -> () -> new L1(call.weight()));

  @Override
  public double value(Vec v) {
    return weight * v.norm1();
  }

  @Override
  public OptionalDouble weightOfL1Norm() {
    return OptionalDouble.of(weight);
  }

  @Override
  public double at(int i, double v, double step) {
    return Fused.soft(v, weight * step);
  }

  @Override
  public void apply(Vec v, double step) {
    applyTo(1, v, 0, v, step, v);
  }

  @Override
  public void applyTo(double a, Vec x, double b, Vec y, double step, Vec out) {
    Fused.shrink(a, x, b, y, weight * step, out);
  }

  @Override
  public void applyTo(double a, Vec x, double b, Vec y, double c, Vec z, double step, Vec out) {
    Fused.shrink(a, x, b, y, c, z, weight * step, out);
  }

  @Override
  public Optional<FusedStep> fusedWith(Operator operator) {
    return operator
        .shrinkSweep(Diagonal.identity(operator.cols()))
        .map(sweep -> new SweptShrink(sweep, weight));
  }
}
