package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.model.Instance;

/** Statuses where rounding is as large as what is measured. */
class RoundingTest {
  private static final Stop STOP = Stop.kkt(Stop.DEFAULT_TOL, 20_000);

  @TempDir Path folder;

  private Instance stated(String text) throws IOException {
    return Fixtures.stated(Files.writeString(folder.resolve("own.yaml"), text));
  }

  /**
   * P = R'R is singular only to rounding, of either sign. The cost is -P u, and that much of a null
   * vector, so without it the optimum is -u'P u / 2.
   */
  @ParameterizedTest
  @ValueSource(strings = {"D2 * x - z = 0", "[D2 * x - z = 0, x - w = 0]"})
  void aSingularQuadraticIsUnboundedJustIfItsCostLeavesTheRange(String constraint)
      throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      for (double share : new double[] {0, 0.5}) {
        RandomData data = new RandomData(seed);
        RealMatrix root = data.gaussian(3, 5);
        RealMatrix p = root.transpose().multiply(root);
        RealMatrix u = data.gaussian(5, 1);
        RealMatrix along = new SingularValueDecomposition(p).getV().getColumnMatrix(4);
        data.input(p);
        data.input(along.scalarMultiply(share).subtract(p.multiply(u)));
        data.input(data.gaussian(4, 5));
        String text =
            "inputs: [D0, D1, D2]\nminimize: quadratic(D0, x) + inner(D1, x)\nsubject_to: %s\ndata: %s"
                .formatted(constraint, data.inputs.toString().replace("=", ": "));
        Outcome run = Fixtures.run(stated(text), "admm", "", STOP);
        assertThat(run.status())
            .as("seed %d", seed)
            .isEqualTo(share == 0 ? Status.CONVERGED : Status.UNBOUNDED);
        if (share == 0) {
          double optimum = -RandomTerm.dot(u, p.multiply(u)) / 2;
          assertThat(run.objective()).isCloseTo(optimum, within(-1e-5 * optimum));
        }
      }
    }
  }

  /** A line is fitted to four points. Near 1e15 a double has steps of an eighth. */
  @ParameterizedTest
  @CsvSource({"1e9, CONVERGED, CERTIFIED", "1e15, STALLED, BEST_KNOWN"})
  void anObjectiveThatRoundingBlursIsNeitherConvergedNorCertified(
      double offset, Status status, Reference.Kind kind) throws IOException {
    String text =
        """
        inputs: [A, b]
        minimize: squared_norm(r)
        subject_to: A * x - r = b
        data: {A: [[1, 0], [1, 1], [1, 2], [1, 3]], b: [%s, %s, %s, %s]}
        """
            .formatted(offset + 1, offset - 1, offset - 1, offset + 1);
    Outcome run = Fixtures.run(stated(text), "admm", "", STOP);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.iterations()).isLessThan(5000);
    assertThat(run.objective()).isCloseTo(2, within(1e-5 + 4 * Math.ulp(offset)));
    assertThat(Reference.compute(stated(text)).orElseThrow().kind()).isEqualTo(kind);
  }

  /** A table with a column of ones and one of Unix times, and a signal with steps. */
  private Instance withOffset(String objective, String constraint, double offset)
      throws IOException {
    RealMatrix noise = new RandomData(0).gaussian(60, 3);
    RealMatrix a =
        RandomData.filled(
            noise, (i, j) -> j == 0 ? 1 : j == 1 ? 1.7e9 + 3600 * i : 288 + noise.getEntry(i, j));
    RealMatrix y =
        RandomData.filled(
            noise.getColumnMatrix(0),
            (i, j) -> offset + 20 * (i / 15 % 2) + 5 * noise.getEntry(i, 0));
    Map<String, RealMatrix> all =
        Map.of(
            "A", a,
            "y", y,
            "lo", y.scalarAdd(-60),
            "hi", y.scalarAdd(60),
            "c", a.getRowMatrix(0).subtract(a.getRowMatrix(59)).transpose());
    Map<String, String> used = new TreeMap<>();
    for (String word : (objective + " " + constraint).split("\\W+")) {
      if (all.containsKey(word)) {
        used.put(word, Arrays.deepToString(all.get(word).getData()));
      }
    }
    return stated(
        "name: own\ninputs: %s\nminimize: %s\nsubject_to: %s\ndata: %s"
            .formatted(used.keySet(), objective, constraint, used.toString().replace("=", ": ")));
  }

  /** A variable takes up the offset at no cost, so the optimum stays. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          l1(r); A * x - r = y
          inner(c, x); lo <= A * x <= hi
          distance(x, y) + nonnegative(z); differences(x) - z = 0
          l1(r) + 3 * l1(z); [x - r = y, differences(x) - z = 0]
          """)
  void anOffsetKeepsNoRunFromConverging(String objective, String constraint) throws IOException {
    double optimum =
        Fixtures.solved(withOffset(objective, constraint, 0), "admm", 1e-8).objective();
    for (double offset : new double[] {3e7, 5e8, 2e9}) {
      for (String method : List.of("admm", "bprsm", "over-relaxed-admm")) {
        Outcome run = Fixtures.run(withOffset(objective, constraint, offset), method, "", STOP);
        assertThat(run.status()).as("%s at %s", method, offset).isEqualTo(Status.CONVERGED);
        assertThat(run.objective()).isCloseTo(optimum, within(1e-5 * Math.abs(optimum)));
      }
    }
  }

  @Test
  void aStepOnRawColumnsPassesTheContractSuite() throws IOException {
    withOffset("l1(r)", "A * x - r = y", 0);
    assertThat(Cli.run("check", folder.resolve("own.yaml")).status()).isZero();
  }

  /**
   * Their entries share places in the sparse factor. The Hessian is 3 (I + 1 1'), so x = 1 / 15.
   */
  @Test
  void twoQuadraticsOfOneVariableAddUp() throws IOException {
    String text =
        """
        inputs: [P, q, A]
        minimize: quadratic(P, x) + 0.5 * quadratic(P, x) + 1.5 * quadratic(P, x) + inner(q, x) + nonnegative(z)
        subject_to: A * x - z = 0
        data:
          P: [[2, 1, 1, 1], [1, 2, 1, 1], [1, 1, 2, 1], [1, 1, 1, 2]]
          q: [-1, -1, -1, -1]
          A: [[1, 1, 0, 0], [0, 0, 1, 1]]
        """;
    Outcome run = Fixtures.run(stated(text), "admm", "", STOP);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.objective()).isCloseTo(-2.0 / 15, within(1e-6));
  }
}
