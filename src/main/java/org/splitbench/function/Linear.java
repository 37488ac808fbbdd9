package org.splitbench.function;

import org.splitbench.linalg.Vec;

/** weight c'v. */
public record Linear(double weight, Vec c) implements Entrywise {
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
