package org.splitbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.experiment.foreign.Scripts;

/** The project in format-2 was stored by the release 4c60393, and must never be made again. */
class FormatTwoTest {
  private static final Path STORED = Path.of("src/test/resources/format-2");

  @TempDir Path project;

  @BeforeEach
  void copy() throws IOException {
    FileUtils.copyDirectory(STORED.toFile(), project.toFile());
  }

  private static void assertHasAllOf(Path before, Path now) throws IOException {
    List<Map<String, String>> old = Cli.csv(before);
    List<Map<String, String>> rows = Cli.csv(now);
    // A verdict is judged anew, so its reason is in the words of the present rules.
    old.forEach(row -> row.remove("reason"));
    assertThat(rows).hasSameSizeAs(old).isNotEmpty();
    IntStream.range(0, old.size())
        .forEach(i -> assertThat(rows.get(i)).containsAllEntriesOf(old.get(i)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "solve", "tune"})
  void aFolderOpensWhole(String name) throws IOException {
    Path folder = project.resolve(name);
    Files.delete(folder.resolve("runs.csv"));
    assertThat(Cli.ok("report", folder, "--figures svg").err()).doesNotContain("damaged");
    assertHasAllOf(STORED.resolve(name).resolve("runs.csv"), folder.resolve("runs.csv"));
    try (Stream<Path> files = Files.walk(STORED.resolve(name))) {
      assertThat(files.map(STORED::relativize)).allMatch(f -> Files.exists(project.resolve(f)));
    }
  }

  @Test
  void itsVerdictsAndItsRankingStand() throws IOException {
    for (String table : List.of("run/verdicts.csv", "run/mixed/ranking.csv")) {
      Files.delete(project.resolve(table));
      Cli.ok("report", project.resolve("run"), "--figures svg");
      assertHasAllOf(STORED.resolve(table), project.resolve(table));
    }
  }

  @Test
  void itsChecksumsStillFindDamage() throws IOException {
    String key = Cli.csv(project.resolve("tune/runs.csv")).get(0).get("key");
    Path record = project.resolve("tune/store/" + key + ".json");
    Files.writeString(
        record, Files.readString(record).replace("\"objective\":", "\"objective\":1"));
    Cli done = Cli.run("verify", project.resolve("tune"));
    assertThat(done.status()).isNotZero();
    assertThat(done.out() + done.err()).contains(key + ".json");
  }

  private Path unpackedBundle() throws IOException {
    Path home = project.resolve("unpacked");
    try (ZipFile zip = new ZipFile(STORED.resolve("bundle.zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(one -> !one.isDirectory()).toList()) {
        FileUtils.copyInputStreamToFile(
            zip.getInputStream(entry), home.resolve(entry.getName()).toFile());
      }
    }
    return home.resolve("bundle");
  }

  @Test
  void aBundleOpensAndCanBePackedAgain() throws IOException {
    Path bundle = unpackedBundle();
    Cli.ok("bundle", bundle, "--figures svg --out", project.resolve("again.zip"));
    Cli.ok("report", bundle, "--figures svg");
    assertHasAllOf(STORED.resolve("run/runs.csv"), bundle.resolve("runs.csv"));
  }

  /** The last bits depend on the CPU, so this asks less than verify does. */
  @Test
  void aBundlesExperimentsRunAgain() throws IOException, InterruptedException {
    Scripts.needPython();
    Scripts.needInterpreterOf("ista.m");
    Path bundle = unpackedBundle();
    Path out = project.resolve("again");
    // The external command needs a python3 with SciPy on the path, and may fail without one.
    Cli.run(
        "run",
        bundle.resolve("_bundle/mixed.yaml"),
        bundle.resolve("_bundle/own.yaml"),
        "--figures svg --out",
        out);
    List<Map<String, String>> before = Cli.csv(STORED.resolve("run/runs.csv"));
    List<Map<String, String>> now = Cli.csv(out.resolve("runs.csv"));
    assertThat(now).hasSameSizeAs(before);
    boolean scipy = Cli.works("python3", "-c", "import scipy");
    for (int i = 0; i < before.size(); i++) {
      if (scipy || !before.get(i).get("label").equals("external")) {
        assertThat(now.get(i).get("status")).isEqualTo(before.get(i).get("status"));
        assertThat(Double.parseDouble(now.get(i).get("objective")))
            .isCloseTo(Double.parseDouble(before.get(i).get("objective")), withinPercentage(1e-4));
      }
    }
  }
}
