package org.splitbench.linalg;

import java.nio.DoubleBuffer;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.splitbench.base.Api;

/** Random numbers that a seed fixes, on every machine. */
@Api
public final class Draws {
  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian normal;

  public Draws(long seed) {
    source = RandomSource.XO_SHI_RO_256_PP.create(seed);
    normal = ZigguratSampler.NormalizedGaussian.of(source);
  }

  public double gaussian() {
    return normal.sample();
  }

  public Vec gaussian(int size) {
    return draw(size, normal::sample);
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

  private static Vec draw(int size, DoubleSupplier sample) {
    Vec vector = Vec.zeros(size);
    DoubleBuffer out = vector.write();
    for (int i = 0; i < size; i++) {
      out.put(i, sample.getAsDouble());
    }
    return vector;
  }
}
