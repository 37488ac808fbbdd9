package org.splitbench.linalg.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Fixtures;
import org.splitbench.experiment.plugin.ProblemContract;
import org.splitbench.function.blur.BlurMisfit;
import org.splitbench.function.sigmoid.LabelledRows;
import org.splitbench.function.sigmoid.SigmoidPass;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.SingularValues;
import org.splitbench.linalg.fft.Blur;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.ImageGradient;
import org.splitbench.linalg.operator.SparseMatrix;
import org.splitbench.linalg.operator.Triplets;
import org.splitbench.problem.GraphicalLasso;

class KernelTest {
  private final Draws draws = new Draws(11);

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 1549, 70_001})
  void fusedPassesMatchTheirDefinitions(int n) {
    Vec x = draws.gaussian(n);
    Vec y = draws.gaussian(n);
    Vec z = draws.gaussian(n);
    Vec out = Vec.zeros(n);
    DoubleUnaryOperator soft = t -> Math.signum(t) * Math.max(0, Math.abs(t) - 0.4);
    Fused.shrink(2, x, -1, y, 0.4, out);
    expect(out, i -> soft.applyAsDouble(2 * x.get(i) - y.get(i)));
    Fused.shrink(2, x, -1, y, 3, z, 0.4, out);
    expect(out, i -> soft.applyAsDouble(2 * x.get(i) - y.get(i) + 3 * z.get(i)));
    Fused.clip(2, x, -1, y, 0, 1, out);
    expect(out, i -> Math.max(0, Math.min(1, 2 * x.get(i) - y.get(i))));
    for (double low : new double[] {0, 0.5}) {
      Fused.clip(2, x, -1, y, low, Double.POSITIVE_INFINITY, out);
      expect(out, i -> Math.max(low, 2 * x.get(i) - y.get(i)));
    }
    Residual.add(x, 2, y, z, out);
    expect(out, i -> x.get(i) + 2 * (y.get(i) + z.get(i)));
    assertThat(Residual.addAndMeasure(x, 2, y, z, x, out))
        .isCloseTo(Vec.zeros(n).set(1, y, 1, z, -1, x).norm(), withinPercentage(1e-10));
    expect(out, i -> x.get(i) + 2 * (y.get(i) + z.get(i) - x.get(i)));
    assertThat(Residual.norm(y, z, x)).isEqualTo(Residual.addAndMeasure(x, 2, y, z, x, out));
    assertThat(Residual.addAndMeasure(x, 2, y, z, null, out))
        .isCloseTo(Vec.zeros(n).set(1, y, 1, z).norm(), withinPercentage(1e-10));
    expect(out, i -> x.get(i) + 2 * (y.get(i) + z.get(i)));

    expect(out.set(x).set(0.5, out, 2, y), i -> 0.5 * x.get(i) + 2 * y.get(i));
    assertThat(x.norm1())
        .isCloseTo(Arrays.stream(x.toArray()).map(Math::abs).sum(), withinPercentage(1e-10));
  }

  private static void expect(Vec actual, IntToDoubleFunction entry) {
    Fixtures.assertClose(actual, Vec.zeros(actual.size()).fill(entry), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1", "1,4", "2,1", "2,2", "3,5", "4,6", "6,7", "16,8", "13,211", "211,9", "128,160",
    "135,131", "9,2", "5,64", "135,128", "128,256", "8200,2", "3,8192", "17000,1", "5600,3", "7,30",
    "4,225", "131,150", "50,405", "33,500", "2400,7"
  })
  void aBlurThroughTheFftIsTheConvolutionAtAnySize(int height, int width) {
    DenseMatrix image = new DenseMatrix(height, width, draws.gaussian(height * width));
    DenseMatrix kernel = new DenseMatrix(2, 3, draws.uniform(6));
    Vec expected =
        Vec.zeros(height * width)
            .fill(
                p ->
                    Fused.sum(
                        6,
                        k ->
                            kernel.get(k % 2, k / 2)
                                * image.get(
                                    Math.floorMod(p % height - k % 2 + 1, height),
                                    Math.floorMod(p / height - k / 2 + 1, width))));
    Blur blur = new Blur(kernel, height, width);
    Vec blurred = Vec.zeros(blur.rows());
    blur.apply(1, image.entries(), blurred);
    Fixtures.assertClose(blurred, expected, 1e-13);

    Vec observed = draws.gaussian(height * width);
    ImageGradient gradient = new ImageGradient(height, width);
    BlurMisfit misfit = new BlurMisfit(BlurMisfit.Shared.of(blur, observed, gradient), 1);
    assertThat(misfit.value(image.entries()))
        .isCloseTo(Math.pow(expected.distance(observed), 2) / 2, withinPercentage(1e-10));
    ProblemContract.gradient(misfit, height * width, draws);

    // The exact step zeroes its subproblem's gradient, and the misfit kept from it is the true one.
    Vec force = draws.gaussian(height * width);
    Vec next = image.entries().copy();
    misfit.solve(next, force.copy(), 0.7, 0.2);
    blur.apply(1, next, blurred);
    assertThat(misfit.value(next))
        .isCloseTo(Math.pow(blurred.distance(observed), 2) / 2, withinPercentage(1e-9));
    Vec move = next.copy().add(-1, image.entries());
    Vec edges = Vec.zeros(gradient.rows());
    Vec pulled = move.copy();
    Vec slope = move.copy();
    gradient.apply(1, move, edges);
    gradient.adjoint(0.7, edges, pulled);
    misfit.gradient(next.copy(), slope);
    Fixtures.assertClose(slope.set(1, slope, 1, pulled, 0.2, move), force, 1e-11);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "9,4", "4,9", "700,12", "12,700", "5000,20"})
  void thresholdingByTheGramMatrixMatchesTheSvd(int rows, int cols) {
    Vec fast = draws.gaussian(rows * cols);
    Vec plain = fast.copy();
    SingularValues singular = new SingularValues(rows, cols);
    double threshold = 0.98 * singular.of(fast)[Math.min(rows, cols) / 2];
    double[] values = singular.shrink(fast, threshold).clone();
    assertThat(values)
        .containsExactly(
            singular.change(plain, 0, (place, value) -> Math.max(0, value - threshold)),
            within(1e-10));
    Fixtures.assertClose(fast, plain, 1e-11);
  }

  /** The Gram matrix cannot see a singular value of 1e-9 beside one of 1. */
  @Test
  void aThresholdNearTheNoiseFloorTakesTheAccurateRoute() {
    Vec matrix = draws.gaussian(60 * 4);
    SingularValues singular = new SingularValues(60, 4);
    singular.change(matrix, 0, (place, value) -> Math.pow(1e-3, place));
    assertThat(singular.shrink(matrix, 1e-10)[3]).isCloseTo(9e-10, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"20000,3,1,true", "20000,3,400,true", "20000,1000000,1,false", "50,3,1,false"})
  void theSigmoidPassMatchesTheFormula(int rows, int levels, double size, boolean coded) {
    Triplets entries = new Triplets();
    for (int k = 0; k < rows * 12; k++) {
      entries.add(
          k / 12,
          k % 12 * 3 + (int) (3 * draws.uniform()),
          levels == 3 ? 1 + k % 12 : draws.gaussian());
    }
    SparseMatrix features = entries.build(rows, 36);
    Vec signs = draws.gaussian(rows);
    Vec labels = signs.fill(i -> Math.signum(signs.get(i)));
    Vec x = draws.gaussian(36);
    Vec losses = Vec.zeros(rows);
    features.apply(1, x.set(size / 10, x), losses);
    losses.fill(i -> 1 / (1 + Math.exp(labels.get(i) * losses.get(i))));
    Vec expected = Vec.zeros(36);
    features.adjoint(
        1.0 / rows,
        Vec.zeros(rows).fill(i -> -labels.get(i) * losses.get(i) * (1 - losses.get(i))),
        expected);

    LabelledRows samples = new LabelledRows(features, labels);
    Vec gradient = Vec.zeros(36);
    assertThat(samples.coded != null).isEqualTo(coded);
    assertThat(new SigmoidPass(samples).run(x, gradient))
        .isCloseTo(losses.norm1() / rows, withinPercentage(1e-10));
    Fixtures.assertClose(gradient, expected, 1e-10);
  }

  /** At the optimum, the inverse of T differs from S by the penalty times the signs of T. */
  @Test
  void theGraphicalLassoMeetsItsOptimalityCondition() {
    double[] t = GraphicalLasso.precision(new double[] {2, 0.9, 0.9, 1}, 2, 0.1);
    double determinant = t[0] * t[3] - t[1] * t[2];
    assertThat(new double[] {t[3] / determinant, -t[1] / determinant, t[0] / determinant})
        .containsExactly(new double[] {2.1, 0.8, 1.1}, within(1e-6));
    assertThat(GraphicalLasso.precision(new double[] {2, 0.05, 0.05, 1}, 2, 0.1)[1]).isZero();
  }
}
