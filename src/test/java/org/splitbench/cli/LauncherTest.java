package org.splitbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;

/** The script that both launchers end with, in a JVM of its own. */
class LauncherTest {
  @TempDir Path folder;

  /** The shell makes the accented name, so that this JVM's own locale does not matter. */
  private Cli inspectAnAccentedFile(Map<String, String> variables) throws Exception {
    String script =
        """
        file=$1/$(printf 'donn\\303\\251es.csv')
        trap 'rm "$file"' EXIT
        printf '1,2,3\\n4,5,6\\n' >"$file"
        (start_splitbench "$2" unknown inspect "$file")
        """;
    return launch(script, variables);
  }

  private Cli launch(String commands, Map<String, String> variables) throws Exception {
    assumeTrue(Cli.works("bash", "-c", "locale"), "skipped: no bash");
    String script = "set -euo pipefail\n. src/main/dist/bin/start.sh\n" + commands;
    ProcessBuilder builder =
        new ProcessBuilder(
            "bash", "-c", script, "-", folder.toString(), System.getProperty("java.class.path"));
    builder.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(variables);
    Process process = builder.redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG", "LC_TIME"})
  void opensAnAccentedPathWhenALocaleIsNotInstalled(String variable) throws Exception {
    Cli done =
        inspectAnAccentedFile(
            Map.of(
                variable,
                "xx_XX.UTF-8",
                "LC_CTYPE",
                variable.equals("LANG") ? "" : "C.UTF-8",
                "SPLITBENCH_JAVA_OPTS",
                "-XX:+UseParallelGC"));
    assertThat(done.out()).contains("sum: 21").doesNotContain("warning");
    assertThat(done.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:MaxRamPercentage=70", "-Xnx8g", "--add-open=a/b=c"})
  void namesAMistypedJvmOption(String option) throws Exception {
    Cli done = inspectAnAccentedFile(Map.of("SPLITBENCH_JAVA_OPTS", option));
    assertThat(done.out()).contains("Unrecognized", option.replace("-XX:", ""));
    assertThat(done.status()).isNotZero();
  }

  @Test
  void aQuickReplicationStartsWithinTheUsersSmallHeap() throws Exception {
    Cli done =
        launch(
            "start_splitbench \"$2\" unknown replicate chen2016 --estimate",
            Map.of("SPLITBENCH_JAVA_OPTS", "-Xmx200m"));
    assertThat(done.out()).contains("15 runs");
    assertThat(done.status()).isZero();
  }

  @Test
  void clearsTheFolderOfAKilledFirstSolveAndNoOther() throws Exception {
    assumeTrue(Cli.works("bash", "-c", "true"), "skipped: no bash");
    String script =
        """
        set -euo pipefail
        . src/main/dist/bin/start.sh
        cd "$1"
        ended=$(sh -c 'echo $$')
        mkdir "scratch.$HOSTNAME."{$ended.dead,$$.live,other.$ended.near} "scratch.elsewhere.$ended.far"
        use_archive "$1/classes.jsa"
        """;
    assertThat(Cli.works("bash", "-c", script, "-", folder.toString())).isTrue();
    assertThat(folder.toFile().list())
        .extracting(name -> name.replaceAll(".*\\.", ""))
        .containsExactlyInAnyOrder("live", "near", "far");
  }

  /** A newer bash runs these without complaint, so only the text can tell. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scripts/splitbench",
        "src/main/dist/bin/splitbench",
        "src/main/dist/bin/start.sh",
        "examples/paper/build"
      })
  void usesNothingThatBash32Lacks(String file) throws Exception {
    assertThat(Files.readString(Path.of(file)))
        .doesNotContainPattern("(local|declare) [^\n;]*=\\(")
        .doesNotContainPattern("(local|declare) -[Agn]|mapfile|readarray|coproc|&>>|\\|&|;;?&")
        .doesNotContainPattern("\\$\\{\\w+(,|\\^|@[A-Z]|\\[-)|=~ [^$]");
  }

  @Test
  void warnsOfWhatTheJvmTakesWithoutAWord() {
    Properties properties = new Properties();
    properties.putAll(Map.of("splitbench.threads", "2", "splitbench.commit", "a", "other", ""));
    assertThat(JvmSettings.warnings(properties, List.of("donn\u00e9es"))).isEmpty();
    properties.putAll(Map.of("splitbench.thread", "2", "splitbench.warmup", "off"));
    assertThat(JvmSettings.warnings(properties, List.of("donn\ufffd\ufffdes")))
        .satisfiesExactly(
            line -> assertThat(line).contains("the nearest is 'splitbench.threads'"),
            line -> assertThat(line).contains("'off'"),
            line -> assertThat(line).contains("set LC_ALL"));
  }
}
