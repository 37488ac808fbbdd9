package org.splitbench.function.exact;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Lapack;

/** The Cholesky factor of H itself, dense or as a band. */
final class SquareFactors implements Factors {
  private final int n;
  private final int band;
  private final List<double[]> grams;
  private final Vec factor;
  private final Vec turned;

  /**
   * @param band the count of diagonals above the main one, or -1 for a dense matrix
   * @param byRows the entries of a matrix whose rows are the right-hand sides; 0 if its columns are
   */
  SquareFactors(List<Hessian.Square> squares, int band, int byRows) {
    n = squares.get(0).operator().cols();
    this.band = band;
    grams = squares.stream().map(square -> square.entries(band)).toList();
    turned = Vec.zeros(byRows);
    factor = Vec.zeros(grams.get(0).length);
  }

  @Override
  public boolean factor(double[] weights, IntToDoubleFunction diagonal, double damping) {
    factor.fill(
        k -> {
          double sum = 0;
          for (int g = 0; g < weights.length; g++) {
            sum += weights[g] * grams.get(g)[k];
          }
          return sum;
        });
    for (int i = 0; i < n; i++) {
      int at = band < 0 ? i * (n + 1) : i * (band + 1) + band;
      double entry = factor.get(at) + diagonal.applyAsDouble(i);
      // An entry that nothing bends has no force on it either.
      factor.put(at, entry == 0 ? 1 : entry * (1 + damping));
    }
    return band < 0
        ? Lapack.checked().cholesky(n, factor)
        : Lapack.checked().bandCholesky(n, band, factor);
  }

  @Override
  public void solve(Vec r) {
    int count = turned.size() / n;
    if (count == 0) {
      solveColumns(r);
    } else {
      solveColumns(turned.fill(k -> r.get(k % n * count + k / n)));
      r.fill(k -> turned.get(k % count * n + k / count));
    }
  }

  private void solveColumns(Vec r) {
    if (band < 0) {
      Lapack.checked().choleskySolve(n, factor, r);
    } else {
      Lapack.checked().bandSolve(n, band, factor, r);
    }
  }
}
