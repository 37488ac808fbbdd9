package org.splitbench.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Fixtures;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/** A coupling term of the user's own must lead to the point that a plain gradient descent finds. */
class CouplingTest {
  private static final double[][] C = {{3, 1}, {-1, 4}, {2, 2}};
  private static final double[][] D = {{1, -2}, {5, 1}, {0, 3}};
  private static final double[] TARGET = {4, -3};

  /** |x - t|^2 / 2 + |y|^2 / 2 + h(C x + D y) with x = y. */
  private static Instance coupled(String h, boolean factored) {
    Matrix c = Fixtures.matrix(C);
    Matrix d = Fixtures.matrix(D);
    return Instance.of(
        () -> {
          Block x = Block.plus(Operator.identity(2)).withSmooth(Smooth.distanceTo(Vec.of(TARGET)));
          Block y = Block.minus(Operator.identity(2)).withSmooth(Smooth.squaredNorm(1));
          return new Model(factored ? x.solvedByCholesky() : x, y).withCoupling(term(h), c, d);
        },
        state -> Matrix.column(state.x().value()));
  }

  private static Smooth term(String name) {
    return switch (name) {
      case "squares" -> Smooth.squaredNorm(2);
      case "distance" -> Smooth.distanceTo(Vec.of(1, 2, 3));
      default ->
          Smooth.logistic(Fixtures.matrix(new double[][] {{1, 2, 0}, {0, 1, -1}}), Vec.of(1, -1));
    };
  }

  private static Vec descend(Smooth h) {
    Matrix both =
        Fixtures.matrix(new Array2DRowRealMatrix(C).add(new Array2DRowRealMatrix(D)).getData());
    Vec v = Vec.zeros(2);
    Vec pulled = Vec.zeros(2);
    Vec image = Vec.zeros(3);
    Vec slope = Vec.zeros(3);
    for (int k = 0; k < 5000; k++) {
      both.apply(1, v, image);
      h.gradient(image, slope);
      both.adjoint(1, slope, pulled);
      v.fill(i -> v.get(i) - (2 * v.get(i) - TARGET[i] + pulled.get(i)) / 200);
    }
    return v;
  }

  @ParameterizedTest
  @CsvSource({
    "squares,false",
    "squares,true",
    "distance,false",
    "distance,true",
    "logistic,false",
    "logistic,true"
  })
  void theFamiliesFindTheMinimum(String h, boolean factored) {
    Vec minimum = descend(term(h));
    for (String method : List.of("two-factor-admm", "admm", "bprsm", "2p-admm")) {
      Outcome run = Fixtures.run(coupled(h, factored), method, "", Stop.kkt(1e-10, 50_000));
      assertThat(run.status()).as(method).isEqualTo(Status.CONVERGED);
      Fixtures.assertClose(run.state().x().value(), minimum, 1e-7);
    }
  }

  @Test
  void aTermThatDoesNotFitIsRefused() {
    Model model = new Model(Block.plus(Operator.identity(2)), Block.minus(Operator.identity(2)));
    Matrix c = Fixtures.matrix(C);
    assertThatThrownBy(() -> model.withCoupling(term("squares"), c, Operator.identity(2)))
        .hasMessageMatching(".*C.*3 x 2.*D.*2 x 2.*");
    assertThatThrownBy(() -> model.withCoupling(Smooth.quartic(), c, c))
        .hasMessageContaining("Lipschitz");
  }
}
