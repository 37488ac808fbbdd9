package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;

/** Problems on which a status was once false. The optima are from HiGHS, Clarabel or SciPy. */
class StatusesTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults/status");
  private static final Stop USUAL = Stop.kkt(Stop.DEFAULT_TOL, Stop.DEFAULT_CAP);
  private static final String APART =
      "inputs: [A, b]\nminimize: l1(x) + nonnegative(s)\nsubject_to: A * x + s = b\n"
          + "data: {A: [[1, 2], [-1, -2], [3, 1]], b: [1, -1.5, 4]}";

  @TempDir Path folder;

  private static Instance fault(String name) {
    return Fixtures.stated(FAULTS.resolve(name + ".yaml"));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("own.yaml"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "offset, 9.5", "offset-certified, 9.5", "big-cost, 4", "variances, 16.769540",
    "years, 4901.5", "feasible, 10.0329", "fallback, 22.920984", "concave, -14.625"
  })
  void theDefaultsReachTheOptimumAndSoDoesTheReference(String name, double optimum) {
    Outcome run = Fixtures.run(fault(name), "admm", "", USUAL);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.objective()).isCloseTo(optimum, within(1e-5 * Math.abs(optimum)));
    assertThat(Reference.compute(fault(name)).orElseThrow().value())
        .isCloseTo(optimum, within(1e-6 * Math.abs(optimum)));
  }

  @Test
  void theOnlyFeasiblePointIsFound() {
    assertThat(Fixtures.run(fault("years"), "admm", "", USUAL).state().x().value().toArray())
        .containsExactly(new double[] {1, 1, 1}, within(1e-3));
  }

  /** With a cost beside it, the objective is far from 0 at the first step. */
  @ParameterizedTest
  @ValueSource(strings = {"", "beta=1e-9"})
  void anOffsetHidesNoErrorWhateverThePenalty(String params) throws IOException {
    String text =
        Files.readString(FAULTS.resolve("offset.yaml"))
                .replace("[A, b]", "[A, b, Z, c]")
                .replace("l1(r)", "l1(r) + least_squares(Z, x, c)")
            + "  Z: [[0, 0], [0, 0]]\n  c: [10, 10]\n";
    Outcome run = Fixtures.run(Fixtures.stated(file(text)), "admm", params, Stop.kkt(1e-6, 3000));
    assertThat(run.status()).isEqualTo(params.isEmpty() ? Status.CONVERGED : Status.MAX_ITERATIONS);
    assertThat(Math.abs(run.objective() - 109.5) < 1e-3).isEqualTo(params.isEmpty());
  }

  /** Most rows are in the millions, and one is near 1. The optimum of the last two is 509.5. */
  @Test
  void aSmallRowCountsBesideLargeOnes() {
    Stop stop = Stop.kkt(1e-6, 5000);
    assertThat(Fixtures.run(fault("small-row-unmet"), "admm", "", stop).status())
        .isEqualTo(Status.INFEASIBLE);
    for (String name : List.of("small-row", "smaller-row")) {
      Outcome run = Fixtures.run(fault(name), "admm", "", stop);
      assertThat(run.status())
          .isEqualTo(
              Math.abs(run.objective() - 509.5) < 0.01 ? Status.CONVERGED : Status.MAX_ITERATIONS);
    }
  }

  @Test
  void anOptimumOfZeroIsReachedAtATightTolerance() throws IOException {
    String text =
        "inputs: [b]\n"
            + "minimize: distance(x, b) + box(z, -9, 9)\n"
            + "subject_to: x = z\n"
            + "data: {b: [4, -3, 0.5]}";
    assertThat(
            Fixtures.run(Fixtures.stated(file(text)), "admm", "beta=2", Stop.kkt(1e-10, 2000))
                .status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void aPapersRuleThatAnOffsetMisleadsHasStalled() {
    Outcome run = Fixtures.run(fault("offset"), "admm", "", new Stop(Stop.Rule.OPT_ERR, 1e-5, 999));
    assertThat(run.iterations()).isEqualTo(2);
    assertThat(run.status()).isEqualTo(Status.STALLED);
  }

  @Test
  void aRunThatContradictsItsCertifiedReferenceHasNotConverged() {
    Outcome run = Fixtures.run(fault("big-cost"), "admm", "", USUAL);
    assertThat(Stream.of(4.0, 4.01))
        .map(
            value ->
                run.against(
                    ReferenceRun.found(new Reference(value, Reference.Kind.CERTIFIED, "")), USUAL))
        .map(Outcome::status)
        .containsExactly(Status.CONVERGED, Status.STALLED);
    assertThat(run.against(ReferenceRun.found(Reference.given(5)), USUAL).status())
        .isEqualTo(Status.CONVERGED);
    assertThat(run.against(ReferenceRun.of(fault("unbounded-3")), USUAL).status())
        .isEqualTo(Status.STALLED);
  }

  static Stream<String> methods() {
    return Stream.concat(
        Fixtures.families(),
        Stream.of("admm", "over-relaxed-admm", "pdhg", "fast-admm", "gbs-admm", "jacobi-admm"));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodFindsTheCertificatesEarly(String method) throws IOException {
    for (int k = 0; k <= 4; k++) {
      Instance instance = k == 0 ? Fixtures.stated(file(APART)) : fault("unbounded-" + k);
      Outcome run = Fixtures.run(instance, method, "", USUAL);
      assertThat(run.status()).as("%d", k).isEqualTo(k == 0 ? Status.INFEASIBLE : Status.UNBOUNDED);
      assertThat(run.iterations()).isLessThan(2000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "admm --stop kkt, infeasible",
    "admm --stop equ_err --param beta=3, infeasible",
    "bprsm --param anderson=5, infeasible",
    "admm --iterations 50, completed"
  })
  void suchAnInstanceHasNoReference(String options, String status) throws IOException {
    Path out = folder.resolve("out");
    Cli done =
        Cli.run("solve own --figures svg --method", options, "--plugin", file(APART), "--out", out);
    JsonObject result = Cli.result(out);
    assertThat(done.status()).isEqualTo(status.equals("completed") ? 0 : 3);
    assertThat(result.get("status").getAsString()).isEqualTo(status);
    assertThat(result.has("reference") && !result.get("reference").isJsonNull()).isFalse();
  }

  /** Each is feasible and bounded, but its solution is so far off that the iterates long drift. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "l1(x) | A * x = b | A: [[1, 1], [1, 1.00000001]], b: [1, 2]",
        "l2(x) | A * x = b | A: [[1, 0], [1, 1e-14]], b: [1, 2]",
        "inner(b, x) + 1e-15 * squared_norm(z) | A * x - z = 0 | A: [[1, 0], [0, 1]], b: [1, 2]",
        "inner(b, x) + box(x, -1e20, 1e20) | A * x - z = 0 | A: [[1, 0], [0, 1]], b: [1, 2]",
        "inner(b, x) + 2.000001 * l1(z) | A * x - z = 0 | A: [[1, 0], [0, 1]], b: [1, 2]",
        "inner(b, x) + least_squares(A, x, b) | x - z = 0 | A: [[1, 1], [1, 1.00000001]], b: [1,"
            + " 2]",
        "box(x, 0, 1e18) | A * x = b | A: [[1e-17, 0], [0, 1]], b: [1, 2]"
      })
  void aSlowProblemGetsNoCertificate(String row) throws IOException {
    String text = "inputs: [A, b]\nminimize: %s\nsubject_to: %s\ndata: {%s}";
    Instance instance = Fixtures.stated(file(text.formatted((Object[]) row.split(" \\| "))));
    for (String params : List.of("", "beta=1")) {
      assertThat(Fixtures.run(instance, "admm", params, Stop.kkt(1e-6, 2000)).status())
          .isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
    }
  }

  @Test
  void aConcaveTermOnAPolytopeIsNotUnbounded() throws IOException {
    String text =
        "inputs: [A, b, c]\nminimize: inner(c, x) - squared_norm(x) + nonnegative(s)\n"
            + "subject_to: A * x + s = b\ndata: {A: [[1], [-1]], b: [1e4, 1e4], c: [1e-3]}";
    Outcome run = Fixtures.run(Fixtures.stated(file(text)), "admm", "", USUAL);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.objective()).isCloseTo(-5e7, within(500.0));
  }

  /** The ball is a plug-in's own part, which declares nothing. */
  @ParameterizedTest
  @CsvSource({"1.4, CONVERGED", "1.5, INFEASIBLE"})
  void aPlugInsDomainCountsToo(double sum, Status status) {
    Prox ball =
        new Prox() {
          @Override
          public double value(Vec v) {
            return 0;
          }

          @Override
          public void apply(Vec v, double step) {
            v.set(1 / Math.max(1, v.norm()), v);
          }

          @Override
          public boolean convex() {
            return true;
          }
        };
    Block block = Block.plus(Fixtures.matrix(new double[] {1, 1})).withProx(ball);
    Instance instance =
        Instance.of(
            () ->
                Model.of(List.of(block.withSmooth(Smooth.distanceTo(Vec.of(-5, 3)))), Vec.of(sum)),
            state -> Matrix.column(state.x().value()));
    assertThat(Fixtures.run(instance, "admm", "", USUAL).status()).isEqualTo(status);
  }

  @Test
  void aFailingReferenceRunIsOnlyAnAbsence() {
    Instance broken =
        Instance.of(
            () ->
                Model.of(
                    List.of(Block.plus(Operator.identity(1)).withSmooth(Smooth.quartic())),
                    Vec.of(1)),
            state -> {
              throw new IllegalStateException("broken");
            });
    assertThat(ReferenceRun.of(broken).reference()).isNull();
    assertThat(ReferenceRun.of(broken).absence()).contains("broken");
  }

  @Test
  void aWideMatrixWithDependentRowsHasAStableStep() throws IOException {
    String text =
        "inputs: [A, b]\nminimize: l1(r)\nsubject_to: A * x - r = b\n"
            + "data: {A: [[1, 2, 3, 4], [20, 40, 60, 80], [0, 1, 0, 1]], b: [1, 0, 5]}";
    Outcome run = Fixtures.run(Fixtures.stated(file(text)), "admm", "beta=1", USUAL);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.objective()).isCloseTo(1, within(1e-5));
  }

  /** A run that has not arrived keeps its own iterates, as if there were no safeguard. */
  @Test
  void theSafeguardGivesUpNoBetterPoint() {
    Random random = new Random(0);
    Matrix a =
        Matrix.dense(
            2000, 20, Vec.of(random.doubles(40_000).map(u -> random.nextGaussian()).toArray()));
    Vec b = Vec.of(random.doubles(2000).map(u -> random.nextGaussian()).toArray());
    Instance lad =
        Instance.of(
            () ->
                new Model(
                    Block.plus(a).withBestStep(),
                    Block.minus(Operator.identity(2000)).withProx(Prox.l1(1)),
                    b),
            state -> Matrix.column(state.x().value()));
    // With weights on its rows it converges.
    assertThat(Fixtures.run(lad, "admm", "", Stop.kkt(1e-11, 4200)).status())
        .isEqualTo(Status.CONVERGED);
    Function<Stop, Outcome> plain =
        stop -> new Driver(lad, Methods.named("admm"), Map.of(), stop, Equilibrate.OFF).run();
    Outcome run = plain.apply(Stop.kkt(1e-14, 4200));
    assertThat(run.status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(run.trace().digest()).isEqualTo(plain.apply(Stop.after(4200)).trace().digest());
  }
}
