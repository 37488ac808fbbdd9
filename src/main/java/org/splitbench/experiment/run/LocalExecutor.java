package org.splitbench.experiment.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.store.FinishedRun;
import org.splitbench.linalg.kernel.Team;
import org.splitbench.solve.Reference;

/**
 * Runs on this machine's threads. Tasks come grouped by instance, so each instance is built once,
 * shared, and freed after its last run. A task waits while the estimates of those under way leave
 * it no room in the memory budget; one alone always runs.
 */
public final class LocalExecutor implements Executor {
  private final int jobs;
  private final int sharedJobs;
  private final double budget;
  private final Progress progress;

  /**
   * Timed runs are made so many jobs at a time, unless they must be alone. What may share the cores
   * is done first.
   */
  public LocalExecutor(int jobs, int untimedJobs, double budgetBytes, Progress progress) {
    if (jobs < 1 || jobs > 1024) {
      throw new InputException("--jobs must be from 1 to 1024, but is %d", jobs);
    }
    this.jobs = jobs;
    this.sharedJobs = Math.max(jobs, untimedJobs);
    this.budget = budgetBytes;
    this.progress = progress;
  }

  @Override
  public void execute(List<Task> tasks, Consumer<FinishedRun> sink) {
    deal(
        sharedJobs > 1 ? afterSharedWork(tasks, sink) : tasks,
        1,
        (worker, turn) -> make(worker, turn, sink));
  }

  private static void make(Worker worker, Schedule.Turn turn, Consumer<FinishedRun> sink) {
    Relay relay = new Relay(turn.tasks());
    for (Task task : turn.tasks()) {
      sink.accept(relay.run(worker, task, () -> turn.group().loaded(task.spec().instance())));
    }
  }

  @Override
  public int sideBySide(Task task) {
    return isAlone(task) ? 1 : sharedJobs;
  }

  private boolean isAlone(Task task) {
    return task.alone() || (task.timed() && jobs == 1);
  }

  /** Makes the runs that may share the cores and the others' optima, and returns those others. */
  private List<Task> afterSharedWork(List<Task> tasks, Consumer<FinishedRun> sink) {
    Set<String> asked = new HashSet<>();
    List<Task> first = new ArrayList<>();
    for (Task task : tasks) {
      if (!isAlone(task) || (task.needsReference() && asked.add(task.spec().referenceKey()))) {
        first.add(task);
      }
    }
    Map<String, Reference> found = new ConcurrentHashMap<>();
    deal(
        first,
        sharedJobs,
        (worker, turn) -> {
          if (!isAlone(turn.tasks().get(0))) {
            make(worker, turn, sink);
            return;
          }
          for (Task task : turn.tasks()) {
            InstanceSpec instance = task.spec().instance();
            worker
                .reference(task, () -> turn.group().loaded(instance))
                .ifPresent(optimum -> found.put(task.spec().referenceKey(), optimum));
          }
        });
    return tasks.stream()
        .filter(this::isAlone)
        .map(task -> task.knowing(found.get(task.spec().referenceKey())))
        .toList();
  }

  private void deal(List<Task> tasks, int most, BiConsumer<Worker, Schedule.Turn> job) {
    try (Schedule schedule = new Schedule(tasks, budget)) {
      deal(schedule, Math.min(most, Relay.paths(tasks).size()), job);
    }
  }

  private void deal(Schedule schedule, int threads, BiConsumer<Worker, Schedule.Turn> job) {
    Worker worker = new Worker(FileRef::source, threads > 1, progress);
    if (threads <= 1) {
      work(schedule, turn -> job.accept(worker, turn));
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Runnable alone =
          () -> {
            Team.workAlone(true);
            work(schedule, turn -> job.accept(worker, turn));
          };
      var started = Stream.generate(() -> CompletableFuture.runAsync(alone, pool)).limit(threads);
      CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  private static void work(Schedule schedule, Consumer<Schedule.Turn> job) {
    for (Schedule.Turn turn = schedule.take(); turn != null; turn = schedule.take()) {
      boolean done = false;
      try {
        job.accept(turn);
        done = true;
      } finally {
        schedule.release(turn, done);
      }
    }
  }
}
