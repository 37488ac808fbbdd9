package org.splitbench.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.linalg.Arena;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

class WorkerTest {
  @TempDir Path folder;

  /** Each place in the problem throws for one value of m, and the method for one of alpha. */
  @Test
  void whateverAPlugInThrowsFailsOnlyItsOwnRuns() throws IOException {
    Files.writeString(
        folder.resolve("Problem.java"),
        Files.readString(Path.of("examples/NonnegativeLeastSquares.java"))
            .replace("int n = settings", "if (m == 3) throw new Error(\"build\"); int n = settings")
            .replace(
                "return new Model(",
                "if (a.rows() == 4) throw new InternalError(\"model\"); return new Model(")
            .replace(
                "return Matrix.column(",
                "if (a.rows() == 5) throw new Error(\"solution\") {}; return Matrix.column("));
    Files.writeString(
        folder.resolve("Method.java"),
        Files.readString(Path.of("examples/RelaxedAdmm.java"))
            .replace(
                "Subproblem x =", "if (alpha == 1.1) throw new Error(\"start\"); Subproblem x =")
            .replace(
                "double beta =",
                "if (alpha == 1.2) sneak(new java.io.IOException(\"step\")); double beta =")
            .replace(
                "review.theorem(", "if (alpha == 1.3) throw new ThreadDeath(); review.theorem(")
            .replace(
                "implements Method {",
                "implements Method { static <T extends Throwable> void sneak(Throwable e) throws T"
                    + " { throw (T) e; }"));
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            plugins: [Problem.java, Method.java]
            problem: nnls
            set: {n: 2}
            methods: [relaxed-admm]
            grid: {alpha: [1.1, 1.2, 1.3, 1.4], m: [3, 4, 5, 6]}
            figures: []
            """);
    Cli done = Cli.run("run", file, "--jobs 2 --out", folder.resolve("out"));
    assertThat(done.status()).as(done.err()).isEqualTo(1);
    List<Map<String, String>> runs = Cli.csv(folder.resolve("out/runs.csv"));
    assertThat(runs)
        .hasSize(16)
        .filteredOn(run -> !run.get("status").equals("failed"))
        .extracting(run -> run.get("alpha") + " " + run.get("m") + " " + run.get("status"))
        .containsExactly("1.4 6 converged");
    assertThat(runs.stream().map(run -> run.get("error")).toList().toString())
        .contains("build", "model", "solution", "start", "step", "ThreadDeath");
  }

  private int iterations(Status status) {
    var spec = new InstanceSpec("lasso", null, Fixtures.pairs("m=3 n=2"), Map.of(), 0);
    try (LoadedInstance loaded = new LoadedInstance(spec, FileRef::source)) {
      return Arena.scoped(
          () -> {
            try (Outcome outcome =
                new Replay(List.of()).of(folder, status, loaded.instance(), Stop.after(3))) {
              return outcome.iterations();
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  /** No array could hold the file. Its hole takes no room on the disk. */
  @Test
  void iteratesAreReadALineAtATime() throws IOException {
    Path file = Files.writeString(folder.resolve("iterates.csv"), "1,0,0\n2,0,1\n3,1,1\n");
    try (var grown = new RandomAccessFile(file.toFile(), "rw")) {
      grown.setLength(3L << 30);
      assertThat(iterations(Status.COMPLETED)).isEqualTo(3);
      grown.writeBytes("1,0,0,".repeat(3));
    }
    assertThatThrownBy(() -> iterations(Status.COMPLETED)).hasMessageContaining("too long");
  }

  @Test
  void aLastLineWithoutAnEndCountsUnlessTheCommandWasStopped() throws IOException {
    Files.writeString(folder.resolve("iterates.csv"), "\ufeff1,0,0\r\n \r\n2, 0,1", UTF_16LE);
    assertThat(iterations(Status.COMPLETED)).isEqualTo(2);
    assertThat(iterations(Status.TIME_LIMIT)).isEqualTo(1);
  }
}
