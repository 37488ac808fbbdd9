package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.report.Latex;

/** What a user gets from a comparison of their own. */
class OwnPageTest {
  @TempDir static Path folder;
  private static Path out;

  @BeforeAll
  static void run() throws IOException {
    Files.writeString(folder.resolve("A.csv"), "1000,0.001\n2000,0.004\n500,0.002\n");
    Files.writeString(folder.resolve("b.csv"), "3\n2\n1\n");
    Files.writeString(
        folder.resolve("net.yaml"),
        "{format: 1, name: net, like: lasso, settings: {mu_2: 0.5}, minimize: 'least_squares(A, x,"
            + " b) + mu_2 / 2 * squared_norm(x) + sigma * l1(z)', subject_to: x - z = 0}");
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            title: Mine against theirs
            about: Costs rise 5% & more.
            problem: lasso
            plugins: [net.yaml]
            methods:
              - admm
              - {method: bprsm, label: a method of mine with a long name, params: {alpha: 0.25, r2: 1.01 * beta * norm_B^2, beta: 0.5 * typical_beta}}
              - {method: ipgadmm, params: {beta: 1e-5}}
            seeds: 3
            stop: {max_iterations: 2000}
            cases:
              - {name: raw, data: {A: A.csv, b: b.csv}, test: {A: A.csv, b: b.csv}, set: {sigma: 0.001}}
              - {name: drawn, set: {m: 10, n: 20}, equilibrate: off, stop: {tol: 1e-4}}
              - {name: stated, problem: net, set: {m: 10, n: 20}}
            figures: [{kind: profile}, {kind: curves, y: [kkt, snr]}, {kind: pictures}]
            """);
    out = folder.resolve("out");
    Cli.ok("run", file, "--figures svg --out", out);
  }

  @Test
  void theSetUpReadsAsAParagraphWithTables() throws IOException {
    String text = Files.readString(out.resolve("e/setup.tex"));
    assertThat(text)
        .contains(
            "5\\% \\& more",
            "$\\frac{1}{2}\\|x-b\\|^2+\\sigma\\|y\\|_1$",
            "$x=Ay$",
            "\\sigma \\, \\|z\\|_1$",
            "$x - z = 0$",
            "3 randomly generated",
            "$m$, rows of A",
            "$\\beta = {0.5} \\, {\\beta_0}$",
            "$\\beta_0$ is the curvature")
        .containsPattern("``raw''.*A.csv and b.csv.*held-out.*A.csv and b.csv")
        .containsPattern("``drawn''.*KKT.*\\$10\\^\\{-4}\\$.* 2000 ")
        .doesNotContain("3 seeds", "sigma\\_fraction", "typical", "standardize");
    List<String> keys =
        Pattern.compile("\\\\cite\\{(.*?)}")
            .matcher(text)
            .results()
            .flatMap(found -> Stream.of(found.group(1).split(",")))
            .map(key -> "{" + key + ",")
            .toList();
    assertThat(keys).contains("{bnouhachem2022,", "{jiang2017,", "{splitbench,");
    assertThat(Files.readString(out.resolve("e/references.bib"))).contains(keys);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10pt", "12pt"})
  void theSetUpAndTheUsualTablesFitAnArticle(String size) throws Exception {
    List<Path> files = new ArrayList<>();
    for (String name :
        Names.list("setup summary iterations ranking ranking-by-case paired-ratios")) {
      files.add(out.resolve("e/" + name + ".tex"));
    }
    for (String name :
        Names.list(
            "counts judge comparison-five-by-six/summary tuning-families/time-ranking-by-case"
                + " tuning-families/paired-ratios zeng2025-rate/verdicts")) {
      files.add(Path.of("results/standard", name + ".tex"));
    }
    StringBuilder body = new StringBuilder();
    for (Path file : files) {
      body.append("\\noindent\n").append(Files.readString(file)).append("\n\\clearpage\n");
    }
    assertThat(Latex.article(Files.createDirectories(folder.resolve(size)), size, body.toString()))
        .doesNotContain("Overfull \\hbox");
  }

  @Test
  void thePageOpensWithTheWinnerAndSaysWhatItLeavesOut() throws IOException {
    String page = Files.readString(out.resolve("index.html"));
    Map<String, String> pair = Cli.csv(out.resolve("e/paired-ratios.csv")).get(0);
    assertThat(page.substring(0, page.indexOf("</header>")).replaceAll("&[lr]dquo;", ""))
        .contains("<title>Mine against theirs</title>", "not warmed up")
        .containsPattern(
            "By iterations, %s .* %s, .* %s times .*95%%"
                .formatted(
                    Pattern.quote(pair.get("over")),
                    Pattern.quote(pair.get("method")),
                    Numbers.brief(Double.parseDouble(pair.get("ratio of iterations")), 3)))
        .containsPattern("By time.*no winner");
    assertThat(page).containsPattern("class=\"notice\">[^<]*pictures[^<]*not drawn");
    assertThat(out.resolve("e/raw-by-iteration.svg"))
        .content(UTF_8)
        .contains("no snr was recorded");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve linear-equations --method admm --set p=5 --format npy",
        "tune lasso --method admm --method bprsm --set m=8 --set n=9 --budget 3 --seeds 2",
        "stress --method bprsm --param tau=0.3 --param beta=1 --budget 50"
      })
  void everyFileThatACommandWroteIsLinked(String command, @TempDir Path own) throws IOException {
    Cli.ok(command, "--figures svg --out", own);
    String page = Files.readString(own.resolve("index.html"));
    try (Stream<Path> files = Files.walk(own)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> own.relativize(file).toString()))
          .filteredOn(name -> !name.matches("index.html|(store|\\.splitbench)/.*"))
          .hasSizeGreaterThan(5)
          .allSatisfy(name -> assertThat(page).contains("href=\"" + name + "\""));
    }
    assertThat(page.contains("splitbench run counterexample.yaml"))
        .isEqualTo(command.startsWith("stress"));
  }

  @Test
  void coordinateDescentIsNeitherTunedNorHailedByItsIterations(@TempDir Path own)
      throws IOException {
    Cli tuned =
        Cli.ok(
            "tune lasso --method admm --method bprsm --method coordinate-descent --set m=20 --set"
                + " n=60 --budget 4 --seeds 2 --figures svg --out",
            own);
    assertThat(tuned.err()).containsPattern("coordinate-descent.*defaults");
    assertThat(tuned.out()).contains("by time alone");
    assertThat(Cli.csv(own.resolve("tune/ranking.csv")))
        .extracting(row -> row.get("method"))
        .containsExactlyInAnyOrder("admm", "bprsm");
    assertThat(own.resolve("tune/setup.tex"))
        .content()
        .contains("coordinate-descent was not tuned");
    assertThat(own.resolve("tune/tuned.yaml")).content().contains("metric: seconds");
    assertThat(own.resolve("index.html"))
        .content(UTF_8)
        .contains("by time alone", "leaves out coordinate-descent")
        .doesNotContain("coordinate-descent is first");
  }

  @Test
  void theSetUpNamesTheConstraintThatWasRun(@TempDir Path own) throws IOException {
    Files.writeString(own.resolve("t.csv"), "1,2001,3\n1,2002,5\n1,2003,4\n1,2005,9\n");
    Path file =
        Files.writeString(
            own.resolve("e.yaml"),
            "{problem: lasso, data: {A: 't.csv#features', b: 't.csv#labels'}, methods: [admm,"
                + " fista, coordinate-descent], tables: [{name: t, metric: iterations, best:"
                + " lowest}]}");
    Cli.ok("run", file, "--figures svg --out", own.resolve("out"));
    assertThat(own.resolve("out/e/setup.tex"))
        .content()
        .containsPattern("Otherwise.* exact.*x .*copy of y");
    assertThat(own.resolve("out/index.html"))
        .content(UTF_8)
        .containsPattern("admm: equilibrated.*nearly dependent");
    assertThat(own.resolve("out/e/lasso-by-iteration.svg"))
        .content(UTF_8)
        .containsPattern("sweeps.*by time");
    assertThat(own.resolve("out/e/t.md"))
        .content()
        .containsPattern("fista \\| \\*\\*")
        .contains("coordinate-descent | 1 |");
  }
}
