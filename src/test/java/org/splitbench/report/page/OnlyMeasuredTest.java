package org.splitbench.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.base.Metric;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Standing;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.drawing.Axis;

/** A report pools nothing in silence, and names no winner where no run arrived. */
class OnlyMeasuredTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults");
  private static final String LASSO = "problem: lasso\nset: {m: 10, n: 20, nonzeros: 2}\n";

  /** It has no solution for a bound below 1, since x - y = 2. */
  private static final String BOXES =
      """
      {format: 1, name: p, inputs: [b], settings: {u: 0.5}, data: {b: [2, 2]},
       minimize: "squared_norm(x) + box(x, -u, u) + box(y, -u, u)", subject_to: "x - y = b"}
      """;

  private static final String FALLING =
      """
      {format: 1, name: p, inputs: [A, b, c], settings: {u: 0.5},
       data: {A: [[1, 1], [2, 2], [1, 1]], b: [1, 2, 4], c: [1, 0]},
       minimize: "inner(c, x) + u * squared_norm(r)", subject_to: "A * x - r = b"}
      """;

  private static final String OWN = "plugins: [p.yaml]\nproblem: p\nmethods: [admm, bprsm]\n";

  @TempDir Path folder;

  private Cli attempt(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("e.yaml"), text);
    return Cli.run("run", file, "--figures svg --out", folder.resolve("out"));
  }

  private String run(String text) throws IOException {
    Cli done = attempt(text);
    assertThat(done.status()).as(done.err()).isZero();
    return done.out();
  }

  private void problem(String text) throws IOException {
    Files.writeString(folder.resolve("p.yaml"), text);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  private List<String> column(String name, String head) throws IOException {
    return Cli.csv(folder.resolve("out").resolve(name)).stream().map(r -> r.get(head)).toList();
  }

  private void assertNothingIsRanked() throws IOException {
    assertThat(folder.resolve("out/e"))
        .isDirectoryNotContaining("glob:**/{ranking,paired,profile}*");
    assertThat(read("index.html")).contains("no winner").doesNotContain(" is first", "first place");
  }

  @Test
  void aCellThatPoolsAGridIsMarked() throws IOException {
    run(Files.readString(FAULTS.resolve("pooled.yaml")));
    assertThat(read("e/counts.md")).containsPattern("\\| admm \\| \\d+‖ \\|").contains("beta");
    assertThat(read("e/counts.tex")).contains("$\\Vert$ \\\\");
    assertThat(column("e/summary.csv", "beta")).containsExactly("0.01", "1", "100");
  }

  @Test
  void figuresRankingsAndClaimsNameTheGridThatTheyPool() throws IOException {
    String out =
        run(
            LASSO
                + """
                methods: [bprsm, {label: other, method: bprsm}]
                grid: {alpha: [0, 0.1], beta: [1, 2], gamma: [0.5, 0.9]}
                stop: {tol: 1e-2}
                figures:
                  - {kind: map, name: m, x: alpha, y: beta, methods: [bprsm]}
                  - {kind: sweep, name: s, x: alpha}
                  - {kind: profile}
                claims:
                  - {claim: alike, metric: iterations, rule: {same: [bprsm, other], relative: 0.1}}
                  - {claim: each, metric: iterations, rule: {at_most: 1e6}}
                """);
    assertThat(read("e/m.svg")).contains("grid of gamma");
    assertThat(read("e/s.svg")).contains("grid of beta and gamma");
    assertThat(out).contains("grid of alpha, beta and gamma");
    assertThat(column("verdicts.csv", "reason"))
        .map(reason -> reason.contains("alpha, beta and gamma"))
        .containsExactly(true, false);
  }

  @Test
  void nobodyWinsWhereNobodyArrived() throws IOException {
    String table = "tables: [{name: t, metric: iterations, best: lowest}]\n";
    String out = run(Files.readString(FAULTS.resolve("nobody.yaml")) + table);
    assertNothingIsRanked();
    assertThat(out).contains("Nothing is ranked").doesNotContain("95%");
    assertThat(read("e/t.md")).doesNotContain("**");
  }

  @Test
  void aCaseThatNobodySolvedHasNoBestMethod() throws IOException {
    run(
        LASSO
            + """
            methods: [admm, {label: slow, method: admm, params: {beta: 1e6}}]
            stop: {tol: 1e-3, max_iterations: 2000}
            seeds: 2
            cases: [{name: easy}, {name: cut, stop: {max_iterations: 2}}]
            figures: [{kind: profile}]
            """);
    assertThat(column("e/ranking-by-case.csv", "cut")).containsExactly("", "");
    assertThat(column("e/ranking-by-case.csv", "easy")).doesNotContain("");
  }

  @Test
  void aTuningInWhichNobodyArrivedKeepsTheDefaults() throws IOException {
    run(LASSO + "methods: [admm, bprsm]\nstop: {max_iterations: 3}\ntune: {budget: 8, seeds: 1}");
    assertNothingIsRanked();
    assertThat(column("e/search.csv", "cost")).hasSize(16);
    assertThat(read("e/tuned.yaml")).doesNotContain("beta").contains("max_iterations)");
  }

  @Test
  void theDataInAProblemFileIsGiven() throws IOException {
    problem(BOXES);
    run(OWN + "set: {u: 3}\nfigures: []");
    assertThat(read("e/setup.tex")).contains("data given").doesNotContain("generated");
    problem(
        "{format: 1, name: p, like: lasso, minimize: 'least_squares(A, x, b) + l1(y)',"
            + " subject_to: x - y = 0}");
    run(OWN + "set: {m: 10, n: 20, nonzeros: 2}\nfigures: []");
    assertThat(read("e/setup.tex")).contains("randomly generated");
  }

  @Test
  void distinctValuesHaveDistinctLabels() {
    Axis axis = Axis.of("beta", List.of("0.1", "1", "1.0000001", "10", "auto"));
    assertThat(IntStream.range(0, 5).mapToObj(i -> axis.label(i).text()))
        .containsExactlyElementsOf(axis.categories());
    assertThat(Axis.of("beta", List.of("0.0316227766", "1")).label(0).text()).isEqualTo("0.0316");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table: [iterations, nope]",
        "table: [param.nope]",
        "table: [nope]\ntables: [{metric: nope}]",
        "table: [nope]\ntune: {budget: 2}"
      })
  void anUnknownMetricOfAProblemFileIsRefusedBeforeAnyRun(String keys) throws IOException {
    problem(BOXES);
    Cli done = attempt(OWN + keys);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("nope");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"infeasible", "unbounded"})
  void runsWithoutASolutionAreNamedAndNeverRanked(String status) throws IOException {
    problem(status.equals("infeasible") ? BOXES : FALLING);
    run(
        OWN
            + """
            grid: {u: [0.25, 0.5], beta: [1, 2]}
            solutions: true
            figures:
              - {kind: profile}
              - {kind: curves, name: c}
              - {kind: sweep, name: s, x: u}
              - {kind: map, name: m, x: u, y: beta, methods: [admm]}
              - {kind: path, x: u}
            tables: [{name: t, metric: objective, best: lowest}]
            claims:
              - {claim: wins, metric: objective, rule: {lowest: admm}}
              - {claim: quick, metric: iterations, rule: {at_most: 1e6}}
              - {claim: lemma, metric: iterations, rule: {at_most: 1e6}, assumes: bounded}
              - {metric: iterations, sum: true, rule: {factor: 9}, published: {p: {admm: 300}}}
              - {claim: diverges, metric: diverged, rule: {at_least: 1}}
            """);
    assertNothingIsRanked();
    assertThat(column("e/summary.csv", "status")).hasSize(8).containsOnly(status);
    for (String file : List.of("c.svg", "s.svg", "m.svg", "t.md")) {
      assertThat(read("e/" + file)).as(file).contains(status).doesNotContain("**");
    }
    String miss = "not-reproduced";
    assertThat(column("verdicts.csv", "verdict"))
        .containsExactly(
            miss, miss, "not-compared", miss, status.equals("unbounded") ? "reproduced" : miss);
    assertThat(column("verdicts.csv", "reason")).allMatch(reason -> reason.contains(status));
  }

  @Test
  void anInstanceWithoutASolutionLeavesTheOthersTheirTarget() throws IOException {
    problem(BOXES);
    String out =
        run(
            OWN
                + "grid: {u: [0.5, 3]}\n"
                + "figures: [{kind: profile}]\n"
                + "cases: [{name: a}, {name: b, stop: {tol: 1e-8}}]");
    assertThat(column("e/ranking.csv", "unsolved")).map(Double::valueOf).containsExactly(2.0, 2.0);
    assertThat(out).contains("4 of the 8");
    // The tolerances differ, so these runs need references.
    List<RunRecord> runs =
        Results.readAll(folder.resolve("out")).get(0).rows().stream()
            .map(Results.Row::run)
            .toList();
    Contest contest = new Contest(runs, Metric.ITERATIONS);
    assertThat(runs.subList(4, 6))
        .map(contest::arrival)
        .containsExactly(Standing.LOST, Standing.RANKED);
  }

  @Test
  void aSweepDrawsTheViolationsOfRunsThatDiverged() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            problem: coupled-regression
            set: {m: 8, n: 3, rows: 3}
            methods: [{method: two-factor-admm, params: {s: 1, x_step: exact, beta: L_g + L_h}}]
            grid: {alpha: [-2, -1.5]}
            reference: none
            diagnostics: true
            figures: [{kind: sweep, name: broken, x: alpha, y: descent_violations}]
            """);
    Cli.ok("run --figures svg", file, "--out", folder.resolve("out"));
    assertThat(column("runs.csv", "status")).containsExactly("diverged", "diverged");
    assertThat(column("e/broken.csv", "y").stream().map(Double::valueOf).toList())
        .allMatch(count -> count > 0)
        .isEqualTo(column("runs.csv", "descent_violations").stream().map(Double::valueOf).toList());
  }

  @Test
  void aStandInExcusesOnlyWhatNeedsHeldOutData() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("standing-in.yaml"),
            """
            problem: fused-lasso
            data: {features: "dataset:adult/a2a#features", labels: "dataset:adult/a2a#labels"}
            test: {features: "dataset:adult/a9a.t#features", labels: "dataset:adult/a9a.t#labels"}
            stand_in: {samples: 50}
            methods: [admm]
            stop: {iterations: 3}
            reference: none
            table: [test_loss, obj_err]
            figures: [{kind: curves, y: test_accuracy}, {kind: curves, y: obj_err}]
            """);
    String notes = Cli.ok("run --figures svg", file, "--out", folder.resolve("out")).err();
    assertThat(notes).contains("trace of obj_err", "has obj_err").doesNotContain("test_");
  }

  @Test
  void searchesOnAnInstanceWithoutASolutionFindNothing() throws IOException {
    problem(BOXES);
    run(OWN + "tune: {budget: 3, seeds: 1}");
    assertNothingIsRanked();
    assertThat(read("e/tuned.yaml")).doesNotContain("beta").contains("(infeasible)");
    String out = run(OWN + "sensitivity: {samples: 4, vary: {beta: '1:2'}}");
    assertThat(column("e/indices.csv", "infeasible")).map(Double::valueOf).containsOnly(1.0);
    assertThat(out).contains("100% ended infeasible").doesNotContain("matters most");
  }
}
