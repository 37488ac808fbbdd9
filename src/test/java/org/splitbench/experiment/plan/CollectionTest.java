package org.splitbench.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.data.format.MatrixFormat;
import org.splitbench.experiment.definition.BuiltInExperiments;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.linalg.Matrix;

/** The key each, which makes a case of every file. */
class CollectionTest {
  private static final String EXPERIMENT =
      "problem: qp\nmethods: [admm]\nreference: none\nfigures: []\n";

  @TempDir Path folder;

  /** The least of x^2 / 2 - 3 x + r up to the bound is at that bound. */
  private void write(String name, double bound, Map<String, Matrix> more) throws IOException {
    Map<String, Matrix> arrays =
        new HashMap<>(
            Map.of(
                "P",
                number(1),
                "q",
                number(-3),
                "A",
                number(1),
                "l",
                number(-1e20),
                "u",
                number(bound)));
    arrays.putAll(more);
    Files.createDirectories(folder.resolve(name).getParent());
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      MatrixFormat.writeMat(arrays, out);
    }
  }

  private static Matrix number(double value) {
    return Fixtures.matrix(new double[] {value});
  }

  private Cli run(String text) throws IOException {
    return Cli.run(
        "run",
        Files.writeString(folder.resolve("e.yaml"), text),
        "--figures svg --out",
        folder.resolve("out"));
  }

  private static Map<String, Double> objectives(Path results) throws IOException {
    Map<String, Double> all = new LinkedHashMap<>();
    Cli.csv(results.resolve("runs.csv"))
        .forEach(
            row ->
                all.put(
                    row.get("case"),
                    Math.rint(1e3 * Double.parseDouble(row.get("objective"))) / 1e3));
    return all;
  }

  @Test
  void eachFileIsACaseWhichItsEntryMayChange() throws IOException {
    write("set/b.2.mat", 2, Map.of("r", number(10)));
    write("set/a.mat", 1, Map.of("unused", number(0)));
    write("set/free.mat", 1e20, Map.of());
    write("set/other.mat", 1, Map.of());
    write("set/skipped.mat", 1, Map.of());
    write("set/no.txt", 1, Map.of());
    Cli done =
        run(
            EXPERIMENT
                +
"""
each: set/*.mat
cases:
  - {name: other, data: {u: "set/b.2.mat#u"}}
  - {name: skipped, skip: true}
""");
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(objectives(folder.resolve("out")))
        .containsExactly(
            Map.entry("a", -2.5),
            Map.entry("b.2", 6.0),
            Map.entry("free", -4.5),
            Map.entry("other", -4.0));

    Path archive = folder.resolve("kept.zip");
    Cli.ok("bundle", folder.resolve("out"), "--figures svg --out", archive);
    FileUtils.deleteDirectory(folder.resolve("set").toFile());
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      PathUtils.copyDirectory(zip.getPath("/"), folder.resolve("opened"));
    }
    try (Stream<Path> all = Files.walk(folder.resolve("opened"))) {
      Path again = all.filter(file -> file.endsWith("e.yaml")).findFirst().orElseThrow();
      Cli.ok("run", again, "--figures svg --out", folder.resolve("again"));
    }
    assertThat(objectives(folder.resolve("again"))).isEqualTo(objectives(folder.resolve("out")));
  }

  @Test
  void theColumnsOfATableAreItsArrays() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "A,b\n1,3\n0,1\n");
    assertThat(
            run("problem: lasso\nset: {sigma: 1}\nmethods: [admm]\nfigures: []\neach: '*.csv'\n")
                .status())
        .isZero();
    assertThat(objectives(folder.resolve("out"))).containsExactly(Map.entry("t", 3.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "each: set/*.npz | set/*.npz",
        "each: '*/a.mat' | folder",
        "each: [set/*.mat, more/*.mat] | more/a.mat",
        "each: odd/*.mat | X",
        "each: set/*.mat\\ncases: [{name: b, seeds: 2}] | 'b'",
        "each: dataset:maros-meszaros/*.mat | datasets fetch maros-meszaros"
      })
  void aMistakeIsNamedBeforeAnythingRuns(String keys, String named) throws IOException {
    write("set/a.mat", 1, Map.of());
    write("more/a.mat", 1, Map.of());
    Files.createDirectory(folder.resolve("odd"));
    try (OutputStream out = Files.newOutputStream(folder.resolve("odd/a.mat"))) {
      MatrixFormat.writeMat(Map.of("X", number(1)), out);
    }
    Cli done = run(EXPERIMENT + keys.replace("\\n", "\n"));
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("e.yaml:", named);
    assertThat(folder.resolve("out/runs.csv")).doesNotExist();
  }

  @Test
  void theStandardCollectionRunsOnlyWhenItIsAskedFor() {
    assertThat(BuiltInExperiments.select(List.of(), Scale.QUICK))
        .noneMatch(one -> one.name().startsWith("maros"));
    Cli done = Cli.run("replicate maros-meszaros --out", folder.resolve("out"));
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("datasets fetch maros-meszaros");
  }

  @Test
  void withTheDataItHasEveryProblem() throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    assertThat(
            Cli.start(
                    log,
                    List.of("-Dsplitbench.data=" + Cli.shared("datasets")),
                    "replicate maros-meszaros --estimate")
                .waitFor())
        .isZero();
    assertThat(log).content().contains(137 * 11 + " runs");
  }

  @Test
  void admmReachesThePublishedOptima() throws IOException {
    Path data = Cli.shared("datasets/maros-meszaros").toAbsolutePath();
    Cli done =
        run(
            EXPERIMENT
                + "each: ['%1$s/HS*.mat', '%1$s/*_S.mat', '%1$s/QSC*1.mat', '%1$s/DUAL*.mat', '%1$s/PRIMALC*.mat']\n"
                    .formatted(data));
    assertThat(done.status()).isZero();
    String league = Files.readString(Path.of("experiments/maros-meszaros/league.yaml"));
    List<Map<String, String>> runs = Cli.csv(folder.resolve("out/runs.csv"));
    assertThat(runs).hasSize(27);
    for (Map<String, String> row : runs) {
      double published =
          Double.parseDouble(
              StringUtils.substringBetween(
                  league, "name: " + row.get("case") + ", reference: ", "}"));
      assertThat(row).containsEntry("status", "converged");
      assertThat(Double.parseDouble(row.get("objective")))
          .as(row.get("case"))
          .isCloseTo(published, within(1e-5 * Math.max(1, Math.abs(published))));
    }
  }
}
