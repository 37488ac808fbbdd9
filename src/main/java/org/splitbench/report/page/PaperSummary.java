package org.splitbench.report.page;

import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.each;
import static org.splitbench.report.text.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Explanation;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.report.text.Html;
import org.splitbench.report.verdict.Fact;
import org.splitbench.report.verdict.Grade;
import org.splitbench.report.verdict.MainClaim;
import org.splitbench.report.verdict.Tally;
import org.splitbench.report.verdict.Verdict;

/**
 * What we would tell a paper's authors, with what speaks for the paper first. All of it is read
 * from the verdicts.
 */
record PaperSummary(List<Outline> outlines, List<Verdict> verdicts) {
  private enum Heading {
    FOR("What speaks for the paper"),
    MIXED("What we could confirm in part"),
    OPEN("What we could not decide"),
    AGAINST("What we could not reproduce");

    private final String text;

    Heading(String text) {
      this.text = text;
    }

    static Heading of(MainClaim claim) {
      return switch (best(claim)) {
        case REPRODUCED -> FOR;
        case PARTLY -> MIXED;
        case INCONCLUSIVE, NOT_COMPARED -> OPEN;
        case NOT_REPRODUCED -> AGAINST;
      };
    }
  }

  private static Explanation.Conclusion best(MainClaim claim) {
    List<Explanation.Conclusion> both =
        Stream.of(Fact.View.values()).map(view -> claim.tally(view).conclusion()).toList();
    // A view that was not run must not hide a miss in the other.
    return both.stream()
        .filter(one -> one != Explanation.Conclusion.NOT_COMPARED)
        .min(Comparator.naturalOrder())
        .orElse(both.get(0));
  }

  /** The most favourable first. */
  List<MainClaim> claims() {
    return MainClaim.of(verdicts, outlines).stream()
        .sorted(
            Comparator.comparing(PaperSummary::best)
                .thenComparing(claim -> claim.tally(Fact.View.AS_PRINTED).conclusion()))
        .toList();
  }

  /** One sentence, such as the README has for each paper. */
  String line() {
    List<MainClaim> claims = claims();
    Map<String, List<MainClaim>> groups = Groups.of(claims, PaperSummary::standing);
    if (groups.size() == 1) {
      return (claims.size() == 1
              ? "Its main claim is "
              : "All " + claims.size() + " of its main claims are ")
          + standing(claims.get(0))
          + ".";
    }
    List<String> parts = new ArrayList<>();
    groups.forEach(
        (words, own) -> parts.add(own.size() + (own.size() == 1 ? " is " : " are ") + words));
    return claims.isEmpty()
        ? ""
        : "Of its %d main claims, %s.".formatted(claims.size(), Names.listed(parts));
  }

  private static String standing(MainClaim claim) {
    Tally printed = claim.tally(Fact.View.AS_PRINTED);
    Tally tally =
        printed.conclusion() == best(claim) ? printed : claim.tally(Fact.View.WITH_OUR_CHANGES);
    String view =
        tally.view() == Fact.View.AS_PRINTED
            ? " as printed"
            : tally.count(Grade.FITTED) > 0 ? " with values that we fitted" : " with our changes";
    return switch (tally.conclusion()) {
      case REPRODUCED -> "reproduced" + view;
      case PARTLY -> "partly reproduced" + view;
      case NOT_REPRODUCED ->
          "not reproduced" + (tally.doubts().isEmpty() ? "" : " (on " + tally.doubt() + ")");
      case NOT_COMPARED -> "untested";
      case INCONCLUSIVE -> "inconclusive";
    };
  }

  Html html() {
    List<Fact> facts =
        Fact.all(verdicts).stream().filter(fact -> fact.test() != Verdict.Test.TIME).toList();
    List<String> scales =
        Groups.distinct(
            outlines,
            outline -> outline.invocation().isReplication() ? Names.of(outline.scale()) : "");
    String ran =
        "We tested the paper in %d experiment%s, with our own code%s. "
            .formatted(
                outlines.size(),
                outlines.size() == 1 ? "" : "s",
                scales.isEmpty() ? "" : ", at the " + Names.listed(scales) + " scale");
    String printed = counts(new Tally(facts, Fact.View.AS_PRINTED));
    String changed = counts(new Tally(facts, Fact.View.WITH_OUR_CHANGES));
    return all(
        tag("p", ran + line()),
        each(
            Groups.of(claims(), Heading::of).entrySet(),
            own -> all(tag("h3", own.getKey().text), VerdictHtml.mainClaims(own.getValue(), ""))),
        tag("h3", "All its numbers and sentences"),
        tag(
            "p",
            "As printed, "
                + printed
                + (changed.equals(printed) ? "" : " With our changes, " + changed)
                + " Each section below says where we had to assume or change something. A mistake"
                + " there would be ours, and not the paper's."));
  }

  private static String counts(Tally tally) {
    List<String> parts = new ArrayList<>();
    for (Grade grade : Grade.values()) {
      String words =
          switch (grade) {
            case FITTED -> "reproduced only with a fit";
            case DOUBTED -> "missed in runs that rest on a choice of ours";
            default -> grade.heading();
          };
      if (tally.count(grade) > 0 && grade != Grade.NOT_COMPARED) {
        parts.add(tally.count(grade) + (tally.count(grade) == 1 ? " is " : " are ") + words);
      }
    }
    return "we could test %d of its %d facts, leaving times aside%s."
        .formatted(
            tally.tested(),
            tally.facts().size(),
            parts.isEmpty() ? "" : ": " + Names.listed(parts));
  }
}
