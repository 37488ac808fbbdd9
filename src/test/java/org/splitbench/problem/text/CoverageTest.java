package org.splitbench.problem.text;

import static java.lang.Double.parseDouble;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.model.Instance;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Stop;

/** The problems of docs/coverage.md. The expected numbers are from expected.py, beside them. */
class CoverageTest {
  private static final String FOLDER = "src/test/resources/coverage/";

  private static List<Map<String, String>> rows(String table, String problem) throws IOException {
    return Cli.csv(Path.of(FOLDER, table)).stream()
        .filter(row -> problem.equals(row.get("problem")))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(files = FOLDER + "steps.txt", delimiter = '|')
  void admmTakesTheSourcesSteps(String name, String steps) throws IOException {
    Instance instance = Fixtures.stated(Path.of(FOLDER, name + ".yaml"));
    assertThat(Fixtures.run(instance, "admm", "", Stop.after(2)).splitting().describe())
        .isEqualTo(steps);
    List<Map<String, String>> iterates = rows("iterates.csv", name);
    List<Map<String, String>> optima = rows("optima.csv", name);
    assertThat(iterates.size() + optima.size()).isPositive();
    for (Map<String, String> row : iterates) {
      int k = Integer.parseInt(row.get("iteration"));
      Outcome run = Fixtures.run(instance, "admm", "beta=" + row.get("beta"), Stop.after(k));
      double[] expected =
          Arrays.stream(row.get("solution").split(" ")).mapToDouble(Double::parseDouble).toArray();
      assertThat(instance.solution(requireNonNull(run.state())).entries().toArray())
          .as("%s, iterate %d", name, k)
          .containsExactly(expected, within(1e-9));
      assertThat(run.objective())
          .as("%s, objective %d", name, k)
          .isCloseTo(parseDouble(row.get("objective")), within(1e-8));
    }
    for (Map<String, String> row : optima) {
      assertThat(Fixtures.solved(instance, "admm", 1e-8).objective())
          .as(name)
          .isCloseTo(parseDouble(row.get("optimum")), withinPercentage(1e-4));
    }
  }

  @Test
  void theManualCountsAndQuotesTheFiles() throws IOException {
    List<String> tested =
        Files.readAllLines(Path.of(FOLDER, "steps.txt")).stream()
            .map(line -> line.substring(0, line.indexOf(' ')) + ".yaml")
            .toList();
    try (Stream<Path> files = Files.list(Path.of(FOLDER))) {
      assertThat(files.map(file -> file.getFileName().toString()).filter(n -> n.endsWith(".yaml")))
          .containsExactlyInAnyOrderElementsOf(tested);
    }
    String page = Files.readString(Path.of("docs/coverage.md"));
    List<String> table = page.lines().filter(line -> line.startsWith("| ")).skip(1).toList();
    assertThat(page).contains("%d of the %d".formatted(tested.size(), table.size()));
    List<String> stated = table.stream().filter(row -> !row.contains("Not stated")).toList();
    assertThat(stated).hasSameSizeAs(tested);
    for (int k = 0; k < tested.size(); k++) {
      assertThat(stated.get(k)).contains("(../" + FOLDER + tested.get(k) + ")");
      List<String> cells = List.of(stated.get(k).replace("`", "").split(" ?\\| ?"));
      assertThat(
              Files.readAllLines(Path.of(FOLDER, tested.get(k))).stream()
                  .map(line -> line.replaceAll("[\\[\\]]", "")))
          .contains("minimize: " + cells.get(3), "subject_to: " + cells.get(4));
    }
  }
}
