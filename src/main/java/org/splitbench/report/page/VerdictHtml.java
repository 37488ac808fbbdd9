package org.splitbench.report.page;

import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.each;
import static org.splitbench.report.text.Html.spaced;
import static org.splitbench.report.text.Html.tag;
import static org.splitbench.report.text.Html.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.splitbench.experiment.definition.Change;
import org.splitbench.report.table.HtmlTable;
import org.splitbench.report.table.VerdictTables;
import org.splitbench.report.text.Html;
import org.splitbench.report.verdict.Fact;
import org.splitbench.report.verdict.MainClaim;
import org.splitbench.report.verdict.Verdict;

/** The verdicts on a page, and the bar that filters them. */
final class VerdictHtml {
  private VerdictHtml() {}

  /** Without scripts it stays hidden, and every row shows. */
  static Html filter() {
    Html kinds = each(List.of(Verdict.Kind.values()), kind -> option(kind.text(), kind.words()));
    Html views =
        all(
            option("printed", Fact.View.AS_PRINTED.text()),
            option("changed", Fact.View.WITH_OUR_CHANGES.text()));
    Html controls =
        spaced(
            choice("Verdict", "kind", "any", kinds),
            choice("under", "view", "either column", views),
            tag("label", text("Text "), input("text", "search").with("size", 12)),
            tag("label", input("counted", "checkbox"), text(" counted only")),
            tag("output"));
    return all(
        tag("form", controls).with("id", "filter").with("autocomplete", "off").with("hidden", ""),
        Html.resource("script", "filter.js"));
  }

  private static Html choice(String label, String name, String unset, Html options) {
    return tag(
        "label", text(label + " "), tag("select", option("", unset), options).with("name", name));
  }

  private static Html option(String value, String text) {
    return tag("option", text).with("value", value);
  }

  private static Html input(String name, String type) {
    return tag("input").with("name", name).with("type", type);
  }

  /** An experiment's verdicts on its paper, and apart from them, those on our own propositions. */
  static Html tables(List<Verdict> verdicts) {
    List<Verdict> ours = verdicts.stream().filter(v -> v.restsOn(Change.Kind.PROPOSITION)).toList();
    List<Verdict> theirs =
        verdicts.stream().filter(v -> !v.restsOn(Change.Kind.PROPOSITION)).toList();
    Set<String> anchored = theirs.stream().map(Verdict::anchor).collect(Collectors.toSet());
    return all(
        all(tag("h3", "Verdicts"), HtmlTable.of(VerdictTables.facts(Fact.all(theirs), true)))
            .when(!theirs.isEmpty()),
        all(
                tag("h3", "Our own proposition"),
                tag(
                    "p",
                    "The same tests, on a setting that is ours. They are no verdict on the paper,"
                        + " and enter no count."),
                HtmlTable.of(VerdictTables.propositions(ours, anchored)))
            .when(!ours.isEmpty()));
  }

  static Html mainClaims(List<MainClaim> claims, String page) {
    return HtmlTable.of(VerdictTables.mainClaims(claims, page)).when(!claims.isEmpty());
  }
}
