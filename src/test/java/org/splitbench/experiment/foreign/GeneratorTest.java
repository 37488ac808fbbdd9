package org.splitbench.experiment.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.experiment.store.BundleIndex;

/** A script's generate, from the command to the archive. */
class GeneratorTest {
  private static final Path EXAMPLE = Path.of("examples/scripts");

  @TempDir Path folder;

  @BeforeAll
  static void findPython() throws InterruptedException {
    Scripts.needPython();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void itsDrawsTruthAndHeldOutDataAreNumPysOwn() throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Cli.ok(
        "solve lasso --method admm --seed 3 --set n=30 --set k=2 --figures svg --script",
        EXAMPLE.resolve("log_sum.py"),
        "--out",
        out);
    String scoring =
        """
        import sys, numpy as np
        sys.dont_write_bytecode = True
        sys.path.insert(0, "examples/scripts")
        import log_sum
        d = log_sum.generate(np.random.default_rng(3), n=30, k=2)
        z, t = np.loadtxt(sys.argv[1]), d["test"]
        print(np.sum((d["A"] @ z - d["b"])**2) / 2 + abs(d["A"].T @ d["b"]).max() / 10 * abs(z).sum())
        print(20 * np.log10(np.linalg.norm(d["truth"]) / np.linalg.norm(z - d["truth"])))
        print(np.sum((t["A"] @ z - t["b"])**2) / 2)
        """;
    JsonObject result = Cli.result(out);
    JsonObject measures = result.getAsJsonObject("measures");
    assertThat(
            new double[] {
              result.get("objective").getAsDouble(),
              measures.get("snr").getAsDouble(),
              measures.get("test_loss").getAsDouble()
            })
        .containsExactly(
            Cli.python(write("score.py", scoring), out.resolve("solution.csv")), within(1e-10));
  }

  @Test
  void anInstanceIsDrawnOnceAndAFaultFailsItsOwnRuns() throws IOException {
    Path draws = folder.resolve("draws.txt");
    Path script =
        write(
            "own.py",
            """
            import numpy as np, scipy.sparse
            def generate(seed, rng, fault="none"):
                print(fault, seed, file=open("%s", "a"))
                a, b = scipy.sparse.eye(3, 4), 1e6 + rng.random(3)
                if fault == "raises": 1 / 0
                if fault == "crash": __import__("os")._exit(3)
                return {"A": a, "b": b, **{"nan": {"b": b * np.nan}, "shape": {"b": b[1:]}, "name": {"c": b},
                                           "truth": {"truth": b}, "cube": {"A": np.ones((2, 2, 2))}}.get(fault, {})}
            """
                .formatted(draws));
    Path out = folder.resolve("out");
    Cli.run(
        "sweep lasso --method admm --method fista --seeds 2 --jobs 2 --figures svg",
        "--grid fault=raises,crash,nan,shape,name,truth,cube,none --grid sigma=1,2 --script",
        script,
        "--out",
        out);
    List<Map<String, String>> runs = Cli.csv(out.resolve("runs.csv"));
    assertThat(runs).hasSize(64).filteredOn(run -> run.get("error").isEmpty()).hasSize(8);
    assertThat(runs).filteredOn(run -> run.get("error").contains("own.py:5: Zero")).hasSize(8);
    assertThat(runs).filteredOn(run -> run.get("error").contains("own.py:2")).hasSize(40);
    assertThat(Files.readAllLines(draws))
        .filteredOn(line -> line.startsWith("none"))
        .containsExactlyInAnyOrder("none 0", "none 1");
  }

  @Test
  void theScriptCountsTowardTheKeyAndGoesIntoTheBundle() throws IOException {
    Path own = folder.resolve("own");
    FileUtils.copyDirectory(EXAMPLE.toFile(), own.toFile());
    Path second =
        Files.writeString(
            own.resolve("second.py"),
            "def generate(rng, n=3): return {'A': rng.random((5, n)), 'b': rng.random(5)}\n");
    Path experiment =
        Files.writeString(
            own.resolve("e.yaml"),
            """
            plugins: [log-sum.yaml]
            problem: log-sum
            methods: [admm]
            stop: {iterations: 5}
            reference: none
            cases: [{name: first, set: {n: 20}}, {name: second, script: second.py}]
            """);
    Path out = folder.resolve("out");
    Cli.ok("run --figures svg", experiment, "--out", out);
    List<Map<String, String>> before = Cli.numbers(out);
    Files.writeString(second, Files.readString(second).replace("5", "6"));
    Cli.ok("run --figures svg", experiment, "--out", out);
    List<Map<String, String>> after = Cli.numbers(out);
    assertThat(after.get(1).get("objective")).isNotEqualTo(before.get(1).get("objective"));

    Path unpacked = unpacked(out);
    FileUtils.deleteDirectory(own.toFile());
    Cli.ok("verify", unpacked);
    Cli.ok("run --figures svg", rerun(unpacked), "--out", folder.resolve("again"));
    assertThat(Cli.numbers(folder.resolve("again"))).isEqualTo(after);
  }

  private Path unpacked(Path out) throws IOException {
    Path archive = folder.resolve("out.zip");
    Cli.ok("bundle", out, "--out", archive);
    try (var zip = FileSystems.newFileSystem(archive)) {
      PathUtils.copyDirectory(zip.getPath("/"), folder.resolve("far"));
    }
    return folder.resolve("far/out");
  }

  private static Path rerun(Path unpacked) {
    return unpacked.resolve(BundleIndex.FOLDER + "/e.yaml");
  }

  @Test
  void theSeedPicksAFileUnlessThePathReallyHoldsTheMark() throws IOException {
    Path own = Files.createDirectory(folder.resolve("own"));
    Map<String, String> files =
        Map.of(
            "a{seed}.csv",
            "1,0\n0,1\n",
            "a0.csv",
            "9,0\n0,9\n",
            "b0.csv",
            "3\n0\n",
            "b1.csv",
            "5\n0\n",
            "t.csv",
            "4,0\n");
    for (var file : files.entrySet()) {
      Files.writeString(own.resolve(file.getKey()), file.getValue());
    }
    String text =
        """
        problem: lasso
        set: {sigma: 1}
        data: {A: "a{seed}.csv", b: "b{seed}.csv", truth: t.csv}
        methods: [admm]
        seeds: 2
        """;
    Path out = folder.resolve("out");
    Cli.ok("run --figures svg", Files.writeString(own.resolve("e.yaml"), text), "--out", out);
    assertThat(Cli.column(out.resolve("runs.csv"), "objective"))
        .containsExactly(new double[] {2.5, 4.5}, within(1e-5));
    assertThat(Cli.column(out.resolve("runs.csv"), "snr")[0])
        .isCloseTo(20 * Math.log10(2), within(1e-4));

    Path tuned = folder.resolve("tuned");
    String tuning = text + "tune: {budget: 2, seeds: 1, data: {b: t.csv}}";
    Cli.ok("run --figures svg", Files.writeString(own.resolve("t.yaml"), tuning), "--out", tuned);
    assertThat(Cli.column(tuned.resolve("runs.csv"), "objective"))
        .containsExactly(new double[] {2.5, 4.5}, within(1e-5));

    Path unpacked = unpacked(out);
    FileUtils.deleteDirectory(own.toFile());
    Cli.ok("run --figures svg", rerun(unpacked), "--out", folder.resolve("again"));
    assertThat(Cli.numbers(folder.resolve("again"))).isEqualTo(Cli.numbers(out));
  }
}
