package org.splitbench.experiment.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;

/** A script's form follows from what it does, whatever words its source has. */
class ScriptFormTest {
  private static final Path RELEASE = Path.of("src/test/resources/releases/4c60393");
  private static final String THREE_BLOCKS =
      "stable-pcp --plugin %1$s/stable-pcp.yaml --data C=%1$s/data/spiked.csv --iterations 5 --reference none --figures svg"
          .formatted(RELEASE);

  @TempDir Path folder;

  @BeforeAll
  static void findPython() throws InterruptedException {
    Scripts.needPython();
  }

  private Path edited(String released, String from, String to) throws IOException {
    Path file = RELEASE.resolve(released);
    String text = Files.readString(file);
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve(file.getFileName()), text.replace(from, to));
  }

  private Cli run(String problem, Path script) {
    return Cli.run("solve", problem, "--plugin", script, "--out", folder.resolve("out"));
  }

  private JsonObject solved(String problem, Path script) throws IOException {
    Cli done = run(problem, script);
    assertThat(done.status()).as(done.err()).isZero();
    return Cli.result(folder.resolve("out"));
  }

  @Test
  void anOctaveHelperGetsTheData() throws Exception {
    Scripts.needInterpreterOf("mine.m");
    Path mine = Path.of("src/test/resources/faults/octave-helper/mine.m");
    JsonObject result = solved("lasso --set m=10 --set n=20 --stop obj_err --figures svg", mine);
    assertThat(result.get("objective").getAsDouble()).isCloseTo(0.463656691, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "octave/plain_admm.m,while true,while true % no data and no problem.blocks,true",
    "plain_admm.py,while True:,while 'blocks':,true",
    "octave/any_blocks.m,while true,while true % data,false",
    "any_blocks.py,problem.blocks,vars(problem)['blo' + 'cks'],false"
  })
  void itsWordsChangeNothing(String released, String from, String to, boolean reformulated)
      throws Exception {
    Scripts.needInterpreterOf(released);
    JsonObject plain = solved(THREE_BLOCKS, RELEASE.resolve(released));
    assertThat(plain.getAsJsonObject("splitting").get("reformulation").getAsString().isEmpty())
        .isNotEqualTo(reformulated);
    assertThat(solved(THREE_BLOCKS, edited(released, from, to)).get("digest"))
        .isEqualTo(plain.get("digest"));
  }

  @Test
  void aMultiplierUnderAComputedKeyCounts() throws IOException {
    Path script = edited("plain_admm.py", "\"multiplier\"", "'multi' + 'plier'");
    assertThat(solved(Scripts.LASSO, script).get("status").getAsString()).isEqualTo("converged");
  }

  @Test
  void aMultiplierThatIsOnlyNamedDoesNot() throws IOException {
    assertThat(run(Scripts.LASSO, edited("ista.py", "while True:", "while 'multiplier':")).status())
        .isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aRehearsalLeavesNothingInAGlobalVariable() throws IOException {
    JsonObject plain = solved(Scripts.LASSO, RELEASE.resolve("plain_admm.py"));
    Path script =
        edited("plain_admm.py", "    while True:", "    RANGES.pop('beta')\n    while True:");
    assertThat(solved(Scripts.LASSO, script).get("digest")).isEqualTo(plain.get("digest"));
  }

  /** The other form would hide the fault, or name another. */
  @ParameterizedTest
  @CsvSource({
    "any_blocks.py,lam = lam - beta,lam = 1 / (3 - len(values)) * lam - beta",
    "plain_admm.py,lam = lam - beta,lam = 1 / 0 * lam - beta"
  })
  void aFaultIsThatOfItsOwnForm(String released, String from, String to) throws IOException {
    assertThat(run(THREE_BLOCKS, edited(released, from, to)).err()).contains("ZeroDivisionError");
  }

  @Test
  void anOctaveMethodOnTheDataDeclinesTheEquilibratedModel() throws Exception {
    Scripts.needInterpreterOf("ista.m");
    String raw =
        "--data A=%1$s#features --data b=%1$s#labels"
            .formatted("src/test/resources/faults/tables/raw.csv");
    JsonObject result =
        solved(
            "lasso --iterations 3 --equilibrate on --figures svg " + raw,
            RELEASE.resolve("octave/ista.m"));
    assertThat(result.get("equilibrated").getAsBoolean()).isFalse();
    assertThat(result.get("notes").toString()).doesNotContain("fails");
  }
}
