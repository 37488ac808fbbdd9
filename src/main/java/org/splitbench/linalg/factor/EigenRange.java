package org.splitbench.linalg.factor;

import org.splitbench.base.InputException;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.operator.Grams;

/** The least and the largest eigenvalue of a symmetric operator. */
public record EigenRange(double least, double largest) {
  /** A large operator's come from Lanczos iteration, and lie a little inside the true ones. */
  public static EigenRange of(Operator p) {
    int n = p.cols();
    if (n > Operator.LARGEST_GRAM) {
      double norm = p.norm();
      return norm == 0
          ? new EigenRange(0, 0)
          : new EigenRange(norm - new Shifted(p, -norm).norm(), new Shifted(p, norm).norm() - norm);
    }
    return Arena.scoped(
        () -> {
          Vec values = Vec.zeros(n);
          if (!Lapack.checked().eigenvalues(n, Vec.of(Grams.ofForm(p, -1)), values)) {
            throw new InputException(
                "the eigenvalues of a matrix cannot be found; are its entries near the limits of"
                    + " float64?");
          }
          return new EigenRange(values.get(0), values.get(n - 1));
        });
  }

  public double norm() {
    return Math.max(-least, largest);
  }

  public EigenRange times(double factor) {
    return factor < 0
        ? new EigenRange(factor * largest, factor * least)
        : new EigenRange(factor * least, factor * largest);
  }

  /** P + shift I. */
  private static final class Shifted extends Operator {
    private final Operator p;
    private final double shift;

    Shifted(Operator p, double shift) {
      super(p.rows(), p.cols());
      this.p = p;
      this.shift = shift;
    }

    @Override
    public void apply(double scale, Vec v, Vec out) {
      p.apply(scale, v, out);
      out.add(scale * shift, v);
    }

    @Override
    public void adjoint(double scale, Vec w, Vec out) {
      apply(scale, w, out);
    }
  }
}
