package org.splitbench.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Fixtures;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.Prox;
import org.splitbench.solve.Outcome;

/** The terms that treat each entry alone, against their definitions written out here. */
class EntrywiseTermsTest {
  private static final int M = 30;
  private static final int N = 6;

  @TempDir Path folder;

  private final Draws draws = new Draws(11);

  private static DoubleUnaryOperator mcp(double weight, double lam, double gamma) {
    return t ->
        weight
            * (Math.abs(t) <= gamma * lam
                ? lam * Math.abs(t) - t * t / (2 * gamma)
                : gamma * lam * lam / 2);
  }

  private Instance stated(String minimize, String constraint, Matrix a, Vec b) {
    return new Formulas(folder, Map.of("A", a, "b", Matrix.column(b))).stated(minimize, constraint);
  }

  private Prox part(String term) {
    return stated(term, "x = b", Matrix.column(Vec.of(1)), Vec.of(1)).model().x().prox();
  }

  /**
   * No point of a fine grid does better than the map, at and around each threshold and elsewhere.
   */
  private static void assertMinimises(
      Prox part, DoubleUnaryOperator penalty, double step, double... thresholds) {
    DoubleStream near =
        Arrays.stream(thresholds)
            .flatMap(t -> DoubleStream.of(t - 1e-3, Math.nextDown(t), t, Math.nextUp(t), t + 1e-3));
    DoubleStream spread = IntStream.range(0, 24).mapToDouble(k -> k / 4.0);
    for (double v :
        DoubleStream.concat(near, spread).flatMap(t -> DoubleStream.of(t, -t)).toArray()) {
      DoubleUnaryOperator cost = t -> step * penalty.applyAsDouble(t) + (t - v) * (t - v) / 2;
      Vec w = Vec.of(v);
      part.apply(w, step);
      double searched =
          IntStream.rangeClosed(-20_000, 20_000)
              .mapToDouble(k -> cost.applyAsDouble(k / 2000.0))
              .min()
              .orElseThrow();
      assertThat(cost.applyAsDouble(w.get(0))).as("at %s", v).isLessThanOrEqualTo(searched + 1e-12);
      assertThat(part.value(Vec.of(v))).isCloseTo(penalty.applyAsDouble(v), within(1e-12));
    }
  }

  /** From weight times step = gamma on, the subproblem is not strictly convex. */
  @ParameterizedTest
  @CsvSource({
    "1,0.8,3,0.1",
    "1,0.8,3,2.999",
    "1,0.8,3,3",
    "1,0.8,3,3.001",
    "1,0.8,3,20",
    "2.5,0.5,2,0.3",
    "2.5,0.5,2,0.8",
    "2.5,0.5,2,4",
    "0,1,2,1",
    "1,0,2,5"
  })
  void theMapOfMcpFindsTheGlobalMinimum(double weight, double lam, double gamma, double step) {
    assertMinimises(
        part("%s * mcp(x, %s, %s)".formatted(weight, lam, gamma)),
        mcp(weight, lam, gamma),
        step,
        weight * step * lam,
        gamma * lam,
        lam * Math.sqrt(weight * step * gamma));
  }

  @ParameterizedTest
  @CsvSource({"1,0.3", "2.5,1", "0.5,9", "0,1"})
  void theMapOfHingeFindsTheMinimum(double weight, double step) {
    assertMinimises(
        part(weight + " * hinge(x)"), t -> weight * Math.max(1 - t, 0), step, 1, 1 - weight * step);
  }

  @ParameterizedTest
  @CsvSource({"1,0.3", "2.5,4", "0,1"})
  void theMapOfL0FindsTheGlobalMinimum(double weight, double step) {
    assertMinimises(
        part(weight + " * l0(x)"), t -> t == 0 ? 0 : weight, step, Math.sqrt(2 * weight * step));
  }

  /** The threshold is found here by bisection on the map itself. */
  @ParameterizedTest
  @CsvSource({"1,0.5,1", "2,0.05,0.3", "0.5,0.95,4", "1,0.667,0.01", "0,0.5,1"})
  void theMapOfLpFindsTheGlobalMinimum(double weight, double p, double step) {
    EntrywiseProx part = (EntrywiseProx) part("%s * lp(x, %s)".formatted(weight, p));
    double threshold = 0;
    for (double move = 4; move > 1e-16; move /= 2) {
      threshold += part.at(0, threshold + move, step) == 0 ? move : 0;
    }
    assertMinimises(part, t -> weight * Math.pow(Math.abs(t), p), step, threshold);
  }

  /** From weight times step = a - 1 on, the subproblem is not strictly convex. */
  @ParameterizedTest
  @CsvSource({
    "1,0.8,3.7,0.5",
    "1,0.8,3,1.999",
    "1,0.8,3,2",
    "1,0.8,3,2.001",
    "2,0.5,3,1.5",
    "1,0.5,3,4",
    "2,0.5,2.5,20",
    "0,1,3,1",
    "1,0,3,5"
  })
  void theMapOfScadFindsTheGlobalMinimum(double weight, double lam, double a, double step) {
    DoubleUnaryOperator scad =
        t ->
            t <= lam
                ? lam * t
                : t <= a * lam
                    ? (2 * a * lam * t - t * t - lam * lam) / (2 * (a - 1))
                    : lam * lam * (a + 1) / 2;
    double s = weight * step;
    assertMinimises(
        part("%s * scad(x, %s, %s)".formatted(weight, lam, a)),
        t -> weight * scad.applyAsDouble(Math.abs(t)),
        step,
        s * lam,
        (1 + s) * lam,
        a * lam,
        lam * (a + 1 + s) / 2,
        lam * Math.sqrt(s * (a + 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"l0(x)", "lp(x, 0.1)", "lp(x, 0.9)", "scad(x, 1, 3)", "mcp(x, 1, 3)"})
  void aVanishingStepMovesNoPoint(String term) {
    Vec v = Vec.of(1e70, -1e70, 0, 1e-9, -2);
    part(term).apply(v, 1e-100);
    assertThat(v.toArray()).containsExactly(1e70, -1e70, 0, 1e-9, -2);
  }

  private static void assertSolved(Instance instance, double optimum, String... methods) {
    for (String method : methods) {
      try (Outcome run = Fixtures.solved(instance, method, 1e-9)) {
        assertThat(run.objective()).as(method).isCloseTo(optimum, withinPercentage(1e-5));
      }
    }
  }

  /**
   * The loss bends more than the penalty, so there is one minimum. A search along each entry in
   * turn finds it.
   */
  @Test
  void regressionWithMcpReachesTheOptimum() {
    Matrix a = Matrix.dense(M, N, draws.gaussian(M * N));
    Vec b = Vec.zeros(M);
    a.apply(1, Vec.of(3, -2, 0.9, 0, 0, 0), b);
    b.add(0.1, draws.gaussian(M));
    assertThat(a.gramFloor()).isGreaterThan(1);
    Vec x = Vec.zeros(N);
    Vec image = Vec.zeros(M);
    DoubleSupplier cost =
        () -> {
          a.apply(1, x, image);
          return Math.pow(image.distance(b), 2) / 2
              + Arrays.stream(x.toArray()).map(mcp(2, 0.75, 2)).sum();
        };
    for (int k = 0; k < 40 * N; k++) {
      double low = -5;
      double high = 5;
      while (high - low > 1e-11) {
        double third = (high - low) / 3;
        x.put(k % N, low + third);
        double left = cost.getAsDouble();
        x.put(k % N, high - third);
        if (left < cost.getAsDouble()) {
          high -= third;
        } else {
          low += third;
        }
      }
    }
    assertThat(Math.abs(x.get(2))).as("an entry before the knee").isBetween(0.1, 1.4);
    assertSolved(
        stated("least_squares(A, x, b) + 2 * mcp(z, 0.75, 2)", "x - z = 0", a, b),
        cost.getAsDouble(),
        "admm",
        "bprsm",
        "coordinate-descent");
  }

  /**
   * The optimum is that of the dual: the largest sum(u) - |A'u|^2 / 2 with u from 0 to the weight.
   */
  @Test
  void aSupportVectorMachineReachesTheOptimum() {
    Vec entries = draws.gaussian(M * N);
    Matrix a = Matrix.dense(M, N, entries.fill(k -> entries.get(k) + 0.3));
    double[] u = new double[M];
    double[] x = new double[N];
    for (int k = 0; k < 5000 * M; k++) {
      int i = k % M;
      double margin = IntStream.range(0, N).mapToDouble(j -> entries.get(j * M + i) * x[j]).sum();
      double length =
          IntStream.range(0, N).mapToDouble(j -> Math.pow(entries.get(j * M + i), 2)).sum();
      double move = Math.max(0, Math.min(u[i] + (1 - margin) / length, 0.7)) - u[i];
      u[i] += move;
      Arrays.setAll(x, j -> x[j] + move * entries.get(j * M + i));
    }
    double optimum = Arrays.stream(u).sum() - Arrays.stream(x).map(t -> t * t).sum() / 2;
    assertSolved(
        stated("squared_norm(x) + 0.7 * hinge(z)", "A * x - z = 0", a, Vec.zeros(M)),
        optimum,
        Stream.concat(Stream.of("admm"), Fixtures.families()).toArray(String[]::new));
  }
}
