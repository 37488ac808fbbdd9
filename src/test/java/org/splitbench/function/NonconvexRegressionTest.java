package org.splitbench.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitbench.Fixtures;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/** Sparse regressions with each nonconvex penalty, in two splittings. */
class NonconvexRegressionTest {
  private static final int M = 40;
  private static final int N = 25;

  @TempDir Path folder;

  /** Each penalty with its slope at a size above 0, and its largest slope at 0. */
  private record Penalty(String text, DoubleUnaryOperator slope, double atZero) {}

  static Stream<Penalty> penalties() {
    double any = Double.POSITIVE_INFINITY;
    return Stream.of(
        new Penalty("0.5 * l0(z)", t -> 0, any),
        new Penalty("lp(z, 0.5)", t -> 0.5 / Math.sqrt(t), any),
        new Penalty("scad(z, 1, 3.7)", t -> Math.min(1, Math.max(3.7 - t, 0) / 2.7), 1),
        new Penalty("mcp(z, 1, 3)", t -> Math.max(1 - t / 3, 0), 1),
        new Penalty("cardinality(z, 7)", t -> 0, any));
  }

  @ParameterizedTest
  @MethodSource("penalties")
  void admmConvergesToACriticalPoint(Penalty penalty) {
    for (int seed = 0; seed < 2; seed++) {
      Draws draws = new Draws(seed);
      int m = seed % 2 == 0 ? M : M / 2;
      Matrix a = Formulas.gaussian(m, N, draws);
      Vec b = Vec.zeros(m);
      a.apply(1, Vec.zeros(N).fill(i -> i < 5 ? i - 2.5 : 0), b);
      b.add(0.5, draws.gaussian(m));
      Formulas formulas = new Formulas(folder, Map.of("A", a, "b", Matrix.column(b)));
      for (String params : List.of("", "beta=400")) {
        assertCritical(
            formulas.stated("least_squares(A, x, b) + " + penalty.text, "x - z = 0"),
            params,
            penalty,
            a,
            b);
      }
      for (String params : List.of("", "beta=4")) {
        assertCritical(
            formulas.stated("distance(x, b) + " + penalty.text, "x - A * z = 0"),
            params,
            penalty,
            a,
            b);
      }
    }
  }

  private static void assertCritical(
      Instance instance, String params, Penalty penalty, Matrix a, Vec b) {
    try (Outcome run = Fixtures.run(instance, "admm", params, Stop.kkt(1e-8, 50_000))) {
      assertThat(run.status()).as(params).isEqualTo(Status.CONVERGED);
      Vec z = run.state().y().value();
      Vec image = b.copy();
      Vec force = z.copy();
      a.apply(-1, z, image);
      a.adjoint(1, image.add(1, b), force);
      assertThat(z.norm()).isPositive();
      for (int i = 0; i < N; i++) {
        double t = z.get(i);
        double error =
            t == 0
                ? Math.abs(force.get(i)) - penalty.atZero
                : Math.abs(
                    force.get(i) - Math.signum(t) * penalty.slope.applyAsDouble(Math.abs(t)));
        assertThat(error).as(params).isLessThan(1e-4);
      }
    }
  }
}
