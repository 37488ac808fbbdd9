package org.splitbench.problem.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.store.Results;
import org.splitbench.linalg.Draws;

class ProblemFileTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "problem", ".yaml"), "name: mine\n" + text);
  }

  private Cli solve(Path file, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "solve mine --method admm --figures svg --plugin",
                    file,
                    "--out",
                    folder.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private double objective() throws IOException {
    return Cli.result(folder.resolve("out")).get("objective").getAsDouble();
  }

  private double[] solution() {
    return Readers.read(new Source(folder.resolve("out/solution.csv"), ""))
        .matrix()
        .entries()
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          l1(x) + l3(z) | x - z = 0 | line 5: minimize & character 9 ('l3(z)') & 'l1'
          l1(w) | x - z = 0 | character 4 ('w') & constraint & x, z
          l1(x) + nonnegative(x) | x - z = 0 | character 9 ('nonnegative(x)') & proximal & l1(x)
          roh * l1(x) | A * x = b | character 1 ('roh') & setting & 'rho'
          l1(A * x) | x - z = 0 | character 4 ('A * x') & l1(v) & (x, z)
          least_squares(A, b, x) | x - z = 0 | character 18 ('b') & (x, z) & input
          distance(x) | x - z = 0 | character 1 ('distance(x)') & distance(v, c)
          distance(x, z) | x - z = 0 | character 13 ('z') & distance(v, c) & (A, b)
          l1(x) * l1(z) | x - z = 0 | character 1 ('l1(x) * l1(z)') & weight & l1, l2,
          1 / l1(x) | x - z = 0 | character 3 ('/ l1(x)') & weight & l1, l2,
          l1(x | x - z = 0 | character 5 (the end) & comma
          2 l1(x) | x - z = 0 | character 3 ('l1(x)') & +, -, *
          -rho * l1(x) | A * x = b | character 8 ('l1(x)') & -2 & squared_norm and inner
          mcp(x, -rho, 3) | A * x = b | character 8 ('-rho') & lam is -2
          mcp(x, 1, 0) | A * x = b | character 11 ('0') & gamma is 0
          mcp(x, b, 3) | A * x = b | character 8 ('b') & mcp(v, lam, gamma) & settings
          box(x, 2, 1) | A * x = b | character 1 ('box(x, 2, 1)') & 2 to 1
          l1(x) | A * x < b | line 6: subject_to & character 7 ('< b') & <=
          l1(x) | b <= A * x >= b | character 12 ('>= b') & range
          l1(x) | x <= A * z <= b | character 1 ('x') & range & (A, b)
          l1(x) | 2 <= A * x <= 1 | from 2 to 1
          l1(x) | A * x = inf | infinite
          l1(x) | b = b | no variable
          l1(x) + b | A * x = b | character 9 ('b') & one number & 3 x 1
          l1(x) | [A * x = b, x <= b] | constraint 2 & 3 x 1 & 2 x 1
          l1(x) | A * x = bb | character 9 ('bb') & input & 'b'
          l1(x) | differences(b) = x | character 13 ('b') & input & variable
          l1(x) | 2 * x = b | character 1 ('2 * x') & M * v & differences(v) & gradient(v)
          l1(x) | x * A = b | character 1 ('x * A') & 1 columns & 3 x 2
          l1(x) | B * x = b | character 1 ('B') & input & 'b'
          l1(x) | A * x + x = b | character 9 ('x') & twice
          l1(x) | x - z = 0 | character 1 ('x') & size
          distance(x, b) | A * x = b | ('distance(x, b)') & be 3 x 1 & 3 x 2 & it 2 x 1
          neg_log_det(X) | X = A | ('neg_log_det(X)') & square & 3 x 2
          l1(x) | gradient(x) = b | ('gradient(x)') & 2h x w & 3 x 1
          logistic(A, x, b) | x - z = 0 | b.csv & two classes & holds 3
          """)
  void aMistakeIsNamedWithItsPlace(String minimize, String constraint, String facts)
      throws IOException {
    Path a = Files.writeString(folder.resolve("a.csv"), "1,2\n3,4\n5,7\n");
    Path b = Files.writeString(folder.resolve("b.csv"), "1\n2\n3\n");
    Cli refused =
        solve(
            file(
                "format: 1\ninputs: [A, b]\nsettings: {rho: 2}\nminimize: \"%s\"\nsubject_to: %s\n"
                    .formatted(minimize, constraint)),
            "--data A=" + a,
            "--data b=" + b);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(facts.split(" & ")).hasLineCount(1);
  }

  @Test
  void lengthAndNestingHaveLimits() throws IOException {
    String rest = "\nlike: lasso\nsubject_to: A * x = b";
    assertThat(solve(file("minimize: " + "(".repeat(900) + "l1(x)" + ")".repeat(900) + rest)).err())
        .contains("limit of 20 levels");
    assertThat(solve(file("minimize: " + "+-".repeat(900) + "l1(x)" + rest)).err())
        .contains("limit of 20 levels");
    assertThat(solve(file("minimize: l1(x)" + " + huber(x)".repeat(200) + rest)).err())
        .contains("the limit is 2000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          least_squares(A, x, b) + sigma * l1(z) | x - z = 0 | m=30 | x is exact, z is exact
          least_squares(A, x, b) + sigma * l1(z) | -x + z = 0 | m=90 | x is exact, z is exact
          (4 * least_squares(A, x, b) + 2^2 * l1(z) * sigma) / sqrt(16) | x - z = 0 | m=30 | x is exact, z is exact
          distance(x, b) + sigma * l1(z) | x - A * z = 0 | m=30 | x is exact, z is linearised
          squared_norm(r) + sigma * l1(z) | A * z - r = b | m=30 | z is linearised, r is exact
          least_squares(A, z, b) + sigma * l1(z) | z - w = 0 | m=30 | z is linearised, w is exact
          2 * squared_norm(r) + 2 * squared_norm(s) + sigma * l1(z) + 0 * huber(r) | A * z - r - s = b | m=30 | z is linearised, r is exact, s is exact
          """)
  void everySplittingOfTheLassoHasItsOptimum(
      String minimize, String constraint, String size, String steps) throws IOException {
    double optimum =
        Fixtures.solved(Fixtures.generated("lasso", size + " n=60"), "admm", 1e-10).objective();
    Cli done =
        solve(
            file(
                "like: lasso\nminimize: %s\nsubject_to: %s\nsolution: z"
                    .formatted(minimize, constraint)),
            "--set n=60 --tol 1e-9 --set",
            size);
    assertThat(done.out()).as(done.err()).contains("converged", "steps: " + steps);
    assertThat(objective()).isCloseTo(optimum, withinPercentage(1e-6));
  }

  /** Each has an answer that can be worked out by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distance(x, c) + l2(z) | x - z = 0 | [3, 4] | 2.4 3.2
          distance(x, c) + group_norm(z, g) | x - z = 0 | [3, -4] | 2 -3
          distance(x, c) + nonnegative(z) | x - z = 0 | [3, -4] | 3 0
          distance(x, c) + box(z, -inf, g) | x - z = 0 | [3, -4] | 1 -4
          distance(x, c) + huber(z) | x - z = 0 | [3, -1] | 2 -0.5
          distance(x, c) - inner(g, z) | x - z = 0 | [3, -1] | 4 1
          distance(x, c) + l1_minus_l2(z) | x - z = 0 | [3, 0.5] | 3 0
          distance(x, c) + l1(z) | differences(x) - z = 0 | [0, 5] | 1 4
          distance(x, c) + l1(z) | differences(x) - z = 0 | [[0, 3], [5, 4]] | 1 4 3.5 3.5
          distance(x, c) + l1(z) / 2 | gradient(x) - z = 0 | [[0, 0], [5, 5]] | 1 4 1 4
          least_squares(M, x, c) + l1(z) | x - z = 0 | [[2, 0], [4, 8]] | 1 1.75 0 3.75
          squared_norm(x) | M * x = c | [[2, 0], [4, 8]] | 2 2 0 4
          """)
  void aTermMeansWhatTheManualSays(String minimize, String constraint, String c, String expected)
      throws IOException {
    Cli done =
        solve(
            file(
                "inputs: [c, g, M]\ndata: {c: %s, g: [1, 2], M: [[1, 0], [0, 2]]}\nminimize: %s\nsubject_to: %s"
                    .formatted(c, minimize, constraint)),
            "--tol 1e-10");
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(done.out()).doesNotContain("linearised");
    assertThat(solution())
        .containsExactly(
            Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ',,/,2,/,NA,4/NA,,' | 0 0 0 0 0 1 0 0 0 0 2 0
          ',,/,2,/,NA,4/,,' | 0 0 0 0 1 0 0 0 2
          'a,b/,2/nan,' | 0 0 1 0
          '2//4' | 1 0 2
          '""/2/""' | 0 1 0
          """)
  void emptyCellsKeepTheirPlaces(String lines, String expected) throws IOException {
    Path c = Files.writeString(folder.resolve("c.csv"), lines.replace('/', '\n') + "\n");
    Cli done =
        solve(
            file("inputs: [c]\nminimize: distance(x, c) + squared_norm(z)\nsubject_to: x - z = 0"),
            "--tol 1e-10 --data c=" + c);
    assertThat(done.out()).as(done.err()).contains("cells are empty");
    assertThat(solution())
        .containsExactly(
            Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-7));
  }

  @Test
  void anInputThatIsUsedElsewhereMayHaveNoEmptyCell() throws IOException {
    Path c = Files.writeString(folder.resolve("c.csv"), "1,2\n3,\n5,6\n");
    assertThat(
            solve(
                    file("inputs: [c]\nminimize: distance(x, c)\nsubject_to: x - z = c"),
                    "--data c=" + c)
                .err())
        .contains("line 2");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void theOtherSplittingIsEquilibratedOnRawColumns(long seed) throws IOException {
    Draws draws = new Draws(seed);
    int m = seed % 2 == 0 ? 40 : 8;
    double[] units =
        DoubleStream.generate(() -> Math.pow(10, 6 * draws.uniform())).limit(12).toArray();
    Path table =
        Files.write(
            folder.resolve("t.csv"),
            Stream.generate(
                    () ->
                        Arrays.stream(units)
                            .mapToObj(unit -> Double.toString(unit * (1 + draws.gaussian())))
                            .collect(Collectors.joining(",")))
                .limit(m)
                .toList());
    double optimum =
        Fixtures.solved(
                Fixtures.read(
                    "lasso", "sigma_fraction=1e-4", folder, "A=t.csv#features b=t.csv#labels"),
                "admm",
                1e-9)
            .objective();
    Cli done =
        solve(
            file(
                "like: lasso\n"
                    + "minimize: least_squares(A, x, b) + sigma * l1(z)\n"
                    + "subject_to: x - z = 0"),
            "--set sigma_fraction=1e-4 --data A="
                + table
                + "#features --data b="
                + table
                + "#labels");
    assertThat(done.out()).contains("converged", "equilibrated");
    assertThat(objective()).isCloseTo(optimum, withinPercentage(1e-3));
  }

  @Test
  void aShippedProblemFileNamesNoPathAndTravels() throws IOException {
    Cli.ok("replicate chen2016 --figures svg --out", folder.resolve("out"));
    assertThat(Cli.csv(folder.resolve("out/verdicts.csv")))
        .hasSize(13)
        .allMatch(row -> row.get("verdict").equals("reproduced"));
    assertThat(
            Results.readAll(folder.resolve("out"))
                .get(0)
                .rows()
                .get(0)
                .run()
                .spec()
                .instance()
                .plugin()
                .location())
        .isEqualTo("built-in/chen2016/problems/three-columns.yaml");
    assertThat(folder.resolve("out/index.html")).content().contains("Further papers");
    Cli.ok("verify", folder.resolve("out"));
    Cli.ok("bundle", folder.resolve("out"), "--out", folder.resolve("out.zip"));
  }
}
