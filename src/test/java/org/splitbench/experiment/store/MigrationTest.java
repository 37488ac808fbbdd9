package org.splitbench.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.data.Text;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.RunSpec;

class MigrationTest {
  private static final Path STORED = Path.of("src/test/resources/format-2");

  @TempDir Path folder;

  private static Results read(Path experiment) {
    return Results.read(experiment.resolve(Results.FILE), damage -> assertThat(damage).isNull())
        .orElseThrow();
  }

  private static List<String> labels(Results results, Predicate<RunRecord> chosen) {
    return results.rows().stream()
        .filter(row -> chosen.test(row.run()))
        .map(row -> row.cell().label())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "src/test/resources/format-1/fixture,RUN,false",
    "src/test/resources/format-1-store/sweep,SWEEP,false",
    "src/test/resources/format-2/run/mixed,RUN,false",
    "src/test/resources/format-2/solve/report,SOLVE,false",
    "src/test/resources/format-2/tune/tune,TUNE,true"
  })
  void infersTheCommand(Path experiment, Invocation.Verb verb, boolean tuned) {
    Results results = read(experiment);
    assertThat(results.outline().invocation().verb()).isEqualTo(verb);
    assertThat(results.isTuned()).isEqualTo(tuned);
  }

  @Test
  void infersWhatEachMethodIs() {
    Results mixed = read(STORED.resolve("run/mixed"));
    assertThat(labels(mixed, RunRecord::isScript)).containsExactly("plain_admm", "ista");
    assertThat(labels(mixed, RunRecord::isCommand)).containsExactly("external");
    assertThat(labels(mixed, run -> run.caveats().countsSweeps()))
        .containsExactly("coordinate-descent");
    assertThat(mixed.rows())
        .map(row -> row.run().provenance().interpreter())
        .containsExactly("", "", "Python 3.11.2 with NumPy 1.24.2", "Octave 7.3.0", "");
  }

  @Test
  void tellsTrialsFromWinners() throws IOException {
    Path root = STORED.resolve("tune");
    List<Results> all = Results.readAll(root);
    assertThat(labels(all.get(0), RunRecord::isTrial)).isEmpty();
    assertThat(FolderCopy.strays(root, all)).isNotEmpty().allMatch(RunRecord::isTrial);
    assertThat(all.get(0).outline().invocation().search().options()).containsExactly("--budget 2");
  }

  @ParameterizedTest
  @CsvSource({"bad input: no such file,true", "java.lang.Error: bad input: x,false"})
  void infersWhoseFaultAFailureIs(String error, boolean badInput) {
    JsonObject old =
        JsonParser.parseString(Text.read(STORED.resolve("solve/result.json"))).getAsJsonObject();
    old.addProperty("error", error);
    assertThat(Migration.record(old).caveats().badInput()).isEqualTo(badInput);
  }

  @Test
  void anOldSolveIsNotLookedForInTheStore() {
    Results solve = read(STORED.resolve("solve/report"));
    assertThat(solve.rows().get(0).run().spec().purpose()).isEqualTo(RunSpec.Purpose.SOLVE);
    assertThat(Damage.behind(STORED.resolve("run"), List.of(solve))).isEmpty();
  }

  @Test
  void anExperimentFileGivesItsFolder() {
    assertThat(read(STORED.resolve("run/own")).outline().invocation().folder())
        .isEqualTo("/tmp/study");
  }

  /** What the migration makes of today's results, once they have lost their invocation. */
  private static Invocation inferred(Path experiment) {
    JsonObject json = JsonParser.parseString(Json.GSON.toJson(read(experiment))).getAsJsonObject();
    List.of("verb", "folder", "search").forEach(json.getAsJsonObject("outline")::remove);
    return Migration.results(new StringReader(json.toString()), experiment.resolve(Results.FILE))
        .outline()
        .invocation();
  }

  @Test
  void infersWhereACommandWasTyped() throws IOException {
    Path here = Path.of("").toAbsolutePath();
    Path far =
        Files.createDirectory(
            folder.resolve(
                "it's far, and has a name so long that a line of YAML must be folded in it"));
    Path b = Files.copy(Cli.CASES.resolve("lasso/b.csv"), far.resolve("b.csv"));
    Cli.ok(
        "sweep lasso --method admm --grid beta=1,2 --iterations 2 --figures svg",
        List.of(
            "--data",
            "A=./" + Cli.CASES.resolve("lasso/A.csv"),
            "--data",
            "b=" + here.relativize(b)),
        "--out",
        folder.resolve("out"));
    Invocation declared = read(folder.resolve("out/sweep")).outline().invocation();
    assertThat(declared.folder()).isEqualTo(here.toString());
    assertThat(inferred(folder.resolve("out/sweep"))).isEqualTo(declared);
  }

  @Test
  void infersHowASearchWasAskedFor() throws IOException {
    Path guest = Path.of("examples/InertialAdmm.java").toAbsolutePath();
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            "{problem: lasso, set: {m: 5, n: 9}, methods: [admm], figures: []}");
    Cli.ok(
        "tune", file, "--budget 1 --plugin", guest, "--figures svg --out", folder.resolve("out"));
    Invocation declared = read(folder.resolve("out/e")).outline().invocation();
    assertThat(declared.search())
        .isEqualTo(
            new Invocation.Searching(true, List.of("--budget 1"), List.of(guest.toString())));
    assertThat(inferred(folder.resolve("out/e"))).isEqualTo(declared);
  }

  @Test
  void aFolderShowsNoMoreThanTheFilesThatWereRead() {
    Path typedIn = Path.of("/home/ann/secret/work");
    assertThat(Invocation.visible(typedIn, List.of())).isEmpty();
    assertThat(Invocation.visible(typedIn, List.of(Path.of("/data/a.csv")))).isEqualTo("/_/_/_/_");
    assertThat(Invocation.visible(typedIn, List.of(Path.of("/home/ann/a.csv"))))
        .isEqualTo("/home/ann/_/_");
  }

  @Test
  void infersWhichProblemsAreFilesAndWhetherTheyGenerate() {
    Path site = Path.of("results/standard");
    assertThat(
            read(site.resolve("chen2016-counterexample"))
                .outline()
                .presentation()
                .problems()
                .values())
        .map(Presentation.Wording::form)
        .containsOnly(Presentation.Form.FILE);
    assertThat(
            read(site.resolve("boyd2011-section-11.1.1"))
                .outline()
                .presentation()
                .problems()
                .values())
        .map(Presentation.Wording::form)
        .containsOnly(Presentation.Form.FILE_WITH_GENERATOR);
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    Path file = Files.createDirectory(folder.resolve("e")).resolve(Results.FILE);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(("{\"format\":" + (Results.FORMAT + 1) + "}").getBytes(UTF_8));
    }
    Cli done = Cli.run("report", folder);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("format " + (Results.FORMAT + 1));
  }
}
