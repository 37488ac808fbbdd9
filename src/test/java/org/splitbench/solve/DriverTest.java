package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.data.Data;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Team;
import org.splitbench.model.Instance;
import org.splitbench.model.PenaltyChange;
import tech.tablesaw.api.Table;

class DriverTest {
  @Test
  void aGivenPenaltyStaysAndAnUnsetOneAdaptsOnFixedIterations() {
    Instance instance = Fixtures.generated("lasso", "m=30 n=90");
    Outcome given = Fixtures.run(instance, "bprsm", "beta=3", Stop.after(100));
    Outcome unset = Fixtures.run(instance, "bprsm", "", Stop.after(100));
    assertThat(given.penalties()).isEmpty();
    assertThat(given.params()).containsEntry("beta", 3.0);
    assertThat(unset.penalties())
        .extracting(PenaltyChange::iteration)
        .containsExactly(0, 10, 20, 30, 40, 50, 60, 72, 86);
    assertThat(unset.params()).containsEntry("beta", unset.penalties().get(8).penalty());
  }

  @ParameterizedTest
  @CsvSource({
    "hybrid-badmm,lasso,m=600 n=2000",
    "coordinate-descent,lasso,m=900 n=3000 sigma_fraction=0.01",
    "hybrid-badmm,tv-deblur,size=200",
    "hybrid-badmm,tv-deblur,size=203",
    "hybrid-badmm,rpca,height=60 width=50 lights=16",
    "hybrid-badmm,fused-lasso,samples=9000",
    "hybrid-badmm,linear-equations,p=50000"
  })
  void theNumberOfThreadsChangesNoBit(String method, String problem, String settings) {
    Supplier<String> digest =
        () ->
            Arena.scoped(
                () ->
                    Fixtures.run(Fixtures.generated(problem, settings), method, "", Stop.after(25))
                        .trace()
                        .digest());
    String shared = digest.get();
    Team.workAlone(true);
    try {
      assertThat(digest.get()).isEqualTo(shared);
    } finally {
      Team.workAlone(false);
    }
  }

  @ParameterizedTest
  @MethodSource("org.splitbench.Fixtures#families")
  void fiveIterationsDoNotDiveToZero(String method) {
    Instance instance = Fixtures.generated("lasso", "m=30 n=90");
    Table trace =
        Fixtures.run(instance, method, "", Stop.after(5))
            .trace()
            .table(Reference.compute(instance).orElseThrow().value());
    assertThat(trace.doubleColumn("obj_err").min()).isGreaterThan(1e-3);
  }

  @Test
  void anUnboundedModelHasNoReferenceAndItsFallEndsTheRun() {
    Outcome fallen =
        Fixtures.run(
            Fixtures.generated(
                "rpca", "height=4 width=4 lights=5 white=255 model=l1-minus-squared"),
            "admm",
            "beta=2",
            Stop.after(1000));
    assertThat(fallen.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(fallen.objective()).isBetween(-1e12, -1e4);
    assertThat(
            Reference.compute(
                Fixtures.generated("rpca", "height=4 width=4 lights=5 model=l1-minus-squared")))
        .isEmpty();
  }

  @Test
  void theDualityGapBoundsTheErrorOfAnEarlyIterate() {
    for (Instance instance :
        List.of(
            Fixtures.generated("lasso", "m=30 n=90"),
            Fixtures.generated("rpca", "height=6 width=5 lights=9"))) {
      Outcome early = Fixtures.run(instance, "admm", "", Stop.after(8));
      assertThat(instance.dualityGap(early.state()))
          .isGreaterThanOrEqualTo(
              Math.abs(early.objective() - Reference.compute(instance).orElseThrow().value()));
    }
  }

  @Test
  void aLongTraceComesBackWholeFromItsFile() {
    try (Trace trace = new Trace(100_000)) {
      IntStream.rangeClosed(1, 100_000)
          .forEach(k -> trace.add(k, -k, k == 7 ? 1 : Double.NaN, Double.NaN, Double.NaN));
      Table table = trace.table(Double.NaN);
      assertThat(table.columnNames())
          .containsExactly("iteration", "seconds", "objective", "equ_err");
      assertThat(table.doubleColumn("seconds").asDoubleArray())
          .isEqualTo(table.intColumn("iteration").asDoubleArray())
          .hasSize(100_000);
      assertThat(Curve.of(trace, 0).column("objective"))
          .startsWith(-1, -2, -3)
          .endsWith(-100_000)
          .hasSizeLessThan(250);
    }
  }

  @Test
  void theDescentCheckCanFail() {
    Instance instance = Fixtures.generated("coupled-regression", "");
    ToDoubleFunction<String> violations =
        params ->
            new Driver(
                    instance,
                    Methods.named("two-factor-admm"),
                    Fixtures.pairs("s=1 x_step=exact " + params),
                    Stop.after(40))
                .diagnosing(true)
                .run()
                .measures()
                .get("descent_violations");
    assertThat(violations.applyAsDouble("alpha=0.3 beta=40")).isZero();
    assertThat(violations.applyAsDouble("alpha=-1.2 beta=4")).isPositive();
  }

  /** A dot stays where it is, for a kernel of even size with its weight on the centre. */
  @Test
  void anEvenAsymmetricKernelDoesNotShiftThePicture() {
    Matrix dot = Matrix.dense(9, 8, Vec.zeros(72).fill(i -> i == 4 * 9 + 3 ? 200 : 0));
    Matrix kernel = Fixtures.matrix(new double[] {0, 0, 0.1, 0}, new double[] {0.05, 0, 0.7, 0.15});
    Instance instance =
        Fixtures.build(
            "tv-deblur",
            Fixtures.pairs("noise=0 rho=0.001"),
            Map.of("original", Data.of(dot, ""), "kernel", Data.of(kernel, "")));
    assertThat(instance.arrays().get("observed").entries().get(4 * 9 + 3))
        .isCloseTo(140, within(1e-9));
    Fixtures.assertClose(
        instance.solution(Fixtures.solved(instance, "admm", 1e-6).state()).entries(),
        dot.entries(),
        1e-3);
  }

  @Test
  void theAdultGraphHasThePublishedSize() {
    Instance instance =
        Fixtures.read(
            "fused-lasso",
            "width=123",
            Cli.shared("datasets/adult"),
            "features=a9a.t#features labels=a9a.t#labels");
    assertThat(instance.arrays().get("G").shape()).isEqualTo("252 x 123");
  }
}
