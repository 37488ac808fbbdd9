package org.splitbench.report.statistics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.experiment.rank.Rounding;

/**
 * The geometric mean of one method's cost over another's on the same instances, with Student's 95%
 * interval in the logarithm. What the instances are too few for is NaN.
 */
public record PairedRatio(double value, double low, double high, List<Double> byCase) {
  /**
   * Every case weighs the same. The variances within the cases are combined as Welch and
   * Satterthwaite do. A case of one instance has none, so then the cases' means are the sample.
   *
   * @param cases the logarithms of the ratios, in an array for each case, none of them empty
   */
  static PairedRatio of(List<double[]> cases) {
    double[] means = cases.stream().mapToDouble(StatUtils::mean).toArray();
    double centre = StatUtils.mean(means);
    double half =
        cases.isEmpty()
            ? Double.NaN
            : halfWidth(cases.stream().allMatch(logs -> logs.length > 1) ? cases : List.of(means));
    return new PairedRatio(
        Math.exp(centre),
        Math.exp(centre - half),
        Math.exp(centre + half),
        Arrays.stream(means).map(Math::exp).boxed().toList());
  }

  /** With one instance of some case, its own interval is already the one over problems. */
  public boolean hasTwoIntervals() {
    return byCase.size() > 1
        && Rounding.isBelow(Math.min(low, overProblems().low), Math.max(low, overProblems().low));
  }

  /** The same ratio, with the interval that takes the cases for a sample of problems. */
  public PairedRatio overProblems() {
    return of(byCase.stream().map(ratio -> new double[] {Math.log(ratio)}).toList());
  }

  private static double halfWidth(List<double[]> samples) {
    double variance = 0;
    double squares = 0;
    for (double[] logs : samples) {
      if (logs.length < 2) {
        return Double.NaN;
      }
      double ofMean = StatUtils.variance(logs) / logs.length;
      variance += ofMean;
      squares += ofMean * ofMean / (logs.length - 1);
    }
    if (squares == 0) {
      return 0;
    }
    double t =
        new TDistribution(null, variance * variance / squares).inverseCumulativeProbability(0.975);
    return t * Math.sqrt(variance) / samples.size();
  }

  public boolean hasInterval() {
    return !Double.isNaN(low);
  }
}
