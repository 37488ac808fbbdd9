package org.splitbench.problem.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.base.Names;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Splitting;
import org.splitbench.solve.Status;

class ExampleProblemsTest {
  private static final Path EXAMPLES = Path.of("examples/problems");

  @TempDir Path folder;

  private static String data(String name) throws IOException {
    String command = Files.readAllLines(EXAMPLES.resolve(name + ".yaml")).get(1);
    return command
        .substring(command.indexOf("--data"), command.indexOf(" --out"))
        .replace("=data/", "=" + EXAMPLES + "/data/");
  }

  @ParameterizedTest
  @CsvSource({
    "lad,exact exact",
    "basis-pursuit,linearised",
    "matrix-completion,exact exact",
    "covariance-selection,exact exact",
    "sparse-logistic,linearised exact",
    "stable-pcp,exact exact exact"
  })
  void everyMethodReachesTheIndependentOptimum(String name, String steps) throws Exception {
    double optimum = Cli.python("src/test/resources/example_optima.py", name)[0];
    String methods =
        Stream.concat(Stream.of("admm", "gbs-admm", "jacobi-admm"), Fixtures.families())
            .map(method -> "--method " + method)
            .collect(Collectors.joining(" "));
    Path file = EXAMPLES.resolve(name + ".yaml");
    Cli.ok(
        "sweep",
        name,
        "--plugin",
        file,
        methods,
        data(name),
        "--grid anderson=0 --figures svg --out",
        folder);
    List<RunRecord> runs =
        Results.readAll(folder).get(0).rows().stream().map(Results.Row::run).toList();
    assertThat(runs)
        .hasSize(8)
        .allSatisfy(
            run -> {
              assertThat(run.status()).as(run.spec().method()).isEqualTo(Status.CONVERGED);
              assertThat(run.result().objective())
                  .as(run.spec().method())
                  .isCloseTo(optimum, withinPercentage(1e-3));
            });
    assertThat(runs.get(0).optimum()).isCloseTo(optimum, withinPercentage(1e-6));
    assertThat(
            runs.get(0).resolved().splitting().steps().stream().map(step -> Names.of(step.kind())))
        .containsExactly(steps.split(" "));
    String said = runs.get(0).resolved().splitting().describe();
    assertThat(folder.resolve("index.html")).content().contains(said);
    for (Splitting.Step step : runs.get(0).resolved().splitting().steps()) {
      assertThat(folder.resolve("sweep/setup.tex"))
          .content()
          .containsPattern("\\$" + step.block() + "\\$[^.]* (is|are) " + Names.of(step.kind()));
    }
    assertThat(Cli.ok("check", file, data(name)).out()).contains("0 failed, 0 skipped");
  }

  /** The optima are from expected.py, beside their table. */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(files = "src/test/resources/coverage/examples.csv", numLinesToSkip = 1)
  void theCommandInAnExampleReachesTheIndependentOptimum(String name, double optimum)
      throws IOException {
    String command = Files.readAllLines(EXAMPLES.resolve(name + ".yaml")).get(1);
    Cli.ok(
        command
            .substring(command.indexOf("solve"), command.indexOf(" --out"))
            .replace("--plugin ", "--plugin " + EXAMPLES + "/")
            .replace("=data/", "=" + EXAMPLES + "/data/"),
        "--figures svg --out",
        folder);
    JsonObject result = Cli.result(folder);
    assertThat(result.get("status").getAsString()).isEqualTo("converged");
    assertThat(result.get("objective").getAsDouble()).isCloseTo(optimum, withinPercentage(1e-3));
    assertThat(Files.exists(folder.resolve("solution.png")))
        .isEqualTo(name.equals("tv-deblurring"));
  }
}
