package org.splitbench.function.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.SparseLdl;
import org.splitbench.linalg.operator.Grams;

/** The sparse factor of a {@link SparseSystem}. A change of penalty keeps its symbolic part. */
final class SparseFactors implements Factors {
  /**
   * The factor takes its pivots as they come, so none may be near 0. Each diagonal entry gets a
   * proximal term of this share of H's own, and one that is still below the next share is raised to
   * it.
   */
  private static final double DAMPING = 1e-12;

  private static final double LEAST_PIVOT = 1e-10;

  private final SparseSystem system;
  private final List<Hessian.Square> squares;
  private final Lazy<SparseLdl> factor;
  private final double[] side;

  SparseFactors(SparseSystem system, List<Hessian.Square> squares) {
    this.system = system;
    this.squares = squares;
    factor = new Lazy<>(() -> new SparseLdl(system.plan));
    side = new double[system.n];
  }

  @Override
  public boolean factor(double[] weights, IntToDoubleFunction diagonal, double damping) {
    double[] own = new double[system.order()];
    double[] ofRows = new double[system.n];
    double[] entries =
        new double[system.pieces.stream().mapToInt(SparseSystem.Piece::offDiagonal).sum()];
    int positive = system.n;
    int filled = 0;
    for (int k = 0; k < squares.size(); k++) {
      SparseSystem.Piece piece = system.pieces.get(k);
      Grams.Scaled units = Grams.Scaled.of(squares.get(k).operator());
      boolean form = squares.get(k).isForm();
      double weight = weights[k];
      double factorOff = form ? weight : Math.sqrt(Math.abs(weight));
      for (int at = 0; at < piece.values().length; at++) {
        int j = piece.cols()[at];
        double value =
            units.rows().get(piece.rows()[at]) * piece.values()[at] * units.columns().get(j);
        if (at < piece.offDiagonal()) {
          entries[filled++] = factorOff * value;
          ofRows[j] += form ? 0 : Math.abs(weight) * value * value;
        } else {
          own[j] += weight * (form ? value : value * value);
        }
      }
      Arrays.fill(own, piece.unknowns()[0], piece.unknowns()[1], weight < 0 ? 1 : -1);
      positive += weight < 0 ? piece.unknowns()[1] - piece.unknowns()[0] : 0;
    }
    for (int j = 0; j < system.n; j++) {
      own[j] = damped(own[j] + diagonal.applyAsDouble(j), ofRows[j], Math.max(damping, DAMPING));
    }
    return factor.get().factor(own, entries) == positive;
  }

  private static double damped(double entry, double ofRows, double damping) {
    double whole = Math.abs(entry) + ofRows;
    // An entry that nothing bends has no force on it either.
    return whole == 0
        ? 1
        : entry
            + whole
                * (Math.abs(entry) < LEAST_PIVOT * whole
                    ? Math.max(damping, LEAST_PIVOT)
                    : damping);
  }

  @Override
  public void solve(Vec r) {
    for (int first = 0; first < r.size(); first += side.length) {
      r.read().get(first, side);
      factor.get().solve(side, side.length);
      r.write().put(first, side);
    }
  }
}
