package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.base.Groups;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.BuiltInExperiments;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.Explanation;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.definition.TableSpec;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.yaml.Restyling;
import org.splitbench.report.Latex;
import org.splitbench.report.table.Headline;
import org.splitbench.report.table.LaidOut;
import org.splitbench.report.table.LatexTable;
import org.splitbench.report.table.MarkdownTable;
import org.splitbench.report.verdict.Audit;
import org.splitbench.report.verdict.Fact;
import org.splitbench.report.verdict.Judge;
import org.splitbench.report.verdict.Verdict;

/**
 * The manual and the published site must say what the stored runs say today. What they should hold
 * is written to target.
 */
class PublishedTest {
  private static final Path SITE = Path.of("results/standard");

  @TempDir static Path copy;
  private static final List<Results> RESULTS = new ArrayList<>();
  private static final Map<String, PaperSummary> PAPERS = new LinkedHashMap<>();

  @BeforeAll
  static void judge() throws IOException {
    for (Experiment experiment : BuiltInExperiments.select(List.of(), Scale.STANDARD)) {
      Path own = Files.createDirectories(copy.resolve(experiment.name()));
      Files.copy(SITE.resolve(experiment.name()).resolve(Results.FILE), own.resolve(Results.FILE));
      Files.writeString(own.resolve(Restyling.COPY), experiment.text());
    }
    try (OutputFolder folder = new OutputFolder(copy, Progress.SILENT)) {
      for (Results stored : Results.readAll(copy)) {
        RESULTS.add(Restyling.apply(stored, folder, Progress.SILENT));
      }
    }
    Groups.of(RESULTS, results -> results.outline().paper())
        .forEach(
            (paper, own) ->
                PAPERS.put(
                    paper,
                    new PaperSummary(
                        own.stream().map(Results::outline).toList(),
                        own.stream()
                            .flatMap(results -> Judge.verdicts(results).stream())
                            .toList())));
    PAPERS.remove("");
  }

  private static String authors(PaperSummary paper) {
    return Groups.distinct(paper.outlines(), outline -> outline.commentary().authors()).get(0);
  }

  private static List<Verdict> verdicts() {
    return PAPERS.values().stream().flatMap(paper -> paper.verdicts().stream()).toList();
  }

  private static void holds(String file, String name, CharSequence text) throws IOException {
    Files.writeString(Path.of("target", name), text);
    assertThat(Files.readString(Path.of(file)).contains(text))
        .as("%s should hold target/%s", file, name)
        .isTrue();
  }

  @Test
  void theReadmeHasEachPapersLine() throws IOException {
    StringBuilder lines = new StringBuilder();
    PAPERS.forEach(
        (name, paper) ->
            lines.append(
                "- [%s](%s/%s.html). %s\n".formatted(authors(paper), SITE, name, paper.line())));
    holds("README.md", "readme-papers.md", lines);
  }

  @Test
  void theReplicationPageHasEveryMainClaim() throws IOException {
    StringBuilder text = new StringBuilder();
    for (PaperSummary paper : PAPERS.values()) {
      text.append("\n### ")
          .append(authors(paper))
          .append("\n\n")
          .append(MarkdownTable.of(Headline.mainClaims(paper.claims()).without("paper")));
    }
    holds("docs/replication.md", "replication-claims.md", text);
  }

  @Test
  void theReplicationPageAndTheSiteHaveTheCounts() throws IOException {
    String counts = MarkdownTable.of(Headline.byPaper(verdicts(), false));
    holds("docs/replication.md", "replication-counts.md", counts);
    assertThat(SITE.resolve("counts.md")).usingCharset(UTF_8).hasContent(counts);
    assertThat(Cli.csv(SITE.resolve("main-claims.csv")))
        .extracting(
            row -> row.get("as printed") + row.get("with our changes") + row.get("what we found"))
        .containsExactlyInAnyOrderElementsOf(
            PAPERS.values().stream()
                .flatMap(paper -> paper.claims().stream())
                .map(
                    claim ->
                        claim.tally(Fact.View.AS_PRINTED).describe()
                            + claim.tally(Fact.View.WITH_OUR_CHANGES).describe()
                            + claim.explanation())
                .toList());
  }

  @Test
  void everyJudgedTableFitsAnArticle(@TempDir Path folder) throws Exception {
    List<String> tables = new ArrayList<>();
    for (Results results : RESULTS) {
      List<Verdict> verdicts = Judge.verdicts(results);
      for (TableSpec spec : results.outline().presentation().tables()) {
        Reading reading = results.outline().cells().get(0).reading();
        tables.add(
            "\\noindent\n" + LatexTable.of(LaidOut.judged(results, spec, reading, verdicts)));
      }
    }
    assertThat(tables).hasSizeGreaterThan(5);
    assertThat(
            Latex.article(folder, "10pt", String.join("\\newpage\n", tables))
                .lines()
                .filter(line -> line.startsWith("Overfull \\hbox")))
        .isEmpty();
  }

  @Test
  void everyMainClaimIsExplainedInItsFile() {
    assertThat(PAPERS.values().stream().flatMap(paper -> paper.claims().stream()))
        .isNotEmpty()
        .allSatisfy(
            claim ->
                assertThat(claim.offered())
                    .extracting(Explanation::text)
                    .as(claim.text())
                    .contains(claim.explanation()));
  }

  @Test
  void falsifiedTablesRarelyFoolTheJudge() throws IOException {
    List<Audit.Line> lines = Audit.of(RESULTS);
    assertThat(lines)
        .filteredOn(line -> !line.forgery().equals("rows shuffled"))
        .hasSize(4)
        .allMatch(
            line ->
                line.judged() > 50
                    && line.fooled() < 0.05 * line.judged()
                    && 2 * line.caught() > line.judged());
    assertThat(lines)
        .filteredOn(line -> line.test() == Verdict.Test.TREND)
        .singleElement()
        .matches(line -> line.fooled() < 0.1 * line.judged());
    holds("docs/replication.md", "replication-judge.md", MarkdownTable.of(Headline.audit(lines)));
  }
}
