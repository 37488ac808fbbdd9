package org.splitbench.report.figure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;

class FigureTest {
  private static final String HEAD =
      "problem: lasso\nset: {m: 20, n: 50}\nseeds: 3\nmethods: [admm, bprsm]\n";

  @TempDir Path folder;

  private Path run(String text) throws IOException {
    Cli.ok(
        "run",
        Files.writeString(folder.resolve("e.yaml"), text),
        "--figures pdf,pgf --out",
        folder.resolve("out"));
    return folder.resolve("out/e");
  }

  @Test
  void aFigureHasItsSizeFontAndPoints() throws IOException {
    Path out =
        run(
            HEAD
                + """
                styles: {admm: {name: "5% $x$", colour: "#112233", dash: dotted, marker: square}}
                figures: [{kind: curves, name: f, y: kkt, width_mm: 85, height_mm: 60, font_pt: 8, y_range: [1e-8, 1], x_label: {math: '\\alpha_k'}}]
                """);
    try (PDDocument pdf = Loader.loadPDF(out.resolve("f.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isCloseTo(85, within(1e-3));
      assertThat(pdf.getPage(0).getMediaBox().getHeight() * 25.4 / 72).isCloseTo(60, within(1e-3));
      List<TextPosition> letters = new ArrayList<>();
      String text =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              letters.add(letter);
              super.processTextPosition(letter);
            }
          }.getText(pdf);
      assertThat(text).contains("5% $x$", "α");
      assertThat(letters)
          .allMatch(letter -> letter.getFont().isEmbedded())
          .filteredOn(letter -> letter.getUnicode().equals("b"))
          .isNotEmpty()
          .allMatch(letter -> Math.abs(letter.getXScale() - 8) < 0.01);
    }
    assertThat(out.resolve("f.tex"))
        .content(UTF_8)
        .contains(
            "\\begin{axis}",
            "ymode=log",
            "{$\\alpha_k$}",
            "5\\% \\$x\\$",
            "red,17;green,34;blue,51",
            "square*");
    List<Map<String, String>> points = Cli.csv(out.resolve("f.csv"));
    assertThat(points).extracting(point -> point.get("method")).containsOnly("admm", "bprsm");
    assertThat(points)
        .allMatch(
            point ->
                Double.parseDouble(point.get("low")) <= Double.parseDouble(point.get("y"))
                    && Double.parseDouble(point.get("y")) <= Double.parseDouble(point.get("high")));
  }

  @ParameterizedTest
  @CsvSource({"e.yaml", "out/e/experiment.yaml"})
  void reportFollowsAnEditWithoutRunning(String edited) throws IOException {
    Path out = run(HEAD + "figures: []\n");
    byte[] stored = Files.readAllBytes(out.resolve("results.json.gz"));
    String text = HEAD + "figures: [{kind: curves, name: late, y: kkt, title: Drawn later}]\n";
    Files.writeString(folder.resolve(edited), text);
    for (int again = 0; again < 2; again++) {
      Cli.ok("report", folder.resolve("out"));
      assertThat(out.resolve("late.svg")).content(UTF_8).contains("Drawn later");
      assertThat(folder.resolve("out/index.html")).content(UTF_8).contains("late.svg");
    }
    assertThat(folder.resolve(edited)).hasContent(text);
    assertThat(out.resolve("results.json.gz")).hasBinaryContent(stored);
  }

  @Test
  void aLabelThatCannotBeSetIsWarnedOf() throws IOException {
    String text =
        HEAD
            + "styles: {admm: {name: Ж}}\n"
            + "figures: [{kind: curves, y: kkt, title: 点, x_label: {math: '\\binom nk'}}]";
    Cli done =
        Cli.ok(
            "run",
            Files.writeString(folder.resolve("e.yaml"), text),
            "--figures pgf --out",
            folder.resolve("out"));
    assertThat(done.err()).contains("lacks Ж", "lacks 点", "\\binom", "only in LaTeX");
  }

  @Test
  void aTableTakesAFormatASpreadAndMarksTheBest() throws IOException {
    Path out =
        run(
            HEAD
                + "params: {beta: 1}\n"
                + "for: {bprsm: {beta: 50}}\n"
                + "figures: []\n"
                + "tables: [{name: t, metric: iterations, format: '%.1f', spread: sd, best:"
                + " lowest}]");
    List<String> lines = Files.readAllLines(out.resolve("t.md"));
    assertThat(lines.get(2)).matches("\\| admm \\| \\*\\*\\d+\\.0 ± \\d+\\.\\d\\*\\* \\|");
    assertThat(lines.get(3)).doesNotContain("**");
  }

  @Test
  void aPluginsQuantityReachesTheTraceTheTablesAndTheFigures() throws IOException {
    String plugin = Path.of("examples/ProximalGradient.java").toAbsolutePath().toString();
    Path out =
        run(
            "plugins: ['"
                + plugin
                + "']\n"
                + "problem: lasso\n"
                + "set: {m: 20, n: 50}\n"
                + "methods: [proximal-gradient, fista]\n"
                + "equilibrate: off\n"
                + "stop: {iterations: 30}\n"
                + "figures: [{kind: curves, name: f, y: momentum}]\n");
    assertThat(Cli.csv(out.resolve("f.csv"))).hasSize(30);
    List<Map<String, String>> summary = Cli.csv(out.resolve("summary.csv"));
    assertThat(Double.parseDouble(summary.get(0).get("momentum"))).isBetween(0.9, 0.92);
    assertThat(Double.parseDouble(summary.get(0).get("objective")))
        .isCloseTo(Double.parseDouble(summary.get(1).get("objective")), withinPercentage(1e-9));
    Cli.ok(
        "solve lasso --set m=9 --set n=9 --iterations 3 --plugin",
        List.of(plugin),
        "--out",
        folder.resolve("one"));
    assertThat(Cli.csv(folder.resolve("one/trace.csv")).get(0))
        .containsEntry("momentum", "0")
        .containsKey("kkt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "figures: [{kind: curves, width_in: 3}]|width_in",
        "figures: [{kind: curves, width_mm: 3in}]|millimetres",
        "figures: [{kind: curves, y: kt}]|unknown quantity",
        "figures: [{kind: curves, x: minutes}]|minutes",
        "figures: [{kind: curves, y: kkt, y_range: [0, 1]}]|log axis",
        "figures: [{kind: curves, log_x: true, x_range: [0, 9]}]|log axis",
        "figures: [{kind: curves, x_range: [9, 1]}]|low below high",
        "figures: [{kind: curves, title: {math: 'x^{2'}}]|balanced",
        "styles: {admm: {colour: mauve}}|mauve",
        "styles: {amdm: {dash: solid}}|amdm",
        "tables: [{metric: iterations, format: '%s'}]|format",
        "tables: [{columns: [{head: a, metric: iterations}], rows: [{case: lasso}]}]|must name",
        "tables: [{columns: [{head: a}], rows: [{method: admm}]}]|needs 1 texts",
        "claims: [{metric: iterations, rule: {ratio_to: admm}, published: {lasso: {admm: 1}}}]|need"
            + " a tolerance",
        "claims: [{metric: iterations, rule: {ratio_to: admm, factor: 1.2}, published: {lasso:"
            + " {bprsm: 1}}}]|above 0",
        "changes: [{fit: a, assumption: b}]|is one of"
      })
  void aBadKeyIsRefusedWithItsLineBeforeAnythingRuns(String line, String cause) throws IOException {
    Cli refused =
        Cli.run(
            "run",
            Files.writeString(folder.resolve("e.yaml"), HEAD + line),
            "--out",
            folder.resolve("out"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("line 5", cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
