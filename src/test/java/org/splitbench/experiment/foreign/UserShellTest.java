package org.splitbench.experiment.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;

/** A script or a command finds what it would find in the user's shell. */
@Timeout(300)
class UserShellTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults").toAbsolutePath();
  private static final String SMALL = "lasso --set m=4 --set n=6 --figures svg --iterations 2";

  @TempDir Path folder;

  @BeforeAll
  static void findPython() throws InterruptedException {
    Scripts.needPython();
  }

  private static List<String> lassoOn(Path table) {
    return List.of(
        "lasso",
        "--data",
        "A=" + table + "#features",
        "--data",
        "b=" + table + "#labels",
        "--set",
        "sigma=0.5",
        "--stop",
        "obj_err",
        "--figures",
        "svg");
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    FileUtils.writeStringToFile(file.toFile(), text, StandardCharsets.UTF_8);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private ProcessBuilder shell(Map<String, String> variables, Object... words) throws IOException {
    Path temporary = Files.createDirectories(folder.resolve("temporary"));
    ProcessBuilder builder =
        Cli.command(
            folder.resolve("said.txt"),
            List.of(
                "-Dsplitbench.threads=3",
                "-Dsplitbench.warmup=0",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary),
            words);
    builder.environment().put("SPLITBENCH_PYTHON", Language.PYTHON.program());
    builder.environment().remove("PYENV_DIR");
    builder.environment().putAll(variables);
    return builder.directory(folder.toFile());
  }

  /** In a JVM of its own, which starts in the folder. */
  private void ok(Map<String, String> variables, Object... words) throws Exception {
    int status = shell(variables, words).start().waitFor();
    assertThat(status).as(Files.readString(folder.resolve("said.txt"))).isZero();
  }

  private double objective() throws IOException {
    return Cli.result(folder.resolve("out")).get("objective").getAsDouble();
  }

  @ParameterizedTest
  @ValueSource(strings = {"joblib", "spawn", "forkserver", "fork"})
  void aPoolOfWorkersFindsTheScript(String kind) throws Exception {
    String text = Files.readString(FAULTS.resolve("worker-pool/method/mine.py"));
    String python = kind.equals("joblib") ? "/usr/bin/python3" : Language.PYTHON.program();
    if (kind.equals("joblib")) {
      assumeTrue(Cli.works(python, "-c", "import joblib"), "skipped: no joblib");
    } else {
      text =
          text.replace("from joblib import Parallel, delayed", "import multiprocessing")
              .replace("Parallel(2)", "multiprocessing.get_context('" + kind + "').Pool(2)")
              .replace("pool(delayed(part)(q) for q in ", "pool.map(part, ");
    }
    ok(
        Map.of("SPLITBENCH_PYTHON", python),
        "solve",
        lassoOn(FAULTS.resolve("worker-pool/d.csv")),
        "--plugin",
        write("my method.v2.py", text),
        "--out",
        folder.resolve("out"));
    assertThat(objective()).isCloseTo(13.463347, within(2e-5));
  }

  @Test
  void threadsMayCallTheProblemAndWorkersAreRefused() throws IOException {
    Path script =
        write(
            "calls.py",
            """
            import multiprocessing.pool, numpy as np
            def solve(problem, pool="threads"):
                x, y, lam = problem.start()
                workers = multiprocessing.pool.ThreadPool(4) if pool == "threads" else multiprocessing.get_context(pool).Pool(1)
                points = [y + k for k in range(200)]
                assert np.array_equal(workers.map(problem.y.apply, points), list(map(problem.y.apply, points)))
                while True:
                    yield y
            """);
    Cli done =
        Cli.run(
            "sweep",
            SMALL,
            "--grid pool=threads,fork,spawn --plugin",
            script,
            "--out",
            folder.resolve("out"));
    assertThat(Cli.csv(folder.resolve("out/runs.csv")))
        .allMatch(
            run ->
                run.get("status")
                    .equals(run.get("pool").equals("threads") ? "completed" : "failed"))
        .hasSize(3);
    assertThat(done.err()).contains("calls.py:6", "worker process");
  }

  @Test
  void aRelativePythonPathCountsAndTravelsInABundle() throws Exception {
    FileUtils.copyDirectory(FAULTS.resolve("relative-pythonpath").toFile(), folder.toFile());
    ok(
        Map.of("PYTHONPATH", "lib"),
        "solve",
        lassoOn(Path.of("d.csv")),
        "--plugin method/mine.py --out out");
    assertThat(objective()).isCloseTo(7.189946, within(1e-5));
    Cli.ok("bundle", folder.resolve("out"), "--out", folder.resolve("sent.zip"));
    write("lib/steps.py", "raise ValueError");
    assertThat(Cli.run("verify", folder.resolve("out")).out()).contains("differs", "steps.py");
    assertThat(
            Cli.works(
                Language.PYTHON.program(),
                "-m",
                "zipfile",
                "-e",
                folder + "/sent.zip",
                folder + "/sent"))
        .isTrue();
    Cli.ok("verify", folder.resolve("sent"));
  }

  @Test
  void aModuleOnARelativePathIsLoadedAsItWasHashed() throws Exception {
    Path module = write("lib/steps.py", "LEVEL = 0");
    write(
        "method/mine.py",
        """
        open("%s", "w").write("LEVEL = 1")
        import steps
        open("%1$s", "w").write("LEVEL = 0")
        def solve(problem):
            assert steps.LEVEL == 0
            while True:
                yield problem.start()[1]
        """
            .formatted(module));
    ok(Map.of("PYTHONPATH", "lib"), "solve", SMALL, "--plugin method/mine.py --out out");
  }

  @Test
  void octaveFindsARelativePathAndNotTheUsersFolder() throws Exception {
    Scripts.needInterpreterOf("mine.m");
    write("method/mine.m", Files.readString(FAULTS.resolve("octave-helper/mine.m")));
    write("lib/ista_loop.m", Files.readString(FAULTS.resolve("octave-helper/ista_loop.m")));
    write("mine.m", "function method = mine()\n error('the wrong file');\nend\n");
    ok(
        Map.of("OCTAVE_PATH", "lib"),
        "solve lasso --set m=10 --set n=20 --stop obj_err --figures svg --plugin method/mine.m"
            + " --out out");
    assertThat(objective()).isCloseTo(0.463656691, within(1e-6));
  }

  @Test
  void everyGeneratorOfOctaveIsSeededWithoutRng() throws Exception {
    Scripts.needInterpreterOf("draws.m");
    write("rng.m", "function rng(seed)\n error('Octave 6 has no rng');\nend\n");
    Path script =
        write(
            "draws.m",
            """
            function method = draws()
              method = struct('params', struct('unused', 1), 'solve', @solve);
            end
            function solve(problem, params, yield)
              while true, yield([rand; randn; rande; randg(2); randp(1000); randi(1000)]); end
            end
            """);
    Cli.ok(
        "sweep",
        SMALL,
        "--grid unused=1,2 --seeds 2 --plugin",
        script,
        "--out",
        folder.resolve("out"));
    assertThat(
            Cli.csv(folder.resolve("out/runs.csv")).stream()
                .map(run -> run.get("objective"))
                .distinct())
        .hasSize(2);
    Cli.ok("verify", folder.resolve("out"));
  }

  /** The wrapper stands for pyenv's shim, and for a cluster's modules. */
  @ParameterizedTest
  @ValueSource(strings = {"python3", "tools/python3"})
  void aWrapperStartsInTheUsersFolderAndMayPrint(String named) throws Exception {
    write(".python-version", Language.PYTHON.program());
    write(
        "tools/python3",
        "#!/bin/sh\n"
            + "echo Loading modules\n"
            + "PATH=$PATH_BEFORE:$PATH exec \"$(cat .python-version)\" \"$@\"\n");
    write("tools/seven", "#!/bin/sh\necho 7\n");
    write("method/near.py", "");
    write(
        "method/mine.py",
        """
        import os, subprocess
        def solve(problem):
            assert int(subprocess.check_output(["seven"])) == 7 and os.path.exists("near.py")
            while True:
                yield problem.start()[1]
        """);
    String path = System.getenv("PATH");
    ok(
        Map.of("PATH", "tools:" + path, "PATH_BEFORE", path, "SPLITBENCH_PYTHON", named),
        "solve",
        SMALL,
        "--plugin method/mine.py --out out");
    assertThat(folder.resolve("out/method.log")).hasContent("Loading modules");
  }

  @Test
  void aCommandGetsThePathsAndTheLimit() throws Exception {
    write("lib/value", "5");
    write(".python-version", "7");
    write(
        "tools/report",
        """
        #!/bin/sh
        echo seconds,objective >trace.csv
        echo "1,$OPENBLAS_NUM_THREADS$(cat "${PYTHONPATH%%:*}/value" "$PYENV_DIR/.python-version")" >>trace.csv
        """);
    write(
        "e.yaml",
        "{problem: lasso, set: {m: 3, n: 4}, methods: [{label: own, command: [report]}]}");
    ok(
        Map.of("PATH", "tools:" + System.getenv("PATH"), "PYTHONPATH", "lib"),
        "run e.yaml --figures svg --out out");
    assertThat(Cli.column(folder.resolve("out/runs.csv"), "objective")).containsExactly(357);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aScriptHasTheThreadsOfItsRecordAndHasThemAgainInVerify(int jobs) throws Exception {
    write(
        "mine.py",
        """
        import os
        def solve(problem, unused=1.0):
            limit, = {os.environ[name + "_NUM_THREADS"] for name in ("OMP", "OPENBLAS", "MKL")}
            print(limit)
            while True:
                yield problem.start()[1] + int(limit)
        """);
    Map<String, String> more = Map.of("OPENBLAS_NUM_THREADS", "64");
    ok(more, "sweep", SMALL, "--plugin mine.py --grid unused=1,2 --out out --jobs " + jobs);
    String threads = jobs == 1 ? "3" : "1";
    assertThat(Cli.csv(folder.resolve("out/runs.csv")))
        .hasSize(2)
        .allSatisfy(
            run -> {
              String stored = "out/store/" + run.get("key");
              assertThat(folder.resolve(stored + ".log")).hasContent(threads);
              assertThat(folder.resolve(stored + ".json"))
                  .content()
                  .containsPattern("\"threads\": ?" + threads);
            });
    ok(more, "verify out --jobs " + (3 - jobs));
  }

  private List<Path> temporary() throws IOException {
    try (Stream<Path> entries = Files.list(folder.resolve("temporary"))) {
      return entries
          .filter(entry -> entry.getFileName().toString().startsWith("splitbench"))
          .toList();
    }
  }

  @Test
  void aLaterCommandClearsWhatAKilledOneLeftAndNoMore() throws Exception {
    Path begun = folder.resolve("begun");
    write("mine.py", "import time\nopen('%s', 'w')\ntime.sleep(300)\n".formatted(begun));
    Process first = shell(Map.of(), "solve", SMALL, "--plugin mine.py --out out").start();
    try {
      while (first.isAlive() && !Files.exists(begun)) {
        Thread.sleep(10);
      }
      List<Path> inUse = temporary();
      ok(Map.of(), "--version");
      assertThat(temporary()).hasSize(1).isEqualTo(inUse);
    } finally {
      first.destroyForcibly().waitFor();
    }
    Path left = temporary().get(0);
    // Only root can give a folder away.
    if (Cli.works("chown", "nobody", left.toString())) {
      ok(Map.of(), "--version");
      assertThat(temporary()).containsExactly(left);
      Files.setOwner(left, Files.getOwner(folder));
    }
    ok(Map.of(), "--version");
    assertThat(temporary()).isEmpty();
  }
}
