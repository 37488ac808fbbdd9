package org.splitbench.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.base.Lazy;
import org.splitbench.base.Metric;
import org.splitbench.base.RunClock;
import org.splitbench.method.ForeignIteration;
import org.splitbench.method.Method;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;

/**
 * Runs one method on one instance. The clock covers the steps, their scoring and the stopping rule.
 * A method in another process has a clock of its own, for its steps alone.
 */
public final class Driver {
  /** A tolerance at which an iterate passes every test. */
  private static final double ANY_ERROR = 1e30;

  private final Instance instance;
  private final Method method;
  private final Stop stop;
  private final Attempts attempts;
  private final Trace trace;
  private final RunClock clock = RunClock.current();
  private final List<Consumer<Observers>> observing = new ArrayList<>();
  private final FurtherNumbers numbers;
  private final boolean countsEpochs;
  private List<Gauge> gauges = List.of();
  private final Lazy<Quality> quality = new Lazy<>(this::startQuality);
  private Attempt attempt;
  private Observers observers;
  private long start;
  private IntConsumer listener = k -> {};
  private int done;
  private double seconds;
  private double lateSetUp;
  private double equErr;
  private double snr = Double.NaN;

  public Driver(Instance instance, Method method, Map<String, String> given, Stop stop) {
    this(instance, method, given, stop, Equilibrate.AUTO);
  }

  public Driver(
      Instance instance, Method method, Map<String, String> given, Stop stop, Equilibrate when) {
    this(instance, method, given, stop, when, null, start -> {});
  }

  /**
   * The rule obj_err measures from the optimum, which is computed here if it is null. The last
   * argument may replace the instance's start.
   */
  public Driver(
      Instance instance,
      Method method,
      Map<String, String> given,
      Stop stop,
      Equilibrate when,
      @Nullable Reference optimum,
      Consumer<State> from) {
    this.instance = instance;
    this.method = method;
    this.stop = stop;
    boolean wanted = optimum == null && stop.rule() == Stop.Rule.OBJ_ERR;
    Reference known = wanted ? ReferenceRun.of(instance).required() : optimum;
    attempts = new Attempts(new Request(instance, method, given, stop, when, from, known));
    attempt = attempts.leader();
    trace = new Trace(stop.maxIterations());
    observers = new Observers(instance, method, attempt.space(), attempt.accuracy(), trace);
    numbers = new FurtherNumbers(trace);
    countsEpochs = !trace.has(Metric.EPOCHS.name()) && attempt.space().hasRows();
  }

  /** Also reads these gauges: at the end, and whenever it traces the KKT residual. */
  public Driver measuring(List<Gauge> further) {
    gauges = further;
    return this;
  }

  private Quality startQuality() {
    return new Quality(instance, state(), gauges, trace);
  }

  /** Also tests the method's descent lemma, if it has one, and the envelope of its steps. */
  public Driver diagnosing(boolean wanted) {
    return wanted ? observe(own -> own.diagnose(() -> ReferenceRun.solution(instance))) : this;
  }

  /** Also traces the KKT residual, at iterations ever further apart. */
  public Driver tracingKkt(boolean wanted) {
    return wanted ? observe(Observers::traceKkt) : this;
  }

  private Driver observe(Consumer<Observers> what) {
    observing.add(what);
    what.accept(observers);
    return this;
  }

  /** The iterate, in the user's units. It is another object after the run has fallen back. */
  public State state() {
    return attempt.space().user();
  }

  /** Is told the number of iterations done, after each. */
  public Driver watchedBy(IntConsumer progress) {
    listener = progress;
    return this;
  }

  public Outcome run() {
    long begun = System.nanoTime();
    long leftOut = clock.leftOut();
    String cutShort = iterate(done -> true);
    Workspace space = attempt.space();
    ForeignIteration foreign = space.foreign();
    Outcome.Aside aside =
        foreign == null
            ? new Outcome.Aside((clock.leftOut() - leftOut) * 1e-9, "")
            : new Outcome.Aside((System.nanoTime() - begun) * 1e-9 - seconds, space.foreignLog());
    Map<String, Double> measures = measures();
    Status status = cutShort.isEmpty() ? ending() : Status.TIME_LIMIT;
    quality.get().finish(status.hasNoPoint() ? null : state()).forEach(measures::putIfAbsent);
    measures.values().removeIf(value -> value.isNaN());
    Theory theory = Theory.of(space.iteration());
    Penalty penalty = space.working().penalty();
    penalty.recordIn(space.params());
    Splitting splitting = space.splitting();
    List<String> notes = notes(splitting, cutShort);
    new Diagnosis(attempts, stop, status, measures, theory).note().ifPresent(notes::add);
    return new Outcome(
        status,
        done,
        seconds,
        attempt.objective(),
        measures,
        space.params().resolved(),
        penalty.changes(),
        theory,
        space.equilibration().isPresent(),
        splitting,
        notes,
        state(),
        trace,
        aside);
  }

  private Map<String, Double> measures() {
    Map<String, Double> measures = new TreeMap<>();
    measures.put(Metric.EQU_ERR.name(), equErr);
    measures.put(Metric.SNR.name(), snr);
    measures.put(Metric.CRITERION.name(), attempt.measure());
    measures.put(Metric.FELL_BACK_AT.name(), attempts.fellBackAt());
    measures.put(Metric.EPOCHS.name(), attempts.epochs());
    if (attempt.isSane()) {
      measures.putAll(instance.measures(state()));
      measures.put(Metric.KKT.name(), attempt.accuracy().kkt(Double.POSITIVE_INFINITY));
    }
    measures.putAll(observers.measures());
    return measures;
  }

  /** Whether the method has asked for the gradient of chosen rows. */
  public boolean takesBatches() {
    return attempt.space().takesBatches();
  }

  private List<String> notes(Splitting splitting, String cutShort) {
    List<String> notes = new ArrayList<>();
    if (!splitting.reformulation().isEmpty()) {
      notes.add("reformulated with two blocks: " + splitting.reformulation());
    }
    attempt.space().equilibration().ifPresent(how -> notes.add("equilibrated: " + how));
    state().model().blocks().stream().flatMap(Block::notesOfStep).distinct().forEach(notes::add);
    notes.addAll(splitting.describeWork());
    notes.addAll(attempts.notes());
    notes.addAll(numbers.notes());
    notes.addAll(quality.get().notes());
    ForeignIteration foreign = attempt.space().foreign();
    if (foreign != null) {
      notes.add("it ran in " + foreign.interpreter());
      if (state().isWarm() && !foreign.tookStart()) {
        notes.add("the method does not call problem.start(), so it started cold");
      }
    }
    if (!cutShort.isEmpty()) {
      notes.add(cutShort);
    }
    return notes;
  }

  /** Returns why a step was broken off at the time limit, if one was. */
  private String iterate(IntPredicate goOnAfter) {
    // It is made off the clock.
    quality.get();
    start = clock.now();
    try {
      while (advance() && goOnAfter.test(done)) {
        listener.accept(done);
      }
      return "";
    } catch (ForeignException e) {
      if (e.kind() != ForeignException.Kind.OUT_OF_TIME || --done == 0) {
        throw e;
      }
      return String.valueOf(e.getMessage());
    } finally {
      attempts.close();
    }
  }

  private Status ending() {
    Status status = byRule();
    return status == Status.CONVERGED ? status : attempt.proof().orElse(status);
  }

  private Status byRule() {
    if (!attempt.isSane()) {
      return Status.DIVERGED;
    } else if (done < stop.maxIterations() && !attempt.meetsRule()) {
      return Status.TIME_LIMIT;
    } else if (stop.rule() == Stop.Rule.NONE) {
      return Status.COMPLETED;
    } else if (!attempt.meetsRuleAtLast()) {
      return Status.MAX_ITERATIONS;
    }
    return attempt.evidenceOfStall().isPresent() ? Status.STALLED : Status.CONVERGED;
  }

  /**
   * One iteration; false after the last. It is a method of its own so that the JIT compiles it
   * early.
   */
  private boolean advance() {
    if (done++ == 0) {
      firstStep();
    } else {
      attempts.step(done);
    }
    follow();
    double residual = attempt.space().residualNorm();
    equErr = attempt.space().iteration().eliminatesConstraint() ? Double.NaN : residual;
    long now = clock.now();
    seconds = attempt.space().foreign() == null ? (now - start) * 1e-9 : attempts.foreignSeconds();
    boolean last = attempt.hasEnded() || done == stop.maxIterations() || seconds >= stop.seconds();
    measure(last);
    start += clock.now() - now;
    return !last;
  }

  /** Adds the iteration's row to the trace. */
  private void measure(boolean last) {
    Quality against = quality.get();
    if (against.hasTruth()) {
      snr = against.snr(attempt.solution());
    }
    trace.add(seconds, attempt.objective(), equErr, snr, attempt.measure());
    against.traceErrors();
    if (countsEpochs) {
      trace.put(trace.column(Metric.EPOCHS.name()), attempts.epochs());
    }
    ForeignIteration foreign = attempt.space().foreign();
    if (foreign != null) {
      numbers.trace(foreign.numbers());
    }
    if (!last && observers.isDue(done)) {
      against.traceGauges(this::state);
    }
    observers.observe(done, last, attempt.isSane());
  }

  /** Turns to the leading attempt, if that is another one now. */
  private void follow() {
    if (attempt == attempts.leader()) {
      return;
    }
    long before = clock.now();
    attempt = attempts.leader();
    observers = new Observers(instance, method, attempt.space(), attempt.accuracy(), trace);
    observing.forEach(what -> what.accept(observers));
    start += clock.now() - before;
  }

  /** A method may ask for a norm of which only a bound is known. That is set-up too. */
  private void firstStep() {
    double before;
    do {
      follow();
      start = clock.now();
      before = normSeconds();

    } while (!attempts.step(1));
    if (!attempt.space().hasMultiplier()) {
      stop.requireSolutionEnough(method.name());
    }
    lateSetUp = normSeconds() - before;
    start += (long) (lateSetUp * 1e9);
  }

  private double normSeconds() {
    return attempt.space().working().model().normSeconds();
  }

  /** Whether its iterate would meet the rule kkt at that tolerance. */
  boolean passes(double tol) {
    return attempt.error(tol) <= tol && attempt.accuracy().doubt().isEmpty();
  }

  /** The seconds of set-up that fell into the run, and are not among its own. */
  public double lateSetUp() {
    return lateSetUp;
  }

  /** Iterates for as long as asked, and keeps nothing. */
  void rehearse(IntPredicate goOnAfter) {
    try (trace) {
      iterate(goOnAfter);
      // The last tests of a run are made once, and would otherwise be timed before they are
      // compiled.
      if (stop.rule() == Stop.Rule.KKT && attempt.isSane()) {
        attempt.error(ANY_ERROR);
      }
    }
  }
}
