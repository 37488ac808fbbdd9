package org.splitbench.function;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Vec;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight |v - center|^2 / 2, where a null center is zero. */
public record Quadratic(double weight, @Nullable Vec center) implements Entrywise {
  public static final Term SQUARED_NORM =
      Term.signed(
          Signature.of("squared_norm", "\\frac{1}{2}\\|%s\\|^2", Argument.variable("v")),
          call -> new Quadratic(call.weight(), null));

  @Override
  public Structure declaredStructure() {
    return Structure.ofDistance(this);
  }

  @Override
  public double value(Vec v) {
    if (weight == 0) {
      return 0;
    }
    return weight / 2 * (center == null ? v.dot(v) : Math.pow(v.distance(center), 2));
  }

  @Override
  public void gradient(Vec v, Vec out) {
    if (center == null) {
      out.set(weight, v);
    } else {
      out.set(weight, v, -weight, center);
    }
  }

  @Override
  public double derivative(int i, double t) {
    return weight * (center == null ? t : t - center.get(i));
  }

  @Override
  public double secondDerivative(double t) {
    return weight;
  }

  @Override
  public double lipschitz() {
    return Math.abs(weight);
  }

  @Override
  public double curvature() {
    return weight;
  }

  @Override
  public boolean convex() {
    return weight >= 0;
  }

  @Override
  public boolean coercive() {
    return weight > 0;
  }

  @Override
  public Optional<Vec> data() {
    return Optional.ofNullable(center);
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }
}
