package org.splitbench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.foreign.Scripts;
import org.splitbench.experiment.store.FinishedRun;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.linalg.Vec;
import org.splitbench.solve.Status;

class WarmStartTest {
  private static final String LASSO = "lasso --set m=30 --set n=60 --figures svg";
  private static final String PATH = "--grid sigma_fraction=0.5,0.4,0.3,0.2,0.1 --warm-start";

  @TempDir Path folder;

  private static List<RunRecord> runs(Path out) {
    return Results.readAll(out).get(0).rows().stream().map(Results.Row::run).toList();
  }

  @Test
  void aSolveGoesOnWhereTheEarlierOneEnded() throws IOException {
    String fixed = "solve " + LASSO + " --method admm --param beta=1 --iterations";
    Cli.ok(fixed, "30 --out", folder.resolve("whole"));
    Path halves = folder.resolve("halves");
    Cli.ok(fixed, "10 --out", halves);
    for (int k = 0; k < 2; k++) {
      Cli.ok(fixed, "10 --start", halves, "--out", halves);
    }
    assertThat(Cli.column(halves.resolve("trace.csv"), "objective"))
        .containsExactly(
            Arrays.copyOfRange(Cli.column(folder.resolve("whole/trace.csv"), "objective"), 20, 30),
            within(1e-12));
    Cli.ok("verify", halves);
    Cli.ok("bundle", halves, "--out", folder.resolve("halves.zip"));
    assertThat(
            Cli.run(
                    "solve lasso --set m=30 --set n=50 --method admm --start",
                    halves,
                    "--out",
                    folder.resolve("other"))
                .err())
        .contains("[30, 60, 30]", "[30, 50, 30]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "admm",
        "bprsm",
        "2p-admm",
        "sb-admm",
        "two-factor-admm",
        "hybrid-badmm",
        "gbs-admm",
        "fista",
        "pdhg"
      })
  void aStartAtTheSolutionEndsAtOnce(String method) throws IOException {
    Path first = folder.resolve("first");
    Cli.ok("solve", LASSO, "--method admm --tol 1e-12 --out", first);
    Cli.ok("solve", LASSO, "--method", method, "--start", first, "--out", folder.resolve("second"));
    assertThat(Cli.result(folder.resolve("second")).get("iterations").getAsInt()).isOne();
  }

  @Test
  void aSolutionAloneServesAsAStart() throws IOException {
    Path first = folder.resolve("first");
    Cli.ok("solve", LASSO, "--method admm --tol 1e-12 --out", first);
    Files.delete(first.resolve(WarmStart.FILE));
    assertThat(
            Cli.ok(
                    "solve",
                    LASSO,
                    "--method fista --start",
                    first,
                    "--out",
                    folder.resolve("second"))
                .out())
        .contains("after 1 iterations");
  }

  @Test
  void aHugeStartLoosensNoTolerance() throws IOException {
    Path far = Files.write(folder.resolve("far.csv"), Collections.nCopies(60, "1e9"));
    Cli.ok(
        "solve lasso --set m=90 --set n=60 --figures svg --method admm --start",
        far,
        "--out",
        folder.resolve("out"));
    assertThat(runs(folder.resolve("out")).get(0).metric("obj_err")).isLessThan(1e-5);
  }

  @Test
  void aPathIsAChainOfSolvesAndResumesWithTheSameBits() throws IOException {
    Path out = folder.resolve("path");
    String sweep = "sweep " + LASSO + " --method bprsm --method admm --seeds 2 " + PATH;
    Cli.ok(sweep, "--out", out);
    List<RunRecord> before = runs(out);
    Cli.ok(
        "solve",
        LASSO,
        "--method bprsm --seed 1 --set sigma_fraction=0.5 --out",
        folder.resolve("a"));
    Cli.ok(
        "solve",
        LASSO,
        "--method bprsm --seed 1 --set sigma_fraction=0.4 --start",
        folder.resolve("a"),
        "--out",
        folder.resolve("b"));
    assertThat(before.get(3).result().digest())
        .isEqualTo(runs(folder.resolve("b")).get(0).result().digest());

    // What a kill leaves of one path, and a damaged iterate in the middle of another.
    for (int k : new int[] {4, 6, 8}) {
      Files.delete(out.resolve("store/" + before.get(k).key() + ".json"));
    }
    Files.writeString(out.resolve("store/" + before.get(13).key() + FinishedRun.ITERATE), "x");
    assertThat(Cli.ok(sweep, "--jobs 2 --out", out).err()).contains("4 to compute");
    assertThat(runs(out))
        .extracting(RunRecord::result)
        .isEqualTo(before.stream().map(RunRecord::result).toList());
    Cli.ok("verify", out);

    List<Map<String, String>> kept = Cli.csv(out.resolve("sweep/solutions.csv"));
    assertThat(kept).hasSize(20);
    assertThat(
            IntStream.rangeClosed(1, 60)
                .mapToDouble(i -> Double.parseDouble(kept.get(3).get("entry_" + i)))
                .toArray())
        .containsExactly(
            Readers.read(new Source(folder.resolve("b/solution.csv"), ""))
                .matrix()
                .entries()
                .toArray(),
            within(0.0));
    assertThat(out.resolve("sweep/path-of-bprsm-on-lasso.svg")).exists();
  }

  @Test
  void aPointAfterADivergedOneStartsCold() {
    Cli.ok(
        "sweep",
        LASSO,
        "--method bprsm --param beta=1 --grid tau=0.01,1 --warm-start --out",
        folder);
    assertThat(runs(folder))
        .extracting(RunRecord::status)
        .containsExactly(Status.DIVERGED, Status.CONVERGED);
    assertThat(runs(folder).get(1).caveats().notes())
        .anyMatch(note -> note.contains("started cold"));
  }

  @Test
  void aPathNeedsAGridOfOneName() {
    assertThat(
            Cli.run("sweep", LASSO, "--method admm --grid beta=1,2", PATH, "--out", folder).err())
        .contains("warm_start", "has 2");
  }

  @Test
  void aScriptStartsWarmIfItAsksForTheStart() throws Exception {
    Scripts.needPython();
    Cli.ok(
        "sweep",
        LASSO,
        "--plugin examples/methods/plain_admm.py --plugin examples/methods/ista.py --stop obj_err"
            + " --tol 1e-4 --grid sigma_fraction=0.3,0.300001 --warm-start --out",
        folder);
    List<RunRecord> runs = runs(folder);
    assertThat(runs.get(1).result().iterations()).isLessThan(runs.get(0).result().iterations() / 5);
    assertThat(runs.get(3).caveats().notes()).anyMatch(note -> note.contains("started cold"));
  }

  @Test
  void aClaimAddsUpAGridForEachSeed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("sum.yaml"),
            """
            problem: lasso
            set: {m: 10, n: 20}
            methods: [admm]
            stop: {iterations: 7}
            grid: {beta: [1, 2, 3]}
            seeds: 2
            figures: []
            claims:
              - {claim: right, metric: iterations, sum: true, rule: {absolute: 0}, published: {lasso: {admm: 21}}}
              - {claim: wrong, metric: iterations, sum: true, rule: {absolute: 0}, published: {lasso: {admm: 42}}}
              - {claim: bound, metric: iterations, sum: true, rule: {at_most: 20}}
            """);
    Cli.ok("run", file, "--out", folder.resolve("out"));
    assertThat(Cli.csv(folder.resolve("out/verdicts.csv")))
        .extracting(row -> row.get("measured") + " " + row.get("verdict"))
        .containsExactly("21 reproduced", "21 not-reproduced", "21 not-reproduced");
  }

  @Test
  void dataIsSharedOnlyWhileItIsUnchanged() {
    try (SpareData spares = new SpareData()) {
      SpareData.Entry first = spares.take("key", () -> Vec.of(1));
      spares.giveBack(first);
      assertThat(spares.take("key", () -> Vec.of(1))).isSameAs(first);
      ((Vec) first.value()).put(0, 2);
      spares.giveBack(first);
      assertThat(((Vec) spares.take("key", () -> Vec.of(1)).value()).get(0)).isOne();
    }
  }

  /** A table with a year, an empty column, a repeated one, and units over five powers of ten. */
  private String rawTable() throws IOException {
    Random random = new Random(1);
    double[] units = random.doubles(30, -2, 3).map(power -> Math.pow(10, power)).toArray();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 120; i++) {
      double[] row = Arrays.stream(units).map(unit -> unit * random.nextGaussian()).toArray();
      row[0] = 1;
      row[1] = 2000 + random.nextInt(25);
      row[7] = 0;
      row[9] = row[8];
      double label = 0.3 * random.nextGaussian() + (i % 17 == 0 ? 30 : 0);
      for (int j : new int[] {2, 3, 4, 8, 12}) {
        label += 3 * row[j] / units[j];
      }
      Arrays.stream(row).forEach(entry -> text.append(entry).append(','));
      text.append(label).append('\n');
    }
    return "--data A=%1$s#features --data b=%1$s#labels"
        .formatted(Files.writeString(folder.resolve("raw.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"admm", "bprsm"})
  void aWarmStartDoesNotEndTheAdaptingOfThePenalty(String method) throws IOException {
    Path problem =
        Files.writeString(
            folder.resolve("net.yaml"),
            "{format: 1, inputs: [A, b], settings: {w: 1}, minimize: squared_norm(r) + 0.7 * w *"
                + " l1(x) + 0.3 * w * squared_norm(x), subject_to: A * x - r = b}");
    String sweep =
        "sweep net --grid w=log:1000:0.01:8 --max-iterations 30000 --reference none --figures svg"
            + " --plugin %s --method %s %s".formatted(problem, method, rawTable());
    Cli.ok(sweep, "--out", folder.resolve("cold"));
    Cli.ok(sweep, "--warm-start --out", folder.resolve("warm"));
    assertThat(runs(folder.resolve("warm"))).allMatch(run -> run.status() == Status.CONVERGED);
    assertThat(StatUtils.sum(Cli.column(folder.resolve("warm/runs.csv"), "iterations")))
        .isLessThan(2 * StatUtils.sum(Cli.column(folder.resolve("cold/runs.csv"), "iterations")));
  }

  /** With both terms on x the step is linearised and cannot be scaled, so bprsm gets nowhere. */
  @Test
  void coordinateDescentGivesTheReferenceWhereTheSplittingCannot() throws IOException {
    Path problem =
        Files.writeString(
            folder.resolve("one.yaml"),
            "{format: 1, inputs: [A, b], minimize: 'least_squares(A, x, b) + 5 * l1(x)',"
                + " subject_to: x - z = 0}");
    String rest = "--method admm --iterations 1 --figures svg " + rawTable();
    Cli.ok("solve one --plugin", problem, rest, "--out", folder.resolve("stated"));
    Cli.ok("solve lasso --set sigma=5", rest, "--out", folder.resolve("lasso"));
    assertThat(runs(folder.resolve("stated")).get(0).optimum())
        .isCloseTo(runs(folder.resolve("lasso")).get(0).optimum(), withinPercentage(1e-7));
  }
}
