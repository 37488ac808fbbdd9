package org.splitbench.report.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.splitbench.base.Numbers;
import org.splitbench.base.Pooling;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.rank.Rounding;
import org.splitbench.report.verdict.Reason.Plain;
import org.splitbench.report.verdict.Verdict.Kind;

/**
 * Our values of a published number, one an instance, with the tolerances of its rule.
 *
 * @param below for a ratio, each value's denominator; else ones
 */
record Estimate(Claim.Rule rule, double[] values, double[] below) {
  static final int FEWEST_FOR_SPREAD = 3;

  /** Where our runs show no spread, a published number within this factor is not refuted. */
  private static final double NEAR = 1.5;

  Estimate(Claim.Rule rule, double[] values) {
    this(rule, values, DoubleStream.generate(() -> 1).limit(values.length).toArray());
  }

  /**
   * An average is compared with our mean, and a single instance with our median. The ratio of two
   * averages is not the average of the ratios.
   */
  double centre() {
    return rule.meanOf() > 1
        ? StatUtils.sum(above()) / StatUtils.sum(below)
        : Pooling.MEDIAN.of(values);
  }

  private double[] above() {
    return MathArrays.ebeMultiply(values, below);
  }

  /** Judges a number that, before it was rounded, lay between low and high. */
  Finding judge(Finding.Subject subject, double low, double high) {
    Reason seeds =
        new Reason.Seeds(rule, values.length, StatUtils.min(values), StatUtils.max(values));
    // Ours has no fewer digits than the published number beside it.
    int digits =
        Numbers.brief(subject.number(), 5).equals(Numbers.brief(subject.number(), 6)) ? 5 : 6;
    Finding unjudged =
        subject.found(Numbers.brief(centre(), digits), centre(), Kind.NOT_COMPARED, seeds);
    List<Tolerance> all = tolerances();
    if (rule.spread() > 0 && values.length < FEWEST_FOR_SPREAD) {
      return unjudged.inconclusive(Plain.FEW_FOR_AN_INTERVAL);
    } else if (all.isEmpty()) {
      return unjudged;
    }
    Finding found =
        unjudged.judged(
            Kind.of(fits(low, high)), List.of(seeds, new Reason.Compared(all, low, high)));
    if (found.isMiss()) {
      return rule.spread() > 0 ? unlessNarrow(found, low, high) : found;
    } else if (high != 0 && fits(2 * low, 2 * high)) {
      return found.inconclusive(Plain.TWICE_FITS);
    }
    return high != 0 && fits(low / 2, high / 2) ? found.inconclusive(Plain.HALF_FITS) : found;
  }

  /** Runs that all agree say nothing of how far another instance may lie. */
  private Finding unlessNarrow(Finding miss, double low, double high) {
    if (Rounding.isBelow(StatUtils.min(values), StatUtils.max(values))) {
      return miss;
    }
    return Tolerance.factor(NEAR, centre()).admits(low, high)
        ? miss.inconclusive(Plain.NEAR_A_POINT)
        : miss.doubted(List.of(Plain.NO_WIDTH));
  }

  boolean fits(double low, double high) {
    return tolerances().stream().anyMatch(each -> each.admits(low, high));
  }

  private List<Tolerance> tolerances() {
    double centre = centre();
    List<Tolerance> all = new ArrayList<>();
    if (rule.spread() > 0 && values.length >= FEWEST_FOR_SPREAD) {
      double[] ends = interval();
      all.add(new Tolerance(Tolerance.Kind.SPREAD, rule.spread(), ends[0], ends[1]));
    }
    double share = rule.relative();
    if (share >= 0) {
      double far = centre / Math.max(Double.MIN_NORMAL, 1 - share);
      all.add(new Tolerance(Tolerance.Kind.RELATIVE, share, centre / (1 + share), far));
    }
    double reach = rule.absolute();
    if (reach >= 0) {
      all.add(new Tolerance(Tolerance.Kind.ABSOLUTE, reach, centre - reach, centre + reach));
    }
    if (rule.factor() >= 1) {
      all.add(Tolerance.factor(rule.factor(), centre));
    }
    return all;
  }

  /**
   * Where a further instance would fall, or the mean of several, by Student's t. Positive
   * quantities, which are skewed, are taken in the logarithm.
   */
  double[] interval() {
    if (StatUtils.min(values) == StatUtils.max(values)) {
      return new double[] {values[0], values[0]};
    }
    int n = values.length;
    int m = rule.meanOf();
    double t = new TDistribution(null, n - 1).inverseCumulativeProbability((1 + rule.spread()) / 2);
    if (StatUtils.min(values) <= 0 || StatUtils.min(below) <= 0) {
      double reach = t * Math.sqrt(StatUtils.variance(values) * (1.0 / n + 1.0 / m));
      double middle = m > 1 ? centre() : StatUtils.mean(values);
      return new double[] {middle - reach, middle + reach};
    }
    double whole = StatUtils.variance(logs(values));
    double middle = StatUtils.mean(logs(values));
    double variance = whole * (1.0 / n + 1);
    if (m > 1) {
      // Our mean and the published one are two draws of nearly one kind, so we compare those.
      double top = StatUtils.variance(logs(above()));
      double bottom = StatUtils.variance(logs(below));
      double shared = (top + bottom - whole) / 2;
      middle =
          Math.log(centre())
              + (ofMean(top, n) - ofMean(top, m) - ofMean(bottom, n) + ofMean(bottom, m)) / 2;
      variance =
          IntStream.of(n, m)
              .mapToDouble(k -> ofMean(top, k) + ofMean(bottom, k) - 2 * ofMean(shared, k))
              .sum();
    }
    double reach = t * Math.sqrt(Math.max(variance, whole * (1.0 / n + 1.0 / m)));
    return new double[] {Math.exp(middle - reach), Math.exp(middle + reach)};
  }

  private static double[] logs(double[] values) {
    return Arrays.stream(values).map(Math::log).toArray();
  }

  /**
   * The variance, or covariance, of the logarithm of a mean of that many lognormal values, from
   * that of their own logarithms. It takes the mean for a lognormal with the same two moments.
   */
  private static double ofMean(double variance, int count) {
    return Math.log1p(Math.expm1(Math.min(variance, 700)) / count);
  }
}
