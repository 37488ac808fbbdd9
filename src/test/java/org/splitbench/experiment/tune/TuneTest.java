package org.splitbench.experiment.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.data.Text;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.store.RunRecord;

class TuneTest {
  private static final String TUNE =
      "tune lasso --method admm --method bprsm --set m=30 --set n=12 --budget 12 --seeds 4"
          + " --max-iterations 3000 --reference none";

  @TempDir Path folder;

  @Test
  void everyMethodGetsTheSameBudgetAndIsScoredOnOtherInstances() throws IOException {
    Cli.ok(TUNE, "--out", folder);
    assertThat(
            Cli.csv(folder.resolve("tune/search.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("method"), Collectors.counting())))
        .isEqualTo(Map.of("admm", 12L, "bprsm", 12L));
    List<Map<String, String>> scored = Cli.numbers(folder);
    assertThat(scored).hasSize(8).allMatch(row -> Long.parseLong(row.get("seed")) < 4);
    assertThat(records(folder))
        .filteredOn(text -> text.matches("(?s).*\"seed\":\\d}.*"))
        .hasSize(8);
    List<Map<String, String>> ranking = Cli.csv(folder.resolve("tune/ranking.csv"));
    assertThat(ranking)
        .hasSize(2)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get("iterations over the best")))
                    .isBetween(
                        Double.parseDouble(row.get("95% from")),
                        Double.parseDouble(row.get("95% to"))));
    assertThat(folder.resolve("tune/profile-iterations.svg")).isNotEmptyFile();

    Cli.ok("run", folder.resolve("tune/tuned.yaml"), "--out", folder.resolve("again"));
    assertThat(Cli.numbers(folder.resolve("again")))
        .extracting(row -> row.get("key"))
        .isEqualTo(scored.stream().map(row -> row.get("key")).toList());
  }

  @Test
  void canBeHeldInsideTheProvenDomain() throws IOException {
    Cli done =
        Cli.ok(
            "tune l1-l2 --method hybrid-badmm --method bprsm --set m=10 --set n=30 --set lambda=0.1"
                + " --budget 20 --seeds 2 --max-iterations 3000 --proven --out",
            folder);
    assertThat(done.err()).contains("No setting of bprsm");
    assertThat(Cli.csv(folder.resolve("runs.csv")))
        .hasSize(2)
        .allMatch(row -> row.get("theorem").equals("inside"));
  }

  @Test
  void refusesToScoreOnTheDataThatItTunedOn() {
    Cli done = Cli.run("tune rpca --data", "C=" + Cli.CASES.resolve("rpca/C.csv"), "--out", folder);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("'rpca'", "same instance", "tune: data:");
  }

  /** In a JVM of its own, since the tests' has the warm-up switched off. */
  @Test
  void aSearchBySecondsUsesOnlyWarmRunsThatWereAlone() throws Exception {
    Path out = folder.resolve("out");
    Path log = folder.resolve("log");
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            problem: lasso
            set: {m: 8, n: 12}
            methods: [admm, {label: never, method: admm, params: {beta: 1e9}}]
            stop: {tol: 1e-3, max_iterations: 200}
            seeds: 2
            table: [objective]
            figures: [{kind: profile}]
            tune: {budget: 1, seeds: 2}
            """);
    Cli.ok("tune", file, "--jobs 2 --figures svg --out", out);
    assertThat(records(out))
        .hasSize(8)
        .allMatch(text -> text.contains("\"contended\":true,\"cold\":true"));
    assertThat(Cli.run("tune", file, "--metric seconds --out", out).err())
        .contains("needs warmed-up runs");

    Process command =
        Cli.start(
            log,
            List.of("-Dsplitbench.warmup=1", "-XX:TieredStopAtLevel=1"),
            "tune",
            file,
            "--metric seconds --jobs 2 --figures svg --out",
            out);
    assertThat(command.waitFor()).as(Text.read(log)).isZero();
    assertThat(log).content().contains("does not repeat exactly", "ratio of seconds");
    assertThat(records(out))
        .hasSize(8)
        .allMatch(text -> text.contains("\"contended\":false,\"cold\":false"));
    assertThat(Cli.csv(out.resolve("e/ranking.csv")).get(0)).containsKey("seconds over the best");
    assertThat(Cli.csv(out.resolve("e/summary.csv")).get(0)).containsKey("seconds");

    double[] costs =
        Cli.csv(out.resolve("e/search.csv")).stream()
            .mapToDouble(row -> Double.parseDouble(row.get("cost")))
            .toArray();
    double trained =
        records(out).stream()
            .map(text -> Json.GSON.fromJson(text, RunRecord.class))
            .filter(run -> run.spec().instance().seed() > 1 && run.spec().params().isEmpty())
            .mapToDouble(run -> Math.log(run.metric("seconds")))
            .average()
            .orElseThrow();
    assertThat(costs[0]).isCloseTo(trained, within(1e-9));
    assertThat(costs[1])
        .as("an unsolved trial, however soon it ended")
        .isGreaterThan(Math.log(1e6));
    Cli.ok("verify", out);
  }

  private static List<String> records(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out.resolve("store"))) {
      return files.filter(file -> file.toString().endsWith(".json")).map(Text::read).toList();
    }
  }

  @Test
  void aMetricThatNoRunHasCannotBeTuned() throws IOException {
    assertThat(Cli.run("tune lasso --metric psnr --out", folder).err()).contains("psnr", "picture");
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            "{problem: lasso, set: {m: 9, n: 20}, methods: [admm], tune: {metric: epochs}}");
    assertThat(Cli.run("run", file, "--out", folder.resolve("out")).err())
        .contains("admm has no epochs");
  }
}
