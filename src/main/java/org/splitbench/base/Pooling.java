package org.splitbench.base;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** How the values of several runs become one number. A run without a value takes no part. */
public enum Pooling {
  MEDIAN,
  MEAN;

  /** NaN if no value exists. */
  public double of(double[] values) {
    return this == MEDIAN ? quantile(values, 0.5) : StatUtils.mean(existing(values));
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
