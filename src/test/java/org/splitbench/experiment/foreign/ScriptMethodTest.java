package org.splitbench.experiment.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Stop;

/** A method in Python or Octave is a method like any other. */
class ScriptMethodTest {
  @TempDir Path folder;

  @BeforeAll
  static void findPython() throws InterruptedException {
    Scripts.needPython();
  }

  private static Method example(String file) {
    return Plugin.of(Scripts.EXAMPLES.resolve(file)).methods().get(0);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<Map<String, String>> runs() throws IOException {
    return Cli.csv(folder.resolve("out/runs.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain_admm.py", "plain_admm.m"})
  void classicalAdmmFromThePartsGivesTheIteratesOfAdmm(String file) throws InterruptedException {
    Scripts.needInterpreterOf(file);
    List<Problem> problems =
        Problems.ALL.stream().filter(p -> !p.settingsForChecks().isEmpty()).toList();
    assertThat(problems).hasSizeGreaterThanOrEqualTo(6);
    for (Problem problem : problems) {
      Instance instance = Problems.generated(problem, problem.settingsForChecks());
      Map<String, String> beta = Map.of("beta", "0.7");
      try (Outcome own = new Driver(instance, example(file), beta, Stop.after(20)).run();
          Outcome admm = new Driver(instance, Methods.named("admm"), beta, Stop.after(20)).run()) {
        assertThat(own.trace().digest()).as(problem.name()).isEqualTo(admm.trace().digest());
        assertThat(own.measures().get("kkt")).isEqualTo(admm.measures().get("kkt"));
      }
    }
    ScriptMethod.endIdle();
  }

  /** The matrix is sparse, or has one column, and the weight follows from the data. */
  @ParameterizedTest
  @CsvSource({"ista.py,A.mtx,4.5", "ista.m,A.mtx,4.5", "ista.py,A.csv,5.0", "ista.m,A.csv,5.0"})
  void theOtherFormGetsTheDataAndIsStoppedByObjErr(String file, String matrix, double optimum)
      throws Exception {
    Scripts.needInterpreterOf(file);
    write("A.mtx", "%%MatrixMarket matrix coordinate real general\n3 4 2\n1 1 1\n2 4 1\n");
    write("A.csv", "1\n0\n0\n");
    Cli.ok(
        "solve lasso --stop obj_err --tol 1e-9 --param step=0.5 --set sigma=1 --figures svg"
            + " --plugin",
        Scripts.EXAMPLES.resolve(file),
        List.of(
            "--data", "A=" + folder.resolve(matrix), "--data", "b=" + write("b.csv", "3\n2\n1\n")),
        "--out",
        folder.resolve("out"));
    var result = Cli.result(folder.resolve("out"));
    assertThat(result.get("objective").getAsDouble()).isCloseTo(optimum, within(1e-8));
    assertThat(result.get("iterations").getAsInt()).isBetween(10, 20);
    assertThat(result.getAsJsonObject("measures").has("kkt")).isFalse();
  }

  @Test
  void everyPartIsTheModelsOwn() throws IOException {
    Path script =
        write(
            "parts.py",
            """
            import numpy as np
            def solve(problem, count=3, kind="soft", loud=False):
                a, b, sigma = problem.data["A"], problem.data["b"], problem.settings["sigma"]
                assert (count, kind, loud) == (4, "hard", True) and type(count) is int
                assert b.ndim == 1 and problem.name == "lasso" and problem.blocks[1] is problem.y
                v, w = np.cos(np.arange(a.shape[1])), np.sin(np.arange(a.shape[0]))
                same = np.testing.assert_allclose
                same(problem.y.apply(v), -a @ v)
                same(problem.y.adjoint(w), -a.T @ w)
                same(problem.x.gradient(w), w - b)
                same(problem.residual(w, v), w - a @ v)
                soft = lambda u, t: np.sign(u) * np.maximum(abs(u) - t, 0)
                same(problem.y.prox(v, 2), soft(v, 2 * sigma))
                same(problem.y.linearize(v, w, 9), soft(v - a.T @ w / 9, sigma / 9))
                same(problem.x.minimize(w, b, 2, shift=1), (2 * b + 3 * w) / 4)
                same([problem.y.norm, problem.x.lipschitz], [np.linalg.norm(a, 2), 1])
                b[:] = 0
                print("all agree")
                while True:
                    yield v
            """);
    Cli.ok(
        "sweep",
        Scripts.LASSO,
        "--iterations 2 --grid sigma=0.1,0.2 --param count=4 --param kind=hard --param loud=true"
            + " --plugin",
        script,
        "--out",
        folder.resolve("out"));
    assertThat(runs())
        .hasSize(2)
        .allSatisfy(
            run ->
                assertThat(folder.resolve("out/store/" + run.get("key") + ".log"))
                    .hasContent("all agree"));
  }

  @Test
  void aPlugInProblemHandsOverItsInputs() throws IOException {
    Path script =
        write(
            "echo.py",
            "def solve(problem):\n    while True:\n        yield problem.data['noisy']\n");
    Path picture = write("noisy.csv", "1,2,4\n1,2,4\n");
    Cli.ok(
        "solve tv-denoising --iterations 1 --set weight=1 --figures svg --plugin"
            + " src/test/resources/releases/af6dc46/TvDenoising.java --plugin",
        script,
        List.of("--data", "noisy=" + picture),
        "--out",
        folder.resolve("out"));
    // Each row varies by 1 + 2 + 3, going round.
    assertThat(Cli.result(folder.resolve("out")).get("objective").getAsDouble()).isEqualTo(12);
  }

  @Test
  void whatNeedsTheMultiplierIsSaidWhenPlanning() throws IOException {
    Path ista = Scripts.EXAMPLES.resolve("ista.py");
    Cli refused = Cli.run("solve", Scripts.LASSO, "--plugin", ista, "--out", folder.resolve("out"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("kkt needs", "--stop obj_err");
    assertThat(folder).isEmptyDirectory();
    Path file =
        write(
            "e.yaml",
            "{problem: lasso, set: {m: 20, n: 40}, methods: [admm], stop: {rule: obj_err}, figures:"
                + " [{kind: curves, y: [kkt]}]}");
    Cli guest = Cli.ok("run", file, "--figures svg --plugin", ista, "--out", folder.resolve("out"));
    assertThat(guest.err()).contains("warning: kkt", "ista");
    assertThat(Cli.ok("replicate comparison --estimate --plugin", ista).err())
        .contains("so obj_err stops it");
    assertThat(runs()).allMatch(run -> run.get("status").equals("converged"));
  }

  @Test
  void aModuleBesideItCountsTowardItsKeyAndJobsChangeNoBit() throws IOException {
    write("weights.py", "SCALE = 0.0\n");
    Path script =
        write(
            "noisy.py",
            "import numpy as np, weights\n"
                + "def solve(problem, k=1):\n"
                + "    while True:\n"
                + "        yield weights.SCALE * np.random.rand(40)\n");
    Object[] sweep = {
      "sweep",
      Scripts.LASSO,
      "--iterations 3 --grid k=1,2,3,4 --jobs 2 --plugin",
      script,
      "--out",
      folder.resolve("out")
    };
    Cli.ok(sweep);
    String before = runs().get(0).get("objective");
    write("weights.py", "SCALE = 1.0\n");
    assertThat(Cli.ok(sweep).err()).contains("4 to compute");
    assertThat(runs().stream().map(run -> run.get("objective")).distinct())
        .hasSize(1)
        .doesNotContain(before);
    assertThat(Cli.ok("verify", folder.resolve("out")).out()).contains("all agree");
  }

  @Test
  void itsClockLeavesOutItsStartAndCountsItsOwnWork() throws IOException {
    Path script =
        write(
            "slow.py",
            "import time, numpy\n"
                + "time.sleep(0.2)\n"
                + "def solve(problem):\n"
                + "    while True:\n"
                + "        time.sleep(0.02)\n"
                + "        yield numpy.zeros(40)\n");
    Cli done =
        Cli.run(
            "solve",
            Scripts.LASSO,
            "--stop obj_err --time-limit 0.1 --plugin",
            script,
            "--out",
            folder.resolve("out"));
    var result = Cli.result(folder.resolve("out"));
    assertThat(result.get("status").getAsString()).isEqualTo("time_limit");
    assertThat(result.get("iterations").getAsInt()).isBetween(1, 5);
    assertThat(result.getAsJsonObject("setup").get("off_clock").getAsDouble()).isPositive();
    assertThat(done.out()).contains("raise the time limit");
    assertThat(Cli.ok("verify", folder.resolve("out")).out()).contains("all agree");
  }

  @Test
  void itIsCheckedTunedAndStressed() throws IOException {
    Path ista = Scripts.EXAMPLES.resolve("ista.py");
    assertThat(Cli.ok("check", ista).out()).contains("0 failed", "skipped", "has no data 'A'");
    Cli.ok(
        "tune",
        Scripts.LASSO,
        "--method ista --stop obj_err --tol 1e-3 --budget 6 --seeds 2 --plugin",
        ista,
        "--out",
        folder.resolve("tuned"));
    assertThat(Cli.csv(folder.resolve("tuned/runs.csv")))
        .allMatch(run -> run.get("status").equals("converged"));
    assertThat(Files.readString(folder.resolve("tuned/tune/tuned.yaml")))
        .containsPattern("step: 1\\.[5-9]");
    // A multiplier step beyond 2 diverges even on quadratics.
    Path greedy =
        write(
            "greedy.py",
            Files.readString(Scripts.EXAMPLES.resolve("plain_admm.py"))
                .replace("lam = lam - beta", "lam = lam - 2.5 * beta"));
    Cli.run("stress --budget 12 --figures svg --plugin", greedy, "--out", folder.resolve("broken"));
    assertThat(Files.readString(folder.resolve("broken/stress.json"))).contains("\"diverges\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ista.py", "ista.m"})
  void aMethodForAProblemOfOnesOwnIsCheckedOnThat(String file) throws Exception {
    Scripts.needInterpreterOf(file);
    Path method =
        write(file, Files.readString(Scripts.EXAMPLES.resolve(file)).replace("sigma", "mu"));
    Path problem =
        write(
            "own.yaml",
            "{format: 1, inputs: [A, b], settings: {mu: 0.5}, minimize: squared_norm(r) + mu *"
                + " l1(z), subject_to: -r + A * z = b, solution: z}");
    assertThat(Cli.run("check", method).out())
        .contains("has no setting 'mu'", "no convex problem", "1 failed, 7 skipped");
    String data = "--data A=%1$s#features --data b=%1$s#labels";
    assertThat(
            Cli.ok("check", method, problem, data.formatted("examples/problems/data/tall.csv"))
                .out())
        .contains("ok      ista: on own", "0 failed, 6 skipped");
  }

  @Test
  void aRankingSaysWhatOnlyTheRivalsHad() throws IOException {
    Path file =
        write(
            "e.yaml",
            """
            problem: lasso
            data: {A: "%1$s#features", b: "%1$s#labels"}
            plugins: [%2$s]
            methods: [admm, plain_admm]
            stop: {max_iterations: 100, tol: 1e-12}
            figures: [{kind: profile}]
            """
                .formatted(
                    Path.of("src/test/resources/faults/tables/raw.csv").toAbsolutePath(),
                    Scripts.EXAMPLES.resolve("plain_admm.py").toAbsolutePath()));
    assertThat(Cli.ok("run", file, "--figures svg --out", folder.resolve("out")).out())
        .contains("penalty of admm", "not of plain_admm", "equilibrated data");
  }
}
