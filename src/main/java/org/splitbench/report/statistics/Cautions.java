package org.splitbench.report.statistics;

import java.util.List;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.store.RunRecord;

/** Where the methods of a ranking were not treated quite alike. Each text may be empty. */
final class Cautions {
  /** A shorter run can take twice as long for one pause of the machine. */
  private static final double BRIEF_SECONDS = 0.01;

  private Cautions() {}

  /** What the built-in methods were helped by, and a script beside them was not. */
  static String onAids(List<Sample> samples) {
    List<String> scripts =
        Sample.labels(samples, run -> run.isScript() && run.resolved().penalties().isEmpty());
    if (scripts.isEmpty()) {
      return "";
    }
    List<String> adapting =
        Sample.labels(
            samples,
            run ->
                !run.isScript()
                    && run.resolved().penalties().size() > 1
                    && !run.resolved().hasGrowingPenalty());
    boolean scaled =
        Sample.runs(samples).anyMatch(run -> run.resolved().equilibrated())
            && Sample.runs(samples)
                .noneMatch(run -> run.isScript() && run.resolved().equilibrated());
    return (adapting.isEmpty()
            ? ""
            : "splitbench adapted the penalty of %s, but not of %s; a script gets that from problem.penalty(), and a penalty that you give stays fixed."
                .formatted(Names.listed(adapting), Names.listed(scripts)))
        + (scaled
            ? " Only the methods in Java ran on equilibrated data; set equilibrate to on or to"
                + " off to treat all alike."
            : "");
  }

  /** Nobody needs telling that less of a cost is better. */
  static String onDirection(Metric metric, boolean byRatio) {
    return (metric.isCost()
            ? ""
            : "%s is better in %s."
                .formatted(metric.better() == Metric.Better.LOWER ? "Less" : "More", metric))
        + (byRatio || metric.isRate()
            ? ""
            : " An unsolved run counts as the worst value on its instance, made worse by its own"
                + " size.");
  }

  static String onGrids(List<Sample> samples) {
    List<String> swept = Sample.swept(samples);
    return swept.isEmpty()
        ? ""
        : "The ranking pools the grid of "
            + Names.listed(swept)
            + ": each point counts as an instance.";
  }

  static String onTimes(List<Sample> samples) {
    boolean brief = samples.stream().anyMatch(s -> s.pooled(Metric.SECONDS) < BRIEF_SECONDS);
    return onSetUp(samples)
        + (brief
            ? " Some runs take under 10 ms, so a pause of the machine can change the order; larger"
                + " instances give surer times."
            : "");
  }

  private static String onSetUp(List<Sample> samples) {
    List<String> scripts = Sample.labels(samples, RunRecord::isScript);
    if (scripts.isEmpty()) {
      return " The times leave out set-up, such as norms and factorisations.";
    }
    return scripts.size() == Groups.of(samples, s -> s.cell().label()).size()
        ? ""
        : " The time of "
            + Names.listed(scripts)
            + " includes its set-up before the first yield, while the Java methods' set-up,"
            + " such as a factorisation, is left out of theirs.";
  }
}
