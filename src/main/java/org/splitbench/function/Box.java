package org.splitbench.function;

import java.util.Optional;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.linalg.operator.Tridiagonal;
import org.splitbench.model.Bounds;
import org.splitbench.model.FusedStep;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The indicator of low &le; v &le; high. */
public record Box(double low, double high) implements EntrywiseProx {
  public static final Term NONNEGATIVE =
      Term.indicator(
          Signature.of("nonnegative", "\\iota(%s \\ge 0)", Argument.variable("v")),
          call -> () -> new Box(0, Double.POSITIVE_INFINITY));

  @Override
  public double value(Vec v) {
    return 0;
  }

  @Override
  public double at(int i, double v, double step) {
    return Math.min(Math.max(v, low), high);
  }

  @Override
  public void applyTo(double a, Vec x, double b, Vec y, double step, Vec out) {
    Fused.clip(a, x, b, y, low, high, out);
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public boolean coercive() {
    return Double.isFinite(high - low);
  }

  @Override
  public Optional<Bounds> bounds() {
    return Optional.of(new Bounds(low, high));
  }

  @Override
  public Optional<FusedStep> fusedWith(Operator operator) {
    if (!(operator instanceof Tridiagonal band)) {
      return Optional.empty();
    }
    return Optional.of(
        (move, image) -> {
          if (move.force() != null) {
            return false;
          }
          band.projectedStep(
              move.value(),
              move.length() * move.sign(),
              move.pull(),
              (stage, slice, count) -> stage.clip(1, move.keep(), low, high, count),
              move.sign(),
              image);
          return true;
        });
  }
}
