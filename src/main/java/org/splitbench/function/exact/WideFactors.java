package org.splitbench.function.exact;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.function.Misfit;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Lapack;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.Grams;

/**
 * H = p I + c K'K for a wide K, by the matrix inversion lemma: it factors K K' + (p / c) I. With p
 * = 0 it takes the shortest solution, K'(K K')^-2 K r / c.
 */
final class WideFactors implements Factors {
  /** With p = 0, the diagonal grows by this share at least, in case K has dependent rows. */
  private static final double LEAST_DAMPING = 1e-11;

  /** A row whose pivot has fallen to this share depends on those before it. */
  private static final double DEPENDENT = 1e-8;

  /** Up to this condition number, the solve gives K v as well as a product would. */
  private static final double WELL_CONDITIONED = 1e4;

  /** A sum counts as 0 within this share of its terms. */
  private static final double ROUNDING = 0x1p-48;

  private static final int LARGEST_KEPT = 2000;

  private final Operator whole;
  private final int m;
  private final double[] gram;

  private final Vec factor;
  private final Vec image;
  private final Vec back;

  /** K times back, where the latest step knows it well. */
  private final Vec there;

  private final Vec rest;
  private boolean knowsThere;
  private double p;
  private double c;
  private double ratio;
  private int made;

  /** The first factor of the latest run on this matrix. The runs of a path all want that one. */
  private final AtomicReference<@Nullable Made> first;

  private record Made(double[] diagonal, double[] entries) {}

  /** The whole operator applies the small one to each column of a matrix, or is that one. */
  WideFactors(Operator whole, Operator small) {
    this.whole = whole;
    m = small.rows();
    gram = Grams.ofRows(small);
    first = small.remembered(Made.class, AtomicReference::new);

    factor = Vec.zeros(gram.length);
    image = Vec.zeros(whole.rows());
    back = Vec.zeros(whole.cols());
    there = image.copy();
    rest = back.copy();
  }

  @Override
  public boolean factor(double[] weights, IntToDoubleFunction diagonal, double damping) {
    c = weights[0];
    p = diagonal.applyAsDouble(0);
    ratio = p / c;
    double share = Math.max(damping, p == 0 ? LEAST_DAMPING : 0);
    if (c == 0 || p < 0 || !factor(entry -> entry * (1 + share))) {
      return c == 0 && p > 0;
    }
    // With dependent rows, solving twice is right only if the whole diagonal grows alike.
    boolean dependent =
        p == 0
            && IntStream.range(0, m)
                .map(i -> i * (m + 1))
                .anyMatch(at -> Math.pow(factor.get(at), 2) < DEPENDENT * gram[at]);
    double even = dependent ? share * StatUtils.max(gram) : 0;
    return !dependent || factor(entry -> entry + even);
  }

  private boolean factor(DoubleUnaryOperator damped) {
    double[] diagonal =
        IntStream.range(0, m)
            .mapToDouble(i -> gram[i * (m + 1)] + ratio)
            .map(entry -> entry == 0 ? 1 : damped.applyAsDouble(entry))
            .toArray();
    Made known = first.get();
    boolean isFirst = made++ == 0;
    if (known != null && Arrays.equals(known.diagonal, diagonal)) {
      factor.write().put(0, known.entries);
      return true;
    }
    factor.write().put(0, gram);
    for (int i = 0; i < m; i++) {
      factor.put(i * (m + 1), diagonal[i]);
    }
    boolean definite = Lapack.checked().cholesky(m, factor);
    if (definite && isFirst && m <= LARGEST_KEPT) {
      first.set(new Made(diagonal, factor.toArray()));
    }
    return definite;
  }

  @Override
  public void solve(Vec r) {
    if (c == 0) {
      r.set(1 / p, r);
      return;
    }
    knowsThere = false;
    whole.apply(1, r, image);
    Lapack.checked().choleskySolve(m, factor, image);
    if (p == 0) {
      Lapack.checked().choleskySolve(m, factor, image);
      whole.adjoint(1 / c, image, r);
    } else {
      whole.adjoint(1, image, back);
      r.set(1 / p, r, -1 / p, back);
    }
  }

  /**
   * The whole step of c |K v - t|^2 / 2 in two products: with u = v + force / p and s = (K K' + p /
   * c)^-1 (t - K u), it is u + K's, and K times that is t - (p / c) s.
   */
  void fit(Misfit misfit, Vec v, Vec force) {
    boolean sparse = knowsThere && isSparseButForBack(v, force);
    v.add(1 / p, force);
    whole.apply(-1, sparse ? rest : v, image);
    if (sparse) {
      image.add(1, there);
    }
    there.set(image.add(1, misfit.target()));
    Lapack.checked().choleskySolve(m, factor, image);
    whole.adjoint(1, image, back);
    v.add(1, back);
    there.add(-ratio, image);
    boolean accurate = misfit.lipschitz() <= WELL_CONDITIONED * ratio;
    knowsThere = accurate && whole instanceof DenseMatrix;
    if (accurate) {
      misfit.knowImage(v, -ratio, image);
    }
  }

  /**
   * Sets rest to u plus the last step's K's. Under classical ADMM with x = z that is 2 z less the z
   * before, so where z is sparse, K u needs only a few columns.
   */
  private boolean isSparseButForBack(Vec v, Vec force) {
    rest.fill(
        j -> {
          double sum = v.get(j) + force.get(j) / p + back.get(j);
          double terms = Math.abs(v.get(j)) + Math.abs(force.get(j) / p) + Math.abs(back.get(j));
          return Math.abs(sum) <= ROUNDING * terms ? 0 : sum;
        });
    return 2 * rest.sum(j -> rest.get(j) == 0 ? 0 : 1) < rest.size();
  }
}
