package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;

class SiteTest {
  @TempDir static Path folder;
  private static Path out;

  @BeforeAll
  static void replicate() {
    out = folder.resolve("out");
    Cli.ok("replicate zeng2025/rate bai2026/table-2 bai2026/figure-2 --out", out);
    Cli.ok(
        "sweep lasso --method bprsm --set m=30 --set n=9 --grid alpha=-1.5:0.5:1 --grid tau=0.1,1"
            + " --param beta=1 --max-iterations 500 --out",
        out);
  }

  @Test
  void everyLinkLeadsToAFileAndAPlaceInIt() throws Exception {
    assertThat(out.resolve("sweep/map-bprsm-lasso.svg"))
        .content(UTF_8)
        .contains("inside the theorem", "diverged");
    for (String page : List.of("index.html", "bai2026.html", "zeng2025.html", "sweep.html")) {
      Set<String> links =
          Pattern.compile("(?:src|srcset|href)=\"(?!data:)([^\"]*)\"")
              .matcher(Files.readString(out.resolve(page)))
              .results()
              .map(link -> link.group(1))
              .collect(Collectors.toSet());
      assertThat(links).isNotEmpty();
      for (String link : links) {
        String[] parts = link.split("#", -1);
        Path file = out.resolve(parts[0].isEmpty() ? page : parts[0]);
        assertThat(file).as(link).isRegularFile();
        assertThat(parts.length == 1 || Files.readString(file).contains("id=\"" + parts[1] + "\""))
            .as(link)
            .isTrue();
      }
    }
  }

  @Test
  void theFrontPageHasAFigureAndALineForEachPage() throws Exception {
    String opening =
        StringUtils.substringBetween(
            Files.readString(out.resolve("index.html")), "class=\"opening\"", "<nav>");
    assertThat(StringUtils.countMatches(opening, "<figure")).isOne();
    assertThat(StringUtils.countMatches(opening, "<li>")).isEqualTo(3);
    assertThat(out.resolve("bai2026.html"))
        .content(UTF_8)
        .contains("<cite>A proximal-perturbed")
        .doesNotContain("have finished");
  }

  @Test
  void aReportThatGrowsHasEachFinishedExperiment() throws Exception {
    Path early = folder.resolve("early");
    List<Outline> planned =
        Results.readAll(out).stream()
            .map(Results::outline)
            .filter(one -> !one.paper().isEmpty())
            .toList();
    try (OutputFolder site = new OutputFolder(early, Progress.SILENT)) {
      GrowingReport report = new GrowingReport(site, planned, List.of(), Progress.SILENT);
      assertThat(report.begin()).isTrue();
      assertThat(early.resolve("index.html")).content(UTF_8).contains("0 of 3");
      Results done =
          Results.read(out.resolve("zeng2025-rate").resolve(Results.FILE), note -> {})
              .orElseThrow();
      done.write(site);
      report.add(done.outline());
    }
    assertThat(early.resolve("index.html"))
        .content(UTF_8)
        .contains("1 of 3", "zeng2025.html")
        .doesNotContain("bai2026.html");
    assertThat(early.resolve("zeng2025-rate/verdicts.csv"))
        .hasSameBinaryContentAs(out.resolve("zeng2025-rate/verdicts.csv"));
  }

  @Test
  void aTableHasItsPapersLayoutAloneAndJudged() throws Exception {
    List<String> alone = Files.readAllLines(out.resolve("bai2026-table-2/table-2-printed.md"));
    assertThat(alone.get(0)).isEqualTo("| Parameters | Iter | Time | Equ_err | Obj_err |");
    assertThat(alone.get(2)).startsWith("| σ (r = 1 − 10⁻⁷, δ₀ = 0.5) |");
    assertThat(alone.get(3))
        .matches("\\| 0.5 \\| \\**\\d{4}†?\\** \\| \\d\\.\\d\\d†?§ \\| \\d\\.\\d{3}e-6†? \\| .*");
    assertThat(out.resolve("bai2026-table-2/table-2-printed-judged.md"))
        .content(UTF_8)
        .containsPattern("\\(2983\\) [✓✗?]")
        .contains("(9.986e-6) –");
    assertThat(out.resolve("bai2026-table-2/table-2-printed-judged.tex"))
        .content(UTF_8)
        .contains("\\multicolumn{3}{l}{$\\sigma$", "($9.986 \\times 10^{-6}$)")
        .doesNotContain("σ", "✓");
  }

  @ParameterizedTest
  @ValueSource(ints = {390, 1280})
  void inChromiumThePagesCanBeReadAndFiltered(int width) throws Exception {
    assertThat(Chromium.probe("probe.js", out, width)).isEqualTo("failed: nothing");
  }
}
