package org.splitbench.function;

import java.util.Arrays;
import java.util.function.Supplier;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.LeastSquares;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.ColumnWise;
import org.splitbench.model.Prox;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/**
 * The indicator of A v = b. The projection takes A'W'W (A v - b) from v, where W A has orthonormal
 * rows. W has A's rank and a column for each equation, so a sparse A stays sparse.
 */
public final class Affine implements ConvexSet {
  public static final Term TERM =
      Term.indicator(
          Signature.of(
              "affine",
              "\\iota(%s %s = %s)",
              Argument.matrix("A"),
              Argument.variable("v"),
              Argument.targets("b", "A")),
          Affine::parts);

  /** W is dense, and for so many equations takes 200 MB. */
  private static final int MOST_ROWS = 5000;

  /** With rows of length 1, a singular value below this share stems from dependent rows. */
  private static final double DEPENDENT = 1e-9;

  /** The share of its terms by which an equation may miss. */
  private static final double SOLVED = 1e-8;

  /** A move's rounding grows with A's condition. Up to this multiple of the result's, it stays. */
  private static final double TOLERATED = 1e3;

  private static final int MOST_ROUNDS = 20;

  private final Equations equations;
  private final Vec error;
  private final Vec even;
  private final Vec move;

  private record Equations(Operator a, Vec b, Operator w, double condition) {}

  private Affine(Equations equations) {
    this.equations = equations;
    error = Vec.zeros(equations.a.rows());
    even = Vec.zeros(equations.w.rows());
    move = Vec.zeros(equations.a.cols());
  }

  private static Supplier<Prox> parts(Call call) {
    Matrix a = call.matrix("A");
    int m = a.rows();
    if (m > MOST_ROWS) {
      throw call.error(
          "A",
          "%s, but affine takes %d rows at most; state these equations under subject_to"
              .formatted(call.describe("A"), MOST_ROWS));
    }
    Whitener found = Arena.scoped(() -> Whitener.of(a));
    int cols = call.shape().cols();
    Matrix w = Matrix.dense(found.entries.length / m, m, Vec.of(found.entries));
    Equations equations =
        new Equations(
            ColumnWise.of(a.fastest(), cols),
            call.entries("b"),
            ColumnWise.of(w, cols),
            found.condition);
    Arena.run(() -> new Affine(equations).requireSolution(call));
    return () -> new Affine(equations);
  }

  /** W, column-major. For A = 0 it is a row of zeros. */
  private record Whitener(double[] entries, double condition) {
    static Whitener of(Matrix a) {
      if (a.nonzeros() == 0) {
        return new Whitener(new double[a.rows()], 1);
      }
      Matrix turned = a.transposed();
      Diagonal unit = LeastSquares.unitColumns(turned);
      LeastSquares svd = LeastSquares.withUnitColumns(turned, Vec.zeros(a.cols()));
      double[] values = svd.values();
      int rank = (int) Arrays.stream(values).filter(s -> s > DEPENDENT * values[0]).count();
      double[] w = new double[rank * a.rows()];
      Arrays.setAll(
          w, k -> svd.basis().get(k % rank, k / rank) * unit.get(k / rank) / values[k % rank]);
      return new Whitener(w, values[0] / values[rank - 1]);
    }
  }

  private void requireSolution(Call call) {
    Vec shortest = Vec.zeros(move.size());
    project(shortest);
    measure(shortest);
    Matrix a = call.matrix("A");
    double[] norms = a.rowNorms(Diagonal.identity(a.cols()));
    double size = shortest.norm();
    for (int i = 0; i < error.size(); i++) {
      if (!(Math.abs(error.get(i)) <= SOLVED * norms[i % norms.length] * size)) {
        throw call.error(
            "%s %s = %s has no solution: the best fit misses row %d by %s"
                .formatted(
                    call.written("A"),
                    call.written("v"),
                    call.written("b"),
                    i % norms.length + 1,
                    Numbers.brief(Math.abs(error.get(i)))));
      }
    }
  }

  private void measure(Vec v) {
    equations.a.apply(1, v, error);
    error.add(-1, equations.b);
  }

  @Override
  public void project(Vec v) {
    int rounds = 0;
    do {
      measure(v);
      equations.w.apply(1, error, even);
      equations.w.adjoint(1, even, error);
      equations.a.adjoint(1, error, move);
      v.add(-1, move);
    } while (++rounds < MOST_ROUNDS && equations.condition * move.norm() > TOLERATED * v.norm());
  }
}
