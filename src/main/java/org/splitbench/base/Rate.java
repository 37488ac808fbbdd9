package org.splitbench.base;

import java.util.Arrays;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** How many runs of all meet a condition, with Wilson's 95% interval for that share. */
public record Rate(int met, int runs) {
  /** What captions call it. */
  public static final String INTERVAL = "Wilson's 95% interval";

  /** A run meets it if its value is 1. Any other value counts against it, and so does NaN. */
  public static Rate of(double[] values) {
    return new Rate((int) Arrays.stream(values).filter(value -> value == 1).count(), values.length);
  }

  public double share() {
    return (double) met / runs;
  }

  public double from() {
    return met == 0 ? share() : interval().getLowerBound();
  }

  public double to() {
    return met == runs ? share() : interval().getUpperBound();
  }

  private ConfidenceInterval interval() {
    return IntervalUtils.getWilsonScoreInterval(runs, met, 0.95);
  }
}
