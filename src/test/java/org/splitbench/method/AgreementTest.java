package org.splitbench.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.data.Data;
import org.splitbench.experiment.plugin.Contract;
import org.splitbench.experiment.plugin.MethodContract;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.ProblemContract;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Reference;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

class AgreementTest {
  private static final String FAMILIES = "org.splitbench.Fixtures#families";

  /**
   * The optima are from scikit-learn 1.2.1, SciPy 1.10.1's SLSQP (twice) and CVXOPT's SDP solver.
   */
  @ParameterizedTest
  @CsvSource({
    "lasso,sigma=0.083,A=A.csv b=b.csv,0.15416073592024843",
    "linear-equations,rho=0.001,A=A.csv B=B.csv b=rhs.csv,0.22791162508211088",
    "fused-lasso,rho1=0.01 rho2=0.02,features=features.csv labels=labels.csv"
        + " G=G.csv,0.44110039764305853",
    "rpca,rho=0.2041,C=C.csv,6.5970774117770326"
  })
  void allReachAnIndependentOptimum(String problem, String settings, String files, double optimum) {
    Instance instance = Fixtures.read(problem, settings, Cli.CASES.resolve(problem), files);
    Stream.concat(Fixtures.families(), Stream.of("admm"))
        .forEach(
            method ->
                assertThat(Fixtures.solved(instance, method, 1e-9).objective())
                    .as(method)
                    .isCloseTo(optimum, withinPercentage(1e-5)));
    Reference reference = Reference.compute(instance).orElseThrow();
    assertThat(reference.value()).isCloseTo(optimum, withinPercentage(1e-6));
    assertThat(reference.kind())
        .isEqualTo(
            problem.equals("fused-lasso") ? Reference.Kind.BEST_KNOWN : Reference.Kind.CERTIFIED);
  }

  /**
   * A lightly regularised fused lasso is not among these: it has several local minima, and they do
   * part.
   */
  @ParameterizedTest
  @CsvSource({
    "l1-l2,m=60 n=200",
    "tv-deblur,size=21",
    "rpca,height=8 width=7 lights=12 model=l1-minus-l2",
    "coupled-regression,''"
  })
  void allAgreeWhereNoOptimumIsCertain(String problem, String settings) {
    Instance instance = Fixtures.generated(problem, settings);
    double classical = Fixtures.solved(instance, "admm", 1e-7).objective();

    Fixtures.families()
        .forEach(
            method ->
                assertThat(Fixtures.solved(instance, method, 1e-7).objective())
                    .as(method)
                    .isCloseTo(classical, withinPercentage(1e-3)));
  }

  /** The optima are scikit-learn's. */
  @ParameterizedTest
  @MethodSource(FAMILIES)
  void defaultsSolveRawDiabetes(String method) {
    Path folder = Cli.shared("datasets/regression");
    String files = "A=diabetes.tsv#features b=diabetes.tsv#labels";
    assertThat(
            Fixtures.solved(Fixtures.read("lasso", "sigma=5000", folder, files), method, 1e-6)
                .objective())
        .isCloseTo(760575.2788021049, withinPercentage(1e-6));
    assertThat(
            Fixtures.solved(Fixtures.read("lasso", "standardize=true", folder, files), method, 1e-6)
                .objective())
        .isCloseTo(798767.0446591275, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void onColonCancerTheAdaptivePenaltyIsWithinFiveTimesTheBestFixedOne(String method) {
    Instance instance =
        Fixtures.read(
            "lasso",
            "sigma=3",
            Cli.shared("datasets/regression"),
            "A=colon-cancer#features b=colon-cancer#labels");
    Outcome adaptive = Fixtures.solved(instance, method, 1e-6);
    assertThat(adaptive.objective()).isCloseTo(10.161120836291463, withinPercentage(1e-6));
    for (int step = -16; step <= 0; step++) {
      double beta = Math.pow(10, step / 4.0);
      Outcome fixed =
          Fixtures.run(
              instance,
              method,
              method.equals("2p-admm") ? "sigma=" + 1 / beta : "beta=" + beta,
              Stop.kkt(1e-6, adaptive.iterations() / 5));
      assertThat(fixed.status()).as("penalty %s", beta).isEqualTo(Status.MAX_ITERATIONS);
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void degenerateInputConverges(String method) {
    Matrix a = Fixtures.matrix(new double[] {1, 0, 2}, new double[] {0, 0, 1});
    assertThat(objective(method, "lasso", "", a, 0, 0)).isZero();
    assertThat(objective(method, "l1-l2", "", a, 0, 0)).isZero();
    assertThat(objective(method, "lasso", "sigma_fraction=2", a, 3, 4))
        .isCloseTo(12.5, within(1e-9));
    assertThat(objective(method, "lasso", "sigma=0", a, 3, 4)).isCloseTo(0, within(1e-9));
    assertThat(objective(method, "lasso", "sigma=1", Fixtures.matrix(new double[] {2}), 3))
        .isCloseTo(1.375, within(1e-9));
    assertThat(objective(method, "lasso", "sigma=1", Fixtures.matrix(new double[] {0}), 3))
        .isCloseTo(4.5, within(1e-9));
    for (double pixel : new double[] {0, 5}) {
      Data one = Data.of(Fixtures.matrix(new double[] {pixel}), "");
      assertThat(
              Fixtures.solved(Fixtures.build("rpca", Map.of(), Map.of("C", one)), method, 1e-7)
                  .objective())
          .isCloseTo(pixel, within(1e-5));
      assertThat(
              Fixtures.solved(
                      Fixtures.build("tv-deblur", Map.of(), Map.of("observed", one)), method, 1e-7)
                  .objective())
          .isCloseTo(0, within(1e-9));
    }
  }

  private static double objective(
      String method, String problem, String settings, Matrix a, double... b) {
    return Fixtures.solved(
            Fixtures.build(
                problem,
                Fixtures.pairs(settings),
                Map.of("A", Data.of(a, ""), "b", Data.of(Matrix.column(Vec.of(b)), ""))),
            method,
            1e-7)
        .objective();
  }

  static Stream<String> problems() {
    return Problems.ALL.stream().map(Problem::name);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyBuiltInProblemKeepsTheContract(String name) {
    assertThat(ProblemContract.check(Problems.named(name)))
        .hasSize(7)
        .allMatch(result -> result.kind() == Contract.Kind.OK);
  }

  @Test
  void everyBuiltInMethodKeepsTheContract() {
    for (Method method : Methods.ALL) {
      boolean mayRefuse =
          List.of("dpga", "pdcae", "salm-psils", "fista", "coordinate-descent")
                  .contains(method.name())
              || Methods.STOCHASTIC.contains(method);
      assertThat(MethodContract.check(method))
          .allMatch(
              result ->
                  result.kind() == Contract.Kind.OK
                      || (mayRefuse && result.kind() == Contract.Kind.SKIPPED));
    }
  }
}
