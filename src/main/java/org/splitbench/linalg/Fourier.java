package org.splitbench.linalg;

import java.nio.DoubleBuffer;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The 2-D DFT of a real image of any size, from JTransforms' 1-D transforms. A spectrum is half of
 * the plane: line d holds downward frequency d, as real and imaginary parts by rightward frequency.
 * It has scratch arrays, so it serves one run.
 */
public final class Fourier {
  /** Columns transformed together, so that the transposition moves whole cache lines. */
  private static final int BLOCK = 16;

  static {
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int height;
  private final int width;
  private final int parts;
  private final DoubleFFT_1D down;
  private final DoubleFFT_1D across;
  private final double[][][] scratch;
  private final double[][] work;

  /** Changes one line of a spectrum, and returns its share of a sum. */
  public interface Filter {
    double apply(int frequency, double[] line);
  }

  public Fourier(int height, int width) {
    this.height = height;
    this.width = width;
    parts = (long) height * width < Team.SPLIT / 2 ? 1 : Team.PARTS;
    down = new DoubleFFT_1D(height);
    across = new DoubleFFT_1D(width);
    scratch = new double[parts][BLOCK][height];
    work = newSpectrum();
  }

  public double[][] newSpectrum() {
    return new double[height / 2 + 1][2 * width];
  }

  public double[][] spectrum(Vec image) {
    double[][] spectrum = new double[work.length][];
    forward(
        image,
        (d, line) -> {
          spectrum[d] = line.clone();
          return 0;
        });
    return spectrum;
  }

  /** How many lines of the whole plane this line stands for, by symmetry. */
  public int multiplicity(int frequency) {
    return frequency == 0 || 2 * frequency == height ? 1 : 2;
  }

  /** Transforms the image and shows each line to the filter. Returns the sum of its results. */
  public double forward(Vec image, Filter filter) {
    transformColumns(image);
    return overLines(
        (d, line) -> {
          across.complexForward(line);
          return filter.apply(d, line);
        });
  }

  /** Has the filter write each line, and sets out to the image with that spectrum. */
  public double inverse(Filter filter, Vec out) {
    double sum =
        overLines(
            (d, line) -> {
              double share = filter.apply(d, line);
              across.complexInverse(line, false);
              return share;
            });
    invertColumns(out);
    return sum;
  }

  /** Both at once: each line is filtered and sent back while it is in the cache. */
  public double filter(Vec image, Filter filter, Vec out) {
    transformColumns(image);
    return inverse(
        (d, line) -> {
          across.complexForward(line);
          return filter.apply(d, line);
        },
        out);
  }

  private double overLines(Filter action) {
    Team.Sum loop =
        (from, to) -> {
          double sum = 0;
          for (int d = from; d < to; d++) {
            sum += action.apply(d, work[d]);
          }
          return sum;
        };
    return parts == 1 ? loop.run(0, work.length) : Team.splitSum(work.length, loop);
  }

  private void transformColumns(Vec image) {
    image.requireSize(height * width);
    DoubleBuffer pixels = image.read();
    Team.parts(
        parts,
        part -> {
          int end = Team.edge(width, part + 1, parts);
          for (int first = Team.edge(width, part, parts); first < end; first += BLOCK) {
            int count = Math.min(BLOCK, end - first);
            for (int c = 0; c < count; c++) {
              pixels.get((first + c) * height, scratch[part][c]);
              down.realForward(scratch[part][c]);
            }
            unpack(scratch[part], first, count);
          }
        });
  }

  private void invertColumns(Vec out) {
    out.requireSize(height * width);
    DoubleBuffer pixels = out.write();
    Team.parts(
        parts,
        part -> {
          int end = Team.edge(width, part + 1, parts);
          for (int first = Team.edge(width, part, parts); first < end; first += BLOCK) {
            int count = Math.min(BLOCK, end - first);
            pack(scratch[part], first, count);
            for (int c = 0; c < count; c++) {
              down.realInverse(scratch[part][c], false);
              pixels.put((first + c) * height, scratch[part][c]);
            }
          }
        });
  }

  // JTransforms packs a real transform in place. Frequency 0 has no imaginary part, so slot 1 holds
  // what does not fit at the end: the last real part (even length) or imaginary part (odd length).

  private void unpack(double[][] columns, int first, int count) {
    for (int d = 0; d < work.length; d++) {
      double[] line = work[d];
      int re = 2 * d == height ? 1 : 2 * d;
      int im = 2 * d + 1 == height ? 1 : 2 * d + 1;
      boolean real = multiplicity(d) == 1;
      for (int c = 0; c < count; c++) {
        line[2 * (first + c)] = columns[c][re];
        line[2 * (first + c) + 1] = real ? 0 : columns[c][im];
      }
    }
  }

  private void pack(double[][] columns, int first, int count) {
    // Unscaled, its inverse gives half as much for a power of two as for other lengths.
    double scale = (height > 1 && Integer.bitCount(height) == 1 ? 2.0 : 1.0) / height / width;
    for (int d = 0; d < work.length; d++) {
      double[] line = work[d];
      int re = 2 * d == height ? 1 : 2 * d;
      int im = 2 * d + 1 == height ? 1 : 2 * d + 1;
      boolean real = multiplicity(d) == 1;
      for (int c = 0; c < count; c++) {
        columns[c][re] = scale * line[2 * (first + c)];
        if (!real) {
          columns[c][im] = scale * line[2 * (first + c) + 1];
        }
      }
    }
  }
}
