package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.experiment.foreign.Scripts;
import org.splitbench.model.StepKind;

/** The sparse factor and the weights on the rows, on programmes whose optimum is known. */
class ProgrammeTest {
  private static final String QP = "P q A l u";

  @TempDir Path folder;

  private JsonObject solved(Programme programme, String inputs, Object... words)
      throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Cli.ok(
        "solve",
        Arrays.asList(words),
        programme.options(folder.resolve("data.txt"), inputs),
        "--max-iterations 4000 --reference none --figures svg --out",
        out);
    JsonObject result = Cli.result(out);
    assertThat(result.get("status").getAsString()).isEqualTo("converged");
    assertThat(result.get("objective").getAsDouble())
        .isCloseTo(programme.optimum, within(1e-5 * Math.abs(programme.optimum)));
    return result;
  }

  @ParameterizedTest
  @CsvSource({
    "1, admm",
    "2, admm",
    "3, admm",
    "1, bprsm",
    "2, two-factor-admm",
    "3, hybrid-badmm",
    "1, over-relaxed-admm",
    "2, fast-admm"
  })
  void aMethodWithExactStepsSolvesItInRawUnits(long seed, String method) throws IOException {
    assertThat(
            solved(new Programme(seed), QP, "qp", "--method", method)
                .get("equilibrated")
                .getAsBoolean())
        .isTrue();
  }

  /** Once every slack rests, the multiplier moves by rounding alone. */
  @ParameterizedTest
  @CsvSource({"1, admm", "2, bprsm", "3, bprsm"})
  void aRunThatGoesOnStaysAtTheSolution(long seed, String method) throws IOException {
    Cli.ok(
        "solve qp --iterations 5000 --reference none --figures svg --method",
        method,
        new Programme(seed).options(folder.resolve("data.txt"), QP),
        "--out",
        folder.resolve("out"));
    assertThat(
            Cli.result(folder.resolve("out")).getAsJsonObject("measures").get("kkt").getAsDouble())
        .isLessThan(1e-8);
  }

  @Test
  void soItDoesWithAcceleration() throws IOException {
    solved(new Programme(4), QP, "qp", "--method", "admm", "--param", "anderson=5");
  }

  @Test
  void severalConstraintsGetTheSameWeights() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.yaml"),
"""
inputs: [P, q, E, b, G, gl, gu, lo, hi]
minimize: quadratic(P, x) + inner(q, x)
subject_to: [E * x = b, gl <= G * x <= gu, lo <= x <= hi]
""");
    Programme programme = new Programme(1);
    int stacked =
        solved(programme, "P q E b G gl gu lo hi", "mine", "--plugin", file, "--method", "admm")
            .get("iterations")
            .getAsInt();
    assertThat(stacked)
        .isLessThan(
            2 * solved(programme, QP, "qp", "--method", "admm").get("iterations").getAsInt());
  }

  @Test
  void aScriptHasTheIteratesOfTheBuiltInMethod() throws IOException, InterruptedException {

    Scripts.needPython();
    Programme programme = new Programme(2);
    JsonObject script =
        solved(programme, QP, "qp", "--plugin", "examples/methods/adaptive_admm.py");
    JsonObject own = solved(programme, QP, "qp", "--method", "admm");
    assertThat(script.get("iterations")).isEqualTo(own.get("iterations"));
    assertThat(script.get("penalties").getAsJsonArray().size())
        .isEqualTo(own.get("penalties").getAsJsonArray().size());
  }

  /**
   * With a given penalty, the iterates are those of the textbook, whichever way the step is solved.
   */
  @Test
  void aFactorThatWouldNotFitGivesWayToConjugateGradients()
      throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            folder.resolve("wide.yaml"),
            "inputs: [A, c]\nminimize: distance(x, c) + l1(y)\nsubject_to: A * x - y = 0\n");
    int n = 5100;
    Random random = new Random(0);
    String entries =
        IntStream.range(0, 2 * n)
            .mapToObj(
                k ->
                    (k / 2 + 1)
                        + " "
                        + ((k / 2 + k % 2 * 71) % n + 1)
                        + " "
                        + random.nextGaussian())
            .collect(Collectors.joining("\n"));
    Files.writeString(
        folder.resolve("A.mtx"),
        "%%MatrixMarket matrix coordinate real general\n"
            + n
            + " "
            + n
            + " "
            + 2 * n
            + "\n"
            + entries
            + "\n");
    Files.write(folder.resolve("c.csv"), random.doubles(n).mapToObj(Double::toString).toList());
    List<Object> words =
        List.of(
            "solve",
            "wide",
            "--plugin",
            file,
            "--data",
            "A=" + folder.resolve("A.mtx"),
            "--data",
            "c=" + folder.resolve("c.csv"),
            "--method",
            "admm",
            "--param",
            "beta=1",
            "--iterations",
            "5",
            "--reference",
            "none",
            "--figures",
            "svg",
            "--out");
    Path log = folder.resolve("log");
    assertThat(
            Cli.start(log, List.of("-Dsplitbench.factor=1000"), words, folder.resolve("cg"))
                .waitFor())
        .isZero();
    assertThat(Files.readString(log)).contains("conjugate gradients");
    assertThat(Cli.ok(words, folder.resolve("factor")).out())
        .contains("x is exact")
        .doesNotContain("conjugate gradients");
    assertThat(Cli.result(folder.resolve("cg")).get("objective").getAsDouble())
        .isCloseTo(
            Cli.result(folder.resolve("factor")).get("objective").getAsDouble(), within(1e-6));
  }

  /** The least |x|^2 + 2 |y|^2 with x + y = c has x = 2 c / 3. */
  @Test
  void variablesThatAreSteppedTogetherGetAFactorAtAnySize() throws IOException {
    Files.write(folder.resolve("c.csv"), Collections.nCopies(3000, "3.0"));
    Path file =
        Files.writeString(
            folder.resolve("joint.yaml"),
            "inputs: [c]\n"
                + "minimize: squared_norm(x) + 2 * squared_norm(y)\n"
                + "subject_to: x + y >= c\n"
                + "blocks: [[x, y]]\n");
    Cli done =
        Cli.ok(
            "solve joint --method admm --reference none --figures svg --plugin",
            file,
            List.of("--data", "c=" + folder.resolve("c.csv")),
            "--out",
            folder.resolve("out"));
    assertThat(done.out()).contains("(x, y) is exact");
    assertThat(Cli.result(folder.resolve("out")).get("objective").getAsDouble())
        .isCloseTo(3000 * 3, within(0.1));
  }

  @Test
  void exactStepsTakeOverFromCrawlingOnesUnlessTheFileAsksForThose() throws IOException {
    RandomProblem problem = new RandomProblem(24);
    String text = problem.text();
    Stop stop = Stop.kkt(1e-6, 10_000);
    try (Outcome open =
            Fixtures.run(
                Fixtures.stated(Files.writeString(folder.resolve("open.yaml"), text)),
                "admm",
                "",
                stop);
        Outcome asked =
            Fixtures.run(
                Fixtures.stated(
                    Files.writeString(
                        folder.resolve("asked.yaml"), text + "\nsteps: {v0: linearised}\n")),
                "admm",
                "",
                stop)) {
      assertThat(open.status()).isEqualTo(Status.CONVERGED);
      assertThat(open.objective())
          .isCloseTo(problem.optimum(), within(1e-5 * Math.abs(problem.optimum())));
      assertThat(open.measures()).containsEntry("fell_back_at", 10_000.0);
      assertThat(open.splitting().steps()).allMatch(step -> step.kind() == StepKind.EXACT);
      assertThat(asked.status()).isEqualTo(Status.MAX_ITERATIONS);
    }
  }
}
