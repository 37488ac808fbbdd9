package org.splitbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.Cell;
import org.splitbench.experiment.Executor;
import org.splitbench.experiment.Experiment;
import org.splitbench.experiment.OutputFolder;
import org.splitbench.experiment.Plan;
import org.splitbench.experiment.PlannedRun;
import org.splitbench.experiment.Planner;
import org.splitbench.experiment.Registry;
import org.splitbench.experiment.Results;
import org.splitbench.experiment.RunRecord;
import org.splitbench.experiment.Runner;
import org.splitbench.experiment.Scale;
import org.splitbench.experiment.Sizing;
import org.splitbench.experiment.Store;
import org.splitbench.experiment.Task;
import org.splitbench.experiment.Tuner;
import org.splitbench.experiment.Tuning;
import org.splitbench.report.Report;

/** What run, replicate, sweep and tune share: make the missing runs, gather, report. */
final class Pipeline {
  private static final int ERRORS_SHOWN = 5;

  private final Subcommand command;
  private final ProgressBar progress;
  private final Registry registry;
  private final ExecutorOptions where;
  private final Planner planner;

  Pipeline(Subcommand command, ProgressBar progress, Registry registry, ExecutorOptions where) {
    this.command = command;
    this.progress = progress;
    this.registry = registry;
    this.where = where;
    planner = new Planner(registry);
  }

  /** All files are checked before anything runs. */
  List<Plan> plan(List<Experiment> experiments, Scale scale) {
    Set<String> names = new HashSet<>(Set.of(Store.FOLDER));
    for (Experiment experiment : experiments) {
      if (!names.add(experiment.name())) {
        throw new InputException(
            "%s: its results would go to the folder '%s', which is taken; rename the file",
            experiment.file(), experiment.name());
      }
    }
    return experiments.stream().map(experiment -> planner.plan(experiment, scale)).toList();
  }

  int run(List<Plan> planned, Path out, boolean replication) throws IOException {
    List<String> names = planned.stream().map(plan -> plan.outline().name()).toList();
    try (Executor executor = where.executor(progress);
        OutputFolder folder = new OutputFolder(out, progress)) {
      folder.requireFree(Report.FILES);
      folder.requireFree(
          names.stream()
              .flatMap(name -> Stream.of(name + "/" + Results.FILE, name + "/experiment.yaml"))
              .toList());
      List<Plan> plans = new ArrayList<>();
      for (Plan plan : planned) {
        Tuning tuning = plan.tuning();
        plans.add(
            tuning == null
                ? plan
                : new Planner(registry.withoutGuests())
                    .plan(
                        new Tuner(registry, folder, executor, progress).tune(plan, tuning),
                        plan.outline().scale()));
      }
      Runner runner = new Runner(folder, executor, progress);
      List<PlannedRun> all = plans.stream().flatMap(plan -> plan.runs().stream()).toList();
      List<Task> tasks = runner.missing(all);
      progress.note(
          all.size()
              + " runs, "
              + tasks.size()
              + " to compute"
              + (tasks.isEmpty() ? "" : "; " + describe(Sizing.estimate(tasks))));
      runner.execute(tasks);
      List<Results.Row> failed = new ArrayList<>();
      for (Plan plan : plans) {
        failed.addAll(runner.gather(plan));
      }
      Report report = new Report(folder);
      report.write(replication, progress);
      progress.clear();
      command.out().print(report.summary(names));
      command.out().println("report: " + out.resolve("index.html"));
      return complain(failed);
    }
  }

  static String describe(Sizing.Estimate estimate) {
    return "estimated "
        + Numbers.duration(Math.max(1, estimate.seconds()))
        + " with one job on two cores, and "
        + Numbers.bytes(estimate.bytes() + 5e8)
        + " of memory";
  }

  private int complain(List<Results.Row> failed) {
    Map<String, Long> counts =
        failed.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.run().error(), LinkedHashMap::new, Collectors.counting()));
    counts.entrySet().stream()
        .limit(ERRORS_SHOWN)
        .forEach(
            error -> {
              Cell first =
                  failed.stream()
                      .filter(row -> row.run().error().equals(error.getKey()))
                      .findFirst()
                      .orElseThrow()
                      .cell();
              command
                  .err()
                  .println(
                      "error: "
                          + first.label()
                          + " on "
                          + first.caseName()
                          + (error.getValue() > 1
                              ? " and " + (error.getValue() - 1) + " more runs"
                              : "")
                          + " failed: "
                          + error.getKey());
            });
    return failed.isEmpty()
        ? 0
        : counts.keySet().stream().allMatch(error -> error.startsWith(RunRecord.BAD_INPUT))
            ? Main.BAD_INPUT
            : Main.FAILED;
  }
}
