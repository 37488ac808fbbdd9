package org.splitbench.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.base.Memory;
import org.splitbench.function.Misfit;
import org.splitbench.function.Quadratic;
import org.splitbench.function.Quartic;
import org.splitbench.function.Structure;
import org.splitbench.function.sigmoid.SigmoidLoss;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;

/** The differentiable part of a block. One object serves one run, so it may remember results. */
@Api
public interface Smooth {
  double value(Vec v);

  void gradient(Vec v, Vec out);

  /** The Lipschitz constant of the gradient, or infinity. */
  double lipschitz();

  /** An upper bound on the Hessian's eigenvalues. It is negative for a concave function. */
  default double curvature() {
    return lipschitz();
  }

  boolean convex();

  /** What it is made of. */
  @Internal
  default Structure declaredStructure() {
    return Structure.ofPlain(this, false);
  }

  /** About how many numbers a gradient reads, beyond the vector itself. */
  @Internal
  default long cost() {
    return 0;
  }

  /** The diagonal of the Hessian's bound, where it differs between entries. */
  @Internal
  default Optional<double[]> curvatures() {
    return Optional.empty();
  }

  /** The Lipschitz constant of the gradient of v -> value(D v). */
  @Internal
  default double lipschitz(Diagonal d) {
    return lipschitz() * d.max() * d.max();
  }

  /** A bound on the Hessian, column-major. Do not change it. */
  @Internal
  default double[] hessianBound(int size) {
    return IntStream.range(0, Memory.entries(size, size))
        .mapToDouble(k -> k % (size + 1) == 0 ? curvature() : 0)
        .toArray();
  }

  /** Whether that bound is the Hessian itself. */
  @Internal
  default boolean isQuadratic() {
    return false;
  }

  /** The measurements that it compares v with. */
  @Internal
  default Optional<Vec> data() {
    return Optional.empty();
  }

  /** Whether it is known to grow without bound with |v|. */
  default boolean coercive() {
    return false;
  }

  /** weight |v|^2 / 2. */
  static Smooth squaredNorm(double weight) {
    if (!Double.isFinite(weight)) {
      throw new InputException("the weight of a squared norm must be finite, but is %s", weight);
    }
    return new Quadratic(weight, null);
  }

  /** |v - target|^2 / 2. */
  static Smooth distanceTo(Vec target) {
    return new Quadratic(1, target);
  }

  /** The sum of v_i^4 / 4, whose gradient is not Lipschitz. All of these are equal. */
  static Smooth quartic() {
    return new Quartic();
  }

  /** |M v - target|^2 / 2. */
  static Smooth leastSquares(Operator m, Vec target) {
    return new Misfit(m, target, false);
  }

  /** The mean of log(1 + exp(-label a'v)) over the rows a, for labels 1 and -1. */
  static Smooth logistic(Matrix features, Vec labels) {
    return new Misfit(features, signs(features, labels), true);
  }

  /**
   * The mean of 1 / (1 + exp(label a'v)) over the rows a, for labels 1 and -1. It is not convex.
   */
  static Smooth sigmoid(Matrix features, Vec labels) {
    return sigmoidForRuns(features, labels).get();
  }

  /** The same for an instance to keep: it prepares the rows once, and makes a part for each run. */
  static Supplier<Smooth> sigmoidForRuns(Matrix features, Vec labels) {
    return SigmoidLoss.forRuns(features, signs(features, labels));
  }

  private static Vec signs(Matrix features, Vec labels) {
    if (labels.size() != features.rows()
        || Arrays.stream(labels.toArray()).anyMatch(label -> Math.abs(label) != 1)) {
      throw new InputException("each of the %d rows needs a label, 1 or -1", features.rows());
    }
    return labels;
  }
}
