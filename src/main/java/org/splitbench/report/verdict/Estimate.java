package org.splitbench.report.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.splitbench.base.Numbers;
import org.splitbench.base.Pooling;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.rank.Rounding;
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
    List<Tolerance> all = tolerances();
    String reason =
        describe()
            + "; "
            + all.stream()
                .map(each -> (each.admits(low, high) ? "" : "not ") + each.text)
                .collect(Collectors.joining(", "));
    Kind kind = Kind.of(fits(low, high));
    if (rule.spread() > 0 && values.length < FEWEST_FOR_SPREAD) {
      kind = Kind.INCONCLUSIVE;
      reason = describe() + "; too few runs to tell: an interval needs " + FEWEST_FOR_SPREAD;
    } else if (all.isEmpty()) {
      kind = Kind.NOT_COMPARED;
      reason = describe();
    } else if (kind == Kind.REPRODUCED
        && high != 0
        && (fits(2 * low, 2 * high) || fits(low / 2, high / 2))) {
      kind = Kind.INCONCLUSIVE;
      reason +=
          "; "
              + (fits(2 * low, 2 * high) ? "twice" : "half")
              + " the published number would fit too";
    }
    Finding found = new Finding(subject, Numbers.brief(centre(), 5), centre(), kind, reason, false);
    return found.isMiss() && rule.spread() > 0 ? unlessNarrow(found, low, high) : found;
  }

  /** Runs that all agree say nothing of how far another instance may lie. */
  private Finding unlessNarrow(Finding miss, double low, double high) {
    if (Rounding.isBelow(StatUtils.min(values), StatUtils.max(values))) {
      return miss;
    }
    return new Tolerance(centre() / NEAR, centre() * NEAR, "").admits(low, high)
        ? miss.inconclusive(
            "all our runs agree, so the interval has no width and refutes nothing so near")
        : miss.doubted(List.of("an interval with no width"));
  }

  boolean fits(double low, double high) {
    return tolerances().stream().anyMatch(each -> each.admits(low, high));
  }

  String describe() {
    return values.length == 1
        ? "1 run"
        : "%s of %d seeds, from %s to %s"
            .formatted(
                rule.meanOf() > 1 ? "mean" : "median",
                values.length,
                Numbers.brief(StatUtils.min(values)),
                Numbers.brief(StatUtils.max(values)));
  }

  /** The published numbers that it admits lie between its two ends. */
  private record Tolerance(double one, double other, String text) {
    boolean admits(double low, double high) {
      return high >= Math.min(one, other) && low <= Math.max(one, other);
    }
  }

  private List<Tolerance> tolerances() {
    double centre = centre();
    List<Tolerance> all = new ArrayList<>();
    if (rule.spread() > 0 && values.length >= FEWEST_FOR_SPREAD) {
      double[] ends = interval();
      all.add(
          new Tolerance(
              ends[0],
              ends[1],
              "inside the %s prediction interval [%s, %s]"
                  .formatted(
                      percent(rule.spread()), Numbers.brief(ends[0]), Numbers.brief(ends[1]))));
    }
    if (rule.relative() >= 0) {
      all.add(
          new Tolerance(
              centre / (1 + rule.relative()),
              centre / Math.max(Double.MIN_NORMAL, 1 - rule.relative()),
              "within " + percent(rule.relative())));
    }
    if (rule.absolute() >= 0) {
      all.add(
          new Tolerance(
              centre - rule.absolute(),
              centre + rule.absolute(),
              rule.absolute() == 0 ? "equal" : "within " + Numbers.brief(rule.absolute())));
    }
    if (rule.factor() >= 1) {
      all.add(
          new Tolerance(
              centre / rule.factor(),
              centre * rule.factor(),
              "within a factor of " + Numbers.brief(rule.factor())));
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

  static String percent(double share) {
    return Numbers.brief(100 * share) + "%";
  }
}
