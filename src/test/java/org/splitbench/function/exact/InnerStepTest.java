package org.splitbench.function.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.experiment.plugin.ProblemContract;
import org.splitbench.function.Huber;
import org.splitbench.function.MaskedDistance;
import org.splitbench.function.SmoothSum;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Block;
import org.splitbench.model.InnerWork;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.model.StepKind;
import org.splitbench.model.WeightedSmooth;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Splitting;
import org.splitbench.solve.Stop;

class InnerStepTest {
  private final Draws draws = new Draws(3);
  private final Matrix a = Matrix.dense(30, 8, draws.gaussian(240));
  private final Vec labels = Vec.zeros(30).fill(i -> Math.signum(draws.gaussian()));

  /** With an offset, and columns that are seven powers of ten apart. */
  private final Matrix raw =
      Matrix.dense(
          30, 8, Vec.zeros(240).fill(k -> (5 + draws.gaussian()) * Math.pow(10, k / 30 - 3)));

  private static Instance instance(Supplier<Block> x) {
    return new Instance() {
      @Override
      public Model model() {
        return new Model(x.get(), Block.minus(Operator.identity(8)).withProx(Prox.l1(0.05)));
      }

      @Override
      public Matrix solution(State state) {
        return Matrix.column(state.y().value());
      }
    };
  }

  private Block block(String loss, Matrix m) {
    Block block = Block.plus(Operator.identity(8));
    return switch (loss) {
      case "logistic" -> BestStep.exact(block.withSmooth(Smooth.logistic(m, labels)));
      case "lasso" ->
          BestStep.exact(block.withSmooth(Smooth.leastSquares(m, labels)).withProx(Prox.l1(1)));
      default -> {
        Block fit = block.withSmooth(Smooth.leastSquares(m, labels));
        yield fit.withExactStep(new NewtonStep(InnerProblem.of(fit), true, null));
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"logistic", "lasso", "squares"})
  void admmHasTheIteratesOfNumPy(String loss, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("data.txt");
    Files.write(
        file,
        Stream.of(a.entries(), labels)
            .flatMapToDouble(v -> Arrays.stream(v.toArray()))
            .mapToObj(Double::toString)
            .toList());
    Outcome run = Fixtures.run(instance(() -> block(loss, a)), "admm", "beta=0.3", Stop.after(4));
    Fixtures.assertClose(
        Vec.of(
            run.state().vectors().stream()
                .flatMapToDouble(v -> Arrays.stream(v.toArray()))
                .toArray()),
        Vec.of(Cli.python("src/test/resources/exact_steps.py", loss, file, "0.3 4")),
        1e-10);
    Splitting.Step step = run.splitting().steps().get(0);
    assertThat(step.kind()).isEqualTo(StepKind.EXACT);
    assertThat(step.work().steps()).isEqualTo(4);
    assertThat(step.work().iterations()).isGreaterThan(4);
    assertThat(run.splitting().steps().get(1).work()).isNull();
  }

  static Stream<Arguments> blocks() {
    return Stream.of("identity", "wide", "raw", "sparse", "gradient")
        .flatMap(
            operator ->
                Stream.of("logistic", "raw logistic", "huber", "quartic", "l1", "raw box", "groups")
                    .map(terms -> Arguments.of(operator, terms)));
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void everyBlockIsSolvedInAnyUnits(String operator, String terms) {
    Block bare =
        Block.minus(
            switch (operator) {
              case "identity" -> Operator.identity(8);
              case "wide" -> Matrix.dense(3, 8, draws.gaussian(24));
              case "raw" -> raw;
              case "sparse" -> Operator.differences(8);
              default -> Operator.imageGradient(2, 4);
            });
    Smooth huber = SmoothSum.of(List.of(new WeightedSmooth(4, new Huber())));
    Block block =
        BestStep.exact(
            switch (terms) {
              case "logistic" -> bare.withSmooth(Smooth.logistic(a, labels));
              case "raw logistic" -> bare.withSmooth(Smooth.logistic(raw, labels));
              case "huber" -> bare.withSmooth(huber);
              case "quartic" -> bare.withSmooth(Smooth.quartic());
              case "l1" -> bare.withSmooth(Smooth.logistic(a, labels)).withProx(Prox.l1(0.3));
              case "raw box" ->
                  bare.withSmooth(Smooth.leastSquares(raw, labels)).withProx(Prox.box(-1, 2));
              default ->
                  bare.withSmooth(huber).withProx(Prox.groupNorm(0.5, 0, 0, 0, 1, 1, 2, 2, 2));
            });
    if (operator.equals("raw") && terms.equals("groups")) {
      // All entries share one step length here, which cannot suit such columns; it must say so.
      block.exactStep().solve(draws.gaussian(8), draws.gaussian(8), 1, 0);
      assertThat(block.exactStep().isExact()).isFalse();
      return;
    }
    Diagonal d = Diagonal.of(8, i -> Math.scalb(1.0, i % 3));
    Diagonal e =
        block.isIdentity() ? d.inverse() : Diagonal.of(block.operator().rows(), i -> 1 + i % 2);
    for (Block own : Stream.concat(Stream.of(block), block.scaled(e, d).stream()).toList()) {
      ProblemContract.exactStep(own, draws);
      own.exactStep().solve(draws.gaussian(8), draws.gaussian(8), 0, 1e6);
      assertThat(own.exactStep().isExact()).as("%s", own.innerWork()).isTrue();
    }
  }

  @Test
  void aBlockTooLargeToFactorIsSolvedByConjugateGradients() {
    Operator blur = Operator.blur(Fixtures.matrix(new double[] {1, 2, 1}), 60, 100);
    Smooth gaps = MaskedDistance.of(Vec.zeros(6000).fill(i -> i % 7 == 0 ? Double.NaN : i % 5));
    Block block = BestStep.exact(Block.plus(blur).withSmooth(gaps));
    ProblemContract.exactStep(block, draws);
    assertThat(block.innerWork().orElseThrow().steps()).isPositive();
    assertThat(block.exactStep().isExact()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bprsm", "hybrid-badmm", "sb-admm", "two-factor-admm"})
  void aFamilySolvesRawDataInEvenUnits(String family) {
    Outcome run = Fixtures.solved(instance(() -> block("logistic", raw)), family, 1e-6);
    assertThat(run.equilibrated()).isTrue();
    assertThat(run.splitting().steps().get(0).work().missed()).isZero();
  }

  @Test
  void aStepThatMissesItsToleranceIsNotCalledExact() {
    Smooth logistic = Smooth.logistic(a, labels);
    Smooth rough =
        new Smooth() {
          @Override
          public double value(Vec v) {
            return logistic.value(v);
          }

          @Override
          public void gradient(Vec v, Vec out) {
            logistic.gradient(v, out);
            out.fill(i -> out.get(i) + 1e-9 * draws.gaussian());
          }

          @Override
          public double lipschitz() {
            return logistic.lipschitz();
          }

          @Override
          public boolean convex() {
            return true;
          }
        };
    Instance noisy =
        instance(() -> BestStep.exact(Block.plus(Operator.identity(8)).withSmooth(rough)));
    Outcome run = Fixtures.run(noisy, "fast-admm", "beta=1", Stop.after(2));
    InnerWork work = run.splitting().steps().get(0).work();
    assertThat(work.missed()).isEqualTo(2);
    assertThat(run.splitting().steps().get(0).kind()).isEqualTo(StepKind.INEXACT);
    assertThat(run.theory().failures()).hasSize(1);
  }
}
