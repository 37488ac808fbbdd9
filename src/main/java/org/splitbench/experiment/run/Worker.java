package org.splitbench.experiment.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.PlatformException;
import org.splitbench.base.Progress;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Parcel;
import org.splitbench.experiment.definition.ReferenceChoice;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.foreign.CommandMethod;
import org.splitbench.experiment.foreign.ProblemScript;
import org.splitbench.experiment.foreign.ScriptMethod;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.experiment.store.Environment;
import org.splitbench.experiment.store.FinishedRun;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.linalg.Arena;
import org.splitbench.method.Method;
import org.splitbench.model.Picture;
import org.splitbench.model.State;
import org.splitbench.solve.Approach;
import org.splitbench.solve.Curve;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Reference;
import org.splitbench.solve.ReferenceRun;
import org.splitbench.solve.Stop;
import org.splitbench.solve.WarmUp;

/**
 * Makes single runs, here or on a Spark executor, and turns them into records.
 *
 * @param contended whether it shares its machine with others, which its timings then say
 */
public record Worker(Function<FileRef, Source> locator, boolean contended, Progress progress) {
  private static final Map<String, Double> WARMED = new ConcurrentHashMap<>();

  private static final double LONGEST_WARM_UP = Integer.getInteger("splitbench.warmup", 4);
  private static final double BRIEF_WARM_UP = 0.5;

  /** A run's own fault becomes a failed record. A fault of the machine ends the work. */
  public FinishedRun run(Task task, Supplier<LoadedInstance> instance) {
    return run(task, instance, null);
  }

  /** With the iterate of the point before it on a warm path, unless that is stored. */
  FinishedRun run(Task task, Supplier<LoadedInstance> instance, byte @Nullable [] before) {
    try {
      LoadedInstance loaded = instance.get();
      return run(
          task,
          loaded,
          before,
          (record, outcome) ->
              new FinishedRun(record, RunFiles.of(record, outcome, loaded))
                  .withLog(ProblemScript.endRun() + outcome.aside().log()));
    } catch (PlatformException e) {
      throw e;
    } catch (Throwable e) {
      // A plug-in may throw any Error, and from another JVM language, a checked exception too.
      return FinishedRun.failed(task.spec(), e).withLog(ProblemScript.endRun());
    }
  }

  /** Empty where there is none. A fault is left to the instance's runs, which record it. */
  Optional<Reference> reference(Task task, Supplier<LoadedInstance> instance) {
    try {
      return Optional.ofNullable(instance.get().optimum(task, progress).run().reference());
    } catch (Throwable e) {
      return Optional.empty();
    } finally {
      ProblemScript.endRun();
    }
  }

  /** Hands over the record while the run's iterate and trace still exist. */
  public <T> T run(Task task, LoadedInstance loaded, BiFunction<RunRecord, Outcome, T> use) {
    return run(task, loaded, null, use);
  }

  private <T> T run(
      Task task,
      LoadedInstance loaded,
      byte @Nullable [] before,
      BiFunction<RunRecord, Outcome, T> use) {
    return Arena.scoped(
        () -> {
          Method method = method(task.spec(), loaded);
          Made made =
              method instanceof CommandMethod command
                  ? new Made(
                      command.run(
                          task.spec(), loaded.posed(), locator, new Replay(loaded.gauges())::of),
                      0,
                      0,
                      false,
                      RunRecord.Counts.STEPS)
                  : drive(task, method, loaded, before);
          try (Outcome outcome = made.outcome) {
            return use.apply(record(task, loaded, method, made), outcome);
          }
        });
  }

  /** An outcome, with the seconds of the method's set-up and of its warm-up. */
  private record Made(
      Outcome outcome, double setUp, double warmUp, boolean cold, RunRecord.Counts counts) {}

  private Method method(RunSpec spec, LoadedInstance loaded) {
    if (spec.external() != null) {
      return new CommandMethod(spec.external());
    } else if (spec.plugin() == null) {
      return Methods.named(spec.method());
    }
    List<Method> own = Plugin.of(spec.plugin(), locator).methods();
    return ScriptMethod.on(
        Names.find("method", spec.method(), own, Method::name),
        loaded.posed(),
        spec.params(),
        spec.stop());
  }

  private Made drive(Task task, Method method, LoadedInstance loaded, byte @Nullable [] before) {
    RunSpec spec = task.spec();
    Reference aim =
        spec.stop().rule() == Stop.Rule.OBJ_ERR ? optimum(task, loaded).run().required() : null;
    Consumer<State> from =
        start(task, loaded, before).andThen(state -> state.setSeed(spec.instance().seed()));
    Function<Stop, Driver> drivers =
        stop ->
            new Driver(
                loaded.instance(), method, spec.params(), stop, spec.equilibrate(), aim, from);
    String work = method.name() + " on " + spec.instance().problem();
    progress.describe(work);
    long start = System.nanoTime();
    Driver driver = InputException.at(work, () -> drivers.apply(spec.stop()));
    double setUp = (System.nanoTime() - start) * 1e-9;
    driver.tracingKkt(spec.traces()).diagnosing(spec.diagnostics()).watchedBy(progress::iterated);
    double warmUp =
        task.timed()
            ? warmUp(spec, loaded, drivers.andThen(one -> one.tracingKkt(spec.traces())))
            : 0;
    Outcome outcome = driver.measuring(loaded.gauges()).run();
    RunRecord.Counts counts =
        method.stepsEntryByEntry()
            ? RunRecord.Counts.SWEEPS
            : driver.takesBatches() ? RunRecord.Counts.BATCHES : RunRecord.Counts.STEPS;
    return new Made(
        outcome, setUp + driver.lateSetUp(), warmUp, !(task.timed() && warmsUp()), counts);
  }

  private Consumer<State> start(Task task, LoadedInstance loaded, byte @Nullable [] before) {
    FileRef given = task.spec().startFile();
    FileRef stored = task.stored();
    if (given != null) {
      return WarmStart.of(given, locator, loaded.instance());
    } else if (task.spec().after().isEmpty()) {
      return WarmStart.COLD;
    } else if (before == null && stored == null) {
      throw new InputException("an earlier point of its warm path has failed");
    }
    return WarmStart.of(
        before != null
            ? before
            : Parcel.of(requireNonNull(stored), locator.apply(stored)).content());
  }

  /** Whether the whole run is over in a few milliseconds, too soon for its time to mean much. */
  private static boolean isBrief(RunSpec spec, LoadedInstance loaded) {
    return spec.stop().maxIterations() * loaded.footprint().iterationSeconds() < 0.01;
  }

  static boolean warmsUp() {
    return LONGEST_WARM_UP > 0;
  }

  /** Runs that have the same share a warm-up. */
  static String warmedAs(RunSpec spec) {
    return spec.instance().problem() + " " + spec.method() + spec.params().containsKey("anderson");
  }

  /** Once for each pair of problem and method, and once more if the first run was brief. */
  private static double warmUp(
      RunSpec spec, LoadedInstance loaded, Function<Stop, Driver> drivers) {
    long start = System.nanoTime();
    double limit =
        Math.min(LONGEST_WARM_UP, isBrief(spec, loaded) ? BRIEF_WARM_UP : LONGEST_WARM_UP);
    String pair = warmedAs(spec);
    if (limit > WARMED.getOrDefault(pair, 0.0)) {
      WARMED.merge(pair, limit, Math::max);
      WarmUp.run(drivers, spec.stop(), limit);
    }
    return (System.nanoTime() - start) * 1e-9;
  }

  private LoadedInstance.Optimum optimum(Task task, LoadedInstance loaded) {
    ReferenceChoice choice = task.spec().reference();
    return task.needsReference()
        ? loaded.optimum(task, progress)
        : new LoadedInstance.Optimum(
            ReferenceRun.found(choice.isComputed() ? task.reference() : choice.given()), 0);
  }

  private RunRecord record(Task task, LoadedInstance loaded, Method method, Made made) {
    RunSpec spec = task.spec();
    LoadedInstance.Optimum optimum =
        made.outcome.status().isCertificate()
            ? new LoadedInstance.Optimum(ReferenceRun.found(null), 0)
            : optimum(task, loaded);
    Reference reference = optimum.run().reference();
    Outcome outcome = made.outcome.against(optimum.run(), spec.stop());
    Curve curve =
        spec.traces() || spec.diagnostics()
            ? Curve.of(outcome.trace(), reference == null ? Double.NaN : reference.value())
            : Curve.EMPTY;
    Map<String, Double> measures = new TreeMap<>(outcome.measures());
    if (spec.diagnostics()) {
      measures.putAll(curve.linearRate());
    }
    List<String> pictures =
        spec.traces()
            ? RunFiles.pictures(outcome, loaded).stream().map(Picture::name).toList()
            : List.of();
    State state = outcome.state();
    double norms = state == null ? 0 : state.model().normSeconds();
    RunRecord.SetUp before =
        new RunRecord.SetUp(
            loaded.seconds(),
            made.setUp,
            made.warmUp,
            optimum.seconds(),
            norms,
            outcome.aside().seconds());
    return new RunRecord(
        Json.FORMAT,
        spec.key(),
        new RunRecord.Result(
            outcome.status(),
            outcome.iterations(),
            outcome.objective(),
            measures,
            reference,
            outcome.trace().digest(),
            ""),
        Approach.of(loaded.instance(), outcome, spec.stop(), reference).orElse(null),
        new RunRecord.Timing(outcome.seconds(), before, contended, made.cold),
        new RunRecord.Resolved(
            outcome.params(),
            loaded.settings(),
            outcome.penalties(),
            outcome.equilibrated(),
            outcome.splitting()),
        new RunRecord.Caveats(
            outcome.theory(),
            method.reconstructed(),
            loaded.inputs().standIn(),
            notes(spec, loaded, outcome, method, optimum.run()),
            made.counts,
            false),
        new RunRecord.Provenance(
            spec,
            Environment.current(),
            method instanceof ScriptMethod script ? script.interpreter() : ""),
        new RunRecord.Shown(pictures, spec.traces() ? curve : Curve.EMPTY));
  }

  private static List<String> notes(
      RunSpec spec, LoadedInstance loaded, Outcome outcome, Method method, ReferenceRun search) {
    Reference reference = search.reference();
    List<String> notes = new ArrayList<>(loaded.inputs().notes());
    notes.addAll(outcome.notes());
    if (method.stepsEntryByEntry()) {
      notes.add(
          "an iteration of this method is many sweeps, so compare it by time and not by"
              + " iterations");
    }
    if (!spec.after().isEmpty() && outcome.state() != null && !outcome.state().isWarm()) {
      notes.add("the point before it on the warm path diverged, so it started cold");
    }
    if (!search.absence().isEmpty()) {
      notes.add("there is no reference optimum: " + search.absence());
    }
    if (reference != null && Math.abs(reference.value()) < 1) {
      notes.add(
          "the optimum is below 1, so obj_err is an absolute error here, not a relative one"
              + (spec.stop().rule() == Stop.Rule.OBJ_ERR
                  ? "; on small data, the stopping rule divides it by the data's size"
                  : ""));
    }
    return notes;
  }
}
