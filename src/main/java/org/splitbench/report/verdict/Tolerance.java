package org.splitbench.report.verdict;

/**
 * One of a rule's tolerances. The published numbers that it admits lie between its two ends.
 *
 * @param size the number that the rule gives
 */
public record Tolerance(Kind kind, double size, double one, double other) {
  /** The rule's key. */
  public enum Kind {
    SPREAD,
    RELATIVE,
    ABSOLUTE,
    FACTOR
  }

  static Tolerance factor(double size, double centre) {
    return new Tolerance(Kind.FACTOR, size, centre / size, centre * size);
  }

  boolean admits(double low, double high) {
    return high >= Math.min(one, other) && low <= Math.max(one, other);
  }
}
