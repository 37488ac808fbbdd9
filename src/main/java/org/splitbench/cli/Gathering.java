package org.splitbench.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.plan.Plan;
import org.splitbench.experiment.run.Runner;
import org.splitbench.experiment.run.Task;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.page.GrowingReport;

/**
 * Gathers each experiment's results as its last run ends, and adds it to a growing report. That is
 * done between runs, so no time is disturbed.
 */
final class Gathering {
  private final Runner runner;

  /** The keys of the runs that each experiment still lacks, by its name. */
  private final Map<String, Set<String>> waiting = new HashMap<>();

  private final List<Plan> plans;
  private final List<Results.Row> failed = Collections.synchronizedList(new ArrayList<>());

  Gathering(Runner runner, List<Plan> plans, List<Task> tasks) {
    this.runner = runner;
    this.plans = plans;
    Set<String> missing = tasks.stream().map(task -> task.spec().key()).collect(Collectors.toSet());
    plans.forEach(
        plan ->
            waiting.put(
                name(plan),
                plan.runs().stream()
                    .map(run -> run.spec().key())
                    .filter(missing::contains)
                    .collect(Collectors.toCollection(HashSet::new))));
  }

  /** Hears of each run that has been stored. */
  Consumer<RunRecord> into(GrowingReport report) {
    return run -> {
      try {
        for (Plan plan : completedBy(run)) {
          failed.addAll(runner.gather(plan));
          report.add(plan.outline());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private synchronized List<Plan> completedBy(RunRecord run) {
    if (!FileRef.isChange(run.result().error())) {
      waiting.values().forEach(keys -> keys.remove(run.key()));
    }
    List<Plan> done =
        plans.stream().filter(plan -> Set.of().equals(waiting.get(name(plan)))).toList();
    done.forEach(plan -> waiting.remove(name(plan)));
    return done;
  }

  /** Gathers the rest, and returns the runs that failed. */
  List<Results.Row> finish() throws IOException {
    for (Plan plan : plans) {
      if (waiting.containsKey(name(plan))) {
        failed.addAll(runner.gather(plan));
      }
    }
    return failed;
  }

  private static String name(Plan plan) {
    return plan.outline().name();
  }
}
