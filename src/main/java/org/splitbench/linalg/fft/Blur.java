package org.splitbench.linalg.fft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.fft.Fourier.Line;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.Periodic;

/** A periodic convolution, as its spectrum. The kernel's centre is entry (rows / 2, cols / 2). */
public final class Blur extends Operator implements Periodic {
  private final int height;
  private final int width;
  private final Line[] spectrum;
  private final ThreadLocal<Fourier> fourier;

  public Blur(Matrix kernel, int height, int width) {
    super(Memory.entries(height, width), height * width);
    fourier = ThreadLocal.withInitial(() -> new Fourier(height, width));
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

  @Override
  public int height() {
    return height;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public double eigenvalue(int down, int across) {
    return Math.pow(Math.hypot(spectrum[across].re()[down], spectrum[across].im()[down]), 2);
  }

  /** By rightward frequency. Do not change it. */
  public Line line(int frequency) {
    return spectrum[frequency];
  }

  @Override
  public void apply(double scale, Vec v, Vec out) {
    filter(scale, scale, v, out);
  }

  @Override
  public void adjoint(double scale, Vec w, Vec out) {
    filter(scale, -scale, w, out);
  }

  @Override
  protected double computeNorm() {
    return Arrays.stream(spectrum)
        .flatMapToDouble(
            h ->
                IntStream.range(0, h.re().length)
                    .mapToDouble(d -> Math.hypot(h.re()[d], h.im()[d])))
        .max()
        .orElseThrow();
  }

  @Override
  public long cost() {
    return 40L * cols();
  }

  private void filter(double onRe, double onIm, Vec image, Vec out) {
    fourier
        .get()
        .filter(
            image,
            (a, line) -> {
              for (int d = 0; d < line.re().length; d++) {
                multiply(line, d, onRe * spectrum[a].re()[d], onIm * spectrum[a].im()[d]);
              }
              return 0;
            },
            out);
  }

  /** Multiplies one entry by a complex number. */
  public static void multiply(Line line, int d, double re, double im) {
    double before = line.re()[d];
    line.re()[d] = re * before - im * line.im()[d];
    line.im()[d] = re * line.im()[d] + im * before;
  }
}
