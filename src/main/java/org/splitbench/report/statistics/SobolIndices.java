package org.splitbench.report.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.splitbench.base.Pooling;
import org.splitbench.experiment.rank.Rounding;

/**
 * The share of a function's variance that one coordinate explains alone (first), and with the
 * others (total).
 */
public record SobolIndices(Interval first, Interval total) {
  private static final int RESAMPLES = 1000;

  /** With its 95% bootstrap interval. */
  public record Interval(double value, double low, double high) {}

  /**
   * From the values at the points of {@link SobolDesign}, by the estimators of Saltelli (2010) and
   * Jansen (1999).
   */
  public static List<SobolIndices> of(double[] values, int dimension) {
    int samples = values.length / (dimension + 2);
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(0L);
    double[] whole = estimate(values, dimension, IntStream.range(0, samples).toArray());
    double[][] draws =
        Stream.generate(
                () -> estimate(values, dimension, random.ints(samples, 0, samples).toArray()))
            .limit(RESAMPLES)
            .toArray(double[][]::new);
    IntFunction<Interval> interval =
        k -> {
          double[] all = Arrays.stream(draws).mapToDouble(draw -> draw[k]).toArray();
          return new Interval(
              whole[k],
              Math.min(whole[k], Pooling.quantile(all, 0.025)),
              Math.max(whole[k], Pooling.quantile(all, 0.975)));
        };
    return IntStream.range(0, dimension)
        .mapToObj(i -> new SobolIndices(interval.apply(i), interval.apply(dimension + i)))
        .toList();
  }

  /** All first-order indices, and then all total ones. What varies only by rounding has zeros. */
  private static double[] estimate(double[] values, int dimension, int[] samples) {
    double[] plain =
        Arrays.stream(samples)
            .boxed()
            .flatMapToDouble(
                s -> Arrays.stream(values, s * (dimension + 2), s * (dimension + 2) + 2))
            .toArray();
    double mean = StatUtils.mean(plain);
    double variance = StatUtils.populationVariance(plain);
    boolean varies = Rounding.isBelow(StatUtils.min(plain), StatUtils.max(plain));
    double[] indices = new double[2 * dimension];
    for (int sample : varies ? samples : new int[0]) {
      int at = sample * (dimension + 2);
      for (int i = 0; i < dimension; i++) {
        double change = values[at + 2 + i] - values[at];
        indices[i] += (values[at + 1] - mean) * change / variance / samples.length;
        indices[dimension + i] += change * change / 2 / variance / samples.length;
      }
    }
    return indices;
  }
}
