package org.splitbench.experiment.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.Retimed;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.plan.Planner;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.verdict.Judge;
import org.splitbench.report.verdict.Reason;

class RankByTimeTest {
  private static final String LASSO =
      "problem: lasso\nset: {m: 8, n: 12}\nreference: none\nmethods: [admm, bprsm]\n";
  private static final String PROFILE = "figures: [{kind: profile, metric: seconds}]\n";
  private static final String BOLD = "tables: [{name: t, metric: seconds, best: lowest}]\n";
  private static final String CLAIM =
      "claims: [{claim: fast, metric: seconds, rule: {lowest: bprsm}}]\n";

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Cli run(String text) throws IOException {
    return Cli.ok(
        "run",
        Files.writeString(folder.resolve("e.yaml"), text),
        "--jobs 2 --figures svg --out",
        out());
  }

  private List<String> column(String file, String name) throws IOException {
    return Cli.csv(out().resolve(file)).stream().map(row -> row.get(name)).toList();
  }

  private double paired(String name) throws IOException {
    return Double.parseDouble(column("e/paired-ratios.csv", name).get(0));
  }

  /** bprsm takes a second, and admm 2, 4 and 8. The flags are those of admm's first run. */
  private String retimed(boolean contended, boolean cold) throws IOException {
    return Retimed.report(
        out(),
        row -> {
          double seconds =
              row.cell().label().equals("admm") ? 2 << row.run().spec().instance().seed() : 1;
          return Retimed.run(row.run(), seconds, contended && seconds == 2, cold && seconds == 2);
        });
  }

  @Test
  void oneContendedOrColdTimeLeavesNoWinnerAnywhere() throws IOException {
    run(LASSO + "seeds: 3\n" + PROFILE + BOLD + CLAIM);
    assertThat(retimed(false, false)).contains("seconds over the best", "ratio of seconds");
    assertThat(column("e/ranking.csv", "method")).containsExactly("bprsm", "admm");
    assertThat(column("verdicts.csv", "verdict")).containsExactly("reproduced");
    assertThat(out().resolve("e/t.md")).content().contains("**1").doesNotContain("§");
    assertThat(out().resolve("index.html")).content().contains("paired-ratios.csv");
    assertThat(paired("ratio of seconds")).isCloseTo(4, within(1e-12));
    // 4.302653 is Student's quantile for two degrees of freedom.
    assertThat(paired("95% to")).isCloseTo(4 * Math.pow(2, 4.302653 / Math.sqrt(3)), within(1e-4));

    for (boolean cold : List.of(false, true)) {
      String why = cold ? "not warmed up" : "were contended";
      assertThat(retimed(!cold, cold)).contains("Nothing is ranked", why, "anew");
      assertThat(Judge.verdicts(Results.readAll(out()).get(0)).get(0).finding().reasons())
          .containsExactly(new Reason.Mistimed(new Mistiming(!cold, cold)));
      for (String file : List.of("ranking.csv", "paired-ratios.csv", "profile-seconds.svg")) {
        assertThat(out().resolve("e/" + file)).doesNotExist();
      }
      assertThat(out().resolve("e/t.md")).content().contains("4§", why).doesNotContain("**");
      assertThat(column("verdicts.csv", "verdict")).containsExactly("not-compared");
      assertThat(column("verdicts.csv", "measured")).containsExactly("admm 4; bprsm 1");
    }
  }

  @Test
  void contendedRunsAreMadeAgainAloneOnceTheyAreRanked() throws IOException {
    run(LASSO + "figures: []\n");
    assertThat(column("runs.csv", "contended")).containsOnly("true");
    assertThat(run(LASSO + PROFILE).err()).contains("2 to compute", "one at a time");
    assertThat(column("runs.csv", "contended")).containsOnly("false");
    assertThat(run(LASSO + PROFILE).err()).contains("0 to compute");
  }

  @Test
  void onlyAComparisonOfTimesAsksForRunsAlone() {
    Predicate<String> ranks =
        text ->
            new Planner(new Registry())
                .plan(new Experiment("e", "e.yaml", folder, "", LASSO + text), Scale.QUICK)
                .outline()
                .ranksTime();
    assertThat(List.of(PROFILE, BOLD, CLAIM, "sensitivity: {vary: {beta: '1:2'}, metric: seconds}"))
        .allMatch(ranks);
    assertThat(List.of("", "figures: [{kind: profile}]", BOLD.replace(", best: lowest", "")))
        .noneMatch(ranks);
  }

  @Test
  void aPairAccountsForEveryInstance() throws IOException {
    String text =
        LASSO.replace("bprsm", "{label: slow, method: admm, params: {beta: 1e6}}")
            + "stop: {max_iterations: 2000}\n"
            + "figures: [{kind: profile}]\n"
            + "seeds: 3\n"
            + "seeds_for: {slow: 1}\n";
    assertThat(run(text).out()).contains("twice the cap", "unpaired instance", "Too few instances");
    assertThat(Cli.csv(out().resolve("e/paired-ratios.csv")))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row)
                    .containsAllEntriesOf(
                        Map.of(
                            "method",
                            "slow",
                            "over",
                            "admm",
                            "instances",
                            "1",
                            "unsolved",
                            "1",
                            "unsolved by the other",
                            "0",
                            "unpaired",
                            "2",
                            "95% from",
                            "")));
    double own = Double.parseDouble(column("runs.csv", "iterations").get(0));
    assertThat(paired("ratio of iterations")).isCloseTo(4000 / own, within(1e-9));
  }
}
