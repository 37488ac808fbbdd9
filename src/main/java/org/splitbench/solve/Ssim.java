package org.splitbench.solve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The structural similarity of Wang, Bovik, Sheikh and Simoncelli (2004), with their 11 x 11
 * Gaussian window, over the pixels that it covers whole. Pictures are stored by columns.
 */
final class Ssim {
  static final int SIDE = 11;
  private static final double SIGMA = 1.5;
  private static final double[] WINDOW =
      MathArrays.normalizeArray(
          IntStream.rangeClosed(-SIDE / 2, SIDE / 2)
              .mapToDouble(k -> StrictMath.exp(-k * k / (2 * SIGMA * SIGMA)))
              .toArray(),
          1);

  private final int height;
  private final double c1;
  private final double c2;
  private final double[] truth;
  private final double[][] truthMeans;
  private final double[][] truthSquares;

  Ssim(double[] truth, int height, double white) {
    this.truth = truth;
    this.height = height;
    c1 = Math.pow(0.01 * white, 2);
    c2 = Math.pow(0.03 * white, 2);
    truthMeans = localMeans(i -> truth[i]);
    truthSquares = localMeans(i -> truth[i] * truth[i]);
  }

  double of(double[] picture) {
    double[][] means = localMeans(i -> picture[i]);
    double[][] squares = localMeans(i -> picture[i] * picture[i]);
    double[][] products = localMeans(i -> picture[i] * truth[i]);
    double sum = 0;
    for (int j = 0; j < means.length; j++) {
      for (int i = 0; i < means[j].length; i++) {
        double both = means[j][i] * truthMeans[j][i];
        double each = means[j][i] * means[j][i] + truthMeans[j][i] * truthMeans[j][i];
        sum +=
            (2 * both + c1)
                * (2 * (products[j][i] - both) + c2)
                / ((each + c1) * (squares[j][i] + truthSquares[j][i] - each + c2));
      }
    }
    return sum / means.length / means[0].length;
  }

  /** Down each column, and then across the columns. */
  private double[][] localMeans(IntToDoubleFunction pixel) {
    int rows = height - SIDE + 1;
    double[][] down = new double[truth.length / height][rows];
    double[] column = new double[height];
    double[] shifted = new double[rows];
    for (int j = 0; j < down.length; j++) {
      int top = j * height;
      Arrays.setAll(column, i -> pixel.applyAsDouble(top + i));
      for (int k = 0; k < SIDE; k++) {
        // The compiler vectorises only a loop whose arrays share their index.
        System.arraycopy(column, k, shifted, 0, rows);
        add(WINDOW[k], shifted, down[j]);
      }
    }
    double[][] across = new double[down.length - SIDE + 1][rows];
    for (int j = 0; j < across.length; j++) {
      for (int k = 0; k < SIDE; k++) {
        add(WINDOW[k], down[j + k], across[j]);
      }
    }
    return across;
  }

  private static void add(double weight, double[] term, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * term[i];
    }
  }
}
