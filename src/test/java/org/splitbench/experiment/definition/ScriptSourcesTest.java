package org.splitbench.experiment.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.data.Source;

class ScriptSourcesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void codeThatAScriptMayLoadCountsAndNothingElse() throws IOException {
    Path script = write("run.sh", "python3 main.py; ./tool; . venv/bin/activate; echo 1 >pid");
    write("main.py", "from lib.deep import step");
    write("tool", "#!/bin/sh");
    for (String name :
        "lib/deep/step.py pkg/__init__.py private/f.m pid notes.txt A.csv Mine.java .hidden.py other/x.py venv/pyvenv.cfg venv/x.py"
            .split(" ", -1)) {
      write(name, "");
    }
    Files.createSymbolicLink(folder.resolve("lib/lib"), folder);
    Files.createSymbolicLink(folder.resolve("gone.py"), folder.resolve("nowhere"));
    assertThat(FileRef.ofCode(script).beside().keySet())
        .containsExactly("lib/deep/step.py", "main.py", "pkg/__init__.py", "private/f.m", "tool");
    assertThat(FileRef.ofCode(folder.resolve("A.csv")).beside()).isEmpty();
  }

  @Test
  void aMovedFolderKeepsItsIdentity() throws IOException {
    write("one/helper.py", "h = 1");
    String identity = FileRef.ofCode(write("one/main.py", "import helper")).identity();
    Files.move(folder.resolve("one"), folder.resolve("two"));
    assertThat(FileRef.ofCode(folder.resolve("two/main.py")).identity()).isEqualTo(identity);
  }

  @Test
  void aParcelCarriesTheHashedBytesOrNothing() throws IOException {
    Path helper = write("real/helper.py", "h = 1");
    write("links/near.py", "");
    Path link =
        Files.createSymbolicLink(folder.resolve("links/main.py"), write("real/main.py", "pass"));
    FileRef file = FileRef.ofCode(link);
    assertThat(file.beside()).containsOnlyKeys("helper.py", "../links/near.py");
    Parcel parcel = Parcel.of(file, file.source());
    Files.writeString(helper, "h = 2");
    Path there = parcel.unpack(folder.resolve("there"));
    assertThat(file.differenceAt(new Source(there, ""))).isEmpty();
    assertThat(file.besideAt(new Source(there, "")).values())
        .allSatisfy(path -> assertThat(path).startsWith(folder.resolve("there")));
    assertThatThrownBy(() -> Parcel.of(file, file.source()))
        .hasMessageContaining("helper.py was changed");
  }

  @Test
  void allOurCodeIsInItsHashButWhatCannotChangeANumber() {
    assertThat(RunningCode.files("org/splitbench/").stream().filter(RunningCode::computes))
        .contains(
            "org/splitbench/experiment/run/Worker.class",
            "org/splitbench/experiment/plugin/qp.yaml",
            "org/splitbench/experiment/plugin/Methods.class")
        .anyMatch(file -> file.contains("/stand-ins/"))
        .noneMatch(file -> file.matches(".*/(report|cli|experiments)/.*"));
    assertThat(RunningCode.computes("org/splitbench/unheardof/Step.class")).isTrue();
  }
}
