package org.splitbench.report.verdict;

import java.util.List;
import java.util.stream.Stream;
import org.splitbench.experiment.definition.Condition;

/**
 * What a rule makes of the runs.
 *
 * @param value the measured number, where there is one; for a bound, that of the worst run
 * @param automatic whether it holds by construction, and so is no evidence
 * @param doubts for a miss, the choices of ours that it rests on
 */
public record Finding(
    Subject subject,
    String measured,
    double value,
    Verdict.Kind kind,
    List<Reason> reasons,
    boolean automatic,
    List<Reason> doubts) {
  public Finding {
    doubts = kind == Verdict.Kind.NOT_REPRODUCED ? doubts : List.of();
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

    Finding found(String measured, double value, Verdict.Kind kind, Reason reason) {
      return new Finding(this, measured, value, kind, List.of(reason), false, List.of());
    }

    Finding found(String measured, Verdict.Kind kind, Reason reason) {
      return found(measured, Double.NaN, kind, reason);
    }

    Finding unknown(Reason reason) {
      return found("", Verdict.Kind.NOT_COMPARED, reason);
    }

    Finding byConstruction(String measured, double value, Reason reason) {
      return new Finding(
          this, measured, value, Verdict.Kind.NOT_COMPARED, List.of(reason), true, List.of());
    }
  }

  /** Its reasons, for printing. */
  public String reason() {
    return Reason.joined(reasons);
  }

  boolean isMiss() {
    return kind == Verdict.Kind.NOT_REPRODUCED;
  }

  /** With those reasons in place of its own. */
  Finding judged(Verdict.Kind other, List<Reason> why) {
    return new Finding(subject, measured, value, other, why, automatic, doubts);
  }

  Finding and(Reason more) {
    return judged(kind, Stream.concat(reasons.stream(), Stream.of(more)).toList());
  }

  Finding inconclusive(Reason why) {
    return judged(Verdict.Kind.INCONCLUSIVE, reasons).and(why);
  }

  Finding doubted(List<Reason> more) {
    List<Reason> all = Stream.concat(doubts.stream(), more.stream()).distinct().toList();
    return new Finding(subject, measured, value, kind, reasons, automatic, all);
  }
}
