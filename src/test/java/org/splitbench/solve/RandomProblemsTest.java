package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    List<String> falsehoods = new ArrayList<>();
    int answered = 0;
    for (int k = first; k < first + count; k++) {
      int seed = k / 2 + k % 2 * RandomData.FIRST_WITH_LATER_TERMS;
      RandomProblem problem = new RandomProblem(seed);
      Path file = Files.writeString(folder.resolve(seed + ".yaml"), problem.text());
      String method = System.getProperty("method", METHODS.get(seed % METHODS.size()));
      try {
        Status status = Arena.scoped(() -> checked(problem, file, method));
        tally.merge(problem.answer + " ends as " + status, 1, Integer::sum);
        answered += status == problem.answer ? 1 : 0;
      } catch (AssertionError e) {
        // A long hunt goes on, so that one find does not hide the next.
        falsehoods.add(e.getMessage());
      }
    }
    System.out.println(tally);
    assertThat(falsehoods).isEmpty();
    // Never to answer would pass all the other checks.
    assertThat(answered).isGreaterThan(count * 4 / 5);
  }

  /**
   * Finds of long hunts: a step that stops at a kink, huge targets, singular quadratics, a
   * multiplier that has yet to grow, and a direction that a bounded domain has shrunk.
   */
  @ParameterizedTest
  @CsvSource({
    "1170, admm",
    "1242, admm",
    "1310, sb-admm",
    "1593, admm",
    "21249, admm",
    "50070, admm",
    "301632, two-factor-admm",
    "201178, admm",
    "204328, admm"
  })
  void norIsItOnThese(int seed, String method, @TempDir Path folder) throws IOException {
    assertThat(checked(seed, method, folder)).isEqualTo(Status.CONVERGED);
  }

  /** On these finds the run may fail, but must claim nothing false. */
  @ParameterizedTest
  @CsvSource({
    "3231, admm, an offset hides the error while lambda is tiny",
    "437215, gbs-admm, the same at the second step",
    "208242, admm, a small part of lambda is still growing",
    "22992, two-factor-admm, a huge multiplier turns a direction's rounding into a slope",
    "25006, gbs-admm, a quadratic's value is rounding",
    "202875, two-factor-admm, so is its slope",
    "498639, bprsm, a norm and a linear term cancel",
    "200468, admm, the right side's rounding moves the objective",
    "302450, sb-admm, a tiny optimum is not 0",
    "204627, bprsm, a proximal term's slope is lost in the step",
    "417954, bprsm, a part of it is",
    "605005, hybrid-badmm, a run strays far from small data",
    "6730, hybrid-badmm, a row in tiny units stands beside a slack at 0",
    "702488, admm, the error stands still while lambda creeps",
    "468679, gbs-admm, the products of residual and value cancel"
  })
  void norWhereRoundingOrAnOffsetMisleads(int seed, String method, String why, @TempDir Path folder)
      throws IOException {
    assertThat(checked(seed, method, folder).isCertificate()).as(why).isFalse();
  }

  private static Status checked(int seed, String method, Path folder) throws IOException {
    RandomProblem problem = new RandomProblem(seed);
    return checked(
        problem, Files.writeString(folder.resolve(seed + ".yaml"), problem.text()), method);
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
