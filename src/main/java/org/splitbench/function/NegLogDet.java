package org.splitbench.function;

import java.util.OptionalDouble;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Lapack;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.linalg.kernel.Product;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/**
 * -weight log det V, for a symmetric positive definite V. The proximal map already has the
 * eigenvalues, so its result is free to score.
 */
public final class NegLogDet implements Prox {
  public static final Term TERM =
      Term.proximal(
          Signature.of("neg_log_det", "(-\\log\\det %s)", Argument.squareVariable("V")),
          call -> () -> new NegLogDet(call.weight(), call.shape().rows()));

  private final double weight;
  private final int n;
  private final Vec matrix;
  private final Vec values;
  private long knownFor = -1;
  private double known;

  public NegLogDet(double weight, int order) {
    this.weight = weight;
    n = order;
    matrix = Vec.zeros(Memory.entries(n, n));
    values = Vec.zeros(n);
  }

  private Vec symmetric(Vec v) {
    return matrix.fill(k -> (v.get(k) + v.get(k % n * n + k / n)) / 2);
  }

  @Override
  public double value(Vec v) {
    if (weight == 0) {
      return 0;
    } else if (v.stamp() == knownFor) {
      return known;
    }
    return Lapack.checked().cholesky(n, symmetric(v))
        ? -2 * weight * Fused.sum(n, i -> Math.log(matrix.get(i * (n + 1))))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public void apply(Vec v, double step) {
    if (!Double.isFinite(v.norm1()) || !Lapack.checked().eigen(n, symmetric(v), values)) {
      v.fill(k -> Double.NaN);
      return;
    }
    values.fill(i -> root(values.get(i), weight * step));
    known = -weight * values.sum(i -> Math.log(values.get(i)));
    values.fill(i -> Math.sqrt(values.get(i)));
    Product.withTranspose(n, matrix.fill(k -> matrix.get(k) * values.get(k / n)), v);
    v.write();
    knownFor = v.stamp();
  }

  /** The positive root of t^2 - d t = c, without cancellation. */
  private static double root(double d, double c) {
    double radius = Math.sqrt(d * d + 4 * c);
    return d >= 0 ? (d + radius) / 2 : 2 * c / (radius - d);
  }

  @Override
  public boolean convex() {
    return true;
  }

  /** Its curvature at the multiple of I that balances the smooth part's slope, or 0. */
  @Override
  public OptionalDouble penaltyBeside(Smooth smooth) {
    Vec slope = Vec.zeros(n * n);
    smooth.gradient(matrix.fill(k -> 0), slope);
    double mean = Fused.sum(n, i -> slope.get(i * (n + 1))) / n;
    return OptionalDouble.of(weight > 0 ? mean * mean / weight : 0);
  }
}
