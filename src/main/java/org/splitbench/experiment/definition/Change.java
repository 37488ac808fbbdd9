package org.splitbench.experiment.definition;

import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.Names;

/**
 * A departure from a paper's text. Empty lists mean "all that there are".
 *
 * @param brief a few words for it, to stand beside a verdict; or empty
 */
public record Change(
    Kind kind,
    String text,
    List<String> readings,
    List<String> methods,
    List<String> cases,
    List<String> metrics,
    String brief) {
  public Change {
    metrics = Objects.requireNonNullElse(metrics, List.of());
    brief = Objects.requireNonNullElse(brief, "");
  }

  /** From the mildest to the strongest. */
  public enum Kind {
    /** Fills a gap. */
    ASSUMPTION,
    /** Fills a gap, where another value would turn the outcome. */
    GUESS,
    /** Mends a misprint. */
    CORRECTION,
    /** Was chosen because it matches the published numbers. */
    FIT,
    /** Is ours, and not the paper's. */
    PROPOSITION
  }

  public boolean touches(Condition cell, String metric) {
    return (readings.isEmpty() || readings.contains(Names.of(cell.reading())))
        && (methods.isEmpty() || methods.contains(cell.label()))
        && (cases.isEmpty() || cases.contains(cell.caseName()))
        && (metrics.isEmpty() || metrics.contains(metric));
  }

  public String describe() {
    return Names.of(kind) + ": " + text;
  }

  /** It continues "not reproduced, on". */
  public String inBrief() {
    return brief.isEmpty()
        ? "our " + Names.of(kind) + " (" + StringUtils.abbreviate(text, "…", 70) + ")"
        : brief;
  }
}
