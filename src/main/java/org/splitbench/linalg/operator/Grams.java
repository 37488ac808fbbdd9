package org.splitbench.linalg.operator;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Product;
import org.splitbench.linalg.kernel.Team;

/**
 * The upper triangles of K'K and K K', each made once for all the runs that share K. Do not change
 * them.
 */
public final class Grams {
  /** Columns of the result that one thread makes at a time. */
  private static final int PANEL = 256;

  private Grams() {}

  /** E M D. */
  public record Scaled(Diagonal rows, Operator base, Diagonal columns) {
    public static Scaled of(Operator k) {
      return k instanceof ScaledOperator own
          ? new Scaled(own.rowFactors, own.base, own.columnFactors)
          : new Scaled(Diagonal.identity(k.rows()), k, Diagonal.identity(k.cols()));
    }

    double[] remembered(String what, Supplier<double[]> source) {
      return base.remembered(List.of(what, rows, columns), () -> Arena.scoped(source));
    }

    /** By rows, of itself or of its transpose. */
    SparseMatrix sparse(boolean transposed) {
      Triplets entries = new Triplets();
      ((Matrix) base)
          .forEachNonzero(
              (i, j, value) ->
                  entries.add(
                      transposed ? j : i,
                      transposed ? i : j,
                      rows.get(i) * value * columns.get(j)));
      return transposed
          ? entries.build(base.cols(), base.rows())
          : entries.build(base.rows(), base.cols());
    }
  }

  /** K'K, column-major. */
  public static double[] ofColumns(Operator k) {
    return gram(k, false);
  }

  /** K K', column-major. */
  public static double[] ofRows(Operator k) {
    return gram(k, true);
  }

  private static double[] gram(Operator k, boolean ofRows) {
    Scaled parts = Scaled.of(k);
    int n = ofRows ? k.rows() : k.cols();
    return parts.remembered(
        ofRows ? "row gram" : "column gram",
        () -> {
          if (parts.base instanceof DenseMatrix dense) {
            return dense(parts, dense, ofRows);
          }
          return parts.base instanceof Matrix
              ? sparse(parts.sparse(ofRows), Memory.entries(n, n), (i, j) -> j * n + i)
              : byProducts(k, ofRows);
        });
  }

  /** The diagonals of K'K above the main one that can have entries. */
  public static int bandwidth(Operator k) {
    Operator base = Scaled.of(k).base;
    if (!(base instanceof Matrix matrix) || base instanceof DenseMatrix) {
      return k.cols() - 1;
    }
    return (int)
        base.remembered(
                "bandwidth",
                () -> {
                  int[] first = new int[k.rows()];
                  Arrays.fill(first, k.cols());
                  matrix.forEachNonzero((i, j, value) -> first[i] = Math.min(first[i], j));
                  double[] widest = {0};
                  matrix.forEachNonzero(
                      (i, j, value) -> widest[0] = Math.max(widest[0], j - first[i]));
                  return widest;
                })[0];
  }

  /** K'K of a matrix with at most that bandwidth. Column j has the rows from j - band to j. */
  public static double[] band(Operator k, int band) {
    Scaled parts = Scaled.of(k);
    return parts.remembered(
        "band " + band,
        () ->
            sparse(
                parts.sparse(false),
                Memory.entries(k.cols(), band + 1L),
                (i, j) -> j * (band + 1) + band + i - j));
  }

  /** A symmetric P itself, laid out as {@link #band} does, or for -1 as {@link #ofColumns}. */
  public static double[] ofForm(Operator p, int band) {
    Scaled parts = Scaled.of(p);
    int n = p.cols();
    double[] upper = new double[Memory.entries(n, band < 0 ? n : band + 1L)];
    if (parts.base instanceof Matrix matrix) {
      matrix.forEachNonzero(
          (i, j, value) -> {
            if (i <= j) {
              upper[band < 0 ? j * n + i : j * (band + 1) + band + i - j] =
                  parts.rows.get(i) * value * parts.columns.get(j);
            }
          });
    } else {
      Arena.run(
          () -> {
            Vec unit = Vec.zeros(n);
            Vec column = Vec.zeros(n);
            for (int j = 0; j < n; j++) {
              unit.put(j, 1);
              p.apply(1, unit, column);
              unit.put(j, 0);
              column.read().get(0, upper, j * n, n);
            }
          });
    }
    return upper;
  }

  private static double[] sparse(SparseMatrix m, int size, IntBinaryOperator place) {
    double[] gram = new double[size];
    for (int row = 0; row < m.rows(); row++) {
      for (int right = m.starts[row]; right < m.starts[row + 1]; right++) {
        double value = m.values.get(right);
        for (int left = m.starts[row]; left <= right; left++) {
          gram[place.applyAsInt(m.indices[left], m.indices[right])] += value * m.values.get(left);
        }
      }
    }
    return gram;
  }

  private static double[] dense(Scaled parts, DenseMatrix matrix, boolean ofRows) {
    int rows = matrix.rows();
    Vec own = matrix.entries();
    Vec entries =
        parts.rows.isIdentity() && parts.columns.isIdentity()
            ? own
            : Vec.zeros(own.size())
                .fill(k -> parts.rows.get(k % rows) * own.get(k) * parts.columns.get(k / rows));
    int n = ofRows ? rows : matrix.cols();
    Vec gram = Vec.zeros(Memory.entries(n, n));
    Team.parts(
        (n - 1) / PANEL + 1,
        panel -> {
          int from = panel * PANEL;
          int width = Math.min(PANEL, n - from);
          new Product(from + width, width, ofRows ? matrix.cols() : rows)
              .of(
                  new Product.Operand(entries.at(0), rows, !ofRows),
                  new Product.Operand(entries.at(ofRows ? from : (long) from * rows), rows, ofRows),
                  gram.at((long) from * n),
                  n);
        });
    return gram.toArray();
  }

  private static double[] byProducts(Operator k, boolean ofRows) {
    if (!ofRows) {
      return k.gram();
    }
    int n = k.rows();
    double[] gram = new double[Memory.entries(n, n)];
    Vec unit = Vec.zeros(n);
    Vec back = Vec.zeros(k.cols());
    Vec column = Vec.zeros(n);
    for (int j = 0; j < n; j++) {
      unit.put(j, 1);
      k.adjoint(1, unit, back);
      k.apply(1, back, column);
      unit.put(j, 0);
      column.read().get(0, gram, j * n, n);
    }
    return gram;
  }
}
