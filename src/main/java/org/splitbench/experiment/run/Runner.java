package org.splitbench.experiment.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Faults;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.plan.Plan;
import org.splitbench.experiment.plan.PlannedRun;
import org.splitbench.experiment.store.Damage;
import org.splitbench.experiment.store.FinishedRun;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.experiment.store.Store;
import org.splitbench.experiment.store.StoredRun;
import org.splitbench.experiment.yaml.Vocabulary;
import org.splitbench.solve.Reference;
import org.splitbench.solve.Status;

/** Makes the runs that the store lacks, and gathers each experiment's results from it. */
public final class Runner {
  private final OutputFolder folder;
  private final Store store;
  private final Executor executor;
  private final Progress progress;

  /** What a solve has just stored need not be read back. */
  private volatile @Nullable RunRecord latest;

  public Runner(OutputFolder folder, Executor executor, Progress progress) throws IOException {
    this.folder = folder;
    this.store = new Store(folder);
    this.executor = executor;
    this.progress = progress;
  }

  /**
   * The distinct runs that are not stored yet. A failed or damaged run is made again. So is a cold
   * one, once its time is wanted, and a contended one, once its time is to be ranked.
   */
  public List<Task> missing(
      List<PlannedRun> runs, Predicate<RunSpec> timed, Predicate<RunSpec> ranked) {
    Predicate<RunSpec> warm = timed.or(ranked);
    Set<String> seen = new HashSet<>();
    Map<String, Reference> references = new HashMap<>();
    Map<String, PlannedRun> missing = new LinkedHashMap<>();
    List<String> damage = new ArrayList<>();
    for (PlannedRun run : runs) {
      String key = run.spec().key();
      if (seen.add(key)) {
        StoredRun stored = store.read(key);
        List<String> faults = stored.exists() ? stored.damage() : List.of();
        damage.addAll(faults);
        RunRecord known = faults.isEmpty() ? stored.sealed().orElse(null) : null;
        // Where a time limit may have ended it, the point before need not repeat.
        boolean orphan =
            missing.containsKey(run.spec().after()) && run.spec().stop().timeLimit() != null;
        if (known == null
            || orphan
            || !serves(known, warm.test(run.spec()), ranked.test(run.spec()))) {
          missing.put(key, run);
        }
        if (known != null
            && known.result().reference() != null
            && run.spec().reference().isComputed()) {
          references.put(run.spec().referenceKey(), known.result().reference());
        }
      }
    }
    if (!damage.isEmpty()) {
      progress.note(Damage.inBrief(damage) + "; what is damaged is computed again");
    }
    List<Task> tasks = new ArrayList<>();
    for (PlannedRun run : missing.values()) {
      String before = run.spec().after();
      Reference known = references.isEmpty() ? null : references.get(run.spec().referenceKey());
      tasks.add(
          new Task(
              run.spec(),
              known,
              run.expectedIterations(),
              warm.test(run.spec()),
              ranked.test(run.spec()),
              before.isEmpty() || missing.containsKey(before)
                  ? null
                  : store.read(before).file(FinishedRun.ITERATE)));
    }
    return Relay.paths(tasks).stream().flatMap(Runner::alike).toList();
  }

  private static boolean serves(RunRecord known, boolean timed, boolean ranked) {
    return known.status() != Status.FAILED
        && !(known.timing().cold() && timed && warmsUp())
        && !(known.timing().contended() && ranked);
  }

  /** A path is made in one go, so all of it is timed if any is. */
  private static Stream<Task> alike(List<Task> path) {
    boolean timed = path.stream().anyMatch(Task::timed);
    boolean alone = path.stream().anyMatch(Task::alone);
    return path.stream()
        .map(
            task ->
                new Task(
                    task.spec(),
                    task.reference(),
                    task.expectedIterations(),
                    timed,
                    alone,
                    task.stored()));
  }

  /** False if the user has switched the warm-up off, so that every run is cold. */
  public static boolean warmsUp() {
    return Worker.warmsUp();
  }

  /** With an estimate of the time left. */
  public void executeEstimating(List<Task> tasks, Consumer<RunRecord> listener) {
    Forecast forecast = new Forecast(tasks, executor::sideBySide);
    progress.beginSeconds(forecast.left());
    execute(
        tasks,
        listener.andThen(
            run -> {
              synchronized (forecast) {
                forecast.finish(run);
                progress.reckon(forecast.done(), forecast.left());
              }
            }));
  }

  /** A run whose files have changed since they were hashed is not stored; the others are. */
  public void execute(List<Task> tasks, Consumer<RunRecord> listener) {
    Queue<String> changes = new ConcurrentLinkedQueue<>();
    if (!tasks.isEmpty()) {
      executor.execute(
          tasks,
          run -> {
            String error = run.record().result().error();
            if (FileRef.isChange(error)) {
              changes.add(error.replace(Faults.BAD_INPUT, ""));
            } else {
              store.put(run);
              latest = run.record();
            }
            listener.accept(run.record());
          });
    }
    if (!changes.isEmpty()) {
      throw new InputException(
          "%s, so %d of %d runs were not stored; repeat the command",
          changes.element(), changes.size(), tasks.size());
    }
  }

  public RunRecord stored(RunSpec spec) {
    String key = spec.key();
    return Optional.ofNullable(latest)
        .filter(run -> run.key().equals(key))
        .or(() -> store.find(key))
        .orElseThrow(
            () -> new IllegalStateException("the run " + key + " has gone from the store"));
  }

  /** Writes the plan's results file, from stored runs, and returns the runs that failed. */
  public List<Results.Row> gather(Plan plan) throws IOException {
    boolean curves =
        plan.outline().figures().stream()
                .anyMatch(figure -> figure.kind() == FigureSpec.Kind.CURVES)
            || plan.outline().claims().stream().anyMatch(claim -> claim.rule().at() > 0);
    // A view, so that the records pass through memory one at a time.
    List<Results.Row> failed = new ArrayList<>();
    Set<String> metrics = new LinkedHashSet<>(Vocabulary.METRICS);
    boolean[] measured = {false};
    List<Results.Row> rows =
        com.google.common.collect.Lists.transform(
            plan.runs(),
            run -> {
              Results.Row row =
                  new Results.Row(
                      run.cell(), run.varied(), stored(run.spec()).as(run.spec(), curves));
              if (row.run().status() == Status.FAILED) {
                failed.add(row);
              }
              metrics.addAll(row.run().result().measures().keySet());
              measured[0] |= row.run().result().measures().containsKey(Metric.KKT.name());
              return row;
            });
    new Results(Results.FORMAT, plan.outline(), rows).write(folder);
    if (measured[0]) {
      plan.tableMetrics().forEach(name -> name.oneOf("metric", List.copyOf(metrics)));
    }
    return failed;
  }
}
