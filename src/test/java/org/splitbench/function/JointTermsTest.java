package org.splitbench.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splitbench.Fixtures.assertClose;
import static org.splitbench.Fixtures.matrix;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitbench.Fixtures;
import org.splitbench.base.InputException;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Prox;
import org.splitbench.model.StepKind;
import org.splitbench.solve.Outcome;

/** The proximal maps that tie entries together, against their definitions written out here. */
class JointTermsTest {
  private static final double ROUNDING = 1e-12;

  /** Of the 2 x 2 matrix with the columns (t0, t1) and (t2, t3). */
  private static final Map<String, ToDoubleFunction<double[]>> DEFINED =
      Map.ofEntries(
          Map.entry(
              "l1(X, W)", t -> 2 * Math.abs(t[0]) + 1.5 * Math.abs(t[1]) + 0.25 * Math.abs(t[2])),
          Map.entry("slope(X, W)", JointTermsTest::slope),
          Map.entry("l21(X)", t -> Math.hypot(t[0], t[1]) + Math.hypot(t[2], t[3])),
          Map.entry("l1_ball(X, 1.5)", t -> over(sum(t, Math::abs) - 1.5)),
          Map.entry("l1_ball(X, 0)", t -> over(sum(t, Math::abs))),
          Map.entry("l2_ball(X, 1.5)", t -> over(sum(t, s -> s * s) - 2.25)),
          Map.entry("simplex(X)", t -> over(Math.abs(sum(t, s -> s) - 1), -StatUtils.min(t))),
          Map.entry(
              "affine(A, X, B)",
              t -> over(Math.abs(t[0] + 2 * t[1] - 1), Math.abs(t[2] + 2 * t[3]))),
          Map.entry("psd(X)", t -> over(Math.abs(t[1] - t[2]), -least(t))),
          Map.entry("fantope(X, 0.5)", t -> fantope(t, 0.5)),
          Map.entry("fantope(X, 1)", t -> fantope(t, 1)),
          Map.entry("fantope(X, 1.5)", t -> fantope(t, 1.5)),
          Map.entry("fantope(X, 2)", t -> fantope(t, 2)),
          Map.entry("cardinality(X, 0)", t -> over(sum(t, s -> s == 0 ? 0 : 1))),
          Map.entry("cardinality(X, 2)", t -> over(sum(t, s -> s == 0 ? 0 : 1) - 2)),
          Map.entry("cardinality(X, 9)", t -> 0));

  @TempDir Path folder;

  private final Draws draws = new Draws(5);

  private static double sum(double[] t, DoubleUnaryOperator f) {
    return f.applyAsDouble(t[0])
        + f.applyAsDouble(t[1])
        + f.applyAsDouble(t[2])
        + f.applyAsDouble(t[3]);
  }

  private static double over(double... excesses) {
    return StatUtils.max(excesses) <= ROUNDING ? 0 : Double.POSITIVE_INFINITY;
  }

  private static double slope(double[] t) {
    double[] sizes = Arrays.stream(t).map(Math::abs).sorted().toArray();
    return 2 * sizes[3] + 1.5 * sizes[2] + 0.25 * sizes[1];
  }

  private static double least(double[] t) {
    return (t[0] + t[3]) / 2 - Math.hypot((t[0] - t[3]) / 2, t[1]);
  }

  private static double fantope(double[] t, double k) {
    return over(Math.abs(t[1] - t[2]), -least(t), k - least(t) - 1, Math.abs(t[0] + t[3] - k));
  }

  private static double square(double[] s, double[] t) {
    return sum(new double[] {s[0] - t[0], s[1] - t[1], s[2] - t[2], s[3] - t[3]}, d -> d * d);
  }

  private static double[] gridPoint(int k) {
    return new double[] {
      k % 13 / 4.0 - 1.5, k / 13 % 13 / 4.0 - 1.5, k / 169 % 13 / 4.0 - 1.5, k / 2197 / 4.0 - 1.5
    };
  }

  private Formulas small() {
    return new Formulas(
        folder,
        Map.of(
            "W", Matrix.dense(2, 2, Vec.of(2, 1.5, 0.25, 0)),
            "A", Matrix.dense(3, 2, Vec.of(1, -3, 0, 2, -6, 0)),
            "B", Matrix.dense(3, 2, Vec.of(1, -3, 0, 0, 0, 0)),
            "N", Matrix.dense(2, 2, Vec.of(1, 2, -3, 4)),
            "U", Matrix.dense(2, 2, Vec.of(1, 2, 3, 4)),
            "C", Matrix.dense(3, 2, Vec.of(1, -3.001, 0, 0, 0, 0)),
            "G", Matrix.column(Vec.zeros(4))));
  }

  static Stream<String> terms() {
    return DEFINED.keySet().stream().sorted();
  }

  /** For a convex term, every point must be worse by half its squared distance from the minimum. */
  private void assertMinimises(Prox part, ToDoubleFunction<double[]> term) {
    double[][] grid =
        IntStream.range(0, 28_561)
            .mapToObj(JointTermsTest::gridPoint)
            .filter(t -> Double.isFinite(term.applyAsDouble(t)))
            .toArray(double[][]::new);
    double[] values = Arrays.stream(grid).mapToDouble(term).toArray();
    for (int trial = 0; trial < 30; trial++) {
      // Points of the grid have ties and zeros.
      double[] v =
          trial % 2 == 0
              ? gridPoint((int) (28_561 * draws.uniform()))
              : draws.gaussian(4).toArray();
      double step = 0.05 * Math.pow(3, trial % 5);
      Vec mapped = Vec.of(v);
      part.apply(mapped, step);
      double[] w = mapped.toArray();
      double searched =
          IntStream.range(0, grid.length)
              .mapToDouble(
                  k ->
                      step * values[k]
                          + square(grid[k], v) / 2
                          - (part.convex() ? square(grid[k], w) / 2 : 0))
              .min()
              .orElseThrow();
      assertThat(step * term.applyAsDouble(w) + square(w, v) / 2)
          .as(Arrays.toString(v))
          .isLessThanOrEqualTo(searched + ROUNDING);
      assertThat(part.value(mapped)).isCloseTo(term.applyAsDouble(w), within(ROUNDING));
    }
  }

  @ParameterizedTest
  @MethodSource("terms")
  void noPointOfAGridBeatsTheMap(String term) {
    assertMinimises(
        small().first("0.5 * " + term, "X = W").prox(),
        t -> 0.5 * DEFINED.get(term).applyAsDouble(t));
  }

  @Test
  void isotropicPairsAPixelsTwoDifferences() {
    assertMinimises(
        small().first("0.5 * isotropic(g)", "g = G").prox(),
        t -> 0.5 * (Math.hypot(t[0], t[2]) + Math.hypot(t[1], t[3])));
    assertMinimises(small().first("isotropic(X)", "X = W").prox(), DEFINED.get("l21(X)"));
  }

  /** The driver reads a domain off such steps. */
  @ParameterizedTest
  @MethodSource("terms")
  void aVanishingStepProjectsAFarPoint(String term) {
    Block block = small().first(term, "X = W");
    for (Vec v :
        List.of(
            draws.gaussian(4), Vec.of(1, 1, 1, 1), Vec.of(1, 2, -1, -2), Vec.of(-1, 0, 0, -2))) {
      Vec far = v.copy().set(1e70, v);
      Vec w = far.copy();
      block.prox().apply(w, 1e-100);
      double scale = w.maxAbs() > 1e20 ? w.maxAbs() : 1;
      double[] t = Arrays.stream(w.toArray()).map(s -> s / scale).toArray();
      if (term.startsWith("affine")) {
        assertThat(Math.hypot(t[0] + 2 * t[1] - 1 / scale, t[2] + 2 * t[3]))
            .isLessThan(1e-11 * Math.max(1, w.maxAbs() / scale));
      } else {
        assertThat(DEFINED.get(term).applyAsDouble(t)).isFinite();
      }
      if (Double.isFinite(DEFINED.get(term).applyAsDouble(far.toArray()))) {
        assertClose(w, far, ROUNDING);
      }
    }
  }

  @Test
  void psdKeepsThePositiveEigenvaluesOfALargerMatrix() {
    Matrix c = Formulas.gaussian(70, 70, draws);
    RealMatrix own = Formulas.real(c);
    var eigen = new EigenDecomposition(own.add(own.transpose()).scalarMultiply(0.5));
    double[] kept = Arrays.stream(eigen.getRealEigenvalues()).map(t -> Math.max(t, 0)).toArray();
    RealMatrix expected =
        eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(kept)).multiply(eigen.getVT());
    Vec v = c.entries().copy();
    new Formulas(folder, Map.of("C", c)).first("psd(X)", "X = C").prox().apply(v, 1);
    assertClose(v, matrix(expected.getData()).entries(), ROUNDING);
  }

  /** The rows span those of a plain matrix, which gives the projection. */
  @ParameterizedTest
  @CsvSource({"false,0", "true,0", "false,1e5"})
  void affineCopesWithDependentUnevenAndOffsetRows(boolean sparse, double offset) {
    RealMatrix plain =
        Formulas.real(
            Matrix.dense(5, 12, draws.gaussian(60).fill(k -> k % 3 == 0 ? 0 : Math.sin(k * k))));
    RealMatrix mix =
        Formulas.real(
            Matrix.dense(
                8,
                5,
                Vec.zeros(40)
                    .fill(k -> (Math.cos(k * k) + (k < 8 ? offset : 0)) * Math.pow(30, k % 8))));
    Matrix a = matrix(mix.multiply(plain).getData());
    Vec inside = draws.gaussian(12);
    Vec b = Vec.zeros(8);
    a.apply(1, inside, b);
    Vec v = draws.gaussian(12);
    RealMatrix across =
        new SingularValueDecomposition(plain).getSolver().getInverse().multiply(plain);
    Vec expected = v.copy().add(-1, Vec.of(across.operate(v.copy().add(-1, inside).toArray())));
    new Formulas(folder, Map.of("A", sparse ? a.toSparse() : a, "b", Matrix.column(b)))
        .first("affine(A, x, b)", "x - z = 0")
        .prox()
        .apply(v, 1);
    assertClose(v, expected, 1e-13 * (10 + offset));
  }

  /** The cheapest vertex of x1 + x2 + x3 = 1 and x1 = x2 is (1/2, 1/2, 0). */
  @Test
  void aLinearProgramHasTwoExactSteps() {
    Formulas program =
        new Formulas(
            folder,
            Map.of(
                "A",
                Matrix.dense(3, 3, Vec.of(1, 1, 2, 1, -1, 0, 1, 0, 1)),
                "b",
                Matrix.column(Vec.of(1, 0, 1)),
                "c",
                Matrix.column(Vec.of(1, 2, 4))));
    try (Outcome run =
        Fixtures.solved(
            program.stated("inner(c, x) + affine(A, x, b) + nonnegative(z)", "x - z = 0"),
            "admm",
            1e-9)) {
      assertThat(run.objective()).isCloseTo(1.5, within(1e-7));
      assertThat(run.splitting().steps()).allMatch(step -> step.kind() == StepKind.EXACT);
    }
  }

  @Test
  void traceSumsTheDiagonal() {
    assertThat(small().first("-2 * trace(X)", "X = W").smooth().value(Vec.of(1, 20, 300, 4000)))
        .isEqualTo(-8002);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lp(X, 1) | X = W | character 7 ('1') & p is 1
          lp(X, 0) | X = W | character 7 ('0') & p is 0
          scad(X, -1, 3) | X = W | character 9 ('-1') & lam is -1
          scad(X, 1, 1) | X = W | character 12 ('1') & a is 1
          cardinality(X, 1.5) | X = W | character 16 ('1.5') & whole
          l1_ball(X, -2) | X = W | character 12 ('-2') & r is -2
          l2_ball(X, -2) | X = W | character 12 ('-2') & r is -2
          fantope(X, 3) | X = W | character 12 ('3') & order, 2
          l1(X, N) | X = W | character 7 ('N') & entry 3 & -3
          l1(X, A) | X = W | ('l1(X, A)') & 3 x 2 & 2 x 2
          slope(X, U) | X = W | character 10 ('U') & entry 2
          quadratic(U, X) | X = W | character 11 ('U') & symmetric & (2, 1)
          quadratic(A, X) | X = W | character 11 ('A') & square & 3 x 2
          quadratic(U, X) | X = A | ('quadratic(U, X)') & 2 x n & 3 x 2
          affine(A, X, C) | X = W | ('affine(A, X, C)') & no solution
          affine(A, X, W) | X = W | ('affine(A, X, W)') & 3 rows
          isotropic(X) | X = A | ('isotropic(X)') & 2h x w & 3 x 2
          psd(X) | X = A | ('psd(X)') & square
          trace(X) | X = A | ('trace(X)') & square
          l1(X) | X * W = G | ('X * W') & 2 x 2 & 4 x 1
          """)
  void aBadArgumentIsNamedWithItsPlace(String minimize, String constraint, String facts) {
    assertThatThrownBy(() -> small().stated(minimize, constraint))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(facts.split(" & "));
  }
}
