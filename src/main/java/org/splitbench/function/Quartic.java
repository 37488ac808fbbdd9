package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Fused;

/** The sum of v_i^4 / 4, whose gradient is not Lipschitz. */
public record Quartic() implements Entrywise {
  @Override
  public double value(Vec v) {
    return Fused.sum(v.size(), i -> v.get(i) * derivative(i, v.get(i))) / 4;
  }

  @Override
  public void gradient(Vec v, Vec out) {
    out.fill(i -> derivative(i, v.get(i)));
  }

  @Override
  public double derivative(int i, double t) {
    return t * t * t;
  }

  @Override
  public double secondDerivative(double t) {
    return 3 * t * t;
  }

  @Override
  public double lipschitz() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean convex() {
    return true;
  }
}
