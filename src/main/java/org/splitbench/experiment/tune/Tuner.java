package org.splitbench.experiment.tune;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Progress;
import org.splitbench.data.format.Csv;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.plan.Plan;
import org.splitbench.experiment.plan.PlannedRun;
import org.splitbench.experiment.plan.Tuning;
import org.splitbench.experiment.plan.Varied;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Scoring;
import org.splitbench.experiment.rank.Standing;
import org.splitbench.experiment.run.Executor;
import org.splitbench.experiment.run.LoadedInstance;
import org.splitbench.experiment.run.Runner;
import org.splitbench.experiment.store.Derivation;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Draws;
import org.splitbench.model.State;
import org.splitbench.model.Variable;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Theory;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Tunes every method of a plan on every case with the same budget, on training instances that the
 * plan does not contain. The winners come back as an experiment on the plan's own instances.
 */
public final class Tuner {
  /** Training seeds lie above every seed that an experiment can name. */
  private static final long FIRST_TRAINING_SEED = 1L << 32;

  /** What a setting pays for each premise that it fails: far above the logarithm of any cost. */
  private static final double OUTSIDE = 100;

  private final Registry registry;
  private final Runner runner;
  private final OutputFolder folder;
  private final Progress progress;

  public Tuner(Registry registry, OutputFolder folder, Executor executor, Progress progress)
      throws IOException {
    this.registry = registry;
    this.runner = new Runner(folder, executor, Progress.SILENT);
    this.folder = folder;
    this.progress = progress;
  }

  /** Writes tuned.yaml and search.csv in the experiment's folder. */
  public Experiment tune(Plan plan, Tuning tuning) throws IOException {
    Outline outline = plan.outline();
    Map<Condition, List<PlannedRun>> cells = Groups.of(plan.runs(), PlannedRun::cell);
    plan.runs().forEach(run -> requireTunable(run, tuning.metric()));
    cells.values().forEach(runs -> requireOwnTest(runs.get(0), tuning, outline.metrics()));
    cells.values().forEach(runs -> requireOtherInstances(runs.get(0), tuning));
    if (tuning.isByTime()) {
      if (!Runner.warmsUp()) {
        throw new InputException(
            "tuning by seconds needs warmed-up runs, but splitbench.warmup is 0");
      }
      progress.note(
          "tuning by seconds, one run at a time on this machine. " + Winners.UNREPEATABLE);
    }
    if (Groups.of(plan.runs(), run -> run.cell().caseName()).values().stream()
        .anyMatch(runs -> runs.stream().map(run -> run.spec().stop()).distinct().count() > 1)) {
      throw new InputException(
          "tuning needs one stopping rule and time limit for all the methods of a case; obj_err"
              + " suits any method");
    }
    Table log =
        Table.create(
            "search",
            StringColumn.create("case"),
            StringColumn.create("method"),
            IntColumn.create("trial"),
            StringColumn.create("params"),
            DoubleColumn.create("cost"));
    Winners winners = new Winners(outline, tuning);
    progress.begin((double) cells.size() * tuning.budget());
    for (List<PlannedRun> runs : cells.values()) {
      Condition cell = runs.get(0).cell();
      RunSpec spec = runs.get(0).spec();
      progress.describe("tuning " + cell.label() + " on " + cell.caseName());
      // Fewer iterations of such a method are no gain.
      boolean sweeps =
          tuning.metric().equals(Metric.ITERATIONS)
              && (registry.method(spec).stepsEntryByEntry()
                  || trials(spec, Map.of(), tuning, outline).get(0).caveats().countsBatches());
      if (sweeps) {
        progress.note(
            cell.label()
                + " keeps its defaults, since its iterations say nothing of its speed; tune it by"
                + " seconds");
      }
      List<Varied> free =
          registry.method(spec).parameters().stream()
              .filter(p -> !sweeps && p.range().isPresent() && !spec.params().containsKey(p.name()))
              .map(Varied::declared)
              .toList();
      if (free.isEmpty()) {
        winners.untuned(cell, sweeps);
      }
      List<Tried> made = new ArrayList<>();
      List<Search.Tried> trials =
          new Search(
                  free,
                  params -> {
                    made.add(trial(spec, params, tuning, outline));
                    return made.get(made.size() - 1).cost;
                  })
              .fromDefaults(tuning.budget());
      for (int i = 0; i < trials.size(); i++) {
        log.stringColumn(0).append(cell.caseName());
        log.stringColumn(1).append(cell.label());
        log.intColumn(2).append(i + 1);
        log.stringColumn(3)
            .append(Joiner.on("; ").withKeyValueSeparator("=").join(trials.get(i).params()));
        log.doubleColumn(4).append(trials.get(i).cost());
      }
      choose(runs, made, winners);
    }
    String text = winners.yaml();
    folder.write(outline.name() + "/search.csv", out -> Csv.write(log, true, out));
    folder.write(outline.name() + "/tuned.yaml", text.getBytes(UTF_8));
    return new Experiment(outline.name(), "tuned.yaml", folder.root(), outline.command(), text);
  }

  /** A setting, with its mean score, and the statuses of its training runs. */
  private record Tried(
      Map<String, String> params,
      double cost,
      boolean admitted,
      boolean arrived,
      List<Status> endings) {}

  /** Only a setting that has reached the target can win. */
  private void choose(List<PlannedRun> runs, List<Tried> trials, Winners winners) {
    Condition cell = runs.get(0).cell();
    List<Tried> admitted = trials.stream().filter(Tried::admitted).toList();
    if (admitted.isEmpty()) {
      progress.note(winners.leaveOut(cell));
      return;
    }
    Optional<Tried> best =
        admitted.stream().filter(Tried::arrived).min(Comparator.comparingDouble(Tried::cost));
    Map<String, String> params = best.orElse(admitted.get(0)).params;
    if (best.isEmpty()) {
      List<Status> endings = admitted.stream().flatMap(trial -> trial.endings.stream()).toList();
      progress.note(winners.none(cell, endings, params.isEmpty()));
    }
    winners.add(runs, with(runs.get(0).spec().params(), params));
  }

  private static void requireOwnTest(PlannedRun run, Tuning tuning, OwnMetrics metrics) {
    boolean tested =
        Stream.of(Metric.TEST_LOSS, Metric.TEST_ACCURACY)
            .anyMatch(one -> metrics.uses(tuning.metric().name(), one));
    if (tested
        && !run.spec().instance().test().isEmpty()
        && tuning.data().keySet().stream().noneMatch(name -> name.startsWith(InstanceSpec.TEST))) {
      throw new InputException(
          "case '%s' would be tuned on the held-out files that it is scored on; give others under"
              + " tune: test:",
          run.cell().caseName());
    }
  }

  /** A final figure can be compared after any rule, and a cost only at one accuracy. */
  private static void requireTunable(PlannedRun run, Metric metric) {
    RunSpec spec = run.spec();
    if ((metric.isCost() && !List.of(Stop.Rule.KKT, Stop.Rule.OBJ_ERR).contains(spec.stop().rule()))
        || !run.varied().isEmpty()
        || spec.kind() == RunSpec.Kind.COMMAND
        || run.cell().reading() != Reading.PRINTED) {
      throw new InputException(
          "tuning a cost needs the stopping rule kkt or obj_err, so that all methods reach one"
              + " accuracy, and tuning takes no grid, readings or external commands");
    }
  }

  private static void requireOtherInstances(PlannedRun run, Tuning tuning) {
    InstanceSpec own = run.spec().instance();
    if (!run.seeded().isEmpty() && tuning.data().isEmpty()) {
      throw new InputException(
          "case '%s' is scored on a file for each seed; give others to train on, under tune: data:",
          run.cell().caseName());
    }
    if (!own.training().isEmpty()
        && training(run.spec(), tuning).equals(own.training())
        && fingerprint(own).equals(fingerprint(own.with(own.training(), FIRST_TRAINING_SEED)))) {
      throw new InputException(
          tuning.data().isEmpty()
              ? "case '%s' is read from files, so every seed is the same instance; in an experiment"
                  + " file, give other files to train on, under tune: data:"
              : "case '%s' would be scored on the files that it is trained on; give others under"
                  + " tune: data:",
          run.cell().caseName());
    }
  }

  /** The objective and the residual at one random point, which tell instances apart. */
  private static List<Double> fingerprint(InstanceSpec spec) {
    try (LoadedInstance loaded = new LoadedInstance(spec, FileRef::source)) {
      return Arena.scoped(
          () -> {
            State state = State.of(loaded.instance().model());
            state.blocks().stream()
                .map(Variable::value)
                .forEach(v -> v.set(new Draws(0).uniform(v.size())));
            return List.of(loaded.instance().objective(state), state.residualNorm());
          });
    }
  }

  private static Map<String, FileRef> training(RunSpec spec, Tuning tuning) {
    return spec.instance().training().isEmpty()
        ? Map.of()
        : with(spec.instance().training(), tuning.data());
  }

  /** The runs of one setting on the training instances. */
  private List<RunRecord> trials(
      RunSpec spec, Map<String, String> params, Tuning tuning, Outline outline) {
    boolean measured = outline.metrics().uses(tuning.metric().name(), Metric.OBJ_ERR);
    List<RunSpec> trials = new ArrayList<>();
    for (int i = 0; i < tuning.seeds(); i++) {
      InstanceSpec instance = spec.instance().with(training(spec, tuning), FIRST_TRAINING_SEED + i);
      trials.add(spec.trial(instance, with(spec.params(), params), measured));
    }
    Condition nowhere = new Condition(Reading.PRINTED, "", "", "", false);
    runner.executeEstimating(
        runner.missing(
            trials.stream().map(t -> new PlannedRun(nowhere, Map.of(), t, 1, Map.of())).toList(),
            trial -> true,
            trial -> tuning.isByTime()),
        run -> {});
    return trials.stream().map(runner::stored).map(new Derivation(outline.metrics())::of).toList();
  }

  private Tried trial(RunSpec spec, Map<String, String> params, Tuning tuning, Outline outline) {
    List<RunRecord> runs = trials(spec, params, tuning, outline);
    progress.advance(1);
    Metric metric = tuning.metric();
    if (runs.stream()
        .allMatch(
            run ->
                run.status() != Status.FAILED
                    && !run.status().hasNoPoint()
                    && Double.isNaN(run.metric(metric.name())))) {
      throw new InputException(
          "%s has no %s on the training instances, so it cannot be tuned by that",
          spec.method(), metric);
    }
    Contest contest = new Contest(runs, metric);
    int unmet = tuning.proven() ? runs.stream().mapToInt(Tuner::unmet).sum() : 0;
    return new Tried(
        params,
        runs.stream().mapToDouble(Scoring.tuning(contest)::of).average().orElseThrow()
            + (metric.isCost() ? OUTSIDE : Scoring.WORST) * unmet,
        unmet == 0,
        runs.stream().anyMatch(run -> contest.standing(run) == Standing.RANKED),
        runs.stream().map(RunRecord::status).toList());
  }

  private static int unmet(RunRecord run) {
    Theory theory = run.caveats().theory();
    return theory.standing() == Theory.Side.INSIDE ? 0 : Math.max(1, theory.failures().size());
  }

  private static <V> Map<String, V> with(Map<String, V> base, Map<String, V> more) {
    Map<String, V> all = new TreeMap<>(base);
    all.putAll(more);
    return all;
  }
}
