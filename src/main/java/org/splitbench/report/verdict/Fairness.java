package org.splitbench.report.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.splitbench.experiment.definition.Change;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.verdict.Reason.Plain;

/**
 * A miss counts against a paper only on evidence that no choice of ours has made. Otherwise it
 * carries the doubt, or where the choice is known to matter, it is inconclusive.
 */
final class Fairness {
  private Fairness() {}

  /** The changes and the samples are those of the finding's cells. */
  static Finding weigh(
      Finding finding, List<Change> changes, List<Sample> samples, boolean ofPaper) {
    if (!finding.isMiss()) {
      return finding;
    }
    if (changes.stream().anyMatch(change -> change.kind() == Change.Kind.GUESS)) {
      return finding.inconclusive(Plain.GUESSED);
    }
    List<Reason> doubts = new ArrayList<>(changes.stream().map(Reason.OurChoice::new).toList());
    if (samples.stream().anyMatch(Sample::isReconstructed)) {
      doubts.add(Plain.OUR_BASELINE);
    }
    if (ofPaper && Sample.runs(samples).anyMatch(Fairness::runsOnDefaults)) {
      doubts.add(Plain.OUR_DEFAULTS);
    }
    return finding.doubted(doubts);
  }

  /** Whether the experiment leaves the method's penalty to us, or all of its parameters. */
  private static boolean runsOnDefaults(RunRecord run) {
    Set<String> given = run.spec().params().keySet();
    Set<String> used = run.resolved().params().keySet();
    return given.isEmpty() ? !used.isEmpty() : used.contains("beta") && !given.contains("beta");
  }

  /**
   * The paper used one case and does not say which, so a miss tells only once we have run them all.
   */
  static Finding ofUnnamedCase(Finding finding, long run, int among) {
    return finding.isMiss() && (among == 0 || run < among)
        ? finding.inconclusive(new Reason.UnnamedCase(run, among))
        : finding;
  }

  /** Of a miss that is made of several: none, if one of them needs none. */
  static List<Reason> sharedDoubts(List<Finding> findings) {
    List<Finding> misses = findings.stream().filter(Finding::isMiss).toList();
    return misses.stream().anyMatch(miss -> miss.doubts().isEmpty())
        ? List.of()
        : misses.stream().flatMap(miss -> miss.doubts().stream()).distinct().toList();
  }
}
