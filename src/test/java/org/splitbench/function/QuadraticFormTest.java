package org.splitbench.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splitbench.Fixtures.assertClose;
import static org.splitbench.Fixtures.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Fixtures;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Smooth;
import org.splitbench.model.Variable;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/** The term quadratic and the operators V * M and convolve, with their exact steps. */
class QuadraticFormTest {
  private static final int N = 20;

  @TempDir Path folder;

  private final Draws draws = new Draws(3);

  private static Matrix band(int n, double diagonal) {
    return Matrix.sparse(
        n,
        n,
        to -> {
          for (int i = 0; i < n; i++) {
            to.accept(i, i, diagonal);
            if (i >= 2) {
              to.accept(i, i - 2, -1);
              to.accept(i - 2, i, -1);
            }
          }
        });
  }

  private Formulas formulas(int cols) {
    RealMatrix root = Formulas.real(Formulas.gaussian(N, N, draws));
    RealMatrix low = Formulas.real(Formulas.gaussian(5, N, draws));
    return new Formulas(
        folder,
        Map.of(
            "Low", matrix(low.transpose().multiply(low).getData()),
            "Mixed", matrix(root.add(root.transpose()).getData()),
            "Band", band(N, 1),
            "A", Formulas.gaussian(30, N, draws),
            "b", Formulas.gaussian(30, cols, draws),
            "c", Formulas.gaussian(N, cols, draws),
            "M", Formulas.gaussian(3, 5, draws),
            "S", Formulas.gaussian(3, 2, draws).toSparse(),
            "k", Formulas.gaussian(3, 2, draws)));
  }

  /** The step ends where the gradient of its subproblem vanishes. */
  private void assertExact(Block block, double beta) {
    Operator m = block.operator();
    Vec from = draws.gaussian(m.cols());
    Vec force = draws.gaussian(m.cols());
    Vec v = from.copy();
    double shift = beta / 100;
    assertThat(block.exactStep().isExact()).isTrue();
    block.exactStep().solve(v, force.copy(), beta, shift);
    Vec move = v.copy().add(-1, from);
    Vec image = Vec.zeros(m.rows());
    Vec back = v.copy();
    Vec gradient = v.copy();
    m.apply(1, move, image);
    m.adjoint(beta, image, back);
    block.smooth().gradient(v, gradient);
    assertClose(gradient.set(1, gradient, 1, back, shift, move), force, 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | quadratic(Low, x) | x - z = 0
          1 | 2 * quadratic(Mixed, x) + inner(c, x) | x - z = 0
          1 | quadratic(Band, x) - quadratic(Low, x) | A * x - z = 0
          1 | quadratic(Band, x) + 3 * squared_norm(x) | differences(x) - z = 0
          1 | quadratic(Band, x) + least_squares(A, x, b) | x - z = 0
          3 | quadratic(Mixed, x) + distance(x, c) | A * x - z = b
          3 | quadratic(Low, x) + distance(x, c) | gradient(x) - z = 0
          3 | quadratic(Low, x) + distance(x, c) | convolve(k, x) - z = 0
          3 | quadratic(Low, x) | x * M - z = 0
          3 | distance(x, c) | x * M - z = 0
          3 | inner(c, x) | x * S - z = 0
          """)
  void theStepIsExactAlsoInOtherUnits(int cols, String minimize, String constraint) {
    Block block = formulas(cols).first(minimize, constraint);
    assertExact(block, 200);
    Diagonal d = Diagonal.of(block.operator().cols(), i -> Math.scalb(1.0, i % 4));
    Diagonal e =
        block.isIdentity() ? d.inverse() : Diagonal.of(block.operator().rows(), i -> 1 + i % 2);
    assertExact(block.scaled(e, d).orElseThrow(), 3000);
  }

  @Test
  void theOperatorsAreWhatTheirNamesSay() {
    Formulas all = formulas(3);
    Matrix c = all.inputs().get("c");
    for (String name : List.of("M", "S")) {
      Operator m = all.first("distance(x, c)", "x * " + name + " - z = 0").operator();
      Vec image = Vec.zeros(m.rows());
      m.apply(1, c.entries(), image);
      assertClose(
          image,
          matrix(Formulas.real(c).multiply(Formulas.real(all.inputs().get(name))).getData())
              .entries(),
          1e-14);
    }
    Formulas spike =
        new Formulas(
            folder,
            Map.of(
                "k",
                Matrix.dense(1, 3, Vec.of(1, 2, 3)),
                "u",
                Matrix.column(Vec.of(1, 0, 0, 0)),
                "U",
                Matrix.dense(2, 3, Vec.of(1, 0, 0, 0, 0, 0))));
    Map.of("u", Vec.of(2, 3, 0, 1), "U", Vec.of(2, 0, 3, 0, 1, 0))
        .forEach((name, expected) -> assertClose(blurred(spike, name), expected, 1e-14));
    assertExact(all.first("distance(x, c)", "convolve(k, x) - z = 0"), 2);
  }

  private static Vec blurred(Formulas spike, String name) {
    Vec v = spike.inputs().get(name).entries();
    Vec image = v.copy();
    spike.first("0", "convolve(k, x) = " + name).operator().apply(1, v, image);
    return image;
  }

  private Smooth form(String weight, Matrix p) {
    return new Formulas(folder, Map.of("P", p))
        .first(weight + " * quadratic(P, x)", "x - z = 0")
        .smooth();
  }

  /** The band's eigenvalues are its diagonal, give or take 2 cos(pi / (n / 2 + 1)). */
  @ParameterizedTest
  @CsvSource({"20,2", "20,0.5", "20,-3", "1200,2.5", "1200,-1"})
  void itKnowsItsCurvatures(int n, double diagonal) {
    double spread = 2 * Math.cos(Math.PI / (n / 2.0 + 1));
    Smooth part = form("3", band(n, diagonal));
    assertThat(part.curvature()).isCloseTo(3 * (diagonal + spread), within(1e-3));
    assertThat(part.lipschitz()).isCloseTo(3 * (Math.abs(diagonal) + spread), within(1e-3));
    assertThat(part.convex()).isEqualTo(diagonal >= 2);
    assertThat(form("-1", band(n, diagonal)).curvature())
        .isCloseTo(spread - diagonal, within(1e-3));
    assertThat(part.value(Vec.zeros(n).fill(i -> 1))).isEqualTo(1.5 * (n * diagonal - 2 * (n - 2)));
  }

  @Test
  void roundingLeavesItConvexButALargeEntryHidesNoFlaw() {
    Vec low = formulas(1).inputs().get("Low").entries();
    assertThat(
            form("1", Matrix.dense(N, N, low.fill(k -> low.get(k) * (1 + 1e-13 * Math.sin(k)))))
                .convex())
        .isTrue();
    assertThat(form("1", Matrix.dense(2, 2, Vec.of(1e10, 0, 0, -0.01))).convex()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quadratic(Mixed, x)",
        "quadratic(Band, x)",
        "-quadratic(Low, x)",
        "quadratic(Mixed, z)"
      })
  void anIndefiniteFormOnABoxEndsAtACriticalPoint(String term) {
    Instance instance = formulas(1).stated(term + " + inner(c, x) + box(z, -1, 1)", "x - z = 0");
    try (Outcome run = Fixtures.solved(instance, "admm", 1e-8)) {
      Vec z = run.state().y().value();
      Vec moved = z.copy();
      Vec gradient = z.copy();
      for (Variable one : run.state().blocks()) {
        one.block().smooth().gradient(z, gradient);
        moved.add(-1, gradient);
      }
      assertClose(moved.fill(i -> Math.max(-1, Math.min(moved.get(i), 1))), z, 1e-5);
    }
  }

  @Test
  void aRayInTheNullSpaceIsFound() {
    Instance instance =
        formulas(1).stated("quadratic(Low, x) + inner(c, x) + 0.01 * l1(z)", "x - z = 0");
    try (Outcome run = Fixtures.run(instance, "admm", "", Stop.kkt(1e-6, 5000))) {
      assertThat(run.status()).isEqualTo(Status.UNBOUNDED);
    }
  }
}
