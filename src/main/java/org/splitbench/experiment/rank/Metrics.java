package org.splitbench.experiment.rank;

import org.splitbench.base.Metric;

/** For callers that hold only a name. New code asks {@link Metric} and {@link Rounding}. */
public final class Metrics {
  private Metrics() {}

  public static boolean isCost(String metric) {
    return Metric.named(metric).isCost();
  }

  public static boolean isBelow(double one, double other) {
    return Rounding.isBelow(one, other);
  }
}
