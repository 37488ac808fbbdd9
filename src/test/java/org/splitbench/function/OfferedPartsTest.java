package org.splitbench.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.base.InputException;
import org.splitbench.experiment.plugin.ProblemContract;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.problem.Inputs;

class OfferedPartsTest {
  private final Draws draws = new Draws(7);
  private final Matrix a = Matrix.dense(9, 6, draws.gaussian(54));
  private final Vec labels = Vec.zeros(9).fill(i -> i % 3 == 0 ? 1 : -1);
  private final Operator blur = Operator.blur(Matrix.dense(2, 3, draws.uniform(6)), 5, 7);
  private final Operator gradient = Operator.imageGradient(5, 7);

  @Test
  void operatorsLossesAndNormsKeepTheContract() {
    Matrix sparse =
        Matrix.sparse(3, 4, new int[] {0, 2, 2}, new int[] {1, 3, 3}, new double[] {1, 2, 3});
    assertThat(sparse.entries().toArray()).containsExactly(0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 5);
    List.of(blur, gradient, sparse, Operator.differences(6))
        .forEach(m -> ProblemContract.adjoint(m, draws));
    List.of(Smooth.leastSquares(a, labels), Smooth.logistic(a, labels), Smooth.sigmoid(a, labels))
        .forEach(f -> ProblemContract.gradient(f, 6, draws));
    List.of(
            Prox.groupNorm(0.7, 4, 4, -1, 9, -1, 4),
            Prox.nuclearNorm(0.7, 2, 3),
            Prox.l1MinusL2(0.7))
        .forEach(g -> ProblemContract.proximal(g, 6, draws));
    assertThat(Smooth.logistic(a, labels).value(Vec.zeros(6)))
        .isCloseTo(Math.log(2), within(1e-15));
    assertThat(Smooth.logistic(a, labels).value(Vec.zeros(6).fill(i -> 1e6))).isFinite();
    assertThat(Prox.groupNorm(2, 0, 1, 0).value(Vec.of(3, -1, 4))).isEqualTo(12);
  }

  @Test
  void theOfferedStepsAreExact() {
    Vec image = draws.gaussian(35);
    for (Block block :
        List.of(
            Block.plus(Operator.differences(6))
                .withSmooth(Smooth.leastSquares(a, labels))
                .solvedByCholesky(),
            Block.plus(gradient).withSmooth(Smooth.distanceTo(image)).solvedByFft(),
            Block.minus(gradient).withSmooth(Smooth.leastSquares(blur, image)).solvedByFft(),
            Block.plus(Operator.identity(35))
                .withSmooth(Smooth.leastSquares(blur, image))
                .solvedByFft(),
            Block.plus(blur).withSmooth(Smooth.squaredNorm(2)).solvedByFft())) {
      assertThat(block.exactStep().isExact()).isTrue();
      ProblemContract.exactStep(block, draws);
    }
    Block wrong =
        Block.plus(gradient).solvedBy((v, force, beta, shift) -> v.add(1 / (beta + shift), force));
    assertThatThrownBy(() -> ProblemContract.exactStep(wrong, draws))
        .hasMessageContaining("other than the force");
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> Block.plus(a).solvedByFft()).hasMessageContaining("image gradient");
    assertThatThrownBy(() -> Block.plus(a).withProx(Prox.l1(1)).solvedByCholesky())
        .hasMessageContaining("proximal part");
    assertThatThrownBy(() -> Block.plus(a).solvedByCholesky().withSmooth(Smooth.squaredNorm(1)))
        .hasMessageContaining("give it last");
    assertThatThrownBy(() -> Smooth.logistic(a, Vec.zeros(9))).hasMessageContaining("1 or -1");
    assertThatThrownBy(() -> Prox.groupNorm(1, 0, 0).value(Vec.zeros(3)))
        .hasMessageContaining("2 labels");
  }

  /**
   * The logistic loss has no exact step, but its bound must lead to the same minimum as
   * linearising, on raw columns too.
   */
  @Test
  void aBoundedStepReachesTheSameOptimum() {
    Matrix raw =
        Matrix.dense(9, 6, Vec.zeros(54).fill(i -> a.entries().get(i) * (i < 9 ? 1e4 : 1)));
    double[] found =
        Stream.<UnaryOperator<Block>>of(Block::solvedByCholesky, block -> block)
            .map(
                step ->
                    Instance.of(
                        () ->
                            new Model(
                                step.apply(
                                    Block.plus(
                                            Matrix.sparse(
                                                6,
                                                6,
                                                IntStream.range(0, 6).toArray(),
                                                IntStream.range(0, 6).toArray(),
                                                new double[] {1, 1, 1, 1, 1, 1}))
                                        .withSmooth(Smooth.logistic(raw, labels))),
                                Block.minus(Operator.identity(6)).withProx(Prox.l1(0.05))),
                        state -> Matrix.column(state.y().value())))
            .mapToDouble(instance -> Fixtures.solved(instance, "admm", 1e-8).objective())
            .toArray();
    assertThat(found[0]).isCloseTo(found[1], withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"GroupLasso", "TvDenoising"})
  void theExampleProblemsAreShortAndPassTheCheck(String name) throws Exception {
    Path file = Path.of("examples", name + ".java");
    assertThat(Files.readAllLines(file)).hasSizeLessThan(40);
    assertThat(Cli.ok("check", file).out()).contains("0 failed, 0 skipped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ProximalGradient", "InertialAdmm"})
  void theExampleMethodsPassTheCheck(String name) {
    assertThat(Cli.ok("check", Path.of("examples", name + ".java")).out()).contains("0 failed");
  }

  @Test
  void aMatrixOffersItsSpectrumAndItsNearestOfLowerRank() {
    Matrix m = Fixtures.matrix(new double[] {0, 2}, new double[] {-5, 0}, new double[] {0, 0});
    assertThat(m.singularValues()).containsExactly(new double[] {5, 2}, within(1e-14));
    assertThat(m.truncated(1).entries().toArray())
        .containsExactly(new double[] {0, -5, 0, 0, 0, 0}, within(1e-14));
    assertThat(m.widened(3).entries().toArray()).containsExactly(0, -5, 0, 2, 0, 0, 0, 0, 0);
    assertThat(Matrix.tridiagonal(Vec.of(1), Vec.of(2, 3), Vec.of(4)).entries().toArray())
        .containsExactly(2, 1, 4, 3);
  }

  @Test
  void whatBuildsAProblemRefusesArgumentsThatDoNotFit() {
    Inputs none = new Inputs(Map.of(), Map.of());
    List<Runnable> wrong =
        List.of(
            () -> Matrix.tridiagonal(Vec.of(1), Vec.of(2, 3), Vec.of(4, 5)),
            () -> Matrix.sparse(2, 2, entries -> entries.accept(0, 2, 1)),
            () -> Matrix.entryCount(1 << 16, 1 << 16),
            () -> Prox.mcp(1, 0),
            () -> Prox.ridge(-1),
            () -> none.standInPicture("kamera"),
            () -> none.requireMemory("it", 1e18));
    assertThat(wrong)
        .allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(InputException.class));
  }
}
