package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.data.Data;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.method.Iteration;
import org.splitbench.method.Method;
import org.splitbench.method.NamedMethod;
import org.splitbench.model.Instance;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/** Options that each work alone, on the inputs where they once failed together. */
class OptionsTogetherTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults");
  private static final Stop USUAL = Stop.kkt(Stop.DEFAULT_TOL, Stop.DEFAULT_CAP);

  /** Without a table, the generator runs. */
  private static Instance instance(String problem, String settings, String table) {
    return table.isEmpty()
        ? Fixtures.generated(problem, settings)
        : Fixtures.read(
            problem, settings, FAULTS, "A=%1$s.csv#features b=%1$s.csv#labels".formatted(table));
  }

  @ParameterizedTest
  @CsvSource({
    "l1-l2,m=60 n=200 s=8,'',hybrid-badmm,adaptive_restart=false restart_every=0 r1=0,1027",
    "lasso,sigma=1,scale/houses,fista,restart_every=0 step=1.0,173",
    "lasso,sigma_fraction=1e-4,tables/raw,2p-admm,alpha=10^8,83"
  })
  void aGivenDefaultChangesNoBit(
      String problem, String set, String table, String method, String params, int iterations) {
    Instance instance = instance(problem, set, table);
    Outcome given = Fixtures.run(instance, method, params, USUAL);
    assertThat(given.iterations()).isEqualTo(iterations);
    assertThat(given.trace().digest())
        .isEqualTo(Fixtures.run(instance, method, "", USUAL).trace().digest());
  }

  @ParameterizedTest
  @CsvSource({
    "fista,step=0.5,true,false", "pdcae,lipschitz=1e13,false,false", "hybrid-badmm,r=0,true,true",
    "hybrid-badmm,r2=3,false,true", "bprsm,r2=1e13,false,false", "bprsm,gamma=0.5,true,true",
    "pdhg,sigma=2,false,false"
  })
  void rolesDecideUnitsAndAdaptation(
      String method, String params, boolean equilibrated, boolean adapts) {
    Outcome run = Fixtures.run(instance("lasso", "", "tables/raw"), method, params, Stop.after(3));
    assertThat(run.equilibrated()).isEqualTo(equilibrated);
    assertThat(!run.penalties().isEmpty()).isEqualTo(adapts);
  }

  /** Its multiplier takes short steps, which must not pass for swinging. */
  @Test
  void theAdaptivePenaltyDoesNotRunAwayUnderAnAccelerated2pAdmm() {
    Outcome run =
        Fixtures.run(
            Fixtures.generated("fused-lasso", "samples=500 rho1=0.001 rho2=0.001"),
            "2p-admm",
            "anderson=10",
            Stop.kkt(1e-6, 8000));
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.measures()).doesNotContainKey("fell_back_at");
  }

  @Test
  void aMethodThatRefusesOneModelGetsAPlainerOne() {
    Instance lasso = instance("lasso", "", "tables/onehot");
    double optimum = Reference.compute(lasso).orElseThrow().value();
    Method plugIn =
        Plugin.of(Path.of("src/test/resources/releases/af6dc46/ProximalGradient.java"))
            .methods()
            .get(0);
    for (Method method :
        List.of(Methods.named("fista"), Methods.named("pdcae"), Methods.named("dpga"), plugIn)) {
      Outcome run = new Driver(lasso, method, Map.of(), USUAL).run();
      assertThat(run.status()).as(method.name()).isEqualTo(Status.CONVERGED);
      assertThat(run.objective()).isCloseTo(optimum, withinPercentage(1e-3));
    }
  }

  @Test
  void soDoesOneThatRefusesInItsFirstStep() {
    Method picky =
        new NamedMethod("picky", "") {
          @Override
          public Iteration start(State state, Params params) {
            return () -> ((Matrix) state.y().block().operator()).rows();
          }
        };
    Outcome run =
        new Driver(instance("lasso", "", "tables/raw"), picky, Map.of(), Stop.after(2)).run();
    assertThat(run.status()).isEqualTo(Status.COMPLETED);
    assertThat(run.equilibrated()).isFalse();
    assertThat(run.notes()).singleElement().asString().contains("ClassCastException");
  }

  @Test
  void aDeclaredRefusalIsNoFault() {
    Method picky =
        new NamedMethod("picky", "") {
          @Override
          public Iteration start(State state, Params params) {
            if (!(state.y().block().operator() instanceof Matrix)) {
              throw new InputException("it needs a matrix");
            }
            return () -> {};
          }
        };
    Outcome run =
        new Driver(instance("lasso", "", "tables/raw"), picky, Map.of(), Stop.after(2)).run();
    assertThat(run.equilibrated()).isFalse();
    assertThat(run.notes()).isEmpty();
  }

  /** Both fall back early, to a plain run that does not converge within this cap. */
  @ParameterizedTest
  @CsvSource({"sb-admm,0.34808315", "two-factor-admm,0.34806266"})
  void fallingBackLosesNoRun(String method, double critical) {
    Outcome run =
        Fixtures.run(instance("l1-l2", "", "tables/lowrank"), method, "", Stop.kkt(1e-6, 5000));
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.objective()).isCloseTo(critical, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "lasso,sigma_fraction=0.3,tables/onecol,2p-admm,anderson=5,7.7652873,without Anderson",
    "lasso,sigma_fraction=0.01,tables/lowrank,fista,anderson=5,2.357,without Anderson"
  })
  void aLostRunFallsBackAndSaysSo(
      String problem,
      String set,
      String table,
      String method,
      String params,
      double optimum,
      String how) {
    Outcome run = Fixtures.run(instance(problem, set, table), method, params, USUAL);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.objective()).isCloseTo(optimum, withinPercentage(0.02));
    assertThat(run.notes()).anyMatch(note -> note.startsWith("fell back") && note.contains(how));
    assertThat(run.measures().get("fell_back_at")).isBetween(1.0, (double) run.iterations());
    assertThat(run.trace().rows()).isEqualTo(run.iterations());
  }

  @Test
  void aRunThatWouldCycleConvergesWithoutFallingBack() {
    Outcome run = Fixtures.run(instance("l1-l2", "", "tables/onehot"), "bprsm", "", USUAL);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.objective()).isCloseTo(33.395407, withinPercentage(0.02));
    assertThat(run.measures()).doesNotContainKey("fell_back_at");
  }

  @Test
  void aMethodThatAChangeOfPenaltyBreaksFallsBackToAFixedOne() {
    Method brittle =
        new NamedMethod("brittle", "", Parameter.penalty("beta", "")) {
          @Override
          public Iteration start(State state, Params params) {
            Iteration admm = Methods.named("admm").start(state, params);
            double first = state.penalty().value();
            return () -> {
              admm.step();
              state
                  .multiplier()
                  .set(state.penalty().value() == first ? 1 : 1e3, state.multiplier());
            };
          }
        };
    Instance instance = instance("lasso", "m=9 n=20", "");
    Outcome run = new Driver(instance, brittle, Map.of(), USUAL).run();
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.penalties()).hasSize(1);
    assertThat(run.measures().get("fell_back_at")).isBetween(10.0, 30.0);
    assertThat(run.objective())
        .isCloseTo(Fixtures.solved(instance, "admm", 1e-8).objective(), withinPercentage(1e-3));
  }

  @Test
  void aRunThatDivergesPlainTooIsTheMethodsFault() {
    Outcome run = Fixtures.run(instance("lasso", "m=9 n=20", ""), "bprsm", "gamma=4", USUAL);
    assertThat(run.status()).isEqualTo(Status.DIVERGED);
    assertThat(run.notes()).singleElement().asString().contains("theorem").doesNotContain("data");
  }

  @Test
  void aPapersRuleStopsWhereItWouldButTheRunHasStalled() {
    Outcome run =
        Fixtures.run(
            instance("l1-l2", "m=30 n=80", ""),
            "admm",
            "",
            new Stop(Stop.Rule.SQUARED_RESIDUALS, 1e-6, 9999));
    assertThat(run.status()).isEqualTo(Status.STALLED);
    assertThat(run.objective()).isCloseTo(0.00601, withinPercentage(0.1));
    assertThat(run.notes())
        .singleElement()
        .asString()
        .contains("KKT residual is 0.8", "objective 8.457");
  }

  @ParameterizedTest
  @CsvSource({
    "lasso,sigma_fraction=0.3,tables/onecol,hybrid-badmm,MIXED_CHANGE,7.7652873",
    "rpca,model=l1-minus-l2 height=10 width=10 lights=8,'',2p-admm,RELATIVE_CHANGE,20.6186"
  })
  void aStepThatHasNotMovedYetStopsNothing(
      String problem, String set, String table, String method, Stop.Rule rule, double optimum) {
    Outcome run =
        Fixtures.run(instance(problem, set, table), method, "", new Stop(rule, 1e-6, 99_999));
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.objective()).isCloseTo(optimum, withinPercentage(0.01));
  }

  @Test
  void butAStartThatIsTheSolutionIsRecognised() {
    Outcome run =
        Fixtures.run(
            instance("lasso", "m=9 n=20 sigma_fraction=2", ""),
            "admm",
            "",
            new Stop(Stop.Rule.RELATIVE_CHANGE, 1e-6, 999));
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
  }

  @ParameterizedTest
  @CsvSource({"kind=0 --set p=2,the box from 2.0 to 1.0", "kind=1 --set p=-1,must be 0 or more"})
  void aPartThatMeansNothingIsRefused(String set, String message, @TempDir Path out) {
    Cli done =
        Cli.run(
            "solve parts --method admm --data b=" + FAULTS.resolve("box/v.csv"),
            "--set " + set,
            "--plugin",
            FAULTS.resolve("box/Parts.java"),
            "--out",
            out);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains(message);
  }

  @Test
  void soAreItsKin() {
    assertThat(
            List.<Runnable>of(
                () -> Prox.box(Double.NaN, 1),
                () -> Prox.box(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
                () -> Prox.l1(Double.NaN),
                () -> Prox.nuclearNorm(1, 0, 3),
                () -> Prox.nuclearNorm(1, 2, 3).apply(Vec.zeros(7), 1),
                () -> Smooth.squaredNorm(Double.POSITIVE_INFINITY)))
        .allSatisfy(part -> assertThatThrownBy(part::run).isInstanceOf(InputException.class));
  }

  /** With too small a penalty, ADMM cycles among the supports of l1 - l2 for ever. */
  @Test
  void aCyclingNonconvexRunRaisesItsPenalty() {
    for (int seed = 0; seed < 12; seed++) {
      Draws draws = new Draws(seed);
      Matrix a = Matrix.dense(36, 64, draws.gaussian(36 * 64));
      Vec truth = Vec.zeros(64).fill(i -> i % 16 == 0 ? draws.gaussian() : 0);
      Vec b = Vec.zeros(36);
      a.apply(1, truth, b);
      Problem problem =
          Plugin.of(Path.of("src/test/resources/faults/sparsest.yaml")).problems().get(0);
      Map<String, Data> data =
          Map.of("A", Data.of(a, "array"), "b", Data.of(Matrix.column(b), "array"));
      Instance instance =
          problem.build(
              new Inputs(data, Map.of()),
              Problems.settings(problem, Map.of(), data.keySet()),
              draws);
      Outcome run = Fixtures.run(instance, "admm", "", Stop.kkt(1e-6, 3000));
      assertThat(run.status()).isEqualTo(Status.CONVERGED);
      assertThat(instance.solution(run.state()).entries().distance(truth)).isLessThan(1e-4);
    }
  }
}
