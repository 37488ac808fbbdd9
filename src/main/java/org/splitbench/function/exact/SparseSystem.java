package org.splitbench.function.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.factor.Elimination;
import org.splitbench.linalg.operator.Grams;
import org.splitbench.linalg.operator.SparseMatrix;

/**
 * The pattern of H = a diagonal + forms + the sum of K'K, with the data's own numbers in it. K'K
 * may be dense where K is sparse, so each row of K with several entries is an unknown of its own,
 * as in the system [H0 K'; K -I]. It does not depend on any scaling, so all runs share it.
 */
final class SparseSystem {
  /** A factor with more entries would take over 600 MB. */
  static final long MOST_ENTRIES = Long.getLong("splitbench.factor", 50_000_000);

  final int n;
  final List<Piece> pieces = new ArrayList<>();
  final Elimination plan;
  private int order;

  /**
   * One matrix's entries. Those off the system's diagonal come first.
   *
   * @param unknowns the first of its rows' own, and the end of them
   */
  record Piece(int[] rows, int[] cols, double[] values, int offDiagonal, int[] unknowns) {}

  /** Empty unless every operator is a matrix. */
  static Optional<SparseSystem> of(List<Hessian.Square> squares) {
    List<Operator> bases =
        squares.stream().map(one -> Grams.Scaled.of(one.operator()).base()).toList();
    if (!bases.stream().allMatch(Matrix.class::isInstance)) {
      return Optional.empty();
    }
    List<Boolean> forms = squares.stream().map(Hessian.Square::isForm).toList();
    return Optional.of(
        bases
            .get(bases.size() - 1)
            .remembered(List.of(bases, forms), () -> new SparseSystem(bases, forms)));
  }

  private SparseSystem(List<Operator> bases, List<Boolean> forms) {
    n = bases.get(0).cols();
    order = n;
    IntStream.Builder one = IntStream.builder();
    IntStream.Builder other = IntStream.builder();
    for (int k = 0; k < bases.size(); k++) {
      Matrix matrix = (Matrix) bases.get(k);
      boolean form = forms.get(k);
      pieces.add(Arena.scoped(() -> piece(matrix.toSparse(), form, one, other)));
    }
    plan = new Elimination(order, one.build().toArray(), other.build().toArray(), MOST_ENTRIES);
  }

  private Piece piece(
      SparseMatrix m, boolean form, IntStream.Builder one, IntStream.Builder other) {
    int first = order;
    int[] rows = new int[m.indices.length];
    int[] cols = new int[rows.length];
    double[] values = new double[rows.length];
    int count = 0;
    int offDiagonal = 0;
    for (boolean off : new boolean[] {true, false}) {
      offDiagonal = count;
      for (int i = 0; i < m.rows(); i++) {
        boolean several = m.starts[i + 1] - m.starts[i] > 1;
        int unknown = off && several && !form ? order++ : i;
        for (int at = m.starts[i]; at < m.starts[i + 1]; at++) {
          int j = m.indices[at];
          if (form ? (off ? j > i : j == i) : several == off) {
            rows[count] = i;
            cols[count] = j;
            values[count++] = m.values.get(at);
            if (off) {
              one.add(unknown);
              other.add(j);
            }
          }
        }
      }
    }
    return new Piece(
        Arrays.copyOf(rows, count),
        Arrays.copyOf(cols, count),
        Arrays.copyOf(values, count),
        offDiagonal,
        new int[] {first, order});
  }

  int order() {
    return order;
  }

  boolean fits() {
    return plan.entries() <= MOST_ENTRIES;
  }
}
