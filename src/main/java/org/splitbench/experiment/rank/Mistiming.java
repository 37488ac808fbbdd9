package org.splitbench.experiment.rank;

import java.util.List;
import org.splitbench.base.Metric;
import org.splitbench.experiment.store.RunRecord;

/** Whether some times were taken beside other work, or without a warm-up. */
public record Mistiming(boolean contended, boolean cold) {
  /** Neither, unless the metric is a time. */
  public static Mistiming of(List<RunRecord> runs, Metric metric) {
    return new Mistiming(
        metric.isTime() && runs.stream().anyMatch(run -> run.timing().contended()),
        metric.isTime() && runs.stream().anyMatch(run -> run.timing().cold()));
  }

  /** One such time spoils all, since ranking the rest would leave out instances or rivals. */
  public boolean spoils() {
    return contended || cold;
  }

  /** Why the times are not compared, and what to do; or empty, if they may be. */
  public String describe() {
    if (!spoils()) {
      return "";
    }
    return "Times are not compared, since some %s. To time those runs anew, run an experiment file that asks for this comparison, or replicate with --timed%s%s."
        .formatted(
            contended ? "were contended" + (cold ? " or not warmed up" : "") : "were not warmed up",
            contended ? " and without --master" : "",
            cold ? ", and do not set splitbench.warmup to 0" : "");
  }

  /** For times that are shown all the same; empty if they are sound. */
  public String caution() {
    return (contended ? "These times are contended: other runs shared the machine. " : "")
        + (cold ? "These times are cold: they include compiling." : "");
  }
}
