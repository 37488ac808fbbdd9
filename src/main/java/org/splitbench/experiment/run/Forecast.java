package org.splitbench.experiment.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Status;

/**
 * The seconds that some tasks have taken and will take. The {@link CostModel} can be off by a
 * factor of ten for one method, so each finished run corrects it for the runs of its kind.
 */
final class Forecast {
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<List<Object>, Kind> kinds = new HashMap<>();
  private final Set<String> loaded = new HashSet<>();

  /** So that one slow run does not set the pace for every other kind. */
  private final double trusted;

  private double modelled;
  private double done;

  private record Entry(Kind kind, CostModel.Cost cost, int sideBySide) {}

  /** The runs of one method with one set of parameters, on instances of one size. */
  private static final class Kind {
    double setUpLeft;
    double runsLeft;
    double modelled;
    double taken;
  }

  /** The function tells how many tasks are made at once where that one is. */
  Forecast(List<Task> tasks, ToIntFunction<Task> sideBySide) {
    Map<String, CostModel.Cost> costs = CostModel.costs(tasks);
    for (Task task : tasks) {
      RunSpec spec = task.spec();
      int jobs = Math.min(tasks.size(), sideBySide.applyAsInt(task));
      CostModel.Cost cost = requireNonNull(costs.get(spec.key()));
      List<Object> alike =
          List.of(spec.instance().problem(), spec.method(), spec.params(), spec.stop(), cost.run());
      Kind kind = kinds.computeIfAbsent(alike, key -> new Kind());
      kind.setUpLeft += cost.setUp() / jobs;
      kind.runsLeft += cost.run() / jobs;
      entries.put(spec.key(), new Entry(kind, cost, jobs));
    }
    trusted = kinds.values().stream().mapToDouble(one -> one.setUpLeft + one.runsLeft).sum() / 10;
  }

  void finish(RunRecord run) {
    Entry entry = entries.remove(run.key());
    if (entry == null) {
      return;
    }
    RunRecord.SetUp before = run.timing().setup();
    double seconds = run.status() == Status.FAILED ? 0 : run.timing().seconds();
    double taken = CostModel.LEAST_SECONDS + seconds + before.offClock();
    double setUp = before.method() + before.warmUp();
    if (loaded.add(run.spec().instance().key())) {
      setUp += before.instance() + before.reference();
    }
    entry.kind.setUpLeft -= entry.cost.setUp() / entry.sideBySide;
    entry.kind.runsLeft -= entry.cost.run() / entry.sideBySide;
    entry.kind.modelled += entry.cost.run();
    entry.kind.taken += taken;
    modelled += entry.cost.seconds() / entry.sideBySide;
    done += (taken + setUp) / entry.sideBySide;
  }

  double done() {
    return done;
  }

  double left() {
    double usual = trusted == 0 ? 1 : (done + trusted) / (modelled + trusted);
    double left = 0;
    for (Kind kind : kinds.values()) {
      left += kind.setUpLeft * usual;
      left += kind.runsLeft * (kind.modelled > 0 ? kind.taken / kind.modelled : usual);
    }
    return Math.max(0, left);
  }
}
