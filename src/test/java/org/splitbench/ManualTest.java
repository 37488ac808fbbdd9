package org.splitbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.splitbench.base.Metric;
import org.splitbench.experiment.plugin.BuiltInProblems;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.yaml.Vocabulary;
import org.splitbench.method.Method;
import org.splitbench.problem.Problem;

/**
 * The manual's tables against the declarations, and its links against its pages. LexiconTest does
 * the same for the terms.
 */
class ManualTest {
  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(one -> one.group(1)).toList();
  }

  /** The names in that column of the tables with that head. */
  private static List<String> listed(String page, String head, int column) throws IOException {
    return found(
            "(?m)^(\\| " + head + " \\|.*\\n(?:\\|.*\\n)+)",
            Files.readString(Path.of("docs", page)))
        .stream()
        .flatMap(String::lines)
        .flatMap(row -> found("`([^`]+)`", row.split("(?<!\\\\)\\|")[column]).stream())
        .distinct()
        .toList();
  }

  @Test
  void theTablesOfMethodsHaveEveryMethodAndNoOther() throws IOException {
    assertThat(
            Stream.concat(
                    listed("methods.md", "method", 1).stream(),
                    listed("methods.md", "compared in", 2).stream())
                .distinct())
        .containsExactlyInAnyOrderElementsOf(Methods.ALL.stream().map(Method::name).toList());
  }

  @Test
  void theTableOfProblemsHasEveryProblemAndNoOther() throws IOException {
    assertThat(listed("problems.md", "problem", 1))
        .containsExactlyInAnyOrderElementsOf(
            BuiltInProblems.all().stream().map(Problem::name).toList());
  }

  @Test
  void theTablesOfMetricsHaveEveryMetricAndNoOther() throws IOException {
    assertThat(listed("metrics.md", "metric", 1))
        .filteredOn(name -> !name.endsWith(".NAME"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    Vocabulary.METRICS.stream(),
                    Stream.of(Metric.CURVES, Metric.QUALITY, Metric.DEGRADED.values())
                        .flatMap(Collection::stream)
                        .map(Metric::name))
                .distinct()
                .toList());
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("./README.md")));
    FileUtils.listFiles(new File("docs"), new String[] {"md"}, false)
        .forEach(file -> pages.add(file.toPath()));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : found("\\]\\((?!https?:)([^)\\s]+)\\)", Files.readString(page))) {
        String[] parts = link.split("#");
        Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(file)
            || (parts.length > 1
                && file.toString().endsWith(".md")
                && !anchors(file).contains(parts[1]))) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return found("(?m)^#+ (.*)", Files.readString(page)).stream()
        .map(
            heading ->
                heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
