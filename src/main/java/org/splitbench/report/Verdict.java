package org.splitbench.report;

import java.util.List;
import org.splitbench.base.Names;
import org.splitbench.experiment.Reading;
import tech.tablesaw.api.Table;

/** One published number or sentence under one reading, beside what was measured. */
public record Verdict(
    String paper,
    String artifact,
    String claim,
    Reading reading,
    String published,
    String measured,
    Kind kind,
    String reason) {
  /** The three answers. */
  public enum Kind {
    REPRODUCED,
    NOT_REPRODUCED,
    NOT_COMPARED;

    public String text() {
      return Names.of(this).replace('_', '-');
    }
  }

  static Table table(List<Verdict> verdicts) {
    return Table.create(
        "verdicts",
        Tables.text("paper", verdicts, Verdict::paper),
        Tables.text("artifact", verdicts, Verdict::artifact),
        Tables.text("claim", verdicts, Verdict::claim),
        Tables.text("reading", verdicts, v -> Names.of(v.reading)),
        Tables.text("published", verdicts, Verdict::published),
        Tables.text("measured", verdicts, Verdict::measured),
        Tables.text("verdict", verdicts, v -> v.kind.text()),
        Tables.text("reason", verdicts, Verdict::reason));
  }
}
