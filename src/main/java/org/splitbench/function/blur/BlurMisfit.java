package org.splitbench.function.blur;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.MapMaker;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.fft.Blur;
import org.splitbench.linalg.fft.Fourier;
import org.splitbench.linalg.fft.Fourier.Line;
import org.splitbench.linalg.operator.ImageGradient;
import org.splitbench.model.ExactStep;
import org.splitbench.model.Smooth;

/**
 * weight |H v - f|^2 / 2 for a periodic blur H, with the exact step of a block whose operator is
 * the image gradient K. All of it is diagonal in the DFT. The spectrum of the latest image is kept,
 * so a step and its misfit cost one pair of transforms.
 */
public final class BlurMisfit implements Smooth, ExactStep {
  /** By the blur, which lives as long as its instance, and then by the stamp of f. */
  private static final Map<Blur, Map<Long, Shared>> KEPT = new MapMaker().weakKeys().makeMap();

  private final Shared data;
  private final double weight;
  private final Fourier fourier;
  private final Line[] spectrum;
  private long spectrumOf = -1;
  private double misfit;

  /**
   * |H v - f| does not change when a frequency of H and of f is turned by the same angle. So H is
   * kept as its modulus, the gain, and f is turned to match; real and imaginary parts are then
   * treated alike. Down and across are the eigenvalues of K'K along each axis.
   */
  public record Shared(
      int height,
      int width,
      Vec pixels,
      double[][] gain,
      Line[] observed,
      double[] down,
      double[] across,
      double lipschitz) {
    /** The same for all the runs of an instance. */
    static Shared kept(Blur blur, Vec observed, ImageGradient gradient) {
      return KEPT.computeIfAbsent(
              blur,
              key ->
                  CacheBuilder.newBuilder()
                      .maximumSize(4)
                      .concurrencyLevel(1)
                      .<Long, Shared>build()
                      .asMap())
          .computeIfAbsent(observed.stamp(), stamp -> of(blur, observed, gradient));
    }

    public static Shared of(Blur blur, Vec observed, ImageGradient gradient) {
      int height = blur.height();
      int width = blur.width();
      Line[] turned = new Fourier(height, width).spectrum(observed);
      double[] down = new double[height / 2 + 1];
      double[] across = new double[width];
      Arrays.setAll(down, d -> gradient.eigenvalue(d, 0));
      Arrays.setAll(across, a -> gradient.eigenvalue(0, a));
      double[][] gain = new double[width][down.length];
      double largest = 0;
      for (int a = 0; a < width; a++) {
        Line h = blur.line(a);
        for (int d = 0; d < down.length; d++) {
          double modulus = Math.hypot(h.re()[d], h.im()[d]);
          if (modulus > 0) {
            Blur.multiply(turned[a], d, h.re()[d] / modulus, -h.im()[d] / modulus);
          }
          gain[a][d] = modulus;
          largest = Math.max(largest, modulus);
        }
      }
      return new Shared(height, width, observed, gain, turned, down, across, largest * largest);
    }
  }

  public BlurMisfit(Shared data, double weight) {
    this.weight = weight;
    this.data = data;
    fourier = new Fourier(data.height, data.width);
    spectrum = fourier.newSpectrum();
  }

  @Override
  public double value(Vec v) {
    transform(v);
    return weight * misfit;
  }

  @Override
  public void gradient(Vec v, Vec out) {
    transform(v);
    fourier.inverse(
        (a, line) -> {
          slope(data.gain[a], spectrum[a].re(), data.observed[a].re(), line.re());
          slope(data.gain[a], spectrum[a].im(), data.observed[a].im(), line.im());
          return 0;
        },
        out);
  }

  private void slope(double[] h, double[] v, double[] f, double[] out) {
    for (int d = 0; d < out.length; d++) {
      out[d] = weight * h[d] * (h[d] * v[d] - f[d]);
    }
  }

  @Override
  public void solve(Vec v, Vec force, double penalty, double shift) {
    // The whole subproblem is divided by the weight.
    double beta = penalty / weight;
    transform(v);
    misfit =
        fourier.filter(
            force,
            (a, line) -> {
              double base = beta * data.across[a] + shift / weight;
              divide(data.gain[a], spectrum[a].re(), data.observed[a].re(), beta, base, line.re());
              divide(data.gain[a], spectrum[a].im(), data.observed[a].im(), beta, base, line.im());
              return keep(a, line);
            },
            v);
    spectrumOf = v.stamp();
  }

  /** Replaces the force by the solution. One longer loop would not be vectorised. */
  private void divide(
      double[] h, double[] v, double[] f, double beta, double base, double[] force) {
    double[] down = data.down;
    double share = 1 / weight;
    for (int d = 0; d < force.length; d++) {
      force[d] = share * force[d] + ((base + beta * down[d]) * v[d] + h[d] * f[d]);
    }
    for (int d = 0; d < force.length; d++) {
      force[d] /= h[d] * h[d] + base + beta * down[d];
    }
  }

  private void transform(Vec v) {
    if (spectrumOf != v.stamp()) {
      misfit = fourier.forward(v, this::keep);
      spectrumOf = v.stamp();
    }
  }

  /** Keeps a line of the image's spectrum, and returns its misfit by Parseval's identity. */
  private double keep(int a, Line line) {
    spectrum[a].set(line);
    double[] h = data.gain[a];
    Line f = data.observed[a];
    int last = h.length - 1;
    double inner = 0;
    for (int d = 1; d < last; d++) {
      inner += squaredMisfit(h, line, f, d);
    }
    double ends =
        squaredMisfit(h, line, f, 0)
            + (last == 0 ? 0 : fourier.multiplicity(last) * squaredMisfit(h, line, f, last));
    return (2 * inner + ends) / (2.0 * data.height * data.width);
  }

  private static double squaredMisfit(double[] h, Line v, Line f, int d) {
    double re = h[d] * v.re()[d] - f.re()[d];
    double im = h[d] * v.im()[d] - f.im()[d];
    return re * re + im * im;
  }

  @Override
  public double lipschitz() {
    return weight * data.lipschitz;
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public Optional<Vec> data() {
    return Optional.of(data.pixels);
  }
}
