package org.splitbench.base;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** How the values of several runs become one number. */
public enum Pooling {
  MEDIAN,
  MEAN,
  /** The share of the values that are 1. Only here does a run without a value take part. */
  RATE;

  /** NaN if no run takes part. */
  public double of(double[] values) {
    return switch (this) {
      case MEDIAN -> quantile(values, 0.5);
      case MEAN -> StatUtils.mean(existing(values));
      case RATE -> Rate.of(values).share();
    };
  }

  /** By interpolation. Commons Math's turns an infinite neighbour into NaN. */
  public static double quantile(double[] values, double share) {
    double[] sorted = existing(values);
    if (sorted.length == 0) {
      return Double.NaN;
    }
    Arrays.sort(sorted);
    double at = share * (sorted.length - 1);
    int below = (int) at;
    return at == below
        ? sorted[below]
        : (below + 1 - at) * sorted[below] + (at - below) * sorted[below + 1];
  }

  private static double[] existing(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }
}
