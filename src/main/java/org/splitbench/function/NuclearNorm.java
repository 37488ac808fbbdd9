package org.splitbench.function;

import org.splitbench.base.InputException;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.SingularValues;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/**
 * weight times the sum of the singular values. The proximal map already has them, so its result is
 * free to score.
 */
public final class NuclearNorm implements ConvexPenalty {
  public static final Term TERM =
      Term.proximal(
          Signature.of("nuclear_norm", "\\|%s\\|_*", Argument.variable("V")),
          call -> () -> new NuclearNorm(call.weight(), call.shape().rows(), call.shape().cols()));

  private static final double NEGLIGIBLE = 1e-30;

  private final double weight;
  private final SingularValues singular;
  private final long entries;
  private long knownFor = -1;
  private double known;

  public NuclearNorm(double weight, int rows, int cols) {
    if (rows < 1 || cols < 1) {
      throw new InputException("a nuclear norm cannot be of a matrix of %d x %d", rows, cols);
    }
    this.weight = weight;
    entries = (long) rows * cols;
    singular = new SingularValues(rows, cols);
  }

  @Override
  public double value(Vec v) {
    return weight * (v.stamp() == knownFor ? known : total(singular.of(fitting(v))));
  }

  @Override
  public void apply(Vec v, double step) {
    // Such a step, as when the domain is looked for, changes no digit, but would cost a full SVD.
    if (weight * step < NEGLIGIBLE && weight * step < NEGLIGIBLE * fitting(v).norm()) {
      return;
    }
    known = total(singular.shrink(fitting(v), weight * step));
    knownFor = v.stamp();
  }

  private Vec fitting(Vec v) {
    if (v.size() != entries) {
      throw new InputException(
          "the nuclear norm is of a matrix with %d entries, but its block has %d",
          entries, v.size());
    }
    return v;
  }

  private static double total(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  @Override
  public double weight() {
    return weight;
  }
}
