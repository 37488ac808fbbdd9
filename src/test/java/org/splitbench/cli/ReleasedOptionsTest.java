package org.splitbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.splitbench.Cli;

class ReleasedOptionsTest {
  /** A line is a command and perhaps one option, which ends in = if it takes a value. */
  private static final Path OPTIONS = Path.of("src/test/resources/releases/4c60393/options.txt");

  @Test
  void everyCommandAndOptionIsStillThere() throws IOException {
    Map<String, String> helps = new HashMap<>();
    for (String line : Files.readAllLines(OPTIONS)) {
      String[] parts = line.split(" (?=-)");
      String help = helps.computeIfAbsent(parts[0], command -> Cli.ok(command, "--help").out());
      assertThat(help).startsWith("Usage: splitbench " + parts[0]);
      if (parts.length > 1) {
        String ending = parts[1].endsWith("=") ? "(, --[\\w-]+)*=" : "[\\s,]";
        assertThat(help)
            .as(line)
            .containsPattern("(?m)^ +(-[\\w-]+, )*" + parts[1].replace("=", "") + ending);
      }
    }
  }
}
