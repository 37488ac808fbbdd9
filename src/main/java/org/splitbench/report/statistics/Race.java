package org.splitbench.report.statistics;

import java.util.Arrays;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.experiment.rank.Rounding;

/**
 * The methods on one instance.
 *
 * @param costs the least is the best; infinite where a method did not solve it, or was not run
 * @param ran the methods that were run on it
 * @param failure what stands for those in a mean
 * @param byRatio whether a cost is divided by the best, or else has the best taken from it
 */
record Race(long seed, double[] costs, Set<Integer> ran, double failure, boolean byRatio) {
  /** Its ratio to the best, or its difference from it. */
  double behind(int method) {
    return Double.isInfinite(costs[method]) ? costs[method] : over(costs[method]);
  }

  boolean isSolved() {
    return Arrays.stream(costs).anyMatch(Double::isFinite);
  }

  /**
   * What is averaged: the logarithms of the ratios, or the differences. Where all have failed, all
   * tie.
   */
  double[] gaps() {
    return Arrays.stream(costs)
        .map(cost -> over(Math.min(cost, failure)))
        .map(behind -> byRatio ? Math.log(behind) : behind)
        .toArray();
  }

  private double over(double cost) {
    double best = StatUtils.min(costs);
    if (!Rounding.isBelow(best, cost)) {
      return byRatio ? 1 : 0;
    }
    return byRatio ? cost / best : cost - best;
  }
}
