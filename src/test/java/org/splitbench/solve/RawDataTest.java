package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.data.Data;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.PenaltyChange;
import org.splitbench.model.State;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/** The optima are exact: they solve the optimality conditions in 80 digits or more. */
class RawDataTest {
  private static final Path SCALE = Path.of("src/test/resources/faults/scale");
  private static final String METHODS = "org.splitbench.solve.RawDataTest#methods";
  private static final int SEEDS = Integer.getInteger("seeds", 6);
  private static final Stop USUAL = Stop.kkt(Stop.DEFAULT_TOL, Stop.DEFAULT_CAP);

  static Stream<String> methods() {
    return Stream.concat(Stream.of("admm"), Fixtures.families());
  }

  private static Instance table(String problem, String settings, String file) {
    return Fixtures.read(problem, settings, SCALE, "A=" + file + "#features b=" + file + "#labels");
  }

  private static double[] solves(Instance instance, String method, double optimum) {
    Outcome run = Fixtures.solved(instance, method, Stop.DEFAULT_TOL);
    assertThat(run.objective()).as(method).isCloseTo(optimum, withinPercentage(1e-3));
    return instance.solution(run.state()).entries().toArray();
  }

  @ParameterizedTest
  @MethodSource(METHODS)
  void theDefaultsSolveEachFault(String method) {
    double[] houses = solves(table("lasso", "sigma=1", "houses.csv"), method, 6.56040593);
    assertThat(houses[0]).isCloseTo(0.00106018, withinPercentage(1e-3));
    assertThat(houses[1]).isCloseTo(5.78649, withinPercentage(1e-3));
    assertThat(solves(table("lasso", "sigma=1", "timestamps.csv"), method, 2.982147432)[1])
        .isCloseTo(2.96429, within(3e-5));
    assertThat(
            Fixtures.solved(table("l1-l2", "lambda=1", "timestamps.csv"), method, 1e-6).objective())
        .isLessThan(1e-6);
    assertThat(
            solves(
                Fixtures.read(
                    "linear-equations", "", SCALE, "A=rows-A.csv B=rows-B.csv b=rows-rhs.csv"),
                method,
                3.2005))
        .containsExactly(new double[] {0.8, 2.4}, within(2e-5));
    assertThat(solves(table("l1-l2", "lambda_fraction=2", "heavy-weight.csv"), method, 0.75))
        .containsExactly(new double[] {3.5, 0}, within(3e-5));
    Instance filled = Fixtures.read("rpca", "", SCALE, "C=fill-value.csv");
    Fixtures.assertClose(
        filled.solution(Fixtures.solved(filled, method, 1e-6).state()).entries(),
        Vec.zeros(80).fill(i -> (1 + i % 2) * (5 + i / 8 % 4)),
        1e-5);
  }

  @Test
  void aCertificateIsRelativeAndAnOffsetMakesNoEdges() {
    Reference tiny =
        Reference.compute(table("lasso", "sigma_fraction=0.01", "tiny.csv")).orElseThrow();
    Reference times = Reference.compute(table("lasso", "sigma=1", "timestamps.csv")).orElseThrow();
    assertThat(tiny.value()).isCloseTo(3.896e-12, withinPercentage(0.02));
    assertThat(times.value()).isCloseTo(2.982147432, within(1e-8));
    assertThat(List.of(tiny.kind(), times.kind())).containsOnly(Reference.Kind.CERTIFIED);
    assertThat(
            Fixtures.read(
                    "fused-lasso",
                    "",
                    SCALE,
                    "features=offset.csv#features labels=offset.csv#labels")
                .arrays()
                .get("G")
                .rows())
        .isEqualTo(8);
  }

  @Test
  void inTheUsersUnitsARunFailsAndSaysWhy(@TempDir Path out) throws IOException {
    Path file = SCALE.resolve("timestamps.csv");
    Map<String, String> statuses =
        Map.of(
            "--equilibrate off",
            "max_iterations",
            "--param beta=1",
            "max_iterations",
            "--param beta=1 --stop relative_change",
            "stalled");
    for (Map.Entry<String, String> ending : statuses.entrySet()) {
      Cli done =
          Cli.run(
              "solve lasso --method bprsm --set sigma=1 --max-iterations 2000 --data A="
                  + file
                  + "#features --data b="
                  + file
                  + "#labels",
              ending.getKey(),
              "--out",
              out);
      assertThat(done.status()).isEqualTo(3);
      assertThat(done.out()).contains(ending.getValue(), "badly scaled");
      assertThat(Cli.result(out).get("equilibrated").getAsBoolean()).isFalse();
    }
    Cli forced =
        Cli.ok(
            "solve lasso --method bprsm --param beta=1 --equilibrate on --data A="
                + file
                + "#features --data b="
                + file
                + "#labels --out",
            out);
    assertThat(forced.out()).contains("equilibrated", "columns of y");
    assertThat(Cli.result(out).get("equilibrated").getAsBoolean()).isTrue();
  }

  @Test
  void aGapThatStaysLargeVetoesConvergenceAndTheCertificate() {
    Instance lasso = Fixtures.generated("lasso", "m=10 n=20");
    Instance doubted =
        new Instance() {
          @Override
          public Model model() {
            return lasso.model();
          }

          @Override
          public Matrix solution(State state) {
            return lasso.solution(state);
          }

          @Override
          public double dualityGap(State state) {
            return 1e-3 * state.objective();
          }
        };
    Outcome run = Fixtures.run(doubted, "admm", "", Stop.kkt(1e-6, 2000));
    assertThat(run.status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(run.notes()).singleElement().asString().contains("duality gap");
    assertThat(Reference.compute(doubted).orElseThrow().kind())
        .isEqualTo(Reference.Kind.BEST_KNOWN);
  }

  @Test
  void anInfeasibleProblemKeepsItsPenaltyInBounds() {
    Map<String, Data> data =
        Map.of(
            "A",
            Data.of(Fixtures.matrix(new double[] {1}), ""),
            "B",
            Data.of(Fixtures.matrix(new double[] {1}), ""),
            "b",
            Data.of(Fixtures.matrix(new double[] {-1}), ""));
    Instance apart = Fixtures.build("linear-equations", Map.of(), data);
    assertThat(Fixtures.run(apart, "admm", "", Stop.after(5000)).penalties())
        .extracting(PenaltyChange::penalty)
        .startsWith(1.0)
        .endsWith(1e12);
    assertThat(Fixtures.run(apart, "admm", "", Stop.kkt(1e-6, 5000)).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void onTvDenoisingTheAdaptivePenaltyIsWithinFiveTimesTheBestFixedOne() {
    Problem problem = Plugin.of(SCALE.resolve("TvDenoise.java")).problems().get(0);
    for (int seed = 0; seed < 3; seed++) {
      Instance instance =
          problem.build(
              new Inputs(Map.of(), Map.of()),
              Problems.settings(problem, Map.of(), List.of()),
              new Draws(seed));
      int cap = Fixtures.solved(instance, "bprsm", 1e-8).iterations() / 5;
      for (double beta = 1; beta < 100; beta *= 1.5) {
        assertThat(Fixtures.run(instance, "bprsm", "beta=" + beta, Stop.kkt(1e-8, cap)).status())
            .isEqualTo(Status.MAX_ITERATIONS);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"wine_data.csv,13,7.973776863655934", "breast_cancer.csv,30,24.440325449607034"})
  void theDefaultsSolveScikitLearnsRawTables(String name, int features, double optimum)
      throws IOException {
    Path file = Path.of("/usr/lib/python3/dist-packages/sklearn/datasets/data", name);
    assumeTrue(Files.exists(file), "skipped: Debian's python3-sklearn is not installed");
    double[][] rows =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    Instance instance =
        lasso(
            Matrix.dense(
                rows.length,
                features,
                Vec.zeros(rows.length * features)
                    .fill(i -> rows[i % rows.length][i / rows.length])),
            Vec.zeros(rows.length).fill(i -> rows[i][features]),
            1);
    methods().forEach(method -> solves(instance, method, optimum));
  }

  private static Instance lasso(Matrix a, Vec b, double sigma) {
    return Fixtures.build(
        "lasso",
        Map.of("sigma", Double.toString(sigma)),
        Map.of("A", Data.of(a, ""), "b", Data.of(Matrix.column(b), "")));
  }

  /**
   * Each run is right, but 2p-admm, and on a stiff problem any method, may end at the cap if it
   * says so.
   */
  private static void rightOrHonest(Instance instance, double optimum, String name, boolean stiff) {
    methods()
        .forEach(
            method -> {
              boolean slow = stiff || method.equals("2p-admm");
              Outcome run = Fixtures.run(instance, method, "", slow ? Stop.kkt(1e-6, 3000) : USUAL);
              if (slow && run.status() == Status.MAX_ITERATIONS) {
                assertThat(run.notes()).anyMatch(note -> note.contains("likely cause"));
              } else {
                assertThat(run.status()).as("%s on %s", method, name).isEqualTo(Status.CONVERGED);
                assertThat(run.objective())
                    .as("%s on %s", method, name)
                    .isCloseTo(optimum, withinPercentage(1e-3));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"columns", "rows", "both", "offset", "powers", "sparse"})
  void aRescaledLassoReachesTheExactOptimum(String kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Draws draws = new Draws(seed);
      int m = 8 + (int) (60 * draws.uniform());
      int n = 2 + (int) (5 * draws.uniform());
      Vec rows = factors(m, kind.matches("rows|both"), draws);
      Vec cols = factors(n, kind.matches("columns|both|sparse"), draws);
      Vec noise = draws.gaussian(m * n);
      double offset = kind.equals("offset") ? Math.pow(10, 8 * draws.uniform()) : 0;
      Vec entries =
          Vec.zeros(m * n)
              .fill(
                  i ->
                      kind.equals("powers")
                          ? Math.pow(1 + i % m, i / m)
                          : kind.equals("sparse") && (i % m + i / m) % 4 != 0
                              ? 0
                              : rows.get(i % m) * cols.get(i / m) * noise.get(i) + offset);
      Matrix a = Matrix.dense(m, n, entries);
      Vec errors = draws.gaussian(m);
      Vec b =
          Vec.zeros(m)
              .fill(i -> rows.get(i) * (3 * noise.get(i) - noise.get(m + i)) + errors.get(i));
      double sigma = Math.pow(10, 3 * draws.uniform() - 1);
      rightOrHonest(
          lasso(kind.equals("sparse") ? a.toSparse() : a, b, sigma),
          ExactLasso.optimum(a.toDense(), b, sigma),
          kind + " " + seed,
          false);
    }
  }

  /**
   * The multiplier is drawn first, and x, y and b follow from the optimality conditions. Scaling
   * the columns makes the dual stiff, which no equilibration mends: most of those runs end at the
   * cap.
   */
  @ParameterizedTest
  @ValueSource(strings = {"rows", "columns", "both"})
  void rescaledEquationsReachTheExactOptimumOrSaySo(String kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Draws draws = new Draws(seed);
      int m = 2 + (int) (6 * draws.uniform());
      int n = 3 * m;
      Vec rows = factors(m, !kind.equals("columns"), draws);
      Vec cols = factors(n, !kind.equals("rows"), draws);
      Vec left = draws.gaussian(m * n);
      Vec right = draws.gaussian(m * m);
      Matrix a =
          Matrix.dense(m, n, left.fill(i -> left.get(i) * rows.get(i % m) * cols.get(i / m)));
      Matrix c = Matrix.dense(m, m, right.fill(i -> right.get(i) * rows.get(i % m)));
      Vec lambda = draws.gaussian(m);
      lambda.fill(i -> lambda.get(i) / rows.get(i));
      Vec x = Vec.zeros(n);
      Vec y = Vec.zeros(m);
      a.adjoint(1, lambda, x);
      c.adjoint(1, lambda, y);
      Vec b = Vec.zeros(m);
      a.apply(1, x.fill(j -> Math.max(0, x.get(j))), b);
      c.apply(1, y.fill(j -> Math.min(1, Math.max(0, y.get(j)))), lambda);
      Map<String, Data> data =
          Map.of(
              "A",
              Data.of(a, ""),
              "B",
              Data.of(c, ""),
              "b",
              Data.of(Matrix.column(b.add(1, lambda)), ""));
      rightOrHonest(
          Fixtures.build("linear-equations", Map.of("rho", "1"), data),
          (x.dot(x) + y.dot(y)) / 2,
          kind + " " + seed,
          !kind.equals("rows"));
    }
  }

  private static Vec factors(int size, boolean wanted, Draws draws) {
    Vec exponents = draws.uniform(size);
    return exponents.fill(i -> wanted ? Math.pow(10, 8 * exponents.get(i)) : 1);
  }
}
