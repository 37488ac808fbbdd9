package org.splitbench.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Stop;

class StochasticTest {
  private static final String FILES = "features=features.csv labels=labels.csv G=G.csv";

  @TempDir Path folder;

  private void write(String name, int rows, int cols, DoubleSupplier entry) throws IOException {
    Files.write(
        folder.resolve(name + ".csv"),
        Stream.generate(
                () ->
                    DoubleStream.generate(entry)
                        .limit(cols)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",")))
            .limit(rows)
            .toList());
  }

  private Instance fusedLasso(boolean binary) throws IOException {
    Random random = new Random(1);
    write("features", 30, 5, binary ? () -> random.nextInt(8) > 0 ? 1 : 0 : random::nextGaussian);
    write("labels", 30, 1, () -> random.nextBoolean() ? 1 : -1);
    write("G", 3, 5, () -> random.nextInt(3) - 1);
    return Fixtures.read("fused-lasso", "rho1=0.01 rho2=0.02", folder, FILES);
  }

  private static Driver driver(
      Instance instance, String method, String params, Stop stop, long seed, Equilibrate when) {
    return new Driver(
        instance,
        Methods.named(method),
        Fixtures.pairs(params),
        stop,
        when,
        null,
        start -> start.setSeed(seed));
  }

  @ParameterizedTest
  @CsvSource({
    "stochastic-admm,exact,false,3.2",
    "stochastic-admm,linearised,true,3.2",
    "svrg-admm,exact,true,10.4",
    "svrg-admm,linearised,false,10.4"
  })
  void everyIterateMatchesNumPyOnTheSameDraws(
      String method, String form, boolean binary, double epochs) throws Exception {
    Instance instance = fusedLasso(binary);
    State twin = State.of(instance.model());
    twin.setSeed(7);
    write("draws", 24, 4, () -> twin.draws().batch(30, new int[1])[0]);
    double[] expected = Cli.python("src/test/resources/stochastic.py", folder, method, form);
    Driver driver =
        driver(
            instance,
            method,
            "beta=0.3 eta=0.4 batch=4 inner=6 x_step=" + form,
            Stop.after(4),
            7,
            Equilibrate.OFF);
    DoubleStream.Builder ours = DoubleStream.builder();
    Runnable keep = () -> Arrays.stream(driver.state().x().value().toArray()).forEach(ours);
    Outcome run = driver.watchedBy(done -> keep.run()).run();
    keep.run();
    assertThat(ours.build().toArray()).containsExactly(expected, within(1e-12));
    assertThat(run.measures().get("epochs")).isCloseTo(epochs, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stochastic-admm", "svrg-admm"})
  void aSeedFixesARunOnAFile(String method) throws IOException {
    Instance instance = fusedLasso(false);
    List<String> digests =
        Stream.of(3, 3, 4)
            .map(
                seed ->
                    driver(instance, method, "", Stop.after(15), seed, Equilibrate.AUTO)
                        .run()
                        .trace()
                        .digest())
            .toList();
    assertThat(digests.get(0)).isEqualTo(digests.get(1)).isNotEqualTo(digests.get(2));
  }

  @ParameterizedTest
  @CsvSource({
    "svrg-admm,1,1e-8",
    "svrg-admm,1000,1e-8",
    "stochastic-admm,1,3e-2",
    "stochastic-admm,1000,3e-2"
  })
  void theDefaultsReachTheOptimumInAnyUnits(String method, double spread, double error) {
    Draws draws = new Draws(2);
    Vec entries = draws.gaussian(200 * 6);
    Matrix features =
        Matrix.dense(
            200, 6, entries.fill(k -> (entries.get(k) + 0.5) * Math.pow(spread, k / 200 / 5.0)));
    Vec labels = draws.gaussian(200);
    labels.fill(i -> labels.get(i) + entries.get(i) > 0 ? 1 : -1);
    Instance instance =
        Instance.of(
            () ->
                new Model(
                    Block.plus(Operator.identity(6))
                        .withSmooth(Smooth.logistic(features, labels))
                        .withBestStep(),
                    Block.minus(Operator.identity(6)).withProx(Prox.l1(0.01))),
            state -> Matrix.column(state.x().value()));
    double optimum = Fixtures.solved(instance, "coordinate-descent", 1e-10).objective();
    assertThat(Fixtures.run(instance, method, "", Stop.after(300)).objective())
        .isCloseTo(optimum, within(error));
  }

  @Test
  void theyAreRankedByEpochsAndTheirSeedsCount() throws IOException {
    fusedLasso(false);
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            problem: fused-lasso
            data: {features: features.csv, labels: labels.csv, G: G.csv}
            set: {rho1: 0.01, rho2: 0.1}
            methods: [admm, bprsm, svrg-admm]
            seeds: 3
            figures: [{kind: profile, name: k}, {kind: profile, name: e, metric: epochs}]
            """);
    Cli.ok("run", file, "--figures svg --out", folder.resolve("out"));
    assertThat(Cli.csv(folder.resolve("out/e/k-ranking.csv")))
        .extracting(row -> row.get("method"))
        .containsExactlyInAnyOrder("admm", "bprsm");
    assertThat(Cli.csv(folder.resolve("out/e/e-ranking.csv"))).hasSize(3);
    assertThat(Cli.column(folder.resolve("out/e/summary.csv"), "seeds")).containsOnly(3);
  }

  @Test
  void aTrialAtTheCapAddsNoEpochs() throws IOException {
    Outcome run = Fixtures.run(fusedLasso(false), "stochastic-admm", "batch=5", Stop.kkt(1e-9, 40));
    assertThat(run.measures()).containsEntry("epochs", 40.0);
  }
}
