package org.splitbench.model;

import org.splitbench.linalg.Fourier;
import org.splitbench.linalg.Vec;

/**
 * |H v - f|^2 / 2 for a periodic blur H, with the exact step of a block whose operator is the image
 * gradient K. All of it is diagonal in the DFT. The spectrum of the latest image is kept, so a step
 * and its misfit cost one pair of transforms.
 */
public final class BlurMisfit implements Smooth, ExactStep {
  private final Shared data;
  private final Fourier fourier;
  private final double[][] spectrum;
  private long spectrumOf = -1;
  private double misfit;

  /** The spectra of H and f, the eigenvalues of K'K along each axis, and |H|^2. */
  public record Shared(
      int height,
      int width,
      double[][] blur,
      double[][] observed,
      double[] down,
      double[] across,
      double lipschitz) {}

  public BlurMisfit(Shared data) {
    this.data = data;
    fourier = new Fourier(data.height, data.width);
    spectrum = fourier.newSpectrum();
  }

  @Override
  public double value(Vec v) {
    transform(v);
    return misfit;
  }

  @Override
  public void gradient(Vec v, Vec out) {
    transform(v);
    fourier.inverse(
        (d, line) -> {
          double[] h = data.blur[d];
          double[] f = data.observed[d];
          double[] s = spectrum[d];
          for (int k = 0; k < line.length; k += 2) {
            double re = h[k] * s[k] - h[k + 1] * s[k + 1] - f[k];
            double im = h[k] * s[k + 1] + h[k + 1] * s[k] - f[k + 1];
            line[k] = h[k] * re + h[k + 1] * im;
            line[k + 1] = h[k] * im - h[k + 1] * re;
          }
          return 0;
        },
        out);
  }

  @Override
  public void solve(Vec v, Vec force, double beta, double shift) {
    transform(v);
    misfit =
        fourier.filter(
            force,
            (d, line) -> {
              double[] h = data.blur[d];
              double[] f = data.observed[d];
              double[] s = spectrum[d];
              double base = beta * data.down[d] + shift;
              for (int k = 0; k < line.length; k += 2) {
                double pull = base + beta * data.across[k / 2];
                double inverse = 1 / (h[k] * h[k] + h[k + 1] * h[k + 1] + pull);
                s[k] = (line[k] + pull * s[k] + h[k] * f[k] + h[k + 1] * f[k + 1]) * inverse;
                s[k + 1] =
                    (line[k + 1] + pull * s[k + 1] + h[k] * f[k + 1] - h[k + 1] * f[k]) * inverse;
              }
              System.arraycopy(s, 0, line, 0, line.length);
              return misfitOfLine(d);
            },
            v);
    spectrumOf = v.stamp();
  }

  private void transform(Vec v) {
    if (spectrumOf != v.stamp()) {
      misfit =
          fourier.forward(
              v,
              (d, line) -> {
                System.arraycopy(line, 0, spectrum[d], 0, line.length);
                return misfitOfLine(d);
              });
      spectrumOf = v.stamp();
    }
  }

  /** By Parseval's identity. */
  private double misfitOfLine(int d) {
    double[] h = data.blur[d];
    double[] f = data.observed[d];
    double[] s = spectrum[d];
    double sum = 0;
    for (int k = 0; k < s.length; k += 2) {
      double re = h[k] * s[k] - h[k + 1] * s[k + 1] - f[k];
      double im = h[k] * s[k + 1] + h[k + 1] * s[k] - f[k + 1];
      sum += re * re + im * im;
    }
    return sum * fourier.multiplicity(d) / (2.0 * data.height * data.width);
  }

  @Override
  public double lipschitz() {
    return data.lipschitz;
  }

  @Override
  public boolean convex() {
    return true;
  }
}
