package org.splitbench.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.data.format.Csv;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.table.MeasuredCell.Mark;
import org.splitbench.report.verdict.Judge;
import org.splitbench.report.verdict.Verdict;

class SheetTest {
  private record Item(String name, double size) {}

  private static final Sheet LISTING =
      new Listing<>("t", List.of(new Item("a|<b>", 1.23456e-5), new Item("failed", Double.NaN)))
          .text("x", Item::name)
          .number("X", 2, Item::size)
          .sheet();

  @Test
  void everyFormatWritesTheSameCells() {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    Csv.write(LISTING.values(), true, csv);
    assertThat(csv.toString(UTF_8)).isEqualToIgnoringCase("x,X_\na|<b>,1.23456e-5\nfailed,\n");
    assertThat(TerminalTable.of(LISTING).lines())
        .containsExactly("x           X_", "a|<b>   1.2e-5", "failed");
    assertThat(MarkdownTable.of(LISTING).lines())
        .containsExactly(
            "| x | X\\_ |", "| --- | ---: |", "| a\\|\\<b\\> | 1.2e-5 |", "| failed |  |");
    assertThat(LatexTable.of(LISTING).lines())
        .contains(
            "\\begin{tabular}{lr}",
            "a\\textbar{}\\textless{}b\\textgreater{} & $1.2 \\times 10^{-5}$ \\\\");
    // A name is no status, whatever it says.
    assertThat(HtmlTable.of(LISTING).toString())
        .contains(
            "<td class=\"label\">a|&lt;b&gt;</td><td class=\"number\">1.2e-5</td>",
            "<td class=\"label\">failed</td>");
  }

  @Test
  void aWideListingGoesOnBelowWithItsLabelsAndLosesNoColumn() {
    Listing<Integer> wide =
        new Listing<>("t", List.of(1, 2)).text("row", i -> "r" + i).text("same", i -> "alike");
    IntStream.range(0, 20).forEach(c -> wide.number("c" + c, i -> 1000 * i + c));
    NarrowLayout layout = NarrowLayout.of(wide.sheet());
    assertThat(layout.shared()).extracting(NarrowLayout.Strip::column).containsExactly(1);
    assertThat(layout.parts()).hasSize(2).allMatch(part -> part.get(0).column() == 0);
    assertThat(layout.parts().stream().flatMap(part -> part.stream().skip(1)))
        .extracting(NarrowLayout.Strip::column)
        .isEqualTo(IntStream.range(2, 22).boxed().toList());
    assertThat(LatexTable.of(wide.sheet())).containsOnlyOnce("alike").contains("$2019$");
  }

  @Test
  void aCellKeepsItsValueAndItsMarks(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            problem: lasso
            set: {m: 10, n: 20}
            stop: {max_iterations: 3}
            methods: [admm]
            figures: []
            tables:
              - {name: counted, metric: iterations, format: "%.1f"}
              - {name: starred, metric: iterations, capped: "*"}
            """);
    Cli.ok("run", file, "--out", folder.resolve("out"));
    Results results = Results.readAll(folder.resolve("out")).get(0);
    List<Sheet> sheets =
        results.outline().presentation().tables().stream()
            .map(spec -> LaidOut.alone(results, spec, Reading.PRINTED))
            .toList();
    Cell counted = measured(sheets.get(0)).get(0);
    assertThat(counted.value()).isEqualTo(3);
    assertThat(counted.marks()).containsExactly(Mark.CAPPED);
    assertThat(counted.text().text()).isEqualTo("3.0‡");
    assertThat(sheets.get(0).key()).isEqualTo(Mark.CAPPED.explained());
    // The author's own sign is none of our marks.
    assertThat(measured(sheets.get(1)).get(0).text().text()).isEqualTo("*");
    assertThat(sheets.get(1).key()).isEmpty();
  }

  @Test
  void aJudgedCellKeepsItsVerdict() throws IOException {
    Results results =
        Results.read(
                Path.of("results/standard/bnouhachem2022-table-6.1").resolve(Results.FILE),
                note -> {})
            .orElseThrow();
    List<Verdict> verdicts = Judge.verdicts(results);
    Sheet sheet =
        LaidOut.judged(
            results, results.outline().presentation().tables().get(0), Reading.PRINTED, verdicts);
    assertThat(measured(sheet))
        .filteredOn(cell -> cell.published() != null)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            cell -> {
              Verdict verdict = cell.published().verdict();
              assertThat(verdict.reading()).isEqualTo(Reading.PRINTED);
              assertThat(Double.parseDouble(cell.published().number()))
                  .isEqualTo(verdict.finding().subject().number());
              assertThat(cell.text().text()).endsWith(verdict.grade().sign());
              assertThat(cell.html().toString()).contains("#" + verdict.anchor());
            });
  }

  private static List<MeasuredCell> measured(Sheet sheet) {
    return sheet
        .cells()
        .filter(MeasuredCell.class::isInstance)
        .map(MeasuredCell.class::cast)
        .toList();
  }
}
