package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.report.verdict.Audit;
import org.splitbench.report.verdict.Fact;
import org.splitbench.report.verdict.Grade;
import org.splitbench.report.verdict.MainClaim;
import org.splitbench.report.verdict.Tally;
import org.splitbench.report.verdict.Verdict;

/** The tables of main claims and of counts. */
public final class Headline {
  private Headline() {}

  public static Sheet mainClaims(List<MainClaim> claims) {
    Listing<MainClaim> listing =
        new Listing<>("main-claims", claims)
            .text("paper", MainClaim::paper)
            .text("claim", MainClaim::text);
    for (Fact.View view : Fact.View.values()) {
      listing.words(view.text(), claim -> ConclusionCell.of(claim.tally(view)));
    }
    return listing.text("what we found", MainClaim::explanation).sheet();
  }

  /** Of all but the times, or of the times alone. */
  public static Sheet byPaper(List<Verdict> verdicts, boolean times) {
    return counts(
            verdicts.stream().filter(v -> (v.role().test() == Verdict.Test.TIME) == times).toList(),
            "paper",
            Verdict::paper)
        .named(times ? "time-counts" : "counts");
  }

  public static Sheet byTest(List<Verdict> verdicts) {
    return counts(
        verdicts.stream().sorted(Comparator.comparing(v -> v.role().test())).toList(),
        "test",
        v -> Names.of(v.role().test()));
  }

  public static Sheet audit(List<Audit.Line> lines) {
    return new Listing<>("judge", lines)
        .text("test", line -> Names.of(line.test()))
        .text("the table was", Audit.Line::forgery)
        .number("judged", line -> (double) line.judged())
        .number("passed", line -> (double) line.fooled())
        .number("percent", line -> Math.rint(1000.0 * line.fooled() / line.judged()) / 10)
        .number("called a miss", line -> (double) line.caught())
        .sheet();
  }

  /** A row for each group and view. */
  private static Sheet counts(
      List<Verdict> verdicts, String groupName, Function<Verdict, String> group) {
    record Line(String name, Tally tally) {}
    List<Line> lines = new ArrayList<>();
    Groups.of(
            Fact.all(verdicts).stream().filter(Fact::isCounted).toList(),
            fact -> group.apply(fact.readings().get(0)))
        .forEach(
            (name, facts) ->
                Stream.of(Fact.View.values())
                    .forEach(view -> lines.add(new Line(name, new Tally(facts, view)))));
    Listing<Line> listing =
        new Listing<>("counts", lines)
            .text(groupName, Line::name)
            .text("view", line -> line.tally.view().text());
    for (Grade grade : Grade.values()) {
      listing.number(grade.heading(), line -> line.tally.count(grade));
    }
    return listing.sheet();
  }
}
