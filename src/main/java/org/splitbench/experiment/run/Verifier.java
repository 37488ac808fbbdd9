package org.splitbench.experiment.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.store.BundleIndex;
import org.splitbench.experiment.store.Damage;
import org.splitbench.experiment.store.FileFinder;
import org.splitbench.experiment.store.FinishedRun;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.linalg.kernel.Team;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/**
 * Makes stored runs again from their recorded definitions, and says what differs. It stores
 * nothing.
 */
public final class Verifier {
  private Verifier() {}

  /** The differences decide; the changes of environment may explain them. */
  public record Findings(
      int runs, List<String> differences, List<String> environment, List<String> notes) {}

  public static Findings verify(Path root, Executor executor, Progress progress)
      throws IOException {
    List<String> differences =
        Collections.synchronizedList(new ArrayList<>(OutputFolder.changes(root)));
    List<Results> experiments = readable(root, differences);
    differences.addAll(Damage.behind(root, experiments));
    List<String> notes = new ArrayList<>();
    // Of the runs that are in no results, only a tuning's trials have had a part in a report.
    boolean tuned = experiments.stream().anyMatch(Results::isTuned);
    for (String line : Damage.elsewhere(root, experiments)) {
      (tuned ? differences : notes).add(line + "; it is in no results here, and may be deleted");
    }
    List<RunRecord> runs =
        experiments.stream()
            .flatMap(results -> results.rows().stream())
            .map(Results.Row::run)
            .toList();
    if (experiments.isEmpty()) {
      return new Findings(0, differences, List.of(), notes);
    }
    FileFinder finder;
    try {
      finder = new FileFinder(root, notes::add);
    } catch (InputException e) {
      differences.add(e.getMessage() + "; no run was made again");
      return new Findings(0, differences, List.of(), notes);
    }
    try (finder) {
      return again(runs, finder, executor, progress, differences, notes);
    }
  }

  private static Findings again(
      List<RunRecord> runs,
      FileFinder finder,
      Executor executor,
      Progress progress,
      List<String> differences,
      List<String> notes) {
    Set<FileRef> unusable = unusable(runs, finder, differences);
    Map<String, RunRecord> stored = new HashMap<>();
    Map<FileRef, FileRef> code = new HashMap<>();
    List<Task> tasks = new ArrayList<>();
    Map<String, String> newKeys = new HashMap<>();
    for (RunRecord run : runs) {
      if (run.spec().files().map(FileRef::whole).noneMatch(unusable::contains)
          && (run.spec().after().isEmpty() || newKeys.containsKey(run.spec().after()))) {
        // What was recorded is unchanged. A new file beside a script shows in the numbers, if at
        // all.
        RunSpec spec =
            untimed(run)
                .withData(finder::find)
                .withCode(file -> code.computeIfAbsent(finder.find(file), FileRef::withNewcomers));
        // A key holds the code's hash, so a warm path is linked anew.
        spec =
            spec.after().isEmpty()
                ? spec
                : spec.following(requireNonNull(newKeys.get(spec.after())));
        newKeys.put(run.key(), spec.key());
        if (stored.putIfAbsent(spec.key(), run) == null) {
          boolean alone = dependsOnThreads(run) && threads(run) > 1;
          tasks.add(new Task(spec, null, run.result().iterations(), false, alone));
        }
      }
    }
    Set<String> environment = Collections.synchronizedSet(new TreeSet<>());
    progress.begin(tasks.size());
    execute(
        executor,
        tasks,
        task -> requireNonNull(stored.get(task.spec().key())),
        again -> {
          RunRecord before = requireNonNull(stored.get(again.record().key()));
          String error = again.record().result().error();
          List<String> changed =
              error.isEmpty() || before.status() == Status.FAILED
                  ? changes(before, again.record())
                  : List.of("it fails now: " + error);
          if (!changed.isEmpty()) {
            InstanceSpec instance = before.spec().instance();
            String run =
                before.spec().method() + " on " + instance.problem() + ", seed " + instance.seed();
            differences.add(run + " (run " + before.key() + "): " + String.join("; ", changed));
          }
          environment.addAll(changes(environment(before), environment(again.record())));
          progress.advance(1);
        });
    return new Findings(tasks.size(), differences, List.copyOf(environment), notes);
  }

  /** A program's last bits may depend on the threads of its BLAS, as ours do not. */
  private static boolean dependsOnThreads(RunRecord run) {
    return run.isScript() || run.isCommand();
  }

  private static int threads(RunRecord run) {
    return run.provenance().environment().threads();
  }

  /** A program that had one thread, as under --jobs, gets one again. */
  private static void execute(
      Executor executor,
      List<Task> tasks,
      Function<Task, RunRecord> stored,
      Consumer<FinishedRun> sink) {
    List<Task> single = new ArrayList<>();
    List<Task> others = new ArrayList<>();
    for (List<Task> path : Relay.paths(tasks)) {
      RunRecord first = stored.apply(path.get(0));
      (dependsOnThreads(first) && threads(first) == 1 ? single : others).addAll(path);
    }
    executor.execute(others, sink);
    if (!single.isEmpty()) {
      Team.workAlone(true);
      try {
        executor.execute(single, sink);
      } finally {
        Team.workAlone(false);
      }
    }
  }

  /** Time does not repeat, so the iterations that a run made stand in for its limit. */
  private static RunSpec untimed(RunRecord run) {
    Stop stop = run.spec().stop();
    if (run.isCommand() || run.status() == Status.FAILED) {
      return run.spec();
    }
    boolean cut = run.status() == Status.TIME_LIMIT;
    return run.spec()
        .until(
            new Stop(
                stop.rule(), stop.tol(), cut ? run.result().iterations() : stop.maxIterations()));
  }

  private static List<String> changes(RunRecord before, RunRecord now) {
    Map<String, Object> stored = numbers(before);
    // Other code may find the optimum by another method. No step of the run depends on its last
    // digits.
    boolean otherCode =
        !before.provenance().environment().code().equals(now.provenance().environment().code());
    if (otherCode && Math.abs(before.optimum() - now.optimum()) <= 1e-9 * Math.abs(now.optimum())) {
      stored.remove("reference");
    }
    if (before.status() == Status.TIME_LIMIT && !before.isCommand()) {
      stored.remove("status");
    }
    return changes(stored, numbers(now));
  }

  /** One damaged results file does not keep the others from being checked. */
  private static List<Results> readable(Path root, List<String> differences) {
    List<Path> files;
    try {
      files = Results.files(root);
    } catch (InputException e) {
      if (differences.isEmpty()) {
        throw e;
      }
      return List.of();
    }
    return files.stream().flatMap(file -> Results.read(file, differences::add).stream()).toList();
  }

  private static Set<FileRef> unusable(
      List<RunRecord> runs, FileFinder finder, List<String> differences) {
    List<FileRef> needed =
        runs.stream().flatMap(run -> run.spec().files()).map(FileRef::whole).distinct().toList();
    Set<FileRef> unusable = new HashSet<>();
    Set<String> faults = new LinkedHashSet<>();
    for (FileRef file : needed) {
      try {
        finder.find(file);
      } catch (InputException e) {
        unusable.add(file);
        faults.add(e.getMessage() + "; the runs that need it were not made again");
      }
    }
    // A bundle also holds what a tuning was trained on.
    for (BundleIndex.Input input : finder.index().inputs()) {
      try {
        if (!needed.contains(input.file())) {
          finder.check(input);
        }
      } catch (InputException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    differences.addAll(faults);
    return unusable;
  }

  private static Map<String, ?> environment(RunRecord run) {
    return Json.GSON.toJsonTree(run.provenance().environment()).getAsJsonObject().asMap();
  }

  private static Map<String, Object> numbers(RunRecord run) {
    Map<String, Object> numbers = new LinkedHashMap<>();
    numbers.put("status", Names.of(run.status()));
    numbers.put(Metric.ITERATIONS.name(), run.result().iterations());
    numbers.put(Metric.OBJECTIVE.name(), run.result().objective());
    numbers.put(
        "reference", run.result().reference() == null ? "none" : run.result().reference().value());
    numbers.putAll(run.result().measures());
    numbers.put("the trace's checksum", run.result().digest());
    return numbers;
  }

  private static List<String> changes(Map<String, ?> before, Map<String, ?> now) {
    return before.keySet().stream()
        .filter(key -> !Objects.equals(before.get(key), now.get(key)))
        .map(key -> key + " was " + before.get(key) + ", is " + now.get(key))
        .toList();
  }
}
