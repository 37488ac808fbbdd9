package org.splitbench.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.splitbench.base.Groups;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.definition.Study;
import org.splitbench.experiment.plan.Plan;
import org.splitbench.experiment.plan.PlannedRun;
import org.splitbench.experiment.plan.Planner;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.run.CostModel;
import org.splitbench.experiment.run.Executor;
import org.splitbench.experiment.run.Runner;
import org.splitbench.experiment.run.Task;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.Store;
import org.splitbench.experiment.stress.Stresser;
import org.splitbench.experiment.tune.Tuner;
import org.splitbench.experiment.yaml.ExperimentWriter;
import org.splitbench.report.page.GrowingReport;
import org.splitbench.report.page.Report;

/**
 * The way of every command that makes runs: plan, open the folder, run into the store, gather,
 * report.
 */
record Pipeline(
    Subcommand command,
    ProgressBar progress,
    Registry registry,
    ExecutorOptions where,
    FigureOptions figures) {
  private static final int ERRORS_SHOWN = 5;

  /** It decides which runs are timed: all, those whose times are shown, or none of the papers'. */
  enum Purpose {
    STUDY,
    REPLICATION,
    UNTIMED_REPLICATION
  }

  /** Runs the experiment that a command's options have defined. */
  int run(Invocation.Verb verb, Map<String, Object> definition, Path out) throws IOException {
    return run(List.of(plan(verb, Names.of(verb), definition)), out, Purpose.STUDY);
  }

  Plan plan(Invocation.Verb verb, String name, Map<String, Object> definition) {
    String typed = command.typed();
    Experiment experiment = ExperimentWriter.experiment(name, typed, definition);
    return new Planner(registry).plan(experiment.typedAs(verb, typed), Scale.QUICK);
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
    Planner planner = new Planner(registry);
    return experiments.stream().map(experiment -> planner.plan(experiment, scale)).toList();
  }

  int run(List<Plan> planned, Path out, Purpose purpose) throws IOException {
    boolean replication = purpose != Purpose.STUDY;
    try (Executor executor = where.executor(progress, replication);
        OutputFolder folder = new OutputFolder(out, progress)) {
      requireRoom(folder, planned);
      List<Plan> plans = new ArrayList<>();
      List<String> findings = new ArrayList<>();
      for (Plan plan : planned) {
        plans.add(afterSearch(plan, folder, executor, findings));
      }
      Runner runner = new Runner(folder, executor, progress);
      List<Task> tasks = missing(runner, plans, purpose);
      Gathering gathering = new Gathering(runner, plans, tasks);
      var growing =
          new GrowingReport(
              folder, plans.stream().map(Plan::outline).toList(), figures.formats, progress);
      boolean grows = !tasks.isEmpty() && growing.begin();
      if (grows) {
        progress.note("the report fills in as experiments finish: " + out.resolve("index.html"));
      }
      runner.executeEstimating(tasks, grows ? gathering.into(growing) : run -> {});
      List<Results.Row> failed = gathering.finish();
      Report report = written(new Report(folder, names(plans), progress, growing), replication);
      command
          .out()
          .print(
              report.summary(
                  names(planned.stream().filter(plan -> plan.stress() == null).toList())));
      findings.forEach(command.out()::println);
      command.out().println("report: " + out.resolve("index.html"));
      return complain(failed);
    }
  }

  private static List<String> names(List<Plan> plans) {
    return plans.stream().map(plan -> plan.outline().name()).toList();
  }

  /** Refuses, before any work is done, a folder in which others' files are in the way. */
  static void requireRoom(OutputFolder folder, List<Plan> plans) {
    folder.requireFree(Report.FILES);
    for (String name : names(plans)) {
      folder.requireFree(List.of(name + "/" + Results.FILE, name + "/experiment.yaml"));
    }
  }

  /** The plan of what its tuning or stress test finds, if it has one. */
  private Plan afterSearch(Plan plan, OutputFolder folder, Executor executor, List<String> findings)
      throws IOException {
    Experiment found;
    if (plan.tuning() != null) {
      found = new Tuner(registry, folder, executor, progress).tune(plan, plan.tuning());
    } else if (plan.stress() != null) {
      found = new Stresser(registry, folder, progress).search(plan, plan.stress(), findings::add);
    } else {
      return plan;
    }
    // What was found is planned anew, and must be run with the code that it was found with.
    plan.runs().stream()
        .flatMap(run -> run.spec().files())
        .distinct()
        .forEach(file -> file.requireAt(file.source()));
    return new Planner(registry.withoutGuests()).plan(found, plan.outline().scale()).madeFrom(plan);
  }

  /** The runs that the store lacks. The user is told what they will cost. */
  private List<Task> missing(Runner runner, List<Plan> plans, Purpose purpose) {
    boolean replication = purpose != Purpose.STUDY;
    List<PlannedRun> all = plans.stream().flatMap(plan -> plan.runs().stream()).toList();
    // A study that ranks by time has no result without the times, but the first command cannot
    // wait.
    List<Plan> timed =
        plans.stream()
            .filter(
                plan ->
                    purpose != Purpose.UNTIMED_REPLICATION
                        || (plan.outline().ranksTime()
                            && !Study.runsUnasked(plan.outline().name())))
            .toList();
    List<Task> tasks =
        runner.missing(
            all, replication ? timedIn(timed) : run -> true, rankedIn(timed, replication));
    String cost = tasks.isEmpty() ? "" : "; " + describe(CostModel.workload(tasks));
    progress.note(all.size() + " runs, " + tasks.size() + " to compute" + cost);
    long alone = tasks.stream().filter(Task::alone).count();
    if (alone > 0 && where.isParallel()) {
      progress.note(
          alone
              + " of them are ranked by seconds, so they are made one at a time, on this machine");
    }
    return tasks;
  }

  /** From the results that have been gathered. */
  Report report(OutputFolder folder, List<Plan> plans, boolean replication) throws IOException {
    return written(new Report(folder, names(plans), progress), replication);
  }

  private Report written(Report report, boolean replication) throws IOException {
    report.write(replication, figures.formats);
    progress.clear();
    return report;
  }

  /** A guest counts as timed, since its author has not agreed to runs side by side. */
  private static Predicate<RunSpec> timedIn(List<Plan> plans) {
    Set<String> keys = keys(plans, Outline::showsTime);
    return run ->
        run.plugin() != null || run.kind() != RunSpec.Kind.JAVA || keys.contains(run.key());
  }

  /**
   * Nearly all of a full replication has claims on times, so keeping those runs from a cluster
   * would leave it idle. There the papers' times stay contended, and are not judged.
   */
  private Predicate<RunSpec> rankedIn(List<Plan> plans, boolean replication) {
    boolean papersLeave = replication && where.isCluster();
    Set<String> keys =
        keys(plans, outline -> outline.ranksTime() && (outline.paper().isEmpty() || !papersLeave));
    return run -> !keys.isEmpty() && keys.contains(run.key());
  }

  private static Set<String> keys(List<Plan> plans, Predicate<Outline> chosen) {
    return plans.stream()
        .filter(plan -> chosen.test(plan.outline()))
        .flatMap(plan -> plan.runs().stream())
        .map(run -> run.spec().key())
        .collect(Collectors.toSet());
  }

  static String describe(CostModel.Workload estimate) {
    return "estimated %s with one job on two cores, and %s of memory"
        .formatted(
            Numbers.duration(Math.max(1, estimate.seconds())),
            Numbers.bytes(estimate.bytes() + 5e8));
  }

  private int complain(List<Results.Row> failed) {
    var byError = Groups.of(failed, row -> row.run().result().error());
    for (String error : byError.keySet().stream().limit(ERRORS_SHOWN).toList()) {
      List<Results.Row> rows = requireNonNull(byError.get(error));
      String first = rows.get(0).cell().label() + " on " + rows.get(0).cell().caseName();
      String more = rows.size() > 1 ? " and " + (rows.size() - 1) + " more runs" : "";
      command.err().println("error: " + first + more + " failed: " + error);
    }
    boolean badInput = failed.stream().allMatch(row -> row.run().caveats().badInput());
    return failed.isEmpty() ? 0 : badInput ? Main.BAD_INPUT : Main.FAILED;
  }
}
