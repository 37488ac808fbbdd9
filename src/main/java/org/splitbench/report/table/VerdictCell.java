package org.splitbench.report.table;

import static org.splitbench.report.text.Html.tag;

import java.util.List;
import java.util.stream.Collectors;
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
    return v.grade().sign() + " " + v.kind().text().replace('-', ' ');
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
    String metric = v.evidence().metric();
    String bound = Names.of(v.evidence().rule().kind()).replace('_', ' ') + " " + number;
    return switch (metric + " " + bound) {
      case "converged at least 1" -> "every run converges";
      case "diverged at most 0" -> "no run diverges";
      case "diverged at least 1" -> "every run diverges";
      case "descent_violations at most 0", "ergodic_violations at most 0" -> "no step breaks it";
      default -> metric.replace('_', ' ') + " " + bound;
    };
  }

  private static String measured(Verdict v) {
    String value = v.finding().measured();
    return !isBound(v) || value.isEmpty()
        ? value
        : v.evidence().metric().matches("converged|diverged")
            ? ""
            : v.evidence().metric().endsWith("_violations")
                ? (value.equals("0") ? "" : value + " steps break it in the worst run")
                : value + " at worst";
  }
}
