package org.splitbench.experiment.definition;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splitbench.base.Metric;

/**
 * Something that a paper says, with the rule that judges it. Empty lists mean "all that there are".
 *
 * @param published numbers by case and method, for the rules that compare numbers
 * @param notCompared why no verdict can be had, whatever is measured, or empty
 * @param summed whether it is about each seed's total over the points of the grid
 */
public record Claim(
    String text,
    @SerializedName("metric") Metric measure,
    Rule rule,
    List<String> readings,
    List<String> cases,
    List<String> methods,
    Map<String, Map<String, Double>> published,
    String notCompared,
    Weight weight,
    boolean summed) {
  public Claim {
    weight = Objects.requireNonNullElse(weight, new Weight("", "", Over.EACH, 0, false));
  }

  /** The name of its metric. */
  public String metric() {
    return measure.name();
  }

  public Claim publishing(Map<String, Map<String, Double>> other) {
    return new Claim(
        text, measure, rule, readings, cases, methods, other, notCompared, weight, summed);
  }

  /**
   * How to judge. A published number fits if it meets any of the tolerances that are set.
   *
   * @param spread the level of a prediction interval over the seeds
   * @param meanOf how many instances the published number averages
   * @param ofMedian whether a bound is on the median over the seeds, not on every run
   * @param subjects the methods that a ranking is about, or the one below a ratio's line
   * @param rounded the last printed place of the numbers in a ratio, or 0
   * @param at the iteration at which the metric is taken, or 0 for the last
   */
  public record Rule(
      Kind kind,
      double relative,
      double absolute,
      double factor,
      double spread,
      int meanOf,
      double bound,
      boolean ofMedian,
      List<String> subjects,
      double rounded,
      int at) {
    private static final double UNSET = Double.NaN;
    public static final Rule NONE =
        new Rule(Kind.NUMBERS, UNSET, UNSET, UNSET, UNSET, 1, UNSET, false, List.of(), 0, 0);
  }

  /** The first four judge a published table, and the others a sentence. */
  public enum Kind {
    NUMBERS,
    RATIO_TO,
    TREND_OF_CASES,
    TREND_OF_METHODS,
    LOWEST,
    HIGHEST,
    ORDER,
    SAME,
    AT_MOST,
    AT_LEAST,
    LEAST,
    MOST;

    public boolean needsTable() {
      return compareTo(LOWEST) < 0;
    }
  }

  /**
   * How it is counted.
   *
   * @param main the paper's main claim that it is evidence for, or empty
   * @param notCounted why it is only shown, or empty
   * @param among how many cases the paper may have taken its one from, or 0 if that is not known
   * @param ifBounded whether it is said only of runs whose iterates stay bounded
   */
  public record Weight(String main, String notCounted, Over over, int among, boolean ifBounded) {}

  /**
   * Each case is a fact; or one fact is said of every case; or of one, and the paper omits which.
   */
  public enum Over {
    EACH,
    EVERY,
    ONE
  }
}
