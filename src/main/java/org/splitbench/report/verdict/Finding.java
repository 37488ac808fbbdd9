package org.splitbench.report.verdict;

import java.util.List;
import java.util.stream.Stream;
import org.splitbench.experiment.definition.Condition;

/**
 * What a rule makes of the runs.
 *
 * @param value the measured number, where there is one; for a bound, that of the worst run
 * @param automatic whether it holds by construction, and so is no evidence
 * @param doubts for a miss, the choices of ours that it rests on, each in a few words
 */
public record Finding(
    Subject subject,
    String measured,
    double value,
    Verdict.Kind kind,
    String reason,
    boolean automatic,
    List<String> doubts) {
  Finding(
      Subject subject,
      String measured,
      double value,
      Verdict.Kind kind,
      String reason,
      boolean automatic) {
    this(subject, measured, value, kind, reason, automatic, List.of());
  }

  /**
   * What is judged. The first cell is the one that it is said of.
   *
   * @param place the case, or empty for a fact about several
   * @param number the entry of the published table, or NaN
   */
  public record Subject(
      String place, String fact, List<Condition> cells, String published, double number) {
    String describe() {
      return place.isEmpty() ? fact : place + ": " + fact;
    }

    Finding found(String measured, Verdict.Kind kind, String reason) {
      return new Finding(this, measured, Double.NaN, kind, reason, false);
    }

    Finding unknown(String reason) {
      return found("", Verdict.Kind.NOT_COMPARED, reason);
    }
  }

  boolean isMiss() {
    return kind == Verdict.Kind.NOT_REPRODUCED;
  }

  Finding judged(Verdict.Kind other, String why) {
    return new Finding(
        subject, measured, value, other, why, automatic, other == kind ? doubts : List.of());
  }

  Finding inconclusive(String why) {
    return judged(Verdict.Kind.INCONCLUSIVE, reason + "; " + why);
  }

  Finding doubted(List<String> more) {
    List<String> all = Stream.concat(doubts.stream(), more.stream()).distinct().toList();
    return new Finding(
        subject, measured, value, kind, reason, automatic, isMiss() ? all : List.of());
  }
}
