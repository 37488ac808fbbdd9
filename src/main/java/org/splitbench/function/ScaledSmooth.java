package org.splitbench.function;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.RowSum;
import org.splitbench.model.Sampled;
import org.splitbench.model.Smooth;

/**
 * inner(D v) + ridge |D v|^2 / 2. The point is scratch space for D v, and the anchor for a second
 * one.
 */
public record ScaledSmooth(
    Smooth inner,
    double ridge,
    Diagonal factors,
    Vec point,
    @Nullable Vec anchor,
    double lipschitz,
    double curvature)
    implements Sampled {
  public static ScaledSmooth of(Smooth inner, double ridge, Diagonal d) {
    double own = inner.lipschitz(d);
    double curvature =
        inner.curvature() == inner.lipschitz()
            ? own
            : inner.curvature() * Math.pow(inner.curvature() < 0 ? d.min() : d.max(), 2);
    double more = ridge * d.max() * d.max();
    Vec anchor = Sampled.samplesOf(inner) > 0 ? Vec.zeros(d.size()) : null;
    return new ScaledSmooth(
        inner, ridge, d, Vec.zeros(d.size()), anchor, own + more, curvature + more);
  }

  @Override
  public Structure declaredStructure() {
    return Structure.ofPlain(this, lipschitz == 0 && inner.declaredStructure().isEven());
  }

  @Override
  public double value(Vec v) {
    return inner.value(at(v)) + ridge / 2 * point.dot(point);
  }

  @Override
  public void gradient(Vec v, Vec out) {
    inner.gradient(at(v), out);
    factors.multiply(out.add(ridge, point), out);
  }

  @Override
  public List<RowSum> rowSums() {
    return Sampled.lossesOf(inner);
  }

  @Override
  public void estimate(Vec v, @Nullable Vec base, int[] rows, Vec out) {
    Vec from = base == null ? null : factors.multiply(base, Objects.requireNonNull(anchor));
    ((Sampled) inner).estimate(at(v), from, rows, out);
    if (ridge != 0) {
      out.set(1, out, ridge, point, from == null ? 0 : -ridge, from == null ? point : from);
    }
    factors.multiply(out, out);
  }

  @Override
  public double rowLipschitz(Diagonal d) {
    Diagonal both = Diagonal.of(d.size(), j -> factors.get(j) * d.get(j));
    return ((Sampled) inner).rowLipschitz(both) + ridge * both.max() * both.max();
  }

  /** An unchanged point keeps its stamp, and the inner part what it knows of it. */
  private Vec at(Vec v) {
    for (int i = 0; i < v.size(); i++) {
      if (point.get(i) != factors.get(i) * v.get(i)) {
        return factors.multiply(v, point);
      }
    }
    return point;
  }

  @Override
  public boolean convex() {
    return inner.convex();
  }

  @Override
  public boolean coercive() {
    return ridge > 0 || inner.coercive();
  }

  @Override
  public long cost() {
    return inner.cost();
  }

  @Override
  public boolean isQuadratic() {
    return inner.isQuadratic();
  }
}
