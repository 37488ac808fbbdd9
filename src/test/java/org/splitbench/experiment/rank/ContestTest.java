package org.splitbench.experiment.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.Retimed;

/** Profiles, rankings, bold cells and claims must all name the same winner. */
class ContestTest {
  /** Its solution is (2, 1), with the objective 4. */
  private static final String LASSO =
      "problem: lasso\ndata: {A: I.csv, b: b.csv}\nset: {sigma: 1}\n";

  /** Its solution is x = (2, 1) and y = (1, 1), with the objective 2.6. */
  private static final String BOXED =
      "problem: linear-equations\ndata: {A: I.csv, B: I.csv, b: b.csv}\nset: {rho: 0.1}\n";

  private static final String SMALL = "problem: lasso\nset: {m: 30, n: 60, nonzeros: 4}\n";

  @TempDir Path folder;

  private static String command(String label, String file, String... lines) {
    return "  - {label: %s, command: [sh, -c, 'printf \"%s\\n\" > %s']}\n"
        .formatted(label, String.join("\\n", lines), file);
  }

  /** A ranking, a table and a claim for each of those labels, all by one metric. */
  private String run(String text, String metric, String... claimed) throws IOException {
    Files.writeString(folder.resolve("I.csv"), "1,0\n0,1\n");
    Files.writeString(folder.resolve("b.csv"), "3\n2\n");
    StringBuilder all = new StringBuilder(text);
    all.append("figures: [{kind: profile, name: p, metric: METRIC}]\n")
        .append("tables: [{name: t, metric: METRIC, best: lowest}]\nclaims:\n");
    for (String label : claimed) {
      all.append("  - {claim: %1$s, metric: METRIC, rule: {lowest: %1$s}}\n".formatted(label));
    }
    Path file =
        Files.writeString(folder.resolve("e.yaml"), all.toString().replace("METRIC", metric));
    return Cli.ok("run", file, "--figures svg --out", folder.resolve("out")).out();
  }

  private Map<String, String> ranking(String column) throws IOException {
    return Cli.csv(folder.resolve("out/e/p-ranking.csv")).stream()
        .collect(Collectors.toMap(row -> row.get("method"), row -> row.get(column)));
  }

  private String table() throws IOException {
    return Files.readString(folder.resolve("out/e/t.md"));
  }

  private List<String> bold() throws IOException {
    return table()
        .lines()
        .filter(line -> line.contains("**"))
        .map(line -> line.split("\\|", -1)[1].strip())
        .toList();
  }

  private List<String> verdicts() throws IOException {
    return Cli.csv(folder.resolve("out/verdicts.csv")).stream()
        .map(row -> row.get("verdict"))
        .toList();
  }

  @Test
  void aCommandCostsWhatItTookToReachTheTargetAndNotWhatItRan() throws IOException {
    String out =
        run(
            LASSO
                + "methods:\n  - {method: admm, params: {beta: 3}}\n"
                + command("quits", "iterates.csv", "1,1,1")
                + command("solves", "iterates.csv", "1,0,0", "2,2.01,1", "3,2,1", "4,2,1", "5,2,1")
                + command("overflows", "iterates.csv", "1,2,1", "2,inf,1"),
            "iterations",
            "quits",
            "solves");
    assertThat(ranking("unsolved"))
        .isEqualTo(Map.of("admm", "0", "quits", "1", "solves", "0", "overflows", "1"));
    assertThat(ranking("rank")).containsEntry("solves", "1").containsEntry("admm", "2");
    assertThat(bold()).containsExactly("solves");
    assertThat(table()).contains("**3**", "1 (unsolved)", "Obj");
    assertThat(verdicts()).containsExactly("not-reproduced", "reproduced");
    assertThat(out).contains("first iterate", "Obj_err", "1e-6");
  }

  @Test
  void singleInstancesGiveNoIntervalOfWidthZero() throws IOException {
    String methods = "methods: [admm, 2p-admm]\n";
    run(SMALL + methods, "iterations", "admm");
    assertThat(ranking("95% from").values()).containsOnly("");
    run(
        SMALL
            + methods
            + "cases: [{name: a}, {name: b, first_seed: 1}, {name: c, first_seed: 2}]\n",
        "iterations",
        "admm");
    assertThat(Double.valueOf(ranking("95% from").get("2p-admm")))
        .isLessThan(Double.valueOf(ranking("95% to").get("2p-admm")));
  }

  @Test
  void smallUnitsMakeNoPointASolution() throws IOException {
    Files.writeString(folder.resolve("small.csv"), "3e-4\n2e-4\n");
    run(
        LASSO.replace("b.csv", "small.csv").replace("sigma: 1", "sigma: 1e-4")
            + "methods:\n"
            + command("quits", "iterates.csv", "1,1e-4,1e-4")
            + command("solves", "iterates.csv", "1,0,0", "2,2.1e-4,1e-4", "3,2e-4,1e-4"),
        "iterations",
        "solves");
    assertThat(table()).contains("**3**", "1 (unsolved)");
  }

  @Test
  void aPointOutsideTheBoundsOrTheConstraintIsNeverBest() throws IOException {
    String text =
        BOXED
            + "stop: {iterations: 300}\nmethods:\n  - admm\n"
            + command("unbounded", "iterates.csv", "1,0.25,0.25,2.75,1.75")
            + command("unconstrained", "iterates.csv", "1,0,0,0,0")
            + command("leaves", "iterates.csv", "1,2,1,1,1", "2,1,1,2,1");
    run(text, "objective", "admm", "unbounded");
    assertThat(bold()).containsExactly("admm");
    assertThat(table().split("\\(violating\\)", -1)).hasSize(4);
    assertThat(verdicts()).containsExactly("reproduced", "not-reproduced");
    run(text, "iterations", "leaves");
    assertThat(bold()).containsExactly("admm");
    assertThat(ranking("unsolved")).containsEntry("admm", "0").containsEntry("leaves", "1");
  }

  /** The first iterate has the optimal objective and meets the constraint, but x is below 0. */
  @Test
  void anIterateOutsideTheBoundsHasNotReachedTheTarget() throws IOException {
    double x = -16.0 / 11;
    double y = 3 - x;
    double objective = (x * x + 1) / 2 + 0.1 * (y * y + 1) / 2;
    run(
        BOXED
            + "reference: 2.6\nmethods:\n"
            + command("late", "iterates.csv", "1,%s,1,%s,1".formatted(x, y), "2,2,1,1,1")
            + command("prompt", "iterates.csv", "1,2,1,1,1"),
        "iterations",
        "prompt");
    assertThat(objective).isCloseTo(2.6, within(1e-9));
    assertThat(ranking("iterations over the best")).isEqualTo(Map.of("late", "2", "prompt", "1"));
  }

  @Test
  void aSlightViolationDecidesNoClaim() throws IOException {
    run(
        BOXED
            + "methods:\n"
            + command("near", "iterates.csv", "1,1.9999,1,1,1")
            + command("far", "iterates.csv", "1,3,2,0,0"),
        "objective",
        "near",
        "far");
    assertThat(verdicts()).containsExactly("inconclusive", "inconclusive");
  }

  /** The lasso is scored at its solution alone, so its constraint cannot flatter it. */
  @Test
  void aHarmlessErrorInTheConstraintIsNoViolation() throws IOException {
    run(SMALL + "stop: {iterations: 5}\nmethods: [admm, bprsm]\n", "objective", "admm");
    assertThat(Cli.csv(folder.resolve("out/runs.csv")))
        .allMatch(row -> Double.parseDouble(row.get("equ_err")) > 1e-3);
    assertThat(bold()).hasSize(1);
    assertThat(table()).doesNotContain("violating");
  }

  @Test
  void whatACommandSaysOfItselfIsNeverRanked() throws IOException {
    String text =
        LASSO
            + "methods:\n  - admm\n"
            + command("boasts", "trace.csv", "seconds,objective", "1e-9,3");
    for (String metric : List.of("objective", "iterations")) {
      assertThat(run(text, metric, "boasts")).contains("Not ranked", "stopping rule kkt");
      assertThat(ranking("rank")).containsOnlyKeys("admm");
      assertThat(bold()).containsExactly("admm");
      assertThat(table()).contains("¶");
      assertThat(verdicts()).containsExactly("not-compared");
    }
    run(
        LASSO + "methods:\n  - admm\n" + command("times", "iterates.csv", "1e-9,2,1"),
        "seconds",
        "times");
    Retimed.report(folder.resolve("out"), row -> Retimed.run(row.run(), 1, false, false));
    assertThat(ranking("rank")).containsOnlyKeys("admm");
    assertThat(bold()).containsExactly("admm");
  }

  @Test
  void anInstanceThatNobodySolvesStays() throws IOException {
    run(
        SMALL
            + """
            methods: [admm, bprsm]
            reference: none
            seeds: 3
            cases:
              - {name: easy, stop: {tol: 1e-5, max_iterations: 5000}}
              - {name: hard, set: {sigma_fraction: 0.001}, stop: {tol: 1e-10, max_iterations: 40}}
            """,
        "iterations",
        "admm");
    assertThat(ranking("unsolved")).isEqualTo(Map.of("admm", "3", "bprsm", "3"));
    assertThat(Files.readAllLines(folder.resolve("out/e/p.csv")))
        .last()
        .asString()
        .endsWith(",0.5");
  }

  @Test
  void errorsThatAreAllRoundingTie() throws IOException {
    run(SMALL + "methods: [admm, bprsm, fista]\nseeds: 3\nstop: {tol: 1e-12}\n", "obj_err", "admm");
    assertThat(ranking("obj_err over the best").values()).containsOnly("1");
    assertThat(ranking("rank").values()).containsOnly("1");
    assertThat(bold()).hasSize(3);
    assertThat(verdicts()).containsExactly("not-reproduced");
  }

  @Test
  void aMetricWithoutRatiosIsRankedByItsDifferences() throws IOException {
    String text =
        SMALL
            + "methods: [admm, {label: slow, method: admm, params: {beta: 3}}]\n"
            + "stop: {iterations: 200}\n";
    assertThat(run(text, "rank", "admm")).contains("Nothing is ranked", "by rank");
    assertThat(folder.resolve("out/e/p-ranking.csv")).doesNotExist();
    run(text, "diverged", "admm");
    assertThat(ranking("rank").values()).containsExactly("1", "1");
    run(text, "snr", "admm");
    double[] snr = Cli.column(folder.resolve("out/runs.csv"), "snr");
    assertThat(Cli.column(folder.resolve("out/e/p-ranking.csv"), "snr behind the best"))
        .containsExactly(0, Math.abs(snr[0] - snr[1]));
    assertThat(ranking("rank")).containsEntry(snr[0] > snr[1] ? "admm" : "slow", "1");
  }

  @Test
  void fixedCountsAreRankedByTheTargetWhichNeedsAReference() throws IOException {
    String text =
        SMALL
            + "methods: [admm, {label: slow, method: admm, params: {beta: 20}}]\n"
            + "stop: {iterations: 3000}\n";
    run(text, "iterations", "admm");
    assertThat(ranking("unsolved").values()).containsOnly("0");
    assertThat(bold()).containsExactly("admm");
    assertThat(run(text + "reference: none\n", "iterations", "admm")).contains("reference: auto");
    assertThat(bold()).isEmpty();
    assertThat(verdicts()).containsExactly("not-compared");
  }

  /** One method stopped at two tolerances is no faster than itself. */
  @Test
  void aLooserToleranceWinsNothing() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            SMALL
                + """
                methods: [admm]
                figures: []
                cases: [{name: loose, stop: {tol: 3e-5}}, {name: tight, stop: {tol: 1e-9}}]
                tables:
                  - name: t
                    columns: [{head: case}, {head: k, metric: iterations, best: lowest}]
                    rows: [{text: loose, case: loose}, {text: tight, case: tight}]
                """);
    Cli.ok("run", file, "--out", folder.resolve("out"));
    assertThat(bold()).containsExactly("loose", "tight");
    assertThat(table()).contains("at most 1e-4");
  }

  @Test
  void aStalledRunIsUnsolvedAndItsWinInconclusive() throws IOException {
    run(
        SMALL
            + "stop: {rule: equ_err, tol: 1e-4}\n"
            + "methods: [admm, {label: stalls, method: admm, params: {beta: 1e6}}]\n",
        "iterations",
        "stalls",
        "admm");
    assertThat(ranking("unsolved")).isEqualTo(Map.of("admm", "0", "stalls", "1"));
    assertThat(bold()).containsExactly("admm");
    assertThat(table()).contains("(stalled)");
    assertThat(verdicts()).containsExactly("inconclusive", "reproduced");
  }

  @Test
  void seedsThatRepeatOneInstanceCountOnce() throws IOException {
    String out = run(LASSO + "seeds: 5\nmethods: [admm, bprsm, pdhg]\n", "iterations", "admm");
    assertThat(out).contains("Too few instances");
    assertThat(Cli.csv(folder.resolve("out/e/p-paired-ratios.csv")))
        .hasSize(2)
        .allMatch(pair -> pair.get("instances").equals("1") && pair.get("95% from").isEmpty());
    assertThat(Cli.csv(folder.resolve("out/verdicts.csv")).get(0).get("reason"))
        .contains("of 1 instances");
    assertThat(Cli.csv(folder.resolve("out/runs.csv"))).hasSize(15);
    assertThat(folder.resolve("out/index.html")).content().contains("count as one instance");
    run(SMALL + "seeds: 5\nmethods: [admm, bprsm]\n", "iterations", "admm");
    assertThat(Cli.csv(folder.resolve("out/e/p-paired-ratios.csv")).get(0))
        .containsEntry("instances", "5");
  }

  @Test
  void objectivesWithinTheToleranceOfTheRunsTie() throws IOException {
    run(
        SMALL + "methods: [admm, coordinate-descent]\nstop: {tol: 1e-3}\n",
        "objective",
        "admm",
        "coordinate-descent");
    double[] ends = Cli.column(folder.resolve("out/runs.csv"), "objective");
    assertThat(Math.abs(ends[0] / ends[1] - 1)).isBetween(1e-12, 1e-3);
    assertThat(bold()).containsExactly("admm", "coordinate-descent");
    assertThat(verdicts()).containsExactly("inconclusive", "inconclusive");
  }

  /** The first breaks its constraint within the tolerance, and so ends below the optimum. */
  @Test
  void anObjectiveBelowTheCertifiedOptimumWinsNothing() throws IOException {
    run(
        BOXED
            + "methods:\n"
            + command("below", "iterates.csv", "1,1.9999991,1,1,1")
            + command("exact", "iterates.csv", "1,2,1,1,1"),
        "objective",
        "below");
    assertThat(table()).doesNotContain("violating");
    assertThat(bold()).containsExactly("exact");
    assertThat(verdicts()).singleElement().isNotEqualTo("reproduced");
  }
}
