package org.splitbench.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.data.Text;

class DamageTest {
  private static final Path FORMAT_ONE = Path.of("src/test/resources/format-1-store");

  @TempDir static Path made;
  @TempDir Path folder;

  @BeforeAll
  static void runOnce() throws IOException {
    Files.writeString(
        made.resolve("e.yaml"),
        "{problem: tv-deblur, set: {size: 16}, methods: [admm], grid: {beta: [1, 2]},"
            + " stop: {iterations: 5}, reference: none, figures: []}");
    run(made.resolve("out"));
  }

  private static Cli run(Path out) {
    return Cli.ok("run", made.resolve("e.yaml"), "--out", out);
  }

  private List<RunRecord> copy(Path from) throws IOException {
    FileUtils.copyDirectory(from.toFile(), folder.toFile());
    return Results.readAll(folder).get(0).rows().stream().map(Results.Row::run).toList();
  }

  /** Returns the name of the first run's file with that ending. */
  private String damage(List<RunRecord> runs, String ending, String how) throws IOException {
    String name = "store/" + runs.get(0).key() + ending;
    Path file = folder.resolve(name);
    switch (how) {
      case "cut" -> cut(file);
      case "delete" -> Files.delete(file);
      case "swap" ->
          Files.copy(folder.resolve("store/" + runs.get(1).key() + ending), file, REPLACE_EXISTING);
      case "objective" -> edit(file, "\"objective\":", "\"objective\":1");
      case "cell" -> edit(file, "(\n3,[^,]*,)", "$11");
      case "key only" -> edit(file, "(\"key\":\"\\w+\").*", "$1}");
      case "unseal" -> edit(file, ",\"files\":\\{\"[-.].*", "}");
      default -> throw new IllegalArgumentException(how);
    }
    return name;
  }

  private static void cut(Path file) throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
  }

  private static void edit(Path file, String pattern, String replacement) throws IOException {
    String text = Text.read(file).replaceFirst(pattern, replacement);
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = file.toString().endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      out.write(text.getBytes(UTF_8));
    }
  }

  private void assertNamed(String name) {
    Cli found = Cli.run("verify", folder);
    assertThat(found.status()).as(found.out() + found.err()).isEqualTo(1);
    assertThat(found.out()).contains(name);
  }

  @ParameterizedTest
  @CsvSource({
    ".csv.gz,cut",
    ".csv.gz,delete",
    ".csv.gz,swap",
    ".csv.gz,cell",
    ".json,cut",
    ".json,delete",
    ".json,swap",
    ".json,objective",
    ".json,key only",
    ".json,unseal",
    "-restored.png,swap"
  })
  void damageIsNamedAndARerunMendsIt(String ending, String how) throws IOException {
    String name = damage(copy(made.resolve("out")), ending, how);
    assertNamed(name);
    assertThat(Cli.ok("report", folder).err()).contains("warning: " + name);
    assertThat(run(folder).err()).contains("2 runs", " 1 to compute");
    assertThat(Cli.numbers(folder)).isEqualTo(Cli.numbers(made.resolve("out")));
    Cli.ok("verify", folder);
  }

  @ParameterizedTest
  @CsvSource({
    ".csv.gz,cut",
    ".csv.gz,delete",
    ".csv.gz,swap",
    ".csv.gz,cell",
    ".json,cut",
    ".json,delete",
    ".json,swap",
    ".json,objective",
    ".json,key only",
    "-restored.png,cut",
    "-restored.png,delete"
  })
  void damageThatShowsInFormatOneIsNamed(String ending, String how) throws IOException {
    List<RunRecord> runs = copy(FORMAT_ONE);
    assertThat(Damage.behind(folder, Results.readAll(folder))).isEmpty();
    String name = damage(runs, ending, how);
    assertThat(Damage.behind(folder, Results.readAll(folder)))
        .singleElement()
        .asString()
        .startsWith(name);
  }

  @Test
  void formatOneStillGivesItsCurvesAndPictures() throws IOException {
    RunRecord run = copy(FORMAT_ONE).get(0);
    assertThat(Store.picture(folder, run, "restored")).isNotEmpty();
    try (OutputFolder output = new OutputFolder(folder, org.splitbench.base.Progress.SILENT)) {
      assertThat(new Store(output).withCurves(Results.readAll(folder).get(0)))
          .allSatisfy(row -> assertThat(row.run().shown().curve().column("objective")).hasSize(5));
    }
    edit(folder.resolve("sweep").resolve(Results.FILE), "\"iterations\":5", "\"iterations\":6");
    assertThat(Cli.run("report", folder).err()).contains("results.json.gz is damaged");
  }

  @Test
  void aDamagedPictureIsNotDrawn() throws IOException {
    List<RunRecord> runs = copy(made.resolve("out"));
    damage(runs, "-restored.png", "swap");
    assertThat(Store.picture(folder, runs.get(1), "restored")).isNotEmpty();
    assertThatThrownBy(() -> Store.picture(folder, runs.get(0), "restored"))
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({"cut", "delete", "edit"})
  void damagedResultsMakeNoReportAndAreGatheredAgain(String how) throws IOException {
    copy(made.resolve("out"));
    Path file = folder.resolve("e").resolve(Results.FILE);
    switch (how) {
      case "cut" -> cut(file);
      case "delete" -> Files.delete(file);
      default -> edit(file, "\"seconds\":", "\"seconds\":1");
    }
    assertNamed("e/" + Results.FILE);
    assertThat(Cli.run("report", folder).status()).isEqualTo(2);
    assertThat(run(folder).err()).contains(" 0 to compute");
    Cli.ok("verify", folder);
  }

  @Test
  void aLostStoreIsDamageButAPublishedCopyHasNone() throws IOException {
    String key = copy(made.resolve("out")).get(0).key();
    FileUtils.deleteDirectory(folder.resolve("store").toFile());
    assertNamed(key + ".json is missing");
    FileUtils.deleteDirectory(folder.resolve(".splitbench").toFile());
    Cli.ok("verify", folder);
  }

  @Test
  void aSecondSolveLeavesNothingOfTheFirstButItsEdits() throws IOException {
    Path used = folder.resolve("used");
    String rest = "--method admm --iterations 3 --reference none --figures svg --out";
    Cli.ok("solve tv-deblur --set size=16", rest, used);
    Cli.ok("solve linear-equations --set p=20 --format npy", rest, used);
    Files.writeString(used.resolve("solution-y.csv"), "mine");
    Map<String, Path> outs = Map.of("used", used, "fresh", folder.resolve("fresh"));
    outs.values().forEach(out -> Cli.ok("solve lasso --set m=5 --set n=9", rest, out));
    assertThat(used.resolve("solution-y.csv.edited-1")).hasContent("mine");
    Files.delete(used.resolve("solution-y.csv.edited-1"));
    assertThat(files(used)).isEqualTo(files(folder.resolve("fresh")));
    Cli.ok("verify", used);
  }

  @Test
  void aSolveIsStoredApartFromAnExperimentWithTheSameRun() throws IOException {
    String rest = "--method admm --iterations 3 --reference none --figures svg --out";
    Cli.ok("solve tv-deblur --set size=16", rest, folder);
    String key = Cli.result(folder).get("key").getAsString();
    Cli.ok("run", folder.resolve("report/experiment.yaml"), "--figures svg --out", folder);
    assertThat(Cli.csv(folder.resolve("runs.csv")))
        .map(row -> row.get("key"))
        .hasSize(2)
        .containsOnlyOnce(key);
    cut(folder.resolve("store/" + key + ".json"));
    assertThat(Cli.run("verify", folder).out()).contains(key + ".json");
    Cli.ok("solve lasso --set m=5 --set n=9", rest, folder);
    assertThat(files(folder)).noneMatch(file -> file.toString().contains(key));
    Cli.ok("verify", folder);
  }

  @Test
  void otherResultsTakeTheOldTablesAwayButTheSameResultsDoNot() throws IOException {
    Path file = folder.resolve("e.yaml");
    Path out = folder.resolve("out");
    String yaml = "{problem: lasso, set: {m: 5, n: %d}, methods: [admm], stop: {iterations: 3}}";
    Files.writeString(file, yaml.formatted(9));
    Cli.ok("run", file, "--figures pgf --out", out);
    List<Path> withPgf = files(out);
    Cli.ok("run", file, "--figures svg --out", out);
    assertThat(files(out)).isEqualTo(withPgf);
    Files.writeString(file, yaml.formatted(10));
    Cli.ok("run", file, "--figures svg --out", out);
    assertThat(withPgf).anyMatch(path -> !Files.exists(out.resolve(path)));
  }

  private static List<Path> files(Path root) throws IOException {
    try (var all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).map(root::relativize).sorted().toList();
    }
  }
}
