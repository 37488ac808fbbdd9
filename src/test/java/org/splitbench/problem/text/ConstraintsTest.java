package org.splitbench.problem.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.base.InputException;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/** Several constraints, inequalities and blocks. The optima are from Clarabel. */
class ConstraintsTest {
  private static final String DATA =
      """
      inputs: [A, b, c, l, u, C, k, U, one]
      settings: {t: 2}
      data:
        A: [[1, 2, 0], [0, 1, -1], [3, 0, 1], [1, 1, 1]]
        b: [4, -1, 2, 7]
        c: [3, -2, 5]
        l: [0, -inf, 1, -inf]
        u: [1, 2, inf, 3]
        C: [[1, 5, 2, 0], [4, 4, 9, 1], [0, 3, 3, 8], [2, 2, 7, 1]]
        k: [[0.5, 0.25], [0.25, 0]]
        U: [1, 1, 1, 1]
        one: [10]
      """;

  @TempDir Path folder;

  private Path file(String minimize, String constraints, String more) throws IOException {
    // Only an input that serves as a bound may hold inf.
    String data = constraints.matches(".*\\bl\\b.*") ? DATA : DATA.replace("inf", "9");
    String text = data + "minimize: %s\nsubject_to: %s\n%s".formatted(minimize, constraints, more);
    return Files.writeString(folder.resolve("own.yaml"), text);
  }

  private Instance instance(String minimize, String constraints, String more) throws IOException {
    return Fixtures.stated(file(minimize, constraints, more));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distance(x, c) | A * x <= b | | 7.2 | x is exact, slack is exact
          distance(x, c) + t - 3 * one | l <= A * x <= u | | -22.5 | x is exact, slack is exact
          distance(x, c) | [u >= A * x >= l, x >= 0.25] | | 9.421875 | x is exact, (slack1, slack2) is exact
          l1(E) + 0.5 * l1(X) | [A * Z + E = b, X - Z = 0] | blocks: [[X, E], [Z]] | 4.9 | (X, E) is exact, Z is exact
          l1(E) + 0.5 * l1(X) | [b = A * Z + E, X = Z] | | 4.9 | Z is exact, (E, X) is exact
          least_squares(A, x, b) + l1(y) + nonnegative(z) | [x = y, x = z] | | 7.4166667 | x is exact, (y, z) is exact
          l1(x) + least_squares(A, y, b) + nonnegative(z) | [x = y, x = z] | | 7.4166667 | x is exact, (y, z) is exact
          l1(r) + l1(d) | [A * x - r = b, differences(x) = d] | | 5.6 | x is exact, (r, d) is exact
          distance(convolve(k, v), C) + 0.5 * l1(g) | [gradient(v) = g, 1 <= v <= 6] | | 52.522029 | v is exact, (g, slack2) is exact
          distance(v, C) + l1(g) + l1(r) | [gradient(v) = g, convolve(k, v) - r = C] | | 86.341071 | v is exact, (g, r) is exact
          squared_norm(w) + l1(m) | A * w + U * w0 - m = b | blocks: [[w, w0], m] | 7.5 | (w, w0) is exact, m is exact
          l1(w) + squared_norm(r) | A * w + U * w0 - r = b | blocks: [[w, w0], r] | 6.96 | (w, w0) is linearised, r is exact
          distance(x, c) | A * x <= b | steps: {x: linearised} | 7.2 | x is linearised, slack is exact
          """)
  void everyFamilyReachesTheOptimum(
      String minimize, String constraints, String more, double optimum, String steps)
      throws IOException {
    Instance instance = instance(minimize, constraints, more == null ? "" : more);
    for (String method : Stream.concat(Fixtures.families(), Stream.of("admm")).toList()) {
      Outcome run = Fixtures.solved(instance, method, 1e-6);
      assertThat(run.objective()).as(method).isCloseTo(optimum, within(2e-5 * Math.abs(optimum)));
      if (method.equals("admm")) {
        assertThat(run.splitting().describe()).isEqualTo(steps);
      }
    }
  }

  @Test
  void constraintsThatExcludeEachOtherAreInfeasible() throws IOException {
    Instance instance = instance("distance(x, c)", "[A * x = b - U, x >= 5]", "");
    assertThat(Fixtures.run(instance, "admm", "", Stop.kkt(1e-6, 2000)).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aSolutionInsideABlockFollowsTheIterate() throws IOException {
    Instance instance =
        instance(
            "l1(E) + 0.5 * l1(X)",
            "[A * Z + E = b, X = Z]",
            "solution: X\nstart: {X: c, multiplier: t}");
    State state = State.of(instance.model());
    var solution = instance.solution(state).entries();
    instance.start(state);
    assertThat(solution.toArray()).containsExactly(3, -2, 5);
    assertThat(state.y().value().toArray()).containsExactly(0, 0, 0, 0, 3, -2, 5);
    assertThat(state.multiplier().toArray()).hasSize(7).containsOnly(2);
  }

  @Test
  void aStartShowsTheSizeToo() throws IOException {
    assertThat(instance("l1(x) + huber(z)", "x = z", "start: {z: b}").model().x().operator().cols())
        .isEqualTo(4);
  }

  @Test
  void namesThatAFileChoseStayItsOwn() throws IOException {
    Instance instance =
        instance(
            "distance(multiplier, c) + l1(slack)", "multiplier <= slack", "start: {multiplier: 4}");
    State state = State.of(instance.model());
    instance.start(state);
    assertThat(state.x().value().toArray()).containsOnly(4);
    assertThat(state.multiplier().toArray()).containsOnly(0);
    assertThat(instance.otherParts(state)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blocks: [[x], [x, z]] | blocks & twice
          blocks: [[x]] | blocks & z
          blocks: [x, y] | 'y' & variable
          steps: {x: quick} | 'quick' & exact & linearised
          steps: {y: exact} | steps & 'y'
          picture: y | picture & 'y'
          start: {multiplier: b} | 3 entries & 4 x 1
          """)
  void aMistakeInTheOtherKeysIsNamed(String more, String facts) {
    assertThatThrownBy(() -> instance("distance(x, c) + l1(z)", "x = z", more))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(facts.split(" & "));
  }

  @Test
  void solveWritesEachVariableAndThePicture() throws IOException {
    Path out = folder.resolve("out");
    Path file = file("distance(v, C) + l1(g)", "[gradient(v) = g, 1 <= v <= 6]", "picture: v");
    Cli.ok("solve own --method admm --figures svg --plugin", file, "--out", out);
    assertThat(
            List.of(
                "solution.csv",
                "solution-g.csv",
                "solution-slack2.csv",
                "solution.png",
                "observed.png"))
        .allMatch(name -> Files.exists(out.resolve(name)));
    Cli.ok(
        "solve own --method admm --figures svg --plugin",
        file,
        "--start",
        out,
        "--out",
        folder.resolve("warm"));
    assertThat(Cli.result(folder.resolve("warm")).get("iterations").getAsInt())
        .isLessThan(Cli.result(out).get("iterations").getAsInt());
  }
}
