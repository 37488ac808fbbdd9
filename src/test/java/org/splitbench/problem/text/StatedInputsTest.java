package org.splitbench.problem.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nd4j.linalg.factory.Nd4j;
import org.splitbench.Cli;
import org.splitbench.Splitbench;
import org.splitbench.base.Formula;
import org.splitbench.base.InputException;
import org.splitbench.base.Tex;
import org.splitbench.data.Data;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Stop;

/** What a problem file's inputs may hold, what they may be called, and how large they may be. */
class StatedInputsTest {
  private static final String FAULTS = "src/test/resources/faults/";

  @TempDir Path folder;

  private Path write(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('~', '\n') + "\n");
  }

  private Cli solve(String lines, String options) throws IOException {
    return Cli.run(
        "solve mine --method admm --figures svg --tol 1e-10 " + options + " --plugin",
        write("mine.yaml", lines),
        "--out",
        folder.resolve("out"));
  }

  private Matrix written(String name) {
    return Readers.read(new Source(folder.resolve("out").resolve(name), "")).matrix();
  }

  private void requireSolution(Cli done, String file, double... expected) {
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(written(file).entries().toArray()).containsExactly(expected, within(1e-7));
  }

  private static Problem stated(String minimize, String constraint, String... inputs) {
    return new StatedProblem(
        new Statement(
            "mine",
            "",
            null,
            List.of(inputs),
            List.of(),
            Map.of(),
            Lexicon.BUILT_IN,
            new Clause("minimize", minimize),
            List.of(new Clause("subject_to", constraint)),
            null,
            Map.of(),
            Statement.Splits.USUAL));
  }

  @Test
  void anInfiniteBoundIsNoBound() throws IOException {
    String problem =
        "inputs: [c, l, u]~data: {c: [-5, -5, 5, 5], l: [-inf, -1, -.inf, 0], u: [inf, .inf, 2,"
            + " +.Inf]}~minimize: distance(x, c) + box(z, l, u)~subject_to: x - z = 0";
    requireSolution(solve(problem, "--seed 0"), "solution.csv", -5, -1, 2, 5);
    requireSolution(
        solve(problem, "--data u=" + write("u.csv", "-6~Inf~inf~3")), "solution.csv", -6, -1, 5, 3);
    assertThat(solve(problem, "--data u=" + write("u.csv", "1~1~-inf~3")).err())
        .contains("entry 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distance(x, u) + box(z, 0, u)~subject_to: x - z = 0
          inner(u, x) + box(z, 0, u)~subject_to: x - z = 0
          l1(x) + box(z, 0, u)~subject_to: x - z = u
          l1(x) + box(z, 0, u)~subject_to: u * x - z = 0
          l1(x) + box(z, 0, u)~subject_to: x - z = 0~start: {x: u}
          """)
  void aBoundThatIsUsedElsewhereMustBeFinite(String rest) throws IOException {
    assertThat(solve("inputs: [u]~minimize: " + rest, "--data u=" + write("u.csv", "1~inf")).err())
        .contains("u.csv", "line 2, column 1");
    assertThat(solve("inputs: [u]~data: {u: [1, .inf]}~minimize: " + rest, "--seed 0").err())
        .contains("line 2", "'.inf'");
  }

  @Test
  void theLibraryTakesInfiniteBounds() {
    double inf = Double.POSITIVE_INFINITY;
    Splitbench solve =
        Splitbench.problem(stated("distance(x, c) + box(z, 0, u)", "x - z = 0", "c", "u"))
            .data("c", Nd4j.createFromArray(5.0, 5.0))
            .data("u", Nd4j.createFromArray(inf, 2.0));
    assertThat(solve.solve().values().toDoubleVector())
        .containsExactly(new double[] {5, 2}, within(1e-4));
    assertThatThrownBy(solve.data("c", Nd4j.createFromArray(5.0, inf))::solve)
        .hasMessageContaining("row 2, column 1");
  }

  @Test
  void aTrailingCommaAddsNoColumnToACompletion() {
    Cli.run(
        "solve matrix-completion --method admm --figures svg --iterations 5 --reference none"
            + " --plugin examples/problems/matrix-completion.yaml --data C="
            + FAULTS
            + "trailing-comma.csv --out",
        folder.resolve("out"));
    assertThat(written("solution.csv").shape()).isEqualTo("5 x 4");
  }

  @Test
  void aSettingMayBeGreek() throws IOException {
    Path file = Path.of(FAULTS, "greek-name.yaml");
    requireSolution(
        solve(Files.readString(file).replace("greek-name", "mine"), "--seed 0"),
        "solution.csv",
        0.9,
        1.9);
    Cli.ok("check", file);
  }

  @Test
  void namesOfAnyAlphabetWorkInFormulasOptionsAndFiles() throws IOException {
    Cli done =
        solve(
            "inputs: [данные]~settings: {φ: 1, σ₁: 2 * φ}~minimize: distance(ξ, данные) + σ₁ *"
                + " l1(ζ) + box(量, 1, 1)~subject_to: ξ - ζ - 量 = 0",
            "--set φ=0.25 --data данные=" + write("b.csv", "3~5"));
    requireSolution(done, "solution.csv", 2.5, 4.5);
    requireSolution(done, "solution-ζ.csv", 1.5, 3.5);
    requireSolution(done, "solution-量.csv", 1, 1);
  }

  @Test
  void aConstantKeepsItsValueUnlessItsNameIsDeclared() {
    assertThat(Formula.evaluate("2 * π", name -> 1)).isEqualTo(2 * Math.PI);
    assertThat(Formula.evaluate("2 * π", List.of("π"), name -> 1)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          λ     | {\\lambda}
          σ₁    | {\\sigma}_{1}
          Σ_max | {\\Sigma}_{\\mathrm{max}}
          µ     | {\\mu}
          Β     | B
          x̂     | {\\hat{x}}
          coût  | \\mathit{co{\\hat{u}}t}
          ж     | {\\scriptstyle\\mathtt{(U{+}0436)}}
          """)
  void aNameIsSetInLettersThatPdflatexHas(String name, String tex) {
    assertThat(Tex.symbol(name)).isEqualTo(tex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          λ² | 1   | U+00B2
          2a | 1   | '2'
          a-b | 1  | '-'
          inf | 1  | infinity
          λ  | λ·2 | U+00B7
          μ  | µ   | U+00B5
          """)
  void aRefusedNameShowsTheCharacterAtFault(String name, String weight, String shown)
      throws IOException {
    assertThat(
            solve(
                    "settings: {%s: 1}~minimize: %s * l1(x)~subject_to: x = 0"
                        .formatted(name, weight),
                    "--seed 0")
                .err())
        .contains(shown);
  }

  private static Instance wide(Problem problem, int rows, int cols) {
    Map<String, Data> data = new HashMap<>();
    data.put(
        "A",
        Data.of(
            Matrix.sparse(
                rows,
                cols,
                new int[] {0, 1, 2},
                new int[] {2, 0, cols - 1},
                new double[] {1, 2, 3}),
            "array"));
    data.put("b", Data.of(Matrix.column(Vec.zeros(rows).fill(i -> i < 3 ? 1 : 0)), "array"));
    return problem.build(
        new Inputs(data, Map.of()), Problems.settings(problem, Map.of(), List.of()), new Draws(0));
  }

  @Test
  void whatCannotFitIsRefusedBeforeItIsAllocated() {
    StringBuilder constraint = new StringBuilder("A * x");
    for (int k = 1; k < 100; k++) {
      constraint.append(" + A * x").append(k);
    }
    Problem problem = stated("0", constraint + " = b", "A", "b");
    try (Arena arena = Arena.create()) {
      assertThatThrownBy(() -> arena.within(() -> wide(problem, 3, 200_000_000)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("800 GB");
      assertThat(arena.entries()).isLessThan(100);
    }
  }

  /** Otherwise a problem that fits would be refused. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          l1(x)                          | A * x = b     | 3    | 6000 | 6000  | 3
          l1(x) + squared_norm(r)        | A * x - r = b | 3    | 6000 | 6003  | 3
          l1(x) + squared_norm(r)        | A * x - r = b | 6000 | 4    | 6004  | 6000
          least_squares(A, x, b) + l1(z) | x - z = 0     | 3    | 6000 | 12000 | 6000
          """)
  void noMethodRunsInLessThanIsDemanded(
      String minimize, String constraint, int rows, int cols, int variables, int sides) {
    Problem problem = stated(minimize, constraint, "A", "b");
    int ran = 0;
    for (Method method : Methods.ALL) {
      try (Arena arena = Arena.create()) {
        arena
            .within(
                () ->
                    new Driver(
                            wide(problem, rows, cols),
                            method,
                            Map.of(),
                            Stop.after(1),
                            Equilibrate.OFF)
                        .run())
            .close();
        assertThat(8.0 * arena.entries())
            .as(method.name())
            .isGreaterThanOrEqualTo(Shapes.leastBytes(variables, sides));
        ran++;
      } catch (InputException e) {
        // The method is for other problems.
      }
    }
    assertThat(ran).isGreaterThan(10);
  }
}
