package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Explanation.Conclusion;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.report.table.Cell.Prose;
import org.splitbench.report.table.Sheet.Form;
import org.splitbench.report.table.Sheet.Line;
import org.splitbench.report.verdict.Fact;
import org.splitbench.report.verdict.MainClaim;
import org.splitbench.report.verdict.Verdict;

/** The tables of single verdicts and main claims: as printed, beside with our changes. */
public final class VerdictTables {
  private static final Cell NOT_RUN =
      new ConclusionCell(
          Conclusion.NOT_COMPARED, "– not compared", "it was run only with our changes");

  private VerdictTables() {}

  /** A row a verdict, for the files. */
  public static Sheet all(List<Verdict> verdicts) {
    return new Listing<>("verdicts", verdicts)
        .text("paper", Verdict::paper)
        .text("artifact", Verdict::artifact)
        .text("claim", Verdict::claim)
        .text("reading", v -> Names.of(v.reading()))
        .text("published", v -> v.finding().subject().published())
        .text("measured", v -> v.finding().measured())
        .text("verdict", v -> v.kind().text())
        .text("reason", v -> v.finding().reason())
        .text("test", v -> Names.of(v.role().test()))
        .text("counted", v -> Boolean.toString(v.role().counted()))
        .text("changes", v -> String.join(" ", v.kindsOfChange()))
        .text("doubt", Verdict::doubt)
        .sheet();
  }

  /** A row a fact. With anchors, this is the table that other links lead to. */
  public static Sheet facts(List<Fact> facts, boolean anchors) {
    Stream<Line> rows =
        facts.stream()
            .sorted(
                Comparator.comparing(
                    fact ->
                        fact.readings().stream()
                            .allMatch(v -> v.kind() == Verdict.Kind.NOT_COMPARED)))
            .map(fact -> row(fact, anchors));
    return new Sheet(
        "facts", Form.FACTS, Stream.concat(Stream.of(head("claim", "published")), rows).toList());
  }

  private static Line head(String... first) {
    Stream<String> views = Stream.of(Fact.View.values()).map(Fact.View::text);
    return new Line(
        true, false, Stream.concat(Stream.of(first), views).<Cell>map(Cell::of).toList());
  }

  private static Line row(Fact fact, boolean anchor) {
    Verdict first = fact.readings().get(0);
    Map<String, String> attributes = new HashMap<>(anchor ? anchor(first) : Map.of());
    attributes.put("data-printed", fact.kind(Fact.View.AS_PRINTED).text());
    attributes.put("data-changed", fact.kind(Fact.View.WITH_OUR_CHANGES).text());
    attributes.put("data-counted", Boolean.toString(fact.isCounted()));
    Cell claim =
        new Prose(
            (anchor ? "" : first.artifact() + ", ") + first.claim(),
            "#" + first.evidence().experiment() + "-evidence",
            fact.isCounted() ? "" : "not counted",
            1,
            "claim");
    Cell printed =
        fact.under(Fact.View.AS_PRINTED)
            .<Cell>map(v -> new VerdictCell(List.of(v)))
            .orElse(NOT_RUN);
    List<Verdict> others =
        fact.readings().stream().filter(v -> v.reading() != Reading.PRINTED).toList();
    Cell changed = others.isEmpty() ? new Prose("", "", "the same") : new VerdictCell(others);
    Cell published = new Prose(VerdictCell.published(first), "", "");
    return new Line(false, false, List.of(claim, published, printed, changed), attributes);
  }

  private static Map<String, String> anchor(Verdict verdict) {
    return Map.of("id", verdict.anchor());
  }

  /** The verdicts on settings of our own. Each has its anchor, unless that is taken. */
  public static Sheet propositions(List<Verdict> verdicts, Set<String> taken) {
    List<Line> lines = new ArrayList<>();
    for (Verdict v : verdicts) {
      List<Cell> cells = List.of(new Prose(v.claim(), "", ""), new VerdictCell(List.of(v)));
      lines.add(new Line(false, false, cells, taken.contains(v.anchor()) ? Map.of() : anchor(v)));
    }
    return new Sheet("propositions", Form.PROPOSITIONS, lines);
  }

  /** Each links to its evidence on that page, and has its explanation below it. */
  public static Sheet mainClaims(List<MainClaim> claims, String page) {
    List<Line> lines = new ArrayList<>(List.of(head("main claim")));
    for (MainClaim claim : claims) {
      List<Cell> cells = new ArrayList<>();
      cells.add(new Prose(claim.text(), page + "#" + claim.anchor(), ""));
      Stream.of(Fact.View.values())
          .forEach(view -> cells.add(ConclusionCell.of(claim.tally(view))));
      Cell why = new Prose(claim.explanation(), "", "", cells.size(), "why");
      lines.add(new Line(false, true, cells));
      lines.add(new Line(false, false, List.of(why)));
    }
    return new Sheet("main-claims", Form.MAIN_CLAIMS, lines);
  }
}
