package org.splitbench.report.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.Retimed;
import org.splitbench.experiment.store.Results;

class VerdictTest {
  private static final String HEAD =
      "paper: p\n"
          + "problem: lasso\n"
          + "set: {m: 20, n: 50}\n"
          + "reference: none\n"
          + "figures: []\n"
          + "methods: [admm, {method: bprsm, params: {beta: 30}}]\n";

  @TempDir Path folder;

  private List<Map<String, String>> verdicts(String text) throws IOException {
    Cli.ok(
        "run", Files.writeString(folder.resolve("e.yaml"), text), "--out", folder.resolve("out"));
    return Cli.csv(folder.resolve("out/verdicts.csv"));
  }

  /** The first of the last run's findings. */
  private Finding finding() throws IOException {
    return Judge.verdicts(Results.readAll(folder.resolve("out")).get(0)).get(0).finding();
  }

  /** The name of a plain reason, or of its record. */
  private static String name(Reason reason) {
    Reason own = reason instanceof Reason.ByConstruction given ? given.how() : reason;
    return own instanceof Reason.Plain plain ? plain.name() : own.getClass().getSimpleName();
  }

  private static Map<String, String> row(
      List<Map<String, String>> rows, String claim, String reading) {
    return rows.stream()
        .filter(row -> row.get("claim").equals(claim) && row.get("reading").equals(reading))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void changingAPublishedValueFlipsItsVerdict() throws IOException {
    String text =
        Files.readString(Path.of("experiments/bnouhachem2022/table-6.1.yaml"))
            .replace("n: 3500}", "n: 3500}, skip: true");
    String claim = "900 x 3000 (300 as printed): iterations of bprsm";
    List<Map<String, String>> original = verdicts(text);
    assertThat(row(original, claim, "corrected"))
        .containsEntry("published", "18")
        .containsEntry("verdict", "reproduced");
    assertThat(row(original, "900 x 3000 (300 as printed): iterations of cadmm", "printed"))
        .containsEntry("verdict", "not-reproduced")
        .extractingByKey("reason")
        .asString()
        .contains("reconstructed");
    assertThat(row(original, "900 x 3000 (300 as printed): seconds of bprsm", "corrected"))
        .containsEntry("verdict", "not-compared");
    assertThat(row(original, "1500 x 5000: iterations of bprsm", "corrected"))
        .containsEntry("verdict", "not-compared");
    assertThat(row(verdicts(text.replaceFirst("bprsm: 18", "bprsm: 36")), claim, "corrected"))
        .containsEntry("verdict", "not-reproduced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lowest: admm|reproduced",
        "lowest: bprsm|not-reproduced",
        "highest: bprsm|reproduced",
        "order: [admm, bprsm]|reproduced",
        "order: [bprsm, admm]|not-reproduced",
        "same: [admm, bprsm], relative: 0.1|not-reproduced",
        "at_most: 5|not-reproduced",
        "at_least: 5|reproduced"
      })
  void judgesASentenceByItsRule(String rule, String verdict) throws IOException {
    assertThat(
            verdicts(HEAD + "claims: [{claim: c, metric: iterations, rule: {" + rule + "}}]")
                .get(0))
        .containsEntry("verdict", verdict);
  }

  @Test
  void aFittedMatchIsNoReproduction() throws IOException {
    String readings = "readings: {printed: {set: {n: 40}}, fitted: {reason: chosen}}\n";
    assertThat(
            verdicts(
                HEAD
                    + readings
                    + "claims: [{metric: set.n, rule: {absolute: 0}, published: {lasso: {admm:"
                    + " 50}}}]"))
        .extracting(row -> row.get("verdict") + " " + row.get("changes"))
        .containsExactly("not-reproduced ", "reproduced fit");
    assertThat(Cli.ok("report", folder.resolve("out")).out())
        .containsPattern(
            "\np +as printed +0 +0 +0 +1 +0 +0\np +with our changes +0 +1 +0 +0 +0 +0\n");
  }

  /** The rule, more keys, the published value, and what comes of it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set.n|relative: 0.1|seeds: 1|50|reproduced|Seeds Compared",
        "set.n|relative: 0.1|seeds: 1|100|not-reproduced|Seeds Compared",
        "set.n|factor: 3|seeds: 1|50|inconclusive|Seeds Compared TWICE_FITS",
        "iterations|spread: 0.95|seeds: 2|50|inconclusive|Seeds FEW_FOR_AN_INTERVAL",
        "kkt|spread: 0.95|seeds: 5|1e9|not-reproduced|Seeds Compared",
        "iterations|spread: 0.95|stop: {max_iterations: 3}|3|not-compared|BOTH_AT_THE_CAP",
        "equ_err|factor: 3|stop: {rule: equ_err, tol:"
            + " 1e-5}|9.9e-6|not-compared|UNDER_THE_TOLERANCE",
        "iterations|relative: 0.1|stop: {max_iterations: 9}|8|not-reproduced|Unlike"
      })
  void aPassMustBeAbleToFail(
      String metric, String rule, String keys, String published, String verdict, String reasons)
      throws IOException {
    Map<String, String> row =
        verdicts(
                HEAD
                    + keys
                    + "\nclaims: [{metric: "
                    + metric
                    + ", rule: {"
                    + rule
                    + "}, published: {lasso: {admm: "
                    + published
                    + "}}}]")
            .get(0);
    assertThat(row)
        .containsEntry("verdict", verdict)
        .containsEntry("counted", Boolean.toString(!verdict.equals("not-compared")));
    assertThat(finding().reasons()).map(VerdictTest::name).containsExactly(reasons.split(" ", -1));
    assertThat(row).containsEntry("reason", finding().reason());
  }

  @Test
  void runsThatDidNotConvergeNeverWidenAnInterval() throws IOException {
    verdicts(
        HEAD
            + "seeds: 12\n"
            + "stop: {max_iterations: 200}\n"
            + "claims: [{metric: kkt, rule: {spread: 0.95}, published: {lasso: {admm:"
            + " 1e-4}}}]");
    List<Double> converged =
        Cli.csv(folder.resolve("out/runs.csv")).stream()
            .filter(run -> run.get("label").equals("admm") && run.get("status").equals("converged"))
            .map(run -> Double.valueOf(run.get("kkt")))
            .toList();
    assertThat(converged).hasSizeBetween(3, 11);
    assertThat(finding().reasons())
        .anySatisfy(
            reason ->
                assertThat(reason)
                    .isInstanceOfSatisfying(
                        Reason.Seeds.class,
                        seeds -> {
                          assertThat(seeds.count()).isEqualTo(converged.size());
                          assertThat(seeds.most()).isEqualTo(Collections.max(converged));
                        }))
        .anyMatch(
            reason ->
                reason instanceof Reason.Unlike left && left.count() == 12 - converged.size());
  }

  private static final String SIZES =
      HEAD
          + "seeds: 4\n"
          + "cases: [{name: a, set: {n: 30}}, {name: b, set: {n: 40}}, {name: c, set: {n: 60}},"
          + " {name: d, set: {n: 90}}]\n";

  @ParameterizedTest
  @CsvSource({"1 2 3 4,reproduced", "4 3 2 1,not-reproduced", "2 1 3 4,inconclusive"})
  void aTrendMustBeatItsShuffles(String column, String verdict) throws IOException {
    assertThat(
            verdicts(
                SIZES
                    + "claims: [{metric: set.n, rule: {trend: cases}, published: {a: {admm: %s}, b: {admm: %s}, c: {admm: %s}, d: {admm: %s}}}]"
                        .formatted((Object[]) column.split(" ", -1))))
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("verdict", verdict));
  }

  /** Both methods reach one optimum, which differs widely between the seeds. */
  @Test
  void pairingByInstanceIsSharperThanTheNumbers() throws IOException {
    String claims =
        "claims: [{metric: objective, rule: {spread: 0.95}, published: &t {a: {admm: 1, bprsm:"
            + " 1.2}}}, {metric: objective, rule: {ratio_to: admm, spread: 0.95}, published: *t}]";
    List<Map<String, String>> rows = verdicts(SIZES + claims);
    assertThat(row(rows, "a: objective of bprsm", "printed"))
        .containsEntry("verdict", "inconclusive");
    assertThat(row(rows, "a: objective of bprsm over admm", "printed"))
        .containsEntry("verdict", "not-reproduced")
        .containsEntry("published", "1.2");
  }

  @Test
  void aFactCountsOnceAndOurOwnNever() throws IOException {
    List<Map<String, String>> rows =
        verdicts(
            SIZES
                + """
                readings: {printed: {}, proposed: {}}
                changes: [{assumption: a gap, methods: [admm]}, {proposition: ours, readings: [proposed]}]
                claims:
                  - {claim: small, metric: set.n, rule: {at_most: 50}, over: every, main: It is small}
                  - {claim: one is, metric: set.n, rule: {at_most: 50}, over: one}
                """);
    assertThat(rows)
        .filteredOn(row -> row.get("counted").equals("true"))
        .extracting(row -> row.get("claim") + " " + row.get("verdict"))
        .containsExactly("small not-reproduced", "one is inconclusive");
    assertThat(row(rows, "small", "printed").get("reason"))
        .contains("assumption: a gap")
        .doesNotContain("proposition");
    assertThat(row(rows, "small", "proposed")).containsEntry("changes", "assumption proposition");
  }

  @Test
  void contendedTimesAreNotCompared() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            HEAD + "claims: [{claim: c, metric: seconds, rule: {lowest: admm}}]");
    Cli.ok("run", file, "--out", folder.resolve("out"));
    Retimed.report(folder.resolve("out"), row -> Retimed.run(row.run(), 1, true, false));
    assertThat(Cli.csv(folder.resolve("out/verdicts.csv")).get(0))
        .containsEntry("verdict", "not-compared")
        .containsEntry("test", "time");
  }

  @Test
  void standInsAndReducedSizesAreNotCompared() throws IOException {
    String rest =
        "methods: [admm]\n"
            + "figures: []\n"
            + "stop: {iterations: 2}\n"
            + "claims: [{claim: c, metric: iterations, rule: {at_most: 9}}]\n";
    assertThat(
            verdicts(
                    "problem: tv-deblur\n"
                        + "data: {original: \"dataset:images/couple.png\"}\n"
                        + "stand_in: {size: 8}\n"
                        + rest)
                .get(0))
        .containsEntry("verdict", "not-compared")
        .extractingByKey("reason")
        .asString()
        .contains("stand-in");
    assertThat(verdicts("problem: lasso\nset: {m: 4, n: 5}\nreduced: tiny\n" + rest).get(0))
        .containsEntry("reason", "reduced size: tiny");
  }
}
