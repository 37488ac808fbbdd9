package org.splitbench.report.page;

import static org.splitbench.report.page.PageParts.notice;
import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.tag;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.statistics.Pairing;
import org.splitbench.report.statistics.Ranking;
import org.splitbench.report.table.Sheet;
import org.splitbench.report.table.Tables;
import org.splitbench.report.table.TerminalTable;
import org.splitbench.report.text.Html;

/**
 * A ranking as the report and the terminal show it. Where nothing is ranked, the tables are empty
 * and the note says why.
 */
record Ranked(
    Metric metric,
    String scope,
    boolean byRatio,
    Sheet table,
    String note,
    Sheet byCase,
    Sheet pairs,
    String pairsNote) {
  static Ranked of(Results results, FigureSpec spec) {
    Ranking ranking = new Ranking(results, spec);
    String prefix = spec.layout().name().isEmpty() ? "" : spec.layout().name() + "-";
    List<Ranking.Place> order = ranking.places();
    Sheet places = Tables.ranking(order, spec.measure(), ranking.isByRatio());
    Sheet byCase = Tables.byCase(ranking, order);
    String scope =
        " by "
            + spec.measure()
            + (spec.cases().isEmpty() ? "" : ", on " + Names.listed(spec.cases()))
            + (spec.layout().name().isEmpty() ? "" : " (" + spec.layout().name() + ")");
    List<Pairing> pairs = ranking.pairs();
    Sheet ratios = Tables.pairs(pairs, spec.measure());
    return new Ranked(
        spec.measure(),
        scope,
        ranking.isByRatio(),
        places.named(prefix + places.name()),
        (ranking.minima() + " " + ranking.note()).strip(),
        byCase.named(prefix + byCase.name()),
        ratios.named(prefix + ratios.name()),
        explain(pairs, spec.measure()));
  }

  private static String explain(List<Pairing> pairs, Metric metric) {
    StringBuilder text =
        new StringBuilder(
            "Each ratio is a geometric mean over the instances that both methods ran.");
    if (pairs.stream().anyMatch(pair -> pair.ratio().hasInterval() && pair.instances() < 10)) {
      text.append(
          " With so few instances the ranking's bootstrap intervals are too narrow; go by these.");
    }
    if (pairs.stream().anyMatch(pair -> pair.ratio().hasTwoIntervals())) {
      text.append(
          " Its first interval is for new instances of these same cases. The one over problems also"
              + " allows for how the cases differ.");
    }
    if (pairs.stream().anyMatch(pair -> pair.unsolved() + pair.unsolvedByWinner() > 0)) {
      text.append(" An unsolved run counts as twice the ")
          .append(
              metric.equals(Metric.ITERATIONS)
                  ? "cap."
                  : metric.isTime()
                      ? "longest time on its instance."
                      : "most epochs on its instance.");
    }
    if (pairs.stream().anyMatch(pair -> pair.unpaired() > 0)) {
      text.append(" An unpaired instance was run by only one of the two, and is left out.");
    }
    List<String> few =
        Groups.distinct(pairs, pair -> pair.ratio().hasInterval() ? "" : pair.method());
    if (!few.isEmpty()) {
      text.append(" Too few instances for an interval, which needs two seeds or two cases: ")
          .append(String.join(", ", few))
          .append('.');
    }
    return text.toString();
  }

  Html html(Exhibits exhibits) throws IOException {
    if (table.isEmpty()) {
      return notice(note);
    }
    List<Html> parts = new ArrayList<>();
    parts.add(
        exhibits.shown(
            "Ranking"
                + scope
                + (byRatio ? ": geometric mean" : ": mean")
                + ", with bootstrap intervals",
            table,
            true));
    parts.add(tag("p", note));
    if (byCase.width() > 2) {
      parts.add(
          exhibits.shown(
              "Case by case"
                  + scope
                  + ": each method "
                  + (byRatio ? "over" : "behind")
                  + " the best one there",
              byCase,
              true));
    }
    if (!pairs.isEmpty()) {
      parts.add(
          exhibits.shown(
              "Paired ratios to the first" + scope + ", with Student intervals", pairs, true));
      parts.add(tag("p", pairsNote));
    }
    return all(parts);
  }

  String terminal() {
    return (table.isEmpty() ? "" : TerminalTable.of(table))
        + note
        + "\n\n"
        + (pairs.isEmpty() ? "" : TerminalTable.of(pairs) + pairsNote + "\n\n");
  }
}
