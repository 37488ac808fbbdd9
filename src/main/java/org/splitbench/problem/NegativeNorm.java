package org.splitbench.problem;

import org.splitbench.linalg.Vec;
import org.splitbench.model.Smooth;

/**
 * -weight |v|. It is concave, so its tangent bounds it from above; at 0 its gradient is taken as 0.
 */
record NegativeNorm(double weight) implements Smooth {
  @Override
  public double value(Vec v) {
    return -weight * v.norm();
  }

  @Override
  public void gradient(Vec v, Vec out) {
    double norm = v.norm();
    out.set(norm == 0 ? 0 : -weight / norm, v);
  }

  @Override
  public double lipschitz() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double curvature() {
    return 0;
  }

  @Override
  public boolean convex() {
    return false;
  }
}
