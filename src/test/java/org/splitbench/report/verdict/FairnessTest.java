package org.splitbench.report.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.experiment.definition.Explanation;
import org.splitbench.experiment.store.Results;

class FairnessTest {
  private static final String HEAD =
      """
      paper: p
      problem: lasso
      set: {m: 20, n: 50}
      reference: none
      figures: []
      """;
  private static final String TWO =
      HEAD + "methods: [{method: admm, params: {beta: 1}}, {method: bprsm, params: {beta: 30}}]\n";
  private static final String FOUR_CASES = "cases: [{name: a}, {name: b}, {name: c}, {name: d}]\n";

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

  private MainClaim judged() throws IOException {
    Results results = Results.readAll(folder.resolve("out")).get(0);
    return MainClaim.of(Judge.verdicts(results), List.of(results.outline())).get(0);
  }

  private Map<String, String> mainClaim() throws IOException {
    return Cli.csv(folder.resolve("out/main-claims.csv")).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[]|not-reproduced|''|✗",
        "[{assumption: a gap}]|not-reproduced|our assumption (a gap)|[✗]",
        "[{assumption: a gap, brief: our reading}]|not-reproduced|our reading|[✗]",
        "[{assumption: a gap, metrics: [objective]}]|not-reproduced|''|✗",
        "[{guess: its penalty, methods: [admm]}]|inconclusive|''|?"
      })
  void aMissCarriesWhatItRestsOn(String changes, String verdict, String doubt, String sign)
      throws IOException {
    assertThat(
            verdicts(
                    TWO
                        + "changes: "
                        + changes
                        + "\n"
                        + "claims: [{claim: c, metric: iterations, rule: {lowest: bprsm}, main:"
                        + " M}]")
                .get(0))
        .containsEntry("verdict", verdict)
        .containsEntry("doubt", doubt);
    assertThat(mainClaim().get("as printed")).startsWith(sign).contains(doubt);
    assertThat(judged().tally(Fact.View.AS_PRINTED).doubt()).isEqualTo(doubt);
    assertThat(Cli.csv(folder.resolve("out/counts.csv")).get(0))
        .containsEntry("missed on our choices", doubt.isEmpty() ? "0" : "1");
  }

  @ParameterizedTest
  @CsvSource({"admm,OUR_DEFAULTS", "'{method: cadmm, params: {beta: 1}}',OUR_BASELINE"})
  void aChoiceThatNobodyDeclaredIsFoundToo(String method, Reason.Plain doubt) throws IOException {
    verdicts(
        HEAD
            + "methods: ["
            + method
            + "]\nclaims: [{claim: c, metric: iterations, rule: {at_most: 1}}]");
    assertThat(finding().doubts()).containsExactly(doubt);
  }

  @ParameterizedTest
  @CsvSource({"'',inconclusive", "', among: 38',inconclusive", "', among: 4',not-reproduced"})
  void anUnnamedCaseIsMissedOnlyOnceAllAreRun(String among, String verdict) throws IOException {
    assertThat(
            verdicts(
                TWO
                    + FOUR_CASES
                    + "claims: [{claim: c, metric: set.n, rule: {at_most: 9}, over: one"
                    + among
                    + "}]"))
        .hasSize(5)
        .allMatch(row -> row.get("verdict").equals(verdict));
  }

  @ParameterizedTest
  @CsvSource({"50,reproduced,false", "47,inconclusive,false", "100,not-reproduced,true"})
  void anIntervalWithNoWidthRefutesNothingNear(int published, String verdict, boolean doubted)
      throws IOException {
    assertThat(
            verdicts(
                    TWO
                        + "seeds: 3\n"
                        + "claims: [{metric: set.n, rule: {spread: 0.95}, published: {lasso: {admm:"
                        + " "
                        + published
                        + "}}}]")
                .get(0))
        .containsEntry("verdict", verdict);
    assertThat(finding().doubts()).isEqualTo(doubted ? List.of(Reason.Plain.NO_WIDTH) : List.of());
  }

  @ParameterizedTest
  @CsvSource({"49,inconclusive", "51,reproduced"})
  void aQuotedMaximumThatOurSeedsExceedIsNoPass(int most, String verdict) throws IOException {
    assertThat(
            verdicts(
                    TWO
                        + "seeds: 3\nclaims: [{claim: c, metric: set.n, rule: {most: "
                        + most
                        + ", relative: 0.1}}]")
                .get(0))
        .containsEntry("verdict", verdict);
  }

  @ParameterizedTest
  @CsvSource({"true,INCONCLUSIVE,1", "false,REPRODUCED,2"})
  void aTickNeedsHalfOfTheFacts(boolean skip, Explanation.Conclusion conclusion, int tested)
      throws IOException {
    verdicts(
        TWO
            + "cases: [{name: a}, {name: b, skip: %s}, {name: c, skip: true}, {name: d, skip: true}]\n"
                .formatted(skip)
            + "claims: [{claim: c, metric: set.n, rule: {at_most: 60}, main: M}]");
    Tally tally = judged().tally(Fact.View.AS_PRINTED);
    assertThat(tally.conclusion()).isEqualTo(conclusion);
    assertThat(List.of(tally.passed(), tally.tested(), tally.facts().size()))
        .containsExactly(tested, tested, 4);
    assertThat(mainClaim().get("as printed"))
        .startsWith(conclusion.sign())
        .contains(tested + " of 4");
  }

  @Test
  void runsThatDivergeDoNotTestALemmaOnBoundedOnes() throws IOException {
    assertThat(
            verdicts(
                HEAD
                    + """
                    methods: [{method: bprsm, params: {beta: 1, tau: 0.01}}]
                    claims:
                      - {claim: bounded, metric: diverged, rule: {at_most: 0}}
                      - {claim: converges, metric: converged, rule: {at_least: 1}, assumes: bounded}
                    """))
        .extracting(row -> row.get("verdict"))
        .containsExactly("not-reproduced", "not-compared");
  }

  @Test
  void aMainClaimWithoutAnExplanationGivesItsReasonButNotOurChanges() throws IOException {
    verdicts(
        TWO
            +
"""
changes: [{assumption: a gap}]
claims: [{claim: c, metric: set.n, rule: {at_most: 40}, main: M}]
""");
    assertThat(finding().value()).isEqualTo(50);
    assertThat(finding().reasons())
        .hasExactlyElementsOfTypes(Reason.Bound.class, Reason.Changed.class);
    assertThat(judged().explanation()).contains("0 of 2").doesNotContain("a gap");
  }

  @Test
  void ourOwnPropositionEntersNoVerdictOnThePaper() throws IOException {
    verdicts(
        TWO
            + """
            readings: {printed: {}, proposed: {set: {n: 30}, reason: ours}}
            claims: [{claim: c, metric: set.n, rule: {at_most: 40}, main: M}]
            """);
    assertThat(mainClaim().get("with our changes"))
        .isEqualTo(mainClaim().get("as printed"))
        .startsWith("✗");
    assertThat(folder.resolve("out/index.html")).content(UTF_8).contains("Our own proposition");
  }

  @Test
  void anExplanationShowsWhileItsVerdictStandsAndStoredRunsAreJudgedAnew() throws IOException {
    String text =
        TWO
            + """
            claims: [{claim: c, metric: set.n, rule: {at_most: 40}, main: M}]
            explanations:
              - {main: M, while: {as_printed: not reproduced, scale: full}, text: At another scale.}
              - {main: M, while: {as_printed: not reproduced}, text: It is too wide.}
            """;
    verdicts(text);
    assertThat(folder.resolve("out/index.html"))
        .content(UTF_8)
        .contains("It is too wide.")
        .doesNotContain("another scale");
    Files.writeString(folder.resolve("e.yaml"), text.replace("at_most: 40", "at_most: 60"));
    assertThat(Cli.ok("report", folder.resolve("out")).err()).contains("'M'", "not shown");
    assertThat(mainClaim().get("as printed")).startsWith("✓");
    assertThat(folder.resolve("out/index.html"))
        .content(UTF_8)
        .contains("2 of 2", "set.n")
        .doesNotContain("too wide");

    Files.writeString(folder.resolve("e.yaml"), text.replace("n: 50", "n: 30"));
    assertThat(Cli.ok("report", folder.resolve("out")).err()).contains("defines other runs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "claims: [{claim: c, metric: set.n, rule: {at_most: 9}, among: 3}]|needs over: one",
        "claims: [{claim: c, metric: set.n, rule: {lowest: admm}, assumes: bounded}]|at_most and"
            + " at_least",
        "explanations: [{main: M, while: {as_printed: partly}, text: t}]|main claim"
      })
  void aKeyOutOfPlaceIsNamed(String keys, String error) throws IOException {
    Cli refused =
        Cli.run(
            "run",
            Files.writeString(folder.resolve("e.yaml"), TWO + keys),
            "--out",
            folder.resolve("out"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(error);
  }
}
