package org.splitbench.linalg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.factor.Spectra;
import org.splitbench.linalg.fft.Blur;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.Identity;
import org.splitbench.linalg.operator.ImageGradient;
import org.splitbench.linalg.operator.Lanczos;
import org.splitbench.linalg.operator.LineNorms;
import org.splitbench.linalg.operator.ShrinkSweep;
import org.splitbench.linalg.operator.Triplets;

/** A linear map. It does not change, so runs on several threads can share it and its norm. */
@Api
public abstract class Operator {
  /** Up to this order a Gram matrix is formed, to factor it or to find its rank. */
  @Internal public static final int LARGEST_GRAM = 1000;

  private final int rows;
  private final int cols;
  private final Lazy<Double> norm = new Lazy<>(this::timedNorm);
  private final Lazy<Double> rough = new Lazy<>(() -> Lanczos.estimate(this));
  private final Lazy<Double> near = new Lazy<>(() -> Lanczos.soon(this));
  private final Lazy<double[]> gram = new Lazy<>(() -> Spectra.gram(this));
  private final Lazy<Double> floor = new Lazy<>(() -> Spectra.smallestEigenvalue(this));

  private final Map<Object, Object> memory = new HashMap<>();

  private volatile double normSeconds;

  protected Operator(int rows, int cols) {
    this.rows = rows;
    this.cols = cols;
  }

  public static Operator identity(int size) {
    return new Identity(size);
  }

  /** The size - 1 differences v[i + 1] - v[i]. */
  public static Operator differences(int size) {
    if (size < 2) {
      throw new InputException("differences need 2 entries or more, but there are %d", size);
    }
    Triplets entries = new Triplets();
    for (int i = 0; i + 1 < size; i++) {
      entries.add(i, i, -1);
      entries.add(i, i + 1, 1);
    }
    return entries.build(size - 1, size);
  }

  /**
   * The periodic differences of a column-major image: for each column, the downward ones and then
   * the rightward.
   */
  public static Operator imageGradient(int height, int width) {
    requireImage(height, width);
    return new ImageGradient(height, width);
  }

  /**
   * The periodic convolution of a column-major image with a kernel centred at (rows / 2, cols / 2).
   */
  public static Operator blur(Matrix kernel, int height, int width) {
    requireImage(height, width);
    return new Blur(kernel, height, width);
  }

  private static void requireImage(int height, int width) {
    if (height < 1 || width < 1) {
      throw new InputException("an image cannot be %d x %d", height, width);
    }
  }

  public final int rows() {
    return rows;
  }

  public final int cols() {
    return cols;
  }

  /** Sets out to scale M v. */
  public abstract void apply(double scale, Vec v, Vec out);

  /** Sets out to scale M'w. */
  public abstract void adjoint(double scale, Vec w, Vec out);

  /** The spectral norm, computed once. */
  public final double norm() {
    return norm.get();
  }

  /** The norm, or where that is costly, a bound up to an eighth above it. */
  @Internal
  public double normBound() {
    return norm();
  }

  /** For a subclass whose norm takes Lanczos iteration. */
  @Internal
  protected final boolean isLarge() {
    return cost() >= 4_000_000;
  }

  /** The norm's size, from a few products. */
  @Internal
  public final double roughNorm() {
    return rough.get();
  }

  /** The norm, or where that is slow to settle, about 1% more. */
  @Internal
  public final double nearNorm() {
    return near.get();
  }

  private double timedNorm() {
    long start = System.nanoTime();
    double value = computeNorm();
    normSeconds = (System.nanoTime() - start) * 1e-9;
    return value;
  }

  /** How long the norm took, or 0 if nothing has asked for it. */
  @Internal
  public final double normSeconds() {
    return normSeconds;
  }

  /** By Lanczos iteration, unless a subclass knows better. */
  @Internal
  protected double computeNorm() {
    return Lanczos.norm(this);
  }

  /** M'M, column-major. The array is shared: do not change it. */
  @Internal
  public final double[] gram() {
    return gram.get();
  }

  /** The smallest eigenvalue of M'M: 0 without full column rank, NaN if too large to tell. */
  public double gramFloor() {
    if (rows < cols) {
      return 0;
    }
    return cols > LARGEST_GRAM ? Double.NaN : floor.get();
  }

  /** About how many numbers one product reads. */
  @Internal
  public long cost() {
    return (long) rows + cols;
  }

  /**
   * A pass that takes a soft-thresholded step and makes its image, where that pays; the columns
   * have those factors.
   */
  @Internal
  public Optional<ShrinkSweep> shrinkSweep(Diagonal columnFactors) {
    return Optional.empty();
  }

  /**
   * The norms of the rows, after the columns have been multiplied by the factors. Do not change
   * them.
   */
  @Internal
  public double[] rowNorms(Diagonal columnFactors) {
    return remembered(
        List.of("rows", columnFactors), () -> LineNorms.of(this, true, columnFactors));
  }

  /** The same, the other way round. */
  @Internal
  public double[] columnNorms(Diagonal rowFactors) {
    return remembered(List.of("columns", rowFactors), () -> LineNorms.of(this, false, rowFactors));
  }

  /** Computed once for all the runs that share this operator. It must hold no vector. */
  @Internal
  @SuppressWarnings("unchecked") // A key belongs to one source.
  public final <T> T remembered(Object key, Supplier<T> source) {
    synchronized (memory) {
      T known = (T) memory.get(key);
      if (known == null) {
        known = source.get();
        memory.put(key, known);
      }
      return known;
    }
  }

  @Internal
  public final void requireShapes(Vec domain, Vec range) {
    domain.requireSize(cols);
    range.requireSize(rows);
  }
}
