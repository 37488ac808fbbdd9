package org.splitbench.linalg;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;
import org.splitbench.base.Memory;
import org.splitbench.linalg.operator.DenseMatrix;

/** Random numbers that a seed fixes, on every machine. */
@Api
public final class Draws {
  private final long seed;
  private final Keeper keeper;
  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian normal;

  /** Keeps what {@link #shared} has made. */
  @Internal
  public interface Keeper {
    Object kept(List<?> key, Supplier<Object> maker);
  }

  public Draws(long seed) {
    this(seed, (key, maker) -> maker.get());
  }

  @Internal
  public Draws(long seed, Keeper keeper) {
    this.seed = seed;
    this.keeper = keeper;
    source = RandomSource.XO_SHI_RO_256_PP.create(seed);
    normal = ZigguratSampler.NormalizedGaussian.of(source);
  }

  /**
   * Makes data that the next instance with the same seed, files and key may reuse, with its norms
   * and factors, as the points of a sweep over a weight can. The key lists all else that the data
   * depends on. The maker gets this seed's numbers from their start, so take every draw inside it.
   */
  @SuppressWarnings("unchecked") // One key has one maker.
  public <T> T shared(List<?> key, Function<Draws, T> maker) {
    return (T) keeper.kept(key, () -> maker.apply(new Draws(seed)));
  }

  public double gaussian() {
    return normal.sample();
  }

  public Vec gaussian(int size) {
    return draw(size, normal::sample);
  }

  /** A Gaussian matrix whose columns are scaled to the norm 1. */
  public Matrix unitColumns(int rows, int cols) {
    return new DenseMatrix(rows, cols, gaussian(Memory.entries(rows, cols))).normalizeColumns();
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return source.nextDouble();
  }

  public Vec uniform(int size) {
    return draw(size, source::nextDouble);
  }

  /** Distinct places among 0 to size - 1. */
  public int[] places(int size, int count) {
    return count == 0 ? new int[0] : new PermutationSampler(source, size, count).sample();
  }

  /** Fills the batch with places among 0 to size - 1, which may repeat, and returns it. */
  public int[] batch(int size, int[] batch) {
    for (int k = 0; k < batch.length; k++) {
      batch[k] = source.nextInt(size);
    }
    return batch;
  }

  private static Vec draw(int size, DoubleSupplier sample) {
    Vec vector = Vec.zeros(size);
    DoubleBuffer out = vector.write();
    for (int i = 0; i < size; i++) {
      out.put(i, sample.getAsDouble());
    }
    return vector;
  }
}
