package org.splitbench.function.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Fixtures;
import org.splitbench.experiment.plugin.ProblemContract;
import org.splitbench.function.Hinge;
import org.splitbench.function.Huber;
import org.splitbench.function.Linear;
import org.splitbench.function.MaskedDistance;
import org.splitbench.function.Ridge;
import org.splitbench.function.SmoothSum;
import org.splitbench.function.blur.BlurMisfit;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.ColumnWise;
import org.splitbench.model.Block;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.model.WeightedSmooth;

class BestStepTest {
  private final Draws draws = new Draws(7);

  private Matrix dense(int rows, int cols) {
    return Matrix.dense(rows, cols, draws.gaussian(rows * cols));
  }

  private Operator operator(String kind) {
    return switch (kind) {
      case "identity" -> Operator.identity(12);
      case "tall" -> dense(20, 12);
      case "wide" -> dense(5, 12);
      case "sparse tall" -> dense(20, 12).toSparse();
      case "sparse wide" -> dense(5, 12).toSparse();
      case "collinear" ->
          Matrix.dense(
              20, 12, Vec.zeros(240).fill(k -> k / 20 == 3 ? 0 : k % 20 % 4 == k / 20 % 4 ? 1 : 0));
      case "differences" -> Operator.differences(12);
      case "gradient" -> Operator.imageGradient(3, 4);
      case "columns" -> ColumnWise.of(dense(3, 4), 3);
      default -> ColumnWise.of((Matrix) Operator.differences(6), 2);
    };
  }

  private Smooth smooth(String kind) {
    return switch (kind) {
      case "none" -> Smooth.squaredNorm(0);
      case "distance" -> Smooth.distanceTo(draws.gaussian(12));
      case "wide fit" -> Smooth.leastSquares(dense(5, 12), draws.gaussian(5));
      case "heavy fit" -> SmoothSum.of(List.of(new WeightedSmooth(3, smooth("wide fit"))));
      case "tall fit" -> Smooth.leastSquares(dense(30, 12), draws.gaussian(30));
      default ->
          SmoothSum.of(
              List.of(
                  new WeightedSmooth(2, smooth("wide fit")),
                  new WeightedSmooth(1, Smooth.squaredNorm(0.4)),
                  new WeightedSmooth(1, new Linear(-2, draws.gaussian(12)))));
    };
  }

  static Stream<Arguments> pairs() {
    return Stream.of(
            "identity",
            "tall",
            "wide",
            "sparse tall",
            "sparse wide",
            "collinear",
            "differences",
            "gradient",
            "columns",
            "column differences")
        .flatMap(
            operator ->
                Stream.of("none", "distance", "wide fit", "heavy fit", "tall fit", "sum")
                    .map(smooth -> Arguments.of(operator, smooth)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aQuadraticBlockIsSolvedExactlyInAnyUnits(String operator, String smooth) {
    Block block = Block.plus(operator(operator)).withSmooth(smooth(smooth)).withBestStep();
    assertThat(State.of(Model.of(List.of(block))).x().subproblem().isExact()).isTrue();
    ProblemContract.exactStep(block, draws);
    Diagonal d = Diagonal.of(12, i -> Math.scalb(1.0, i % 3));
    Diagonal e =
        block.isIdentity() ? d.inverse() : Diagonal.of(block.operator().rows(), i -> 1 + i % 2);
    block.scaled(e, d).ifPresent(scaled -> ProblemContract.exactStep(scaled, draws));
  }

  @Test
  void entrywiseTermsHaveAClosedFormWithTheirProximalPart() {
    Vec gaps = draws.gaussian(40);
    Smooth masked = MaskedDistance.of(gaps.fill(i -> i % 3 == 0 ? Double.NaN : 3 * gaps.get(i)));
    Smooth both =
        SmoothSum.of(List.of(new WeightedSmooth(2, masked), new WeightedSmooth(1.5, new Huber())));
    for (Smooth smooth : List.of(masked, new Huber(), both)) {
      ProblemContract.gradient(smooth, 40, draws);
      for (Prox prox : List.of(new Ridge(0), Prox.l1(0.4), Prox.box(-0.5, 2), new Hinge(0.7))) {
        Block block =
            Block.minus(Operator.identity(40)).withSmooth(smooth).withProx(prox).withBestStep();
        assertThat(block.exactStep().isExact()).isTrue();
        ProblemContract.exactStep(block, draws);
      }
    }
  }

  @Test
  void aGramMatrixOfSeveralPanelsIsRight() {
    for (Matrix m : List.of(dense(300, 600), dense(600, 300))) {
      ProblemContract.exactStep(
          Block.plus(Operator.identity(m.cols()))
              .withSmooth(Smooth.leastSquares(m, draws.gaussian(m.rows())))
              .withBestStep(),
          draws);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity", "gradient", "blur"})
  void anySumOfBlurredMisfitsIsSolvedByFft(String kind) {
    int n = 75 * 80;
    Operator blur = Operator.blur(dense(3, 2), 75, 80);
    Operator operator =
        switch (kind) {
          case "identity" -> Operator.identity(n);
          case "gradient" -> Operator.imageGradient(75, 80);
          default -> Operator.blur(dense(2, 2), 75, 80);
        };
    Operator edges = Operator.blur(Fixtures.matrix(new double[] {0.1, 0.2, -0.3}), 75, 80);
    var heavy = new WeightedSmooth(30, Smooth.leastSquares(blur, draws.gaussian(n)));
    var blind = new WeightedSmooth(0.5, Smooth.leastSquares(edges, draws.gaussian(n)));
    var near = new WeightedSmooth(0.2, Smooth.distanceTo(draws.gaussian(n)));
    var tilt = new WeightedSmooth(1, new Linear(-2, draws.gaussian(n)));
    for (var sum : List.of(List.of(heavy), List.of(blind), List.of(heavy, blind, near, tilt))) {
      Smooth smooth = SmoothSum.of(sum);
      Block block = Block.minus(operator).withSmooth(smooth).withBestStep();
      assertThat(block.exactStep().isExact()).isTrue();
      assertThat(block.smooth() instanceof BlurMisfit)
          .isEqualTo(kind.equals("gradient") && sum.equals(List.of(heavy)));
      Vec v = draws.gaussian(n);
      assertThat(block.smooth().value(v)).isCloseTo(smooth.value(v), withinPercentage(1e-10));
      ProblemContract.gradient(block.smooth(), n, draws);
      ProblemContract.exactStep(block, draws);
    }
  }

  @Test
  void aLongSignalIsSolvedAsABand() {
    int n = 20_000;
    Block block =
        Block.plus(Operator.differences(n))
            .withSmooth(Smooth.distanceTo(draws.gaussian(n)))
            .withBestStep();
    assertThat(block.exactStep()).isNotNull();
    ProblemContract.exactStep(block, draws);
  }
}
