package org.splitbench.linalg.operator;

import java.util.Arrays;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;

/** The norms of an operator's rows or columns. */
public final class LineNorms {
  /** Each estimate is then off by 9% on average, far less than the differences that matter. */
  private static final int PROBES = 64;

  private LineNorms() {}

  /** The largest norm of a row of M D. */
  public static double longestRow(Operator m, Diagonal d) {
    return Arrays.stream(m.rowNorms(d)).max().orElse(0);
  }

  /** The factors weigh the entries along each line. */
  public static double[] of(Operator m, boolean ofRows, Diagonal factors) {
    double[] squares = new double[ofRows ? m.rows() : m.cols()];
    if (m instanceof Matrix matrix) {
      matrix.forEachNonzero(
          (row, col, value) ->
              squares[ofRows ? row : col] += Math.pow(value * factors.get(ofRows ? col : row), 2));
    } else if (m instanceof Identity) {
      Arrays.setAll(squares, k -> factors.get(k) * factors.get(k));
    } else if (m instanceof ScaledOperator scaled
        && scaled.base instanceof Matrix
        && !(scaled.base instanceof DenseMatrix)) {
      Diagonal summed = ofRows ? scaled.columnFactors : scaled.rowFactors;
      Diagonal own = ofRows ? scaled.rowFactors : scaled.columnFactors;
      double[] norms =
          of(scaled.base, ofRows, Diagonal.of(factors.size(), k -> factors.get(k) * summed.get(k)));
      Arrays.setAll(norms, k -> norms[k] * own.get(k));
      return norms;
    } else {
      Arena.scoped(() -> probe(m, ofRows, factors, squares));
    }
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  /** An operator without stored entries shows them in its products with random vectors. */
  private static double[] probe(Operator m, boolean ofRows, Diagonal factors, double[] squares) {
    Draws draws = new Draws(0);
    Vec in = Vec.zeros(factors.size());
    Vec out = Vec.zeros(squares.length);
    for (int k = 0; k < PROBES; k++) {
      for (int i = 0; i < in.size(); i++) {
        in.put(i, factors.get(i) * draws.gaussian());
      }
      if (ofRows) {
        m.apply(1, in, out);
      } else {
        m.adjoint(1, in, out);
      }
      Arrays.setAll(squares, i -> squares[i] + out.get(i) * out.get(i) / PROBES);
    }
    return squares;
  }
}
