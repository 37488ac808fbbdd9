package org.splitbench.report.table;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.NumberFormat;
import org.splitbench.experiment.definition.TableSpec.Look;
import org.splitbench.experiment.definition.TableSpec.Pick;
import org.splitbench.report.verdict.Grade;
import org.splitbench.report.verdict.Verdict;

/**
 * The paper's side of a cell.
 *
 * @param number in the author's format
 * @param verdict that on the cell's own runs; null if its reading has no such method
 */
public record Published(String number, @Nullable Verdict verdict) {
  /** That of the number itself first. A time has none of its own, so it shows that of its ratio. */
  private static final Comparator<Verdict> FITTEST =
      Comparator.comparing(
              (Verdict v) ->
                  v.kind() == Verdict.Kind.NOT_COMPARED && v.role().test() == Verdict.Test.TIME)
          .thenComparing(v -> v.role().test());

  /** Null where nothing is published. The condition is that of the cell, if it has one. */
  static @Nullable Published of(
      Pick pick, @Nullable Condition own, Look look, List<Verdict> verdicts) {
    return verdicts.stream()
        .filter(v -> v.evidence().metric().equals(pick.metric()) && v.evidence().rule().at() == 0)
        .filter(v -> !Double.isNaN(v.finding().subject().number()))
        .filter(v -> own == null ? isOf(pick, subject(v)) : own.equals(subject(v)))
        .min(FITTEST)
        .map(
            v ->
                new Published(
                    NumberFormat.apply(look.format(), v.finding().subject().number()),
                    own == null ? null : v))
        .orElse(null);
  }

  private static Condition subject(Verdict verdict) {
    return verdict.finding().subject().cells().get(0);
  }

  /** Whether it has the pick's case and method, under whatever reading. */
  static boolean isOf(Pick pick, Condition cell) {
    return cell.caseName().equals(pick.caseName()) && cell.label().equals(pick.method());
  }

  String sign() {
    return (verdict == null ? Grade.NOT_COMPARED : verdict.grade()).sign();
  }

  String style() {
    return (verdict == null ? Verdict.Kind.NOT_COMPARED : verdict.kind()).text();
  }
}
