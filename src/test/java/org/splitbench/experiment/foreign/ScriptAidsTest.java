package org.splitbench.experiment.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;

/** What a script gets that the built-in methods have: the penalty, rows, and curves of its own. */
class ScriptAidsTest {
  private static final Path ADAPTIVE = Scripts.EXAMPLES.resolve("adaptive_admm.py");
  private static final String OCTAVE =
      """
      function method = mine()
        method.params = struct('beta', []);
        method.solve = @solve;
      end
      function solve(problem, params, yield)
        [x, y, lam] = problem.start();
        while true
          beta = problem.penalty();
          x = problem.x.minimize(x, lam - beta * problem.residual(x, y), beta);
          y = problem.y.minimize(y, lam - beta * problem.residual(x, y), beta);
          lam = lam - beta * problem.residual(x, y);
          yield(struct('x', x, 'y', y, 'multiplier', lam, 'used', beta));
        end
      end
      """;

  @TempDir Path folder;

  @BeforeAll
  static void findPython() throws InterruptedException {
    Scripts.needPython();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private JsonObject solve(String name, Object... words) throws IOException {
    Cli.ok(
        Stream.concat(
                Stream.of(words),
                Stream.of("--reference none --figures svg --out", folder.resolve(name)))
            .toArray());
    return Cli.result(folder.resolve(name));
  }

  private List<String> rawData() throws IOException {
    Path script =
        write(
            "raw.py",
            """
            import numpy as np
            def generate(rng):
                a = (rng.standard_normal((40, 8)) + 3) * np.logspace(-2, 3, 8)
                return {"A": a, "b": a @ (1 / np.logspace(-2, 3, 8)) + rng.standard_normal(40)}
            """);
    return List.of("--script", script.toString(), "--set", "sigma_fraction=0.001");
  }

  @ParameterizedTest
  @CsvSource({
    "py,false,--tol 1e-8",
    "py,true,--tol 1e-8",
    "m,true,--tol 1e-6",
    "py,true,--iterations 50 --param beta=3",
    "py,true,--iterations 50 --equilibrate off",
    "py,false,--iterations 50 --param beta=0.01 --param beta_growth=1.2 --param beta_max=5"
  })
  void withThePenaltyItRunsAsAdmmDoes(String language, boolean raw, String options)
      throws Exception {
    Scripts.needInterpreterOf("." + language);
    Path file = language.equals("m") ? write("mine.m", OCTAVE) : ADAPTIVE;
    List<String> data = raw ? rawData() : List.of("--set", "m=20", "--set", "n=40");
    JsonObject theirs = solve("theirs", "solve lasso --method admm " + options, data);
    JsonObject ours = solve("ours", "solve lasso " + options, data, "--plugin", file);
    assertThat(ours.get("iterations")).isEqualTo(theirs.get("iterations"));
    assertThat(ours.get("equilibrated")).isEqualTo(theirs.get("equilibrated"));
    assertThat(ours.get("equilibrated").getAsBoolean())
        .isEqualTo(raw && options.startsWith("--tol"));
    assertThat(ours.getAsJsonArray("penalties")).hasSameSizeAs(theirs.getAsJsonArray("penalties"));
    assertThat(ours.get("objective").getAsDouble())
        .isCloseTo(theirs.get("objective").getAsDouble(), withinPercentage(1e-7));
  }

  @Test
  void oneThatReadsASettingKeepsTheUsersUnits() throws IOException {
    String text =
        Files.readString(ADAPTIVE)
            .replace("    while True:", "    problem.settings['sigma']\n    while True:");
    JsonObject run =
        solve("out", "solve lasso --iterations 40", rawData(), "--plugin", write("own.py", text));
    assertThat(run.get("equilibrated").getAsBoolean()).isFalse();
    assertThat(run.getAsJsonArray("penalties").size()).isGreaterThan(1);
  }

  @Test
  void noPenaltyIsRecordedThatWasNotUsed() throws IOException {
    String once =
        Files.readString(ADAPTIVE)
            .replace("problem.penalty()", "first")
            .replace("    while True:", "    first = problem.penalty()\n    while True:");
    for (Path file : List.of(write("once.py", once), Scripts.EXAMPLES.resolve("plain_admm.py"))) {
      JsonObject run =
          solve("out", "solve lasso --set m=20 --set n=40 --iterations 40 --plugin", file);
      assertThat(run.getAsJsonArray("penalties")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"svrg.py", "svrg.m"})
  void rowsAreCountedAsEpochs(String name) throws Exception {
    Scripts.needInterpreterOf(name);
    String words = "solve fused-lasso --set samples=200 --iterations 8 --param batch=50 ";
    JsonObject ours = solve("ours", words + "--plugin", Scripts.EXAMPLES.resolve(name));
    JsonObject theirs = solve("theirs", words + "--method svrg-admm");
    assertThat(ours.getAsJsonObject("measures").get("epochs").getAsDouble()).isEqualTo(40);
    assertThat(ours.get("counts").getAsString()).isEqualTo("batches");
    assertThat(ours.get("objective").getAsDouble())
        .isCloseTo(theirs.get("objective").getAsDouble(), withinPercentage(2));
    assertThat(solve("again", words + "--plugin", Scripts.EXAMPLES.resolve(name)).get("digest"))
        .isEqualTo(ours.get("digest"));
  }

  @Test
  void theEstimateFromRowsIsUnbiased() throws IOException {
    Path file =
        write(
            "rows.py",
            """
            import numpy as np
            def solve(problem):
                f, x = problem.x, np.linspace(-1, 1, len(problem.start()[0]))
                mean = np.mean([f.gradient(x, rows=[i]) for i in range(f.samples)], axis=0)
                while True:
                    yield {"solution": x, "off": abs(mean - f.gradient(x)).max(), "objective": f.samples}
            """);
    solve("out", "solve fused-lasso --set samples=50 --iterations 2 --plugin", file);
    assertThat(Cli.column(folder.resolve("out/trace.csv"), "off"))
        .containsExactly(new double[2], within(1e-15));
    assertThat(Cli.column(folder.resolve("out/trace.csv"), "own_objective"))
        .containsExactly(50, 50);
    assertThat(Cli.column(folder.resolve("out/trace.csv"), "epochs")).containsExactly(2, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "'{kind: curves, y: move}',0",
    "'{kind: curves, y: mvoe}',2",
    "'{kind: profile, metric: move}',2"
  })
  void aYieldedNumberIsACurveAndNoMore(String figure, int status) throws IOException {
    Files.copy(Path.of("examples/paper/inertial_admm.py"), folder.resolve("inertial_admm.py"));
    Path file =
        write(
            "e.yaml",
            "{problem: lasso, set: {m: 10, n: 20}, plugins: [inertial_admm.py], methods: [inertial_admm], figures: [%s]}"
                .formatted(figure));
    assertThat(Cli.run("run", file, "--figures svg --out", folder.resolve("out")).status())
        .isEqualTo(status);
    assertThat(Files.exists(folder.resolve("out/e/lasso-by-iteration.csv"))).isEqualTo(status == 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"own.py", "own.m"})
  void aMeasureGetsTheSolutionAndTheArrays(String name) throws Exception {
    Scripts.needInterpreterOf(name);
    String python =
        """
        import numpy as np
        MEASURES = {"err": {"value": lambda z, data: np.linalg.norm(z - data["truth"]) / np.linalg.norm(data["truth"])},
                    "fit": {"value": lambda z, data: np.sum((data["test"]["A"] @ z - data["test"]["b"])**2) / 2, "better": "lower"}}
        """;
    String octave =
        """
        function script = own()
          script.MEASURES.err = struct('value', @(z, data) norm(z - data.truth) / norm(data.truth));
          script.MEASURES.fit = struct('value', @(z, data) sum((data.test.A * z - data.test.b).^2) / 2, 'better', 'lower');
        end
        """;
    JsonObject measures =
        solve(
                "out",
                "solve log-sum --plugin examples/scripts/log-sum.yaml --method admm --iterations 30"
                    + " --script",
                write(name, name.endsWith(".m") ? octave : python))
            .getAsJsonObject("measures");
    assertThat(measures.get("err").getAsDouble())
        .isCloseTo(measures.get("rel_err").getAsDouble(), withinPercentage(1e-10));
    assertThat(measures.get("fit").getAsDouble())
        .isCloseTo(measures.get("test_loss").getAsDouble(), withinPercentage(1e-10));
    assertThat(Cli.csv(folder.resolve("out/trace.csv")).get(0).get("err")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"objective\": {\"value\": len}; objective",
        "\"mine\": {\"value\": len, \"better\": \"more\"}; more",
        "\"mine\": {\"value\": len, \"beter\": \"higher\"}; beter",
        "\"mine\": {\"value\": lambda z, data: z}; own.py:1",
        "\"mine\": {\"value\": lambda z, data: data[\"nope\"]}; own.py:1"
      })
  void aBadMeasureIsNamed(String entry, String named) throws IOException {
    Cli run =
        Cli.run(
            "solve",
            Scripts.LASSO,
            "--method admm --script",
            write("own.py", "MEASURES = {" + entry + "}"),
            "--out",
            folder.resolve("out"));
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains(named);
  }
}
