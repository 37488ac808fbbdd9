package org.splitbench.linalg.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.Lanczos;

class SparseLdlTest {
  private record Pattern(int[] one, int[] other, double[] entries) {
    static Pattern of(RealMatrix m) {
      List<int[]> places = new ArrayList<>();
      for (int i = 0; i < m.getRowDimension(); i++) {
        for (int j = 0; j < i; j++) {
          if (m.getEntry(i, j) != 0) {
            places.add(new int[] {i, j});
          }
        }
      }
      return new Pattern(
          places.stream().mapToInt(at -> at[0]).toArray(),
          places.stream().mapToInt(at -> at[1]).toArray(),
          places.stream().mapToDouble(at -> m.getEntry(at[0], at[1])).toArray());
    }
  }

  /** From a diagonal matrix to one whose panels are wide enough for BLAS. */
  @ParameterizedTest
  @CsvSource({"1, 0", "7, 0", "30, 0.1", "200, 0.004", "200, 0.02", "300, 0.05", "150, 1"})
  void itSolvesAQuasiDefiniteSystemAsLuDoes(int n, double density) {
    Random random = new Random(n);
    RealMatrix m = MatrixUtils.createRealMatrix(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double entry = random.nextDouble() < density ? random.nextGaussian() : 0;
        m.setEntry(i, j, entry);
        m.setEntry(j, i, entry);
      }
    }
    Pattern pattern = Pattern.of(m);
    SparseLdl factor =
        new SparseLdl(new Elimination(n, pattern.one, pattern.other, Long.MAX_VALUE));
    RealMatrix bare = m.copy();
    // The second factorisation must keep nothing of the first.
    for (double weight : new double[] {1, 3}) {
      double[] diagonal =
          IntStream.range(0, n)
              .mapToDouble(
                  i -> (i % 3 == 0 ? -weight : weight) * (1 + bare.getRowVector(i).getL1Norm()))
              .toArray();
      IntStream.range(0, n).forEach(i -> m.setEntry(i, i, diagonal[i]));
      assertThat(factor.factor(diagonal, pattern.entries)).isEqualTo(n - (n + 2) / 3);
      double[] x = random.doubles(n).toArray();
      double[] expected =
          new LUDecomposition(m).getSolver().solve(MatrixUtils.createRealVector(x)).toArray();
      factor.solve(x, n);
      assertThat(x).containsExactly(expected, within(1e-13));
    }
  }

  @Test
  void anArrowGetsNoFill() {
    Elimination plan =
        new Elimination(50, new int[49], IntStream.range(1, 50).toArray(), Long.MAX_VALUE);
    assertThat(plan.entries()).isEqualTo(49);
  }

  @Test
  void aGridGetsFarLessFillThanItsBand() {
    int side = 100;
    int[] across = IntStream.range(0, side * side).filter(i -> i % side > 0).toArray();
    int[] down = IntStream.range(side, side * side).toArray();
    int[] one = IntStream.concat(IntStream.of(across), IntStream.of(down)).toArray();
    int[] other =
        IntStream.concat(
                IntStream.of(across).map(i -> i - 1), IntStream.of(down).map(i -> i - side))
            .toArray();
    assertThat(new Elimination(side * side, one, other, Long.MAX_VALUE).entries())
        .isLessThan(side * side * side / 4);
    assertThat(new Elimination(side * side, one, other, 1000).entries()).isBetween(1001L, 2000L);
  }

  @Test
  void aSingularMatrixIsReported() {
    SparseLdl factor = new SparseLdl(new Elimination(2, new int[] {0}, new int[] {1}, 1));
    assertThat(factor.factor(new double[] {1, 4}, new double[] {2})).isEqualTo(-1);
  }

  /** The least eigenvalue is 1 - 2 c cos(pi / 41), and for c above 1/2 no row is dominant. */
  @Test
  void pivotsFindTheLeastEigenvalue() {
    for (double c : new double[] {0.3, 0.501, 0.6}) {
      Matrix p =
          Matrix.sparse(
              40,
              40,
              entries ->
                  IntStream.range(0, 40)
                      .forEach(
                          i -> {
                            entries.accept(i, i, 1);
                            if (i > 0) {
                              entries.accept(i, i - 1, c);
                              entries.accept(i - 1, i, c);
                            }
                          }));
      double least = 1 - 2 * c * Math.cos(Math.PI / 41);
      Definiteness pivots = new Definiteness(p, Diagonal.identity(40));
      assertThat(pivots.isAbove(least - 1e-9)).isTrue();
      assertThat(pivots.isAbove(least + 1e-9)).isFalse();
      assertThat(Lanczos.soon(p)).isBetween(2 - least - 1e-9, 1.011 * (2 - least));
    }
  }
}
