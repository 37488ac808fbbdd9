package org.splitbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.splitbench.base.InputException;
import org.splitbench.linalg.Draws;
import org.splitbench.solve.Status;

class LibraryTest {
  /**
   * With orthogonal columns the lasso is soft thresholding: (3 - 1) / 1, and 0 since 2 * 0.25 is
   * below 1.
   */
  @Test
  void solvesALassoWithAKnownAnswer() {
    INDArray a = Nd4j.createFromArray(new float[][] {{1, 0}, {0, 2}, {0, 0}});
    Solution found =
        Splitbench.problem("lasso")
            .data("A", a)
            .data("b", Nd4j.createFromArray(3.0, 0.25, 1.0))
            .set("sigma", 1)
            .method("bprsm")
            .tolerance(1e-10, 10_000)
            .reference(3.03125)
            .solve();
    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(found.values().toDoubleVector()).containsExactly(new double[] {2, 0}, within(1e-8));
    assertThat(found.objective()).isCloseTo(3.03125, within(1e-10));
    assertThat(found.trace().columnNames())
        .startsWith("iteration", "seconds", "objective", "equ_err", "obj_err");
    assertThat(found.params()).containsKey("beta");
  }

  @ParameterizedTest
  @MethodSource("org.splitbench.Fixtures#families")
  void leavesTheCallersArraysUnchangedAndReadsViews(String method) {
    INDArray big = Nd4j.createFromArray(new Draws(1).gaussian(9 * 8).toArray()).reshape(9, 8);
    INDArray before = big.dup();
    INDArray view = big.transpose().getRows(0, 2, 3, 7);
    INDArray column = big.transpose().getRows(0, 2, 3, 7).getColumn(4);
    Solution rpca =
        Splitbench.problem("rpca")
            .data("C", big.transpose())
            .set("rho", 100)
            .method(method)
            .solve();
    Splitbench.problem("lasso")
        .data("A", view)
        .data("b", column)
        .set("standardize", true)
        .method(method)
        .solve();
    Splitbench.problem("tv-deblur").data("original", big).method(method).iterations(5).solve();
    assertThat(big.toDoubleMatrix()).isDeepEqualTo(before.toDoubleMatrix());
    // So large a weight leaves nothing to the sparse part.
    assertThat(rpca.values().sub(big.transpose()).norm2Number().doubleValue()).isLessThan(1e-4);
  }

  @Test
  void namesTheCauseOfBadInput() {
    assertThatThrownBy(
            () ->
                Splitbench.problem("rpca").data("C", Nd4j.createFromArray(1.0, Double.NaN)).solve())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("C: ", "row 2, column 1", "NaN");
    assertThatThrownBy(() -> Splitbench.problem("rpca").data("C", Nd4j.zeros(2, 2, 2)).solve())
        .hasMessageContaining("[2, 2, 2]");
  }
}
