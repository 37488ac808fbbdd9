package org.splitbench.experiment.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.base.Progress;
import org.splitbench.base.Sha256;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.store.BundleIndex;
import org.splitbench.experiment.store.OutputFolder;

/** Each bundle is checked after the project that it came from has gone. */
class BundleTest {
  private static final String TABLE = "1.0,2,3\n4,5,7\n2,0,1\n";
  private static final String OTHER = "2.0,1,3\n1,5,2\n2,3,1\n";
  private static final String RELEASED = "src/test/resources/format-1";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Path out() {
    return folder.resolve("project/out");
  }

  private void run(String yaml, Object... options) throws IOException {
    Cli.ok(
        "run",
        write("project/e.yaml", "figures: []\nreference: none\n" + yaml),
        "--out",
        out(),
        List.of(options));
  }

  /** Two tables of one name, and a program that loads a source beside it. */
  private void project() throws IOException {
    write("project/d.csv", TABLE);
    write("project/more data/d.csv", OTHER);
    write("project/bin/value.sh", "value=7\n");
    write(
            "project/bin/go",
            "#!/bin/sh\n"
                + ". \"$(dirname \"$0\")/value.sh\"\n"
                + "printf 'seconds,objective\\n"
                + "1,%s\\n"
                + "' $value >trace.csv\n")
        .toFile()
        .setExecutable(true);
    run(
        """
        problem: lasso
        stop: {iterations: 3}
        methods: [admm, {label: mine, command: [bin/go]}]
        cases:
          - {name: one, data: {A: d.csv#features, b: d.csv#labels}}
          - {name: two, data: {A: more data/d.csv#features, b: more data/d.csv#labels}}
        """);
  }

  /** Unpacks as Java does, which drops the run bits, and deletes the original. */
  private Path sent(Path results, String name) throws IOException {
    Path archive = folder.resolve(name + ".zip");
    Cli.ok("bundle", results, "--figures svg --out", archive);
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> all = Files.walk(zip.getPath(name))) {
      for (Path entry : all.toList()) {
        Files.copy(
            entry, Files.createDirectories(folder.resolve("far away")).resolve(entry.toString()));
      }
    }
    FileUtils.deleteDirectory(folder.resolve("project").toFile());
    return folder.resolve("far away").resolve(name);
  }

  /** Types the README's commands for running, and returns the runs of the last. */
  private List<Map<String, String>> rerun(Path bundle) throws IOException {
    Path again = null;
    for (String line : Files.readAllLines(bundle.resolve("README.md"))) {
      if (line.matches("splitbench (run|tune) .*")) {
        again = Files.createTempDirectory(folder, "again");
        Path to = again;
        Cli.ok(
            Stream.of(line.split(" "))
                .skip(1)
                .map(
                    word ->
                        word.startsWith("_bundle")
                            ? bundle.resolve(word)
                            : word.equals("../again") ? to : word)
                .toList(),
            "--figures svg");
      }
    }
    return Cli.numbers(again);
  }

  @Test
  void dataAndScriptsTravelAndTravelOn() throws IOException {
    project();
    var numbers = Cli.numbers(out());
    Path bundle = sent(out(), "first");
    try (var zip = ZipFile.builder().setPath(folder.resolve("first.zip")).get()) {
      assertThat(zip.getEntry("first/_bundle/files/bin/go").getUnixMode() & 0111).isEqualTo(0111);
    }
    assertThat(Cli.ok("verify", bundle.getParent()).out()).contains("4 runs made again; all");
    assertThat(Cli.ok("report", bundle).err()).doesNotContain("warning");
    Path second = sent(bundle, "second");
    FileUtils.deleteDirectory(bundle.toFile());
    assertThat(Cli.ok("verify", second).out()).contains("4 runs made again; all");
    assertThat(rerun(second)).isEqualTo(numbers);

    write("far away/second/_bundle/files/bin/value.sh", "value=8\n");
    Files.delete(second.resolve("_bundle/files/d.csv"));
    assertThat(Cli.run("verify", second).out())
        .contains("files/bin/value.sh no longer has", "files/d.csv is missing", "1 runs made");
  }

  @Test
  void anIndexCannotLeadOutside() throws IOException {
    project();
    Path bundle = sent(out(), "b");
    Path table = bundle.resolve("_bundle/files/d.csv");
    Files.delete(table);
    Files.createSymbolicLink(table, write("outside.csv", TABLE));
    assertThat(Cli.run("verify", bundle).out()).contains("d.csv leads outside");

    String edited =
        Files.readString(bundle.resolve(BundleIndex.FILE))
            .replace("_bundle/files/d.csv", "../../outside.csv");
    Files.writeString(bundle.resolve(BundleIndex.FILE), edited);
    assertThat(Cli.run("verify", bundle).out()).contains("index.json fails its checksum");
    try (OutputFolder own = new OutputFolder(bundle, Progress.SILENT)) {
      Json.GSON.fromJson(edited, BundleIndex.class).write(own);
    }
    assertThat(Cli.run("verify", bundle).out()).contains("../../outside.csv leads outside");
  }

  @Test
  void aMovedProjectIsFoundAndWhatIsWrongWithItIsRefused() throws IOException {
    project();
    Path out = Files.move(folder.resolve("project"), folder.resolve("moved")).resolve("out");
    assertThat(Cli.ok("verify", out).out()).contains("was found at", "4 runs made again; all");

    Path taken = write("to/taken.zip", "mine");
    assertRefused(out, taken, "taken.zip exists");
    Path archive = folder.resolve("to/b.zip");
    write("moved/bin/value.sh", "value=8\n");
    assertRefused(out, archive, "value.sh no longer has the recorded SHA-256");
    write("moved/bin/value.sh", "value=7\n");
    Files.delete(folder.resolve("moved/bin/go"));
    assertRefused(out, archive, "go: no such file");
    write("moved/out/runs.csv", "");
    assertRefused(out, archive, "runs.csv has changed");
    assertThat(taken).hasContent("mine");
    assertThat(folder.resolve("to").toFile().list()).containsExactly("taken.zip");
  }

  private static void assertRefused(Path results, Path archive, String cause) {
    Cli done = Cli.run("bundle", results, "--out", archive);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains(cause);
  }

  @Test
  void aTuningTakesItsTrainingDataAndItsPlugIn() throws IOException {
    write("project/d.csv", TABLE);
    write("project/train.csv", OTHER);
    Path plugin =
        write("project/Mine.java", Files.readString(Path.of("examples/RelaxedAdmm.java")));
    run(
        """
        problem: lasso
        methods: [admm]
        stop: {tol: 1e-2}
        data: {A: d.csv#features, b: d.csv#labels}
        tune: {budget: 2, seeds: 1, data: {A: train.csv#features, b: train.csv#labels}}
        """,
        "--plugin",
        plugin,
        "--figures",
        "svg");
    var numbers = Cli.numbers(out());
    Path bundle = sent(out(), "b");
    assertThat(bundle.resolve("README.md")).content().contains("run _bundle/e_search.yaml");
    numbers.forEach(row -> row.put("experiment", "e-search"));
    assertThat(rerun(bundle)).isEqualTo(numbers);
    write("far away/b/_bundle/files/train.csv", TABLE);
    assertThat(Cli.run("verify", bundle).out())
        .contains("train.csv no longer has", "2 runs made again; 1 difference");
  }

  @Test
  void aReleasedFolderIsJudgedAsItWasBefore() throws IOException {
    for (String name : List.of(RELEASED, RELEASED + "-store")) {
      Path bundle = sent(Path.of(name), Path.of(name).getFileName().toString());
      assertThat(Cli.run("verify", bundle).out().lines())
          .containsExactlyInAnyOrderElementsOf(
              Cli.run("verify", Path.of(name)).out().lines().toList());
    }
  }

  @Test
  void restrictedDataAndItsPicturesStayBehind() throws IOException {
    Path data = Cli.shared("datasets");
    Path copy = Files.createDirectories(folder.resolve("project")).resolve("mine.png");
    Files.copy(data.resolve("images/cameraman.png"), copy);
    Cli.run(
        "solve tv-deblur --method hybrid-badmm --iterations 1 --reference none --figures svg"
            + " --data",
        List.of("original=" + copy),
        "--out",
        out());
    assertThat(out().resolve("solution.png")).exists();
    Path bundle = sent(sent(out(), "first"), "b");
    assertThat(FileUtils.listFiles(bundle.toFile(), null, true))
        .noneMatch(
            file ->
                file.getName()
                    .matches("solution.*|pictures.*|(mine|original|observed|.*-restored)\\.png"));
    String fetch = "splitbench datasets fetch images/cameraman.png";
    assertThat(bundle.resolve("README.md"))
        .content()
        .contains(fetch, Sha256.of(data.resolve("images/cameraman.png")));
    assertThat(Cli.run("verify", bundle).out()).contains(fetch, "1 difference");
    String before = System.setProperty("splitbench.data", data.toString());
    try {
      assertThat(Cli.ok("verify", bundle).out()).contains("1 runs made again; all");
    } finally {
      System.setProperty("splitbench.data", before);
    }
  }
}
