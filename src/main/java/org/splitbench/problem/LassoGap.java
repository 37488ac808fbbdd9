package org.splitbench.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitbench.base.Api;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.LeastSquares;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Fused;

/**
 * The duality gap of |A v - b|^2 / 2 + weight |v|_1 - tilt'v. The dual point is the residual,
 * scaled until |A'r + tilt| &le; weight. On raw data rounding alone spoils that point, so it is
 * first moved to where the products of the columns in use are right.
 */
@Api
public final class LassoGap {
  /** A product a'r counts as exact to this share of |a| |r|. */
  private static final double ROUNDING = 1e-15;

  private static final int ROUNDS = 3;

  private final Matrix a;
  private final double weight;
  private final Vec v;
  private final Vec tilt;
  private final Vec residual;
  private final Vec dual;
  private final Vec products;

  private LassoGap(Matrix a, double weight, Vec v, Vec tilt, Vec residual) {
    this.a = a;
    this.weight = weight;
    this.v = v;
    this.tilt = tilt;
    this.residual = residual;
    dual = residual.copy();
    products = Vec.zeros(a.cols());
    a.adjoint(1, dual, products);
  }

  /** The gap at v, whose residual is b - A v. It is refined no further once it is below enough. */
  public static double at(Matrix a, double weight, Vec v, Vec tilt, Vec residual, double enough) {
    return new LassoGap(a, weight, v, tilt, residual).bound(enough);
  }

  private double bound(double enough) {
    double best = gap();
    // Columns outside the support come in only once the others no longer explain their excess.
    int[] used = IntStream.range(0, v.size()).filter(j -> v.get(j) != 0).toArray();
    for (int round = 0; round < ROUNDS && best > enough && Double.isFinite(best); round++) {
      if (LeastSquares.isAffordable(a.rows(), used.length)) {
        align(used);
        best = Math.min(best, gap());
      }
      int[] before = used;
      used =
          IntStream.range(0, v.size())
              .filter(
                  j -> Arrays.binarySearch(before, j) >= 0 || Math.abs(products.get(j)) > weight)
              .toArray();
      if (used.length == before.length) {
        break;
      }
    }
    return best;
  }

  /** Moves the dual point as little as it takes to put these columns' products on their bounds. */
  private void align(int[] used) {
    LeastSquares fit = LeastSquares.withUnitColumns(a, used, residual);
    Diagonal unit = LeastSquares.unitColumns(a);
    double[] wanted =
        Arrays.stream(used)
            .mapToDouble(
                j ->
                    Math.copySign(weight, v.get(j) != 0 ? v.get(j) : products.get(j)) - tilt.get(j))
            .toArray();
    Vec error = Vec.zeros(used.length);
    Vec turned = Vec.zeros(fit.values().length);
    Vec move = Vec.zeros(v.size());
    Vec change = Vec.zeros(a.rows());
    for (int round = 0; round < ROUNDS && turned.size() > 0; round++) {
      fit.basis()
          .apply(
              1, error.fill(k -> unit.get(used[k]) * (wanted[k] - products.get(used[k]))), turned);
      fit.basis().adjoint(1, turned.fill(k -> turned.get(k) / Math.pow(fit.values()[k], 2)), error);
      IntStream.range(0, used.length)
          .forEach(k -> move.put(used[k], unit.get(used[k]) * error.get(k)));
      a.apply(1, move, change);
      a.adjoint(1, dual.add(1, change), products);
    }
  }

  /** As a sum of terms that are not negative, so that nothing cancels. */
  private double gap() {
    double[] norms = a.columnNorms(Diagonal.identity(a.rows()));
    double noise = ROUNDING * dual.norm();
    double share =
        IntStream.range(0, v.size())
            .filter(
                j ->
                    Math.abs(products.get(j) + tilt.get(j))
                        > weight * (1 + ROUNDING) + noise * norms[j])
            .mapToDouble(
                j -> (Math.copySign(weight, products.get(j)) - tilt.get(j)) / products.get(j))
            .min()
            .orElse(1);
    return Math.pow(Fused.norm(1, residual, -share, dual), 2) / 2
        + Fused.sum(
            v.size(),
            j ->
                Math.abs(
                    weight * Math.abs(v.get(j))
                        - v.get(j) * (share * products.get(j) + tilt.get(j))));
  }
}
