package org.splitbench.model;

import java.util.Arrays;
import org.splitbench.linalg.DenseMatrix;
import org.splitbench.linalg.Fourier;
import org.splitbench.linalg.ImageGradient;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/** A periodic convolution, as its spectrum. The kernel's centre is entry (rows / 2, cols / 2). */
public final class Blur {
  private final int height;
  private final int width;
  private final double[][] spectrum;

  public Blur(Matrix kernel, int height, int width) {
    this.height = height;
    this.width = width;
    DenseMatrix spread = DenseMatrix.zeros(height, width);
    kernel.forEachNonzero(
        (row, col, value) -> {
          int i = Math.floorMod(row - kernel.rows() / 2, height);
          int j = Math.floorMod(col - kernel.cols() / 2, width);
          spread.put(i, j, spread.get(i, j) + value);
        });
    spectrum = new Fourier(height, width).spectrum(spread.entries());
  }

  public Vec apply(Vec image) {
    Vec blurred = Vec.zeros(image.size());
    new Fourier(height, width)
        .filter(
            image,
            (d, line) -> {
              double[] h = spectrum[d];
              for (int k = 0; k < line.length; k += 2) {
                double re = h[k] * line[k] - h[k + 1] * line[k + 1];
                line[k + 1] = h[k] * line[k + 1] + h[k + 1] * line[k];
                line[k] = re;
              }
              return 0;
            },
            blurred);
    return blurred;
  }

  /** What every run on this observed image shares. */
  public BlurMisfit.Shared against(Vec observed, ImageGradient gradient) {
    double largest = 0;
    for (double[] h : spectrum) {
      for (int k = 0; k < h.length; k += 2) {
        largest = Math.max(largest, h[k] * h[k] + h[k + 1] * h[k + 1]);
      }
    }
    double[] down = new double[spectrum.length];
    double[] across = new double[width];
    Arrays.setAll(down, d -> gradient.eigenvalue(d, 0));
    Arrays.setAll(across, a -> gradient.eigenvalue(0, a));
    return new BlurMisfit.Shared(
        height,
        width,
        spectrum,
        new Fourier(height, width).spectrum(observed),
        down,
        across,
        largest);
  }
}
