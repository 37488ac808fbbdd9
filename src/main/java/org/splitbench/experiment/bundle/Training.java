package org.splitbench.experiment.bundle;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.splitbench.base.Groups;
import org.splitbench.base.InputException;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.store.FileFinder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;

/** What a tuning was trained on, which only its trials in the store record. */
final class Training {
  private Training() {}

  /**
   * The data of the winners' own trials. The store may also hold those of an earlier search, on
   * data that has since changed, so only a winner with no intact data is refused.
   */
  static List<FileRef> of(Results results, List<RunRecord> trials, FileFinder finder) {
    var tried = Groups.of(trials.stream().map(RunRecord::spec).toList(), Training::setting);
    Set<FileRef> files = new LinkedHashSet<>();
    for (String winner :
        results.rows().stream().map(row -> setting(row.run().spec())).distinct().toList()) {
      InputException fault = null;
      boolean intact = false;
      for (RunSpec trial : tried.getOrDefault(winner, List.of())) {
        try {
          trial.instance().data().values().forEach(file -> require(file, finder));
          trial.instance().data().values().forEach(file -> files.add(file.whole()));
          intact = true;
        } catch (InputException e) {
          fault = e;
        }
      }
      if (fault != null && !intact) {
        throw fault;
      }
    }
    return List.copyOf(files);
  }

  private static void require(FileRef file, FileFinder finder) {
    if (!file.isRestricted() && finder.index().find(file).isEmpty()) {
      finder.find(file);
    }
  }

  /** All that a winner has in common with its trials. */
  private static String setting(RunSpec run) {
    return run.trial(run.instance().with(Map.of(), 0), run.params(), false).key()
        + new TreeSet<>(run.instance().data().keySet());
  }
}
