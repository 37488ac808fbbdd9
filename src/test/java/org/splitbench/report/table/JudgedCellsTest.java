package org.splitbench.report.table;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.TableSpec;
import org.splitbench.experiment.definition.TableSpec.Pick;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.yaml.Restyling;

/** Every cell of every judged table, in every format, has the verdict that verdicts.csv has. */
class JudgedCellsTest {
  private static final Pattern SIGN = Pattern.compile("\\) (✓|✗|\\[✗]|\\?|–)");
  private static final Pattern STYLE =
      Pattern.compile("<td class=\"number (reproduced|not-reproduced|inconclusive|not-compared)");
  private static final Map<String, String> NOT_RUN = Map.of("verdict", "not-compared");

  @TempDir Path folder;

  @Test
  void onThePublishedSite() throws IOException {
    assertThat(check(Path.of("results/standard"))).hasSizeGreaterThan(500).contains("✓", "?");
  }

  /** Printed runs admm alone, fitted leaves it out, and corrected skips the second case. */
  @Test
  void onAFreshRun() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            problem: lasso
            set: {m: 10, n: 20, nonzeros: 2}
            stop: {iterations: 20}
            methods: [admm, bprsm]
            readings:
              printed: {methods: [admm]}
              corrected: {reason: a test, stop: {iterations: 40}}
              fitted: {reason: a test, methods: [bprsm]}
            cases: [{name: a}, {name: b, corrected: {skip: true}}]
            figures: []
            tables: [{name: t, metric: set.m, format: "%.0f"}]
            claims:
              - metric: set.m
                rule: {ratio_to: admm, relative: 0.1}
                published: &table {a: {admm: 30, bprsm: 30}, b: {admm: 10, bprsm: 10}}
              - {metric: set.m, rule: {relative: 0.1}, published: *table}
            """);
    Path out = folder.resolve("out");
    Cli.ok("run", file, "--out", out);
    assertThat(String.join(" ", check(out))).isEqualTo("✗ ✓ – –" + " [✗] – [✗] –" + " ✗ ✓ [✗] ✓");
    assertThat(Files.readString(out.resolve("e/t-corrected.md"))).contains("| admm | 10 |  |");
  }

  /** Returns the signs that it has checked. */
  private List<String> check(Path site) throws IOException {
    List<Map<String, String>> verdicts = Cli.csv(site.resolve("verdicts.csv"));
    List<String> checked = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (Outline outline : outlines(site)) {
      List<Reading> readings = outline.cells().stream().map(Condition::reading).distinct().toList();
      Path page = site.resolve((outline.paper().isEmpty() ? "index" : outline.paper()) + ".html");
      for (TableSpec table : outline.presentation().tables()) {
        for (Reading reading : readings) {
          String name = table.name() + (readings.size() > 1 ? "-" + Names.of(reading) : "");
          Path stem = site.resolve(outline.name()).resolve(Names.slug(name + "-judged"));
          List<Map<String, String>> rows =
              picks(table).flatMap(pick -> row(outline, pick, reading, verdicts)).toList();
          checked.addAll(compare(stem, page, rows));
          Stream.of(".md", ".tex", ".html").forEach(end -> files.add(Path.of(stem + end)));
        }
      }
    }
    try (Stream<Path> all = Files.walk(site)) {
      assertThat(all.filter(file -> file.toString().contains("-judged.")))
          .containsExactlyInAnyOrderElementsOf(files);
    }
    return checked;
  }

  /** With the claims and tables of the copy of each experiment's file. */
  private List<Outline> outlines(Path site) throws IOException {
    Path copy = folder.resolve("copy");
    for (Path results : Results.files(site)) {
      Path own = Files.createDirectories(copy.resolve(site.relativize(results)).getParent());
      Files.copy(results, own.resolve(Results.FILE));
      Files.copy(results.resolveSibling(Restyling.COPY), own.resolve(Restyling.COPY));
    }
    List<Outline> outlines = new ArrayList<>();
    try (OutputFolder opened = new OutputFolder(copy, Progress.SILENT)) {
      for (Results stored : Results.readAll(copy)) {
        outlines.add(Restyling.apply(stored, opened, Progress.SILENT).outline());
      }
    }
    return outlines;
  }

  private static Stream<Pick> picks(TableSpec table) {
    List<Pick> picks = new ArrayList<>();
    for (TableSpec.Part part : table.parts()) {
      for (TableSpec.Row row : part.rows()) {
        part.columns().stream()
            .filter(column -> !row.isHeading() && !column.isText())
            .forEach(column -> picks.add(column.pick().or(row.pick())));
      }
    }
    return picks.stream();
  }

  /** The row of verdicts.csv for a cell; none if the paper has no number there. */
  private static Stream<Map<String, String>> row(
      Outline outline, Pick pick, Reading reading, List<Map<String, String>> verdicts) {
    List<String> facts =
        outline.claims().stream()
            .filter(claim -> publishes(claim, pick))
            .map(claim -> pick.caseName() + ": " + claim.text() + " of " + pick.method())
            .toList();
    List<Map<String, String>> all =
        verdicts.stream()
            .filter(row -> outline.paper().equals(row.get("paper")))
            .filter(row -> outline.artifact().equals(row.get("artifact")))
            .filter(row -> facts.contains(StringUtils.substringBefore(row.get("claim"), " over ")))
            .toList();
    Reading shown = has(outline, pick, reading) ? reading : Reading.PRINTED;
    List<Map<String, String>> own =
        all.stream().filter(row -> Names.of(shown).equals(row.get("reading"))).toList();
    Stream<Map<String, String>> fitting =
        own.stream()
            .filter(
                row ->
                    Metric.named(pick.metric()).isTime()
                        ? !"not-compared".equals(row.get("verdict"))
                        : "number".equals(row.get("test")));
    // A claim may be limited to other readings.
    boolean judged = !(has(outline, pick, shown) ? own : all).isEmpty();
    return judged ? Stream.of(fitting.findFirst().orElse(NOT_RUN)) : Stream.empty();
  }

  private static boolean has(Outline outline, Pick pick, Reading reading) {
    return outline.cells().stream()
        .filter(cell -> cell.reading() == reading && cell.caseName().equals(pick.caseName()))
        .anyMatch(cell -> cell.label().equals(pick.method()));
  }

  private static boolean publishes(Claim claim, Pick pick) {
    return claim.metric().equals(pick.metric())
        && claim.published().getOrDefault(pick.caseName(), Map.of()).containsKey(pick.method());
  }

  private static String sign(Map<String, String> row) {
    return switch (requireNonNull(row.get("verdict"))) {
      case "reproduced" -> "✓";
      case "not-reproduced" -> "".equals(row.get("doubt")) ? "✗" : "[✗]";
      case "inconclusive" -> "?";
      default -> "–";
    };
  }

  private static List<String> compare(Path stem, Path page, List<Map<String, String>> rows)
      throws IOException {
    List<String> signs = rows.stream().map(JudgedCellsTest::sign).toList();
    String markdown = Files.readString(Path.of(stem + ".md")).replace("\\", "");
    String latex =
        StringUtils.replaceEach(
            Files.readString(Path.of(stem + ".tex")),
            new String[] {"$\\surd$", "$\\times$", "{[}", "{]}", "\\textendash{}"},
            new String[] {"✓", "✗", "[", "]", "–"});
    String html = body(Files.readString(Path.of(stem + ".html")));
    for (String text : List.of(markdown, rejoined(latex, markdown), html.replace("&ndash;", "–"))) {
      assertThat(found(SIGN, text)).as("%s", stem).isEqualTo(signs);
    }
    assertThat(found(STYLE, html))
        .as("%s", stem)
        .isEqualTo(rows.stream().map(row -> row.get("verdict")).toList());
    // On the page, each table stands just before the link to its own file.
    String link = page.resolveSibling("").relativize(stem) + ".html\">HTML<";
    String before = StringUtils.substringBeforeLast(Files.readString(page), link);
    assertThat(body(before).replaceAll("</?a\\b[^>]*>", "")).as("%s", stem).isEqualTo(html);
    return signs;
  }

  /**
   * LaTeX has a wide table in pieces. Their lines are joined until they have as many signs as those
   * of the Markdown.
   */
  private static String rejoined(String latex, String markdown) {
    Function<Stream<String>, List<Integer>> counts =
        lines -> lines.map(line -> found(SIGN, line).size()).filter(count -> count > 0).toList();
    List<Integer> wanted = counts.apply(markdown.lines());
    List<String> whole = new ArrayList<>();
    List<String> part = new ArrayList<>();
    for (String piece : StringUtils.substringsBetween(latex, "\\toprule", "\\bottomrule")) {
      List<String> lines = StringUtils.substringAfter(piece, "\\midrule").lines().toList();
      List<String> before = part;
      part =
          new ArrayList<>(
              IntStream.range(0, lines.size())
                  .mapToObj(k -> (before.isEmpty() ? "" : before.get(k)) + lines.get(k))
                  .toList());
      List<Integer> got = counts.apply(Stream.concat(whole.stream(), part.stream()));
      if (got.equals(wanted.subList(0, got.size()))) {
        whole.addAll(part);
        part = new ArrayList<>();
      }
    }
    return String.join("\n", whole);
  }

  private static String body(String html) {
    return StringUtils.substringBefore(StringUtils.substringAfterLast(html, "<tbody>"), "</tbody>");
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
