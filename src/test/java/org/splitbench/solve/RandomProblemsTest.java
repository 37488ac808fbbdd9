package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Fixtures;
import org.splitbench.linalg.Arena;

/**
 * Solves problem files whose answers are known. For a long hunt, pass -Dproblems=3000, and
 * -Dfirst=N to skip the first N; the tally is printed. -Dmethod=NAME gives them all to one method.
 * Every other problem has the later terms.
 */
class RandomProblemsTest {
  private static final int CAP = 20_000;

  /** The later ones have a theorem for any number of blocks, or get the problem with two. */
  private static final List<String> METHODS =
      List.of(
          "admm",
          "admm",
          "admm",
          "bprsm",
          "gbs-admm",
          "sb-admm",
          "two-factor-admm",
          "hybrid-badmm",
          "pdhg");

  @Test
  void noStatusIsFalse(@TempDir Path folder) throws IOException {
    int first = Integer.getInteger("first", 0);
    int count = Integer.getInteger("problems", 100);
    Map<String, Integer> tally = new TreeMap<>();
    int answered = 0;
    for (int k = first; k < first + count; k++) {
      int seed = k / 2 + k % 2 * RandomData.FIRST_WITH_LATER_TERMS;
      RandomProblem problem = new RandomProblem(seed);
      Path file = Files.writeString(folder.resolve(seed + ".yaml"), problem.text());
      String method = System.getProperty("method", METHODS.get(seed % METHODS.size()));
      Status status = Arena.scoped(() -> checked(problem, file, method));
      tally.merge(problem.answer + " ends as " + status, 1, Integer::sum);
      answered += status == problem.answer ? 1 : 0;
    }
    System.out.println(tally);
    // Never to answer would pass all the other checks.
    assertThat(answered).isGreaterThan(count * 4 / 5);
  }

  /** Finds of long hunts: a step that stops at a kink, and huge targets. */
  @ParameterizedTest
  @CsvSource({"1170, admm", "1242, admm", "1310, sb-admm", "1593, admm", "21249, admm"})
  void norIsItOnThese(int seed, String method, @TempDir Path folder) throws IOException {
    RandomProblem problem = new RandomProblem(seed);
    Path file = Files.writeString(folder.resolve(seed + ".yaml"), problem.text());
    assertThat(checked(problem, file, method)).isEqualTo(Status.CONVERGED);
  }

  /** An offset hides the error, and lambda is tiny. The run may fail, but must not claim 0. */
  @Test
  void norWhereTheMultiplierIsStillGrowing(@TempDir Path folder) throws IOException {
    RandomProblem problem = new RandomProblem(3231);
    checked(problem, Files.writeString(folder.resolve("offset.yaml"), problem.text()), "admm");
  }

  /** A huge multiplier turns a direction's rounding error into a slope. */
  @Test
  void norWhereARayIsFlat(@TempDir Path folder) throws IOException {
    RandomProblem problem = new RandomProblem(22_992);
    checked(
        problem, Files.writeString(folder.resolve("flat.yaml"), problem.text()), "two-factor-admm");
  }

  private static Status checked(RandomProblem problem, Path file, String method) {
    try (Outcome run = Fixtures.run(Fixtures.stated(file), method, "", Stop.kkt(1e-6, CAP))) {
      String which = method + " on " + file.getFileName();
      if (run.status() == Status.CONVERGED || run.status().isCertificate()) {
        assertThat(run.status()).as(which).isEqualTo(problem.answer);
      }
      if (run.status() == Status.CONVERGED) {
        double size = problem.termSizes() == 0 ? 0.01 : 1e-3 * problem.termSizes();
        assertThat(run.objective())
            .as(which)
            .isCloseTo(
                problem.optimum(), within(1e-4 * Math.max(Math.abs(problem.optimum()), size)));
        assertThat(
                problem.violation(
                    run.state().blocks().stream().map(v -> v.value().toArray()).toList()))
            .as(which)
            .isLessThan(1e-4);
      }
      return run.status();
    }
  }
}
