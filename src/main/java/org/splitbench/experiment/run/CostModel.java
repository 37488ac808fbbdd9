package org.splitbench.experiment.run;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Groups;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.plugin.Scripting;
import org.splitbench.problem.Footprint;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/** What runs will cost, told from their problems' footprints. It serves estimates only. */
public final class CostModel {
  private static final Map<String, Footprint> MEASURED = new ConcurrentHashMap<>();

  static final double LEAST_SECONDS = 0.002;
  private static final double WARM_UP_SECONDS = 1;
  private static final int REFERENCE_ITERATIONS = 1000;

  private CostModel() {}

  /** Where the problem does not tell, one instance is built for all seeds. */
  public static Footprint of(InstanceSpec spec) {
    try {
      Footprint told = told(Scripting.problem(spec, FileRef::source), spec, FileRef::source);
      return told != null
          ? told
          : MEASURED.computeIfAbsent(spec.with(spec.data(), 0).key(), key -> measured(spec));
    } catch (RuntimeException | Error e) {
      // The run will report it.
      return Footprint.dense(0);
    }
  }

  static @Nullable Footprint told(
      Problem problem, InstanceSpec spec, Function<FileRef, Source> locator) {
    double bytes =
        spec.training().values().stream()
            .flatMap(file -> locator.apply(file).files().stream())
            .distinct()
            .mapToDouble(file -> (double) file.toFile().length())
            .sum();
    return problem.footprint(Problems.settings(problem, spec.set(), List.of()), bytes);
  }

  private static Footprint measured(InstanceSpec spec) {
    try (LoadedInstance loaded = new LoadedInstance(spec, FileRef::source)) {
      return loaded.footprint();
    }
  }

  /**
   * The time of all the tasks on one worker, the longest of them, and the most memory that one
   * needs.
   */
  public record Workload(int runs, double seconds, double longestRun, double bytes) {}

  /** The seconds of a run, and of the work that it is the first to need. */
  record Cost(double run, double setUp) {
    double seconds() {
      return run + setUp;
    }
  }

  /** By the runs' keys. */
  static Map<String, Cost> costs(List<Task> tasks) {
    Map<String, Footprint> sizes = new HashMap<>();
    Set<String> prepared = new HashSet<>();
    Map<String, Cost> costs = new HashMap<>();
    for (Task task : tasks) {
      RunSpec spec = task.spec();
      Footprint size = sizes.computeIfAbsent(spec.instance().key(), key -> of(spec.instance()));
      double run =
          Math.min(task.expectedIterations() * size.iterationSeconds(), spec.stop().seconds());
      double setUp = prepared.add(spec.instance().family()) ? size.setUpSeconds() : 0;
      double reference =
          task.needsReference() && prepared.add(spec.referenceKey())
              ? Math.min(
                  REFERENCE_ITERATIONS * size.iterationSeconds(),
                  spec.reference().isBrief() ? 0.5 : 10)
              : 0;
      boolean warms = task.timed() && Worker.warmsUp() && prepared.add(Worker.warmedAs(spec));
      costs.put(
          spec.key(),
          new Cost(LEAST_SECONDS + run, setUp + reference + (warms ? WARM_UP_SECONDS : 0)));
    }
    return costs;
  }

  public static Workload workload(List<Task> tasks) {
    DoubleSummaryStatistics runs =
        costs(tasks).values().stream().mapToDouble(Cost::seconds).summaryStatistics();
    return new Workload(
        tasks.size(),
        runs.getSum(),
        Math.max(0, runs.getMax()),
        Groups.of(tasks, task -> task.spec().instance().key()).values().stream()
            .map(own -> of(own.get(0).spec().instance()))
            .mapToDouble(size -> size.instanceBytes() + size.runBytes())
            .max()
            .orElse(0));
  }
}
