package org.splitbench.report.table;

import static org.splitbench.report.text.Html.tag;

import java.util.List;
import java.util.stream.Collectors;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.text.Html;
import org.splitbench.report.verdict.Verdict;

/** The verdicts on one fact, with what was measured. On a page each unfolds to its reason. */
record VerdictCell(List<Verdict> verdicts) implements Cell {
  @Override
  public Label text() {
    return Label.of(
        verdicts.stream()
            .map(v -> (answer(v) + " " + measured(v)).strip())
            .collect(Collectors.joining("; ")));
  }

  @Override
  public Html html() {
    return Html.each(verdicts, VerdictCell::fold);
  }

  private static Html fold(Verdict v) {
    String basis =
        switch (v.grade()) {
          case DOUBTED -> "on " + v.doubt();
          case FITTED -> "with a fit";
          default -> "";
        };
    Html summary =
        Html.spaced(
            tag("span", answer(v)).styled(v.kind().text()),
            Html.text(measured(v)),
            tag("small", Html.text(basis)));
    return tag("details", tag("summary", summary), Html.text(v.finding().reason()));
  }

  private static String answer(Verdict v) {
    return v.grade().sign() + " " + v.kind().words();
  }

  private static boolean isBound(Verdict v) {
    return v.evidence().rule().kind() == Claim.Kind.AT_MOST
        || v.evidence().rule().kind() == Claim.Kind.AT_LEAST;
  }

  /** A bound's number alone would say nothing. */
  static String published(Verdict v) {
    String number = v.finding().subject().published();
    if (!isBound(v)) {
      return number;
    }
    Metric metric = v.evidence().measure();
    Claim.Rule rule = v.evidence().rule();
    boolean none = rule.kind() == Claim.Kind.AT_MOST && rule.bound() == 0;
    boolean all = rule.kind() == Claim.Kind.AT_LEAST && rule.bound() == 1;
    if (all && metric.equals(Metric.CONVERGED)) {
      return "every run converges";
    } else if ((all || none) && metric.equals(Metric.DIVERGED)) {
      return all ? "every run diverges" : "no run diverges";
    } else if (none && metric.kind() == Metric.Kind.VIOLATIONS) {
      return "no step breaks it";
    }
    return (metric + " " + Names.of(rule.kind())).replace('_', ' ') + " " + number;
  }

  private static String measured(Verdict v) {
    String value = v.finding().measured();
    if (!isBound(v) || value.isEmpty()) {
      return value;
    }
    return switch (v.evidence().measure().kind()) {
      case ENDING -> "";
      case VIOLATIONS -> v.finding().value() == 0 ? "" : value + " steps break it in the worst run";
      default -> value + " at worst";
    };
  }
}
