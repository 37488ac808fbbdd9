package org.splitbench.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.base.Rate;
import org.splitbench.experiment.foreign.Scripts;

/** Formulas, rates and grids, from an experiment file to its tables. */
class OwnMetricsTest {
  /** Some runs reach the cap, and all of the second method diverge. */
  private static final String SWEEP =
      """
      problem: l1-l2
      set: {m: 24, n: 48}
      methods: [admm, {label: wild, method: bprsm, params: {beta: 1, gamma: 30}}]
      grid: {set.s: "log:2:12:3"}
      stop: {max_iterations: 700}
      reference: none
      seeds: 8
      """;

  @TempDir Path folder;

  private Cli run(String text) throws IOException {
    return Cli.run(
        "run",
        Files.writeString(folder.resolve("e.yaml"), text),
        "--figures svg --out",
        folder.resolve("out"));
  }

  private List<Map<String, String>> csv(String name) throws IOException {
    return Cli.csv(folder.resolve("out/" + name + ".csv"));
  }

  private static double number(Map<String, String> row, String name) {
    return row.get(name).isEmpty() ? Double.NaN : Double.parseDouble(row.get(name));
  }

  private Rate counted(String label, String s) throws IOException {
    return Rate.of(
        csv("runs").stream()
            .filter(row -> row.get("label").equals(label) && row.get("s").equals(s))
            .mapToDouble(row -> number(row, "rel_err") < 0.05 ? 1 : 0)
            .toArray());
  }

  @Test
  void aRateThatReportAddsCountsEveryRunEverywhere() throws IOException {
    assertThat(run(SWEEP).status()).isZero();
    List<String> keys =
        csv("runs").stream().map(row -> row.get("key") + row.get("seconds")).toList();
    Files.writeString(
        folder.resolve("e.yaml"),
        SWEEP
            + """
            measures: {success: rel_err < 0.05, work: iterations * s}
            table: [success, work]
            figures:
              - {kind: sweep, name: curve, x: s, y: success}
              - {kind: sweep, name: mean, x: set.s, y: work, centre: mean, methods: [admm]}
              - {kind: profile, name: rank, metric: success}
            tables: [{name: rates, metric: success, down: set.s}]
            claims:
              - {claim: ahead, metric: success, rule: {highest: admm}}
              - {claim: behind, metric: success, rule: {lowest: admm}}
              - {claim: mostly, metric: success, rule: {at_least: 0.9}, methods: [admm]}
            """);
    Cli.ok("report", folder.resolve("out"), "--figures svg");
    assertThat(csv("runs").stream().map(row -> row.get("key") + row.get("seconds")))
        .isEqualTo(keys);
    assertThat(csv("runs"))
        .extracting(row -> row.get("status"))
        .contains("converged", "max_iterations", "diverged");
    List<String> table = Files.readAllLines(folder.resolve("out/e/rates.md"));
    List<String> sizes = List.of("2", "5", "12");
    for (int k = 0; k < 3; k++) {
      Rate rate = counted("admm", sizes.get(k));
      assertThat(rate.runs()).isEqualTo(8);
      Map<String, String> point = csv("e/curve").get(k);
      assertThat(List.of(number(point, "y"), number(point, "low"), number(point, "high")))
          .containsExactly(rate.share(), rate.from(), rate.to());
      assertThat(number(csv("e/summary").get(k), "success")).isEqualTo(rate.share());
      assertThat(table.get(2 + k).replace("\\", ""))
          .contains(
              String.format(Locale.ROOT, "%.2f [%.2f, %.2f]", rate.share(), rate.from(), rate.to()),
              "0.00 [0.00, 0.32]");
    }
    assertThat(counted("admm", "5").share() + counted("admm", "12").share())
        .isStrictlyBetween(0.0, 2.0);
    assertThat(number(csv("e/mean").get(0), "y"))
        .isEqualTo(
            csv("runs").stream()
                .limit(8)
                .mapToDouble(row -> 2 * number(row, "iterations"))
                .average()
                .orElseThrow());
    assertThat(csv("e/rank-ranking"))
        .extracting(row -> row.get("method"))
        .containsExactly("admm", "wild");
    assertThat(csv("verdicts"))
        .extracting(row -> row.get("verdict"))
        .containsExactly("reproduced", "not-reproduced", "not-reproduced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "measures: {ok: rel_er < 1}; rel_er",
        "measures: {ok: psnr > 30}; picture",
        "measures: {snr: rel_err}; snr",
        "measures: {status: rel_err}; status",
        "measures: {ok: rel_err <}; no formula",
        "table: [test_accuracy]; held-out",
        "tables: [{metric: snr, down: t}]; 't'",
        "tables: [{metric: snr, down: s, across: set.s}]; differ",
        "tune: {metric: sucess}; sucess"
      })
  void aBadNameStopsItBeforeAnyRun(String line, String named) throws IOException {
    Cli refused = run(SWEEP + line);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("e.yaml: line 8", named);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aTableOverTwoParametersHasEachPointAndOneBest() throws IOException {
    run(
        """
        problem: lasso
        set: {m: 10, n: 20}
        methods: [bprsm]
        grid: {beta: [0.1, 1, 10], gamma: [0.5, 0.9]}
        tables: [{name: t, metric: iterations, down: beta, across: param.gamma, best: lowest}]
        """);
    List<String> counts = csv("runs").stream().map(row -> row.get("iterations")).toList();
    String least = Collections.min(counts, Comparator.comparing(Integer::valueOf));
    List<String> cells =
        Files.readAllLines(folder.resolve("out/e/t.md")).subList(2, 5).stream()
            .flatMap(line -> Stream.of(line.split(" *\\| *")).skip(2))
            .toList();
    assertThat(cells)
        .isEqualTo(counts.stream().map(k -> k.equals(least) ? "**" + k + "**" : k).toList());
  }

  @Test
  void tuningAndSensitivityTakeAFormula() throws IOException {
    String common =
        """
        problem: lasso
        set: {m: 20, n: 40}
        methods: [bprsm]
        stop: {iterations: 8}
        seeds: 3
        measures: {digits: {formula: -log10(obj_err), better: higher}}
        """;
    assertThat(run(common + "tune: {metric: digits, budget: 25}").status()).isZero();
    double[] costs = Cli.column(folder.resolve("out/e/search.csv"), "cost");
    assertThat(StatUtils.min(costs)).isLessThan(costs[0]).isNegative();
    assertThat(csv("e/summary").get(0)).containsKey("digits");
    assertThat(
            run(common
                    + "sensitivity: {metric: digits, samples: 32, vary: {beta: 'log:1e-3:1e3',"
                    + " gamma: '0.89:0.9'}}")
                .status())
        .isZero();
    double[] totals = Cli.column(folder.resolve("out/e/indices.csv"), "total");
    assertThat(totals[0]).isGreaterThan(100 * totals[1]);
  }

  @Test
  void aRankingSaysWhoEndedAboveTheBest() throws IOException, InterruptedException {
    Scripts.needPython();
    String text =
        """
        plugins: ['%s']
        problem: recovery
        set: {k: 14, a: %s}
        methods: [admm, {label: stiff, method: admm, params: {beta: 20}}]
        reference: none
        seeds: 6
        figures: [{kind: profile}]
        """;
    Path problem = Path.of("examples/paper/recovery.yaml").toAbsolutePath();
    Cli done = run(text.formatted(problem, 3));
    double[] objectives = Cli.column(folder.resolve("out/runs.csv"), "objective");
    for (Map<String, String> place : csv("e/ranking")) {
      int own = place.get("method").equals("admm") ? 0 : 6;
      long above =
          IntStream.range(0, 6)
              .filter(k -> objectives[own + k] > 1.002 * objectives[6 - own + k])
              .count();
      assertThat(number(place, "above the best objective")).isEqualTo(above);
      assertThat(
              Files.readString(folder.resolve("out/index.html"))
                  .contains(place.get("method") + " on " + above + " of"))
          .as(done.out())
          .isEqualTo(above > 0);
    }
    run(text.formatted(problem, "1e9"));
    assertThat(csv("e/ranking").get(0)).doesNotContainKey("above the best objective");
  }

  @Test
  void aDivergedMethodIsBehindInAFigureOfWhichMoreIsBetter() throws IOException {
    run(
        SWEEP.replace("seeds: 8", "seeds: 2").replace("log:2:12:3", "2")
            + "figures: [{kind: profile, metric: snr}]");
    assertThat(csv("e/ranking"))
        .extracting(row -> row.get("rank") + row.get("method"))
        .containsExactly("1admm", "2wild");
    assertThat(number(csv("e/ranking").get(1), "snr behind the best")).isPositive();
  }

  @Test
  void aProblemFilesPictureMayBeAnArray() throws IOException {
    Function<Integer, List<String>> picture =
        noise ->
            IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        IntStream.range(0, 12)
                            .mapToObj(j -> "" + (i / 6 * 0.8 + noise * Math.sin(i * j) / 9))
                            .collect(Collectors.joining(",")))
                .toList();
    Files.write(folder.resolve("clean.csv"), picture.apply(0));
    Files.write(folder.resolve("noisy.csv"), picture.apply(1));
    Files.writeString(
        folder.resolve("den.yaml"),
        "{inputs: [y], minimize: 'distance(u, y) + 0.05 * isotropic(g)', subject_to: gradient(u) ="
            + " g, solution: u, picture: u}");
    run(
        "{plugins: [den.yaml], problem: den, data: {y: noisy.csv, truth: clean.csv}, methods:"
            + " [admm], stop: {iterations: 50}, table: [psnr, psnr_degraded, ssim]}");
    Map<String, String> run = csv("runs").get(0);
    assertThat(number(run, "psnr") - number(run, "snr"))
        .isCloseTo(-10 * Math.log10(0.32), within(1e-9));
    assertThat(number(run, "psnr")).isGreaterThan(number(run, "psnr_degraded"));
    assertThat(number(run, "ssim")).isGreaterThan(number(run, "ssim_degraded"));
  }
}
