package org.splitbench.experiment.run;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.plugin.Scripting;
import org.splitbench.problem.Footprint;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/** What runs will cost, told from their problems' footprints. It serves estimates only. */
public final class CostModel {
  private static final Map<String, Footprint> MEASURED = new ConcurrentHashMap<>();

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

  static double seconds(Task task, Map<String, Footprint> known) {
    InstanceSpec spec = task.spec().instance();
    return task.expectedIterations()
        * known.computeIfAbsent(spec.key(), key -> of(spec)).iterationSeconds();
  }

  public static Workload workload(List<Task> tasks) {
    Map<String, Footprint> instances = new HashMap<>();
    DoubleSummaryStatistics runs =
        tasks.stream().mapToDouble(task -> seconds(task, instances)).summaryStatistics();
    return new Workload(
        tasks.size(),
        runs.getSum() + instances.values().stream().mapToDouble(Footprint::setUpSeconds).sum(),
        Math.max(0, runs.getMax()),
        instances.values().stream()
            .mapToDouble(size -> size.instanceBytes() + size.runBytes())
            .max()
            .orElse(0));
  }
}
