package org.splitbench.experiment.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;

class ExtensionTest {
  private static final Path METHOD = Path.of("examples/RelaxedAdmm.java");
  private static final Path PROBLEM = Path.of("examples/NonnegativeLeastSquares.java");

  @TempDir Path folder;

  @Test
  void theExamplesKeepTheContractAndWorkTogether() throws IOException {
    assertThat(Files.readAllLines(METHOD)).hasSizeLessThan(60);
    assertThat(Cli.ok("check", METHOD, PROBLEM).out()).contains("15 ok, 0 failed");
    Cli.ok(
        "sweep nnls --method admm --grid beta=0.1,1 --tol 1e-9 --plugin",
        METHOD,
        "--plugin",
        PROBLEM,
        "--out",
        folder);
    List<Map<String, String>> rows = Cli.csv(folder.resolve("runs.csv"));
    assertThat(rows)
        .extracting(row -> row.get("method"))
        .containsExactly("admm", "admm", "relaxed-admm", "relaxed-admm");
    assertThat(rows).allMatch(row -> Double.parseDouble(row.get("obj_err")) < 1e-7);
    Cli.ok("verify", folder);
  }

  @Test
  void aPlugInJoinsAReplicationWithoutChangingItsVerdicts() throws IOException {
    Cli.ok("replicate zeng2025/kernels --out", folder);
    List<Map<String, String>> verdicts = Cli.csv(folder.resolve("verdicts.csv"));
    assertThat(Cli.ok("replicate zeng2025/kernels --plugin", METHOD, "--out", folder).err())
        .contains("75 runs", " 15 to compute");
    assertThat(Cli.csv(folder.resolve("verdicts.csv"))).isEqualTo(verdicts);
  }

  @Test
  void aJarIsAPlugInToo() throws IOException {
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    folder.resolve("classes").toString(),
                    METHOD.toString()))
        .isZero();
    Path jar = folder.resolve("mine.jar");
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            jar.toString(),
            "-C",
            folder.resolve("classes").toString(),
            ".");
    assertThat(
            Cli.ok("solve lasso --set m=9 --set n=20 --plugin", jar, "--out", folder.resolve("out"))
                .out())
        .contains("relaxed-admm on lasso: converged");
  }

  private Path edited(String from, String to) throws IOException {
    String text = Files.readString(METHOD);
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve("Mine.java"), text.replace(from, to));
  }

  @Test
  void aCompileErrorPointsAtItsLine() throws IOException {
    int line = 1 + Files.readAllLines(METHOD).indexOf("        state.updateMultiplier(beta);");
    Cli done =
        Cli.run("check", edited("state.updateMultiplier(beta);", "state.updateMultiplier(betta);"));
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("Mine.java:" + line + ": cannot find symbol");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "state.updateMultiplier(beta * (1 + Math.random()));|two runs differ",
        "state.updateMultiplier(-beta);|FAILED",
        "state.updateMultiplier(beta); state.multiplier().copy();|makes new vectors",
        "int[] none = {}; none[0] = 1;|Mine.java:"
      })
  void theContractCatchesABrokenMethod(String step, String message) throws IOException {
    Cli done = Cli.run("check", edited("state.updateMultiplier(beta);", step));
    assertThat(done.status()).isEqualTo(1);
    assertThat(done.out()).contains(message);
  }

  private List<Map<String, String>> external(String entry, int status) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            "problem: lasso\nset: {m: 20, n: 10}\nstop: {iterations: 400}\nmethods: [admm, "
                + entry
                + "]\n");
    assertThat(Cli.run("run", file, "--out", folder.resolve("out")))
        .matches(done -> done.status() == status);
    return Cli.csv(folder.resolve("out/runs.csv"));
  }

  @Test
  void thePythonExampleReachesTheOptimum() throws Exception {
    String python = Cli.works("python3", "-c", "import scipy") ? "python3" : "/usr/bin/python3";
    assumeTrue(Cli.works(python, "-c", "import scipy"), "skipped: no Python with SciPy");
    Files.copy(Path.of("examples/fista.py"), folder.resolve("fista.py"));
    Map<String, String> row =
        external("{label: fista, command: [" + python + ", fista.py], params: {step: 1}}", 0)
            .get(1);
    assertThat(row).containsEntry("status", "completed").containsEntry("iterations", "400");
    assertThat(Double.parseDouble(row.get("obj_err"))).isLessThan(1e-9);
  }

  @Test
  void theOctaveExampleReachesTheOptimum() throws Exception {
    assumeTrue(Cli.works("octave-cli", "--version"), "skipped: no Octave");
    Files.copy(Path.of("examples/ista.m"), folder.resolve("ista.m"));
    assertThat(
            Double.parseDouble(
                external("{label: ista, command: [octave-cli, --no-init-file, ista.m]}", 0)
                    .get(1)
                    .get("obj_err")))
        .isLessThan(1e-9);
  }

  @Test
  void aCommandIsStoppedAtItsLimitAndKeepsItsTrace() throws IOException {
    Files.writeString(
        folder.resolve("slow.sh"),
        "printf 'seconds,objective\\n0.1,9\\n0.2,8\\n0.3,' > trace.csv; sleep 60\n");
    assertThat(external("{label: slow, command: [sh, slow.sh], time_limit: 2}", 0).get(1))
        .containsEntry("status", "time_limit")
        .containsEntry("objective", "8");
  }

  /** A script's run would end at the iterate that is not finite. */
  @Test
  void aCommandIsScoredToItsOwnEnd() throws IOException {
    String zeros = ",0".repeat(9);
    Files.writeString(
        folder.resolve("wild.sh"),
        "printf '1,inf%s\\n2,0%s\\n' > iterates.csv\n".formatted(zeros, zeros));
    assertThat(external("{label: wild, command: [sh, wild.sh], params: {any: thing}}", 0).get(1))
        .containsEntry("status", "completed")
        .containsEntry("iterations", "2");
  }

  @Test
  void aFailingCommandSaysWhy() throws IOException {
    assertThat(
            external("{label: bad, command: [sh, -c, 'echo no licence; exit 4']}", 2)
                .get(1)
                .get("error"))
        .contains("status 4: no licence");
  }
}
