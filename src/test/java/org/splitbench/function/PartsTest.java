package org.splitbench.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Fixtures;
import org.splitbench.data.Data;
import org.splitbench.experiment.plugin.ProblemContract;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Prox;
import org.splitbench.solve.Stop;

class PartsTest {
  @Test
  void everyProximalMapMinimises() {
    Draws draws = new Draws(3);
    for (int trial = 0; trial < 6; trial++) {
      double weight = Math.exp(2 * draws.gaussian());
      for (Prox prox :
          List.of(
              new L1(weight),
              new L1MinusL2(weight),
              new Mcp(weight, 0.5 + 3 * draws.uniform()),
              new Ridge(weight),
              new Box(-0.2, weight),
              new NuclearNorm(1, 4, 3))) {
        ProblemContract.proximal(prox, 12, draws);
      }
    }
  }

  @Test
  void theCheckNoticesAWrongMap() {
    Prox halfHearted =
        new Prox() {
          @Override
          public double value(Vec v) {
            return v.norm1();
          }

          @Override
          public void apply(Vec v, double step) {
            new L1(0.8).apply(v, step);
          }

          @Override
          public boolean convex() {
            return true;
          }
        };
    assertThatThrownBy(() -> ProblemContract.proximal(halfHearted, 12, new Draws(3)))
        .hasMessageContaining("lower value");
  }

  @Test
  void belowItsThresholdL1MinusL2KeepsTheLargestEntry() {
    Vec v = Vec.of(0.1, -0.3, 0.2);
    new L1MinusL2(1).apply(v, 1);
    assertThat(v.toArray()).containsExactly(0, -0.3, 0);
  }

  /** The same matrix as a sparse one takes neither the sweep nor its screening. */
  @ParameterizedTest
  @CsvSource({
    "lasso,bprsm,sigma_fraction=0.1",
    "l1-l2,hybrid-badmm,lambda=0.01",
    "l1-l2,bprsm,lambda=0.01",
    "l1-l2,admm,lambda=1000",
    "l1-l2,pdcae,lambda=0.01"
  })
  void aWholeRunThroughTheSweepMatchesThePlainOne(String problem, String method, String settings) {
    Draws draws = new Draws(5);
    Vec entries = draws.gaussian(200 * 500);
    Matrix a = Matrix.dense(200, 500, entries.fill(i -> i % 7 < 2 ? entries.get(i) : 0));
    Data b = Data.of(Matrix.column(draws.gaussian(200)), "");
    double[][] objectives =
        Stream.of(a, a.toSparse())
            .map(
                m ->
                    Fixtures.build(
                        problem, Fixtures.pairs(settings), Map.of("A", Data.of(m, ""), "b", b)))
            .map(
                instance ->
                    Fixtures.run(instance, method, "", Stop.after(120))
                        .trace()
                        .table(0)
                        .doubleColumn("objective")
                        .asDoubleArray())
            .toArray(double[][]::new);
    Fixtures.assertClose(Vec.of(objectives[0]), Vec.of(objectives[1]), 1e-9);
  }

  /** Against a search over a grid. */
  @Test
  void theScaledMapOfL1MinusL2FindsTheGlobalMinimum() {
    Draws draws = new Draws(5);
    for (int trial = 0; trial < 200; trial++) {
      Vec v = draws.gaussian(2);
      Vec spread = draws.gaussian(2);
      Diagonal d = Diagonal.of(2, i -> Math.exp(spread.get(i)));
      double step = Math.exp(draws.gaussian() - 1);
      DoubleBinaryOperator cost =
          (p, q) ->
              step
                      * (Math.abs(d.get(0) * p)
                          + Math.abs(d.get(1) * q)
                          - Math.hypot(d.get(0) * p, d.get(1) * q))
                  + (Math.pow(p - v.get(0), 2) + Math.pow(q - v.get(1), 2)) / 2;
      Vec w = v.copy();
      new L1MinusL2(1).scaled(d).orElseThrow().apply(w, step);
      double searched =
          IntStream.range(0, 101 * 101)
              .mapToDouble(
                  k -> cost.applyAsDouble(v.get(0) * (k % 101) / 100, v.get(1) * (k / 101) / 100))
              .min()
              .orElseThrow();
      assertThat(cost.applyAsDouble(w.get(0), w.get(1))).isLessThanOrEqualTo(searched + 1e-12);
    }
  }

  @Test
  void aVanishingStepOfTheNuclearNormKeepsEveryDigitButATinyMatrixStillShrinks() {
    Prox norm = new NuclearNorm(1, 2, 2);
    Vec matrix = Vec.of(0.3, 0.4, 0.6, 0.8);
    norm.apply(matrix, 1e-100);
    assertThat(matrix.toArray()).containsExactly(0.3, 0.4, 0.6, 0.8);
    assertThat(norm.value(matrix)).isCloseTo(Math.sqrt(1.25), within(1e-14));
    Vec tiny = Vec.of(3e-100, 0, 0, 1e-100);
    norm.apply(tiny, 2e-100);
    assertThat(tiny.toArray()).containsExactly(new double[] {1e-100, 0, 0, 0}, within(1e-112));
  }
}
