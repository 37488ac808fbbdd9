package org.splitbench.report.table;

import org.splitbench.experiment.definition.Explanation.Conclusion;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.text.Html;
import org.splitbench.report.verdict.Tally;

/** A conclusion in words, and what it rests on. */
record ConclusionCell(Conclusion conclusion, String words, String grounds) implements Cell {
  static ConclusionCell of(Tally tally) {
    return new ConclusionCell(tally.conclusion(), tally.verdict(), tally.counts());
  }

  @Override
  public Label text() {
    return Label.of(words + " (" + grounds + ")");
  }

  @Override
  public Html html() {
    return Html.spaced(
        Html.tag("span", words).styled(conclusion.text().replace(' ', '-')),
        Html.tag("small", grounds));
  }
}
