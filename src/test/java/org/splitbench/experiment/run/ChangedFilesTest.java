package org.splitbench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.FileWatch;
import org.splitbench.experiment.plugin.Plugin;

/**
 * Files that are saved while a command is under way. A command among the methods does the saving.
 */
class ChangedFilesTest {
  private static final String SMALL =
      "problem: lasso\nset: {m: 5, n: 8, nonzeros: 2}\nstop: {iterations: 5}\nfigures: []\n";
  private static final String REPORT =
      "printf 'seconds,objective\\n1,%s\\n' ${value:-1} >trace.csv\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** An entry that runs those commands in our folder, if the file "armed" is there. */
  private String saver(String commands) throws IOException {
    write("armed", "");
    write("save.sh", REPORT + "cd \"$(dirname \"$0\")\"; rm armed || exit 0\n" + commands);
    return "{label: saver, command: [sh, save.sh]}";
  }

  private Cli run(String yaml) throws IOException {
    return Cli.run("run", write("e.yaml", yaml), "--out", folder.resolve("out"));
  }

  private List<String> objectives() throws IOException {
    return Cli.csv(folder.resolve("out/runs.csv")).stream()
        .map(row -> row.get("objective"))
        .toList();
  }

  @Test
  void aPlugInRunsAsItWasHashed() throws IOException {
    String source = Files.readString(Path.of("examples/RelaxedAdmm.java"));
    write("Mine.java", source);
    write("edited", source.replace("updateMultiplier(beta)", "updateMultiplier(beta / 2)"));
    String yaml = SMALL + "plugins: [Mine.java]\nmethods: [%s, relaxed-admm]";
    assertThat(run(yaml.formatted(saver("cp edited *.java"))).status()).isZero();
    assertThat(folder.resolve("Mine.java")).hasSameTextualContentAs(folder.resolve("edited"));
    write("Mine.java", source);
    assertThat(Cli.ok("verify", folder.resolve("out")).out()).contains("2 runs made again; all");
  }

  @Test
  void aJarAndTheJarsThatItListsRunAsTheyWereHashed() throws IOException {
    write(
        "Mine.java",
        Files.readString(Path.of("examples/RelaxedAdmm.java"))
                .replace("RelaxedAdmm", "Mine")
                .replace("\"relaxed-admm\"", "Late.name()")
            + "class Late { static String name() { return \"late\"; } }");
    tool("javac", "-proc:none", "-d", folder, folder.resolve("Mine.java"));
    Path library = folder.resolve("late.jar");
    tool("jar", "cf", library, "-C", folder, "Late.class");
    Path jar = folder.resolve("mine.jar");
    tool("jar", "cfm", jar, write("list", "Class-Path: late.jar\n"), "-C", folder, "Mine.class");
    Plugin plugin = Plugin.of(jar);
    Files.writeString(library, "being built");
    assertThat(FileRef.ofCode(jar).identity()).isNotEqualTo(plugin.file().identity());
    Files.writeString(jar, "being built");
    assertThat(Plugin.of(plugin.file(), FileRef::source).methods().get(0).name()).isEqualTo("late");
  }

  private static void tool(String name, Object... words) {
    String[] args = java.util.Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  @Test
  void dataThatIsSavedBeforeItsRunStoresNothingAndTheOtherRunsAreKept() throws IOException {
    String table = "1.0,2,3\n4,5,7\n2,0,1\n";
    write("d.csv", table);
    String yaml =
        """
        problem: lasso
        figures: []
        cases:
          - {name: first, set: {m: 5, n: 8, nonzeros: 2}, methods: [%s]}
          - {name: second, data: {A: "d.csv#features", b: "d.csv#labels"}, methods: [admm]}
        """
            .formatted(saver("echo 9,9,9 >>d.csv"));
    Cli refused = run(yaml);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("d.csv was changed", "1 of 2 runs");
    write("d.csv", table);
    assertThat(run(yaml).err()).contains("2 runs", " 1 to compute");
    Cli.ok("verify", folder.resolve("out"));
  }

  @Test
  void dataThatIsSavedAndPutBackWhileItIsReadIsNoticed() throws IOException {
    Path data = write("d.csv", "1");
    FileTime time = Files.getLastModifiedTime(data);
    List<FileRef> files = List.of(new FileRef(data.toString(), "", new Source(data, "").sha256()));
    assertThat(FileWatch.reading(files, FileRef::source, () -> 7)).isEqualTo(7);
    assertThatThrownBy(
            () ->
                FileWatch.reading(
                    files,
                    FileRef::source,
                    () -> {
                      try {
                        write("d.csv", "2");
                        return Files.setLastModifiedTime(write("d.csv", "1"), time);
                      } catch (IOException e) {
                        throw new UncheckedIOException(e);
                      }
                    }))
        .hasMessageContaining("d.csv was changed");
  }

  @Test
  void aHelperBesideAScriptCountsTowardItsKey() throws IOException {
    write("main.sh", ". \"$(dirname \"$0\")/steps.sh\"\n" + REPORT);
    String yaml = SMALL + "methods: [{label: own, command: [sh, main.sh]}]";
    for (String value : List.of("7", "4")) {
      write("steps.sh", "value=" + value);
      assertThat(run(yaml).err()).contains("1 to compute");
      assertThat(objectives()).containsExactly(value);
    }
    write("notes.txt", "no code");
    assertThat(run(yaml).err()).contains(" 0 to compute");
    write("plot.py", "");
    Cli.ok("verify", folder.resolve("out"));
    write("steps.sh", "value=5");
    assertThat(Cli.run("verify", folder.resolve("out")).out()).contains("steps.sh", "SHA-256");
  }

  @Test
  void aScriptsRunIsNotStoredIfCodeBesideItIsSavedMeanwhile() throws IOException {
    write("steps.sh", "value=1\n");
    for (var saving :
        Map.of(
                "steps.sh",
                "echo value=2 >steps.sh; echo value=1 >steps.sh",
                "new.py",
                "touch new.py")
            .entrySet()) {
      Cli refused = run(SMALL + "methods: [" + saver(saving.getValue()) + "]");
      assertThat(refused.err()).contains(saving.getKey() + " was changed", "not stored");
      assertThat(folder.resolve("out/store")).doesNotExist();
    }
  }
}
