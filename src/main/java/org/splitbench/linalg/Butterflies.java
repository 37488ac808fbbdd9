package org.splitbench.linalg;

import java.util.Arrays;
import org.splitbench.linalg.Fourier.Line;

/**
 * A radix-2 FFT whose elements are whole lines, for a width that is a power of two. Java vectorises
 * its loops and nothing is transposed, which makes it twice as fast as {@link RowTransforms}.
 * Decimation in frequency leaves the lines in bit-reversed order, and the inverse takes them so.
 */
final class Butterflies implements Across {
  private final Line[] lines;
  private final int width;
  private final int parts;
  private final double[] cos;
  private final double[] sin;

  /** Both counts are powers of two, and parts is no greater. */
  Butterflies(Line[] lines, int parts) {
    this.lines = lines;
    this.parts = parts;
    width = lines.length;
    cos = new double[width / 2];
    sin = new double[width / 2];
    Arrays.setAll(cos, k -> StrictMath.cos(2 * Math.PI * k / width));
    Arrays.setAll(sin, k -> StrictMath.sin(2 * Math.PI * k / width));
  }

  /** Lines that are a multiple of parts apart belong to the same part. */
  @Override
  public void begin(int part) {
    forward(part, width / 2, parts);
  }

  /** What remains mixes only neighbours, in groups as long as there are parts. */
  @Override
  public double sweep(boolean forward, Fourier.Filter filter, boolean inverse) {
    return Team.sum(
        width / parts,
        parts > 1,
        (from, to) -> {
          double sum = 0;
          for (int first = from * parts; first < to * parts; first += parts) {
            if (forward) {
              forward(first, parts / 2, 1);
            }
            for (int j = first; j < first + parts; j++) {
              sum += filter.apply(frequency(j), lines[j]);
            }
            if (inverse) {
              inverse(first, parts / 2, 1);
            }
          }
          return sum;
        });
  }

  @Override
  public void end(int part) {
    inverse(part, width / 2, parts);
  }

  private int frequency(int place) {
    return Integer.reverse(place) >>> (Integer.numberOfLeadingZeros(width) + 1);
  }

  /** The stages from a span down to the stride, depth first so that the lines stay in the cache. */
  private void forward(int first, int span, int stride) {
    if (span < stride) {
      return;
    }
    for (int j = first; j < first + span; j += stride) {
      mix(lines[j].re(), lines[j + span].re());
      mix(lines[j].im(), lines[j + span].im());
      turn(lines[j + span], j % span * (width / 2 / span), -1);
    }
    forward(first, span / 2, stride);
    forward(first + span, span / 2, stride);
  }

  private void inverse(int first, int span, int stride) {
    if (span < stride) {
      return;
    }
    inverse(first, span / 2, stride);
    inverse(first + span, span / 2, stride);
    for (int j = first; j < first + span; j += stride) {
      turn(lines[j + span], j % span * (width / 2 / span), 1);
      mix(lines[j].re(), lines[j + span].re());
      mix(lines[j].im(), lines[j + span].im());
    }
  }

  // A whole butterfly in one loop is too long for Java 17 to vectorise.

  private static void mix(double[] top, double[] bottom) {
    for (int i = 0; i < top.length; i++) {
      double p = top[i];
      double q = bottom[i];
      top[i] = p + q;
      bottom[i] = p - q;
    }
  }

  /** Multiplies by exp(sign 2 pi i k / width). */
  private void turn(Line line, int k, int sign) {
    if (k != 0) {
      rotate(line.re(), line.im(), cos[k], sign * sin[k]);
    }
  }

  private static void rotate(double[] re, double[] im, double c, double s) {
    for (int i = 0; i < re.length; i++) {
      double p = re[i];
      double q = im[i];
      re[i] = c * p - s * q;
      im[i] = c * q + s * p;
    }
  }
}
