package org.splitbench.report.statistics;

import java.util.Arrays;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.experiment.rank.Rounding;

/**
 * The methods on one instance.
 *
 * @param costs infinite where a method did not solve it, or was not run
 * @param ran the methods that were run on it
 * @param failure what stands for those in a mean
 */
record Race(long seed, double[] costs, Set<Integer> ran, double failure) {
  double ratio(int method) {
    return Double.isInfinite(costs[method]) ? costs[method] : over(costs[method]);
  }

  boolean isSolved() {
    return Arrays.stream(costs).anyMatch(Double::isFinite);
  }

  /** Where all have failed, all tie. */
  double[] logRatios() {
    return Arrays.stream(costs).map(cost -> Math.log(over(Math.min(cost, failure)))).toArray();
  }

  double over(double cost) {
    double best = StatUtils.min(costs);
    return Rounding.isBelow(best, cost) ? cost / best : 1;
  }
}
