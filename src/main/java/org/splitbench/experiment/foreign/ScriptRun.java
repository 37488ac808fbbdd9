package org.splitbench.experiment.foreign;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.experiment.foreign.Channel.Array;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.method.ForeignIteration;
import org.splitbench.method.ForeignMethod;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.problem.Posed;

/** One run of a script. A step lasts from one yield to the next, and serves the calls between. */
final class ScriptRun implements ForeignIteration {
  /** The iteration in which a time limit falls may finish, if it does so within these seconds. */
  private static final double GRACE = 2;

  private final Script script;

  private final boolean equilibrated;
  private final Parts parts;
  private final List<Matrix> data;
  private final List<Array> briefing;
  private final List<Vec> iterate;
  private final List<Vec> start;
  private final List<Vec> yielded;
  private final Iterates iterates;

  private final ServedPenalty penalty;

  /** Whether it has other units only because it asks for the penalty, and may do without them. */
  private final boolean rescaled;

  private final Consumer<Interpreter> afterwards;
  private @Nullable Interpreter process;
  private String interpreter = "";
  private String log = "";
  private double ownSeconds;
  private double limit = Double.POSITIVE_INFINITY;
  private double penaltySent;
  private boolean tookStart;
  private boolean listsBlocks;
  private Map<String, Double> numbers = Map.of();
  private int calls;

  ScriptRun(
      Script script,
      Posed posed,
      State state,
      ForeignMethod.Given model,
      ServedPenalty penalty,
      Consumer<Briefing> parameters,
      Consumer<Interpreter> afterwards) {
    this.afterwards = afterwards;
    this.script = script;
    this.penalty = penalty;

    equilibrated = model != ForeignMethod.Given.OWN;
    Instance instance = posed.instance();
    rescaled = model == ForeignMethod.Given.RESCALED_UNASKED;
    parts = new Parts(state);
    Map<String, Matrix> named = posed.data().get();
    data = List.copyOf(named.values());
    Briefing told = new Briefing(posed, named, parts.variables(), model);
    told.add("run", "penalty", penalty.value(), false);
    parameters.accept(told);
    briefing = told.arrays();
    iterate = state.vectors();
    start = iterate.stream().map(Vec::copy).toList();
    yielded = iterate.stream().map(Vec::copy).toList();
    iterates = new Iterates(instance, state, parts, equilibrated);
  }

  @Override
  public void step() {
    boolean first = process == null;
    Interpreter own = process == null ? script.borrow() : process;
    process = own;
    try {
      own.allow(patience());
      if (first) {
        interpreter = own.description().get(0);
        copy(iterate, start);
        penaltySent = penalty.first();
      }
      own.send(first ? Channel.Kind.RUN : Channel.Kind.NEXT, first ? briefing : newPenalty());
      boolean done = false;
      while (!done) {
        done = handle(own, own.receive());
      }
      own.rest();
      copy(iterate, yielded);
    } catch (RuntimeException | Error e) {
      own.close();
      process = null;
      log = e instanceof ForeignException foreign ? foreign.log() : own.takeLog();
      // The calls since the last yield have moved the state.
      copy(yielded, iterate);
      throw e;
    }
  }

  /** Nothing is sent while it stays the same. */
  private List<Array> newPenalty() {
    if (penalty.value() == penaltySent) {
      return List.of();
    }
    penaltySent = penalty.value();
    return List.of(Array.of(penaltySent));
  }

  private double patience() {
    return Double.isFinite(limit) ? limit - seconds() + GRACE : Interpreter.PATIENCE;
  }

  private static void copy(List<Vec> from, List<Vec> to) {
    for (int k = 0; k < from.size(); k++) {
      to.get(k).set(from.get(k));
    }
  }

  /** True after a yield. What cannot be served is thrown in the script, so that it has a line. */
  private boolean handle(Interpreter own, Channel.Message message) {
    List<Array> arrays = message.arrays();
    if (equilibrated
        && (message.kind() == Channel.Kind.DATA
            || (message.kind() == Channel.Kind.YIELD && new Yield(arrays).isSolutionAlone()))) {
      throw new InputException(
          rescaled
              ? "a method that takes the data or the settings cannot be equilibrated"
              : "a method that takes the data cannot be equilibrated, or be given a two-block form;"
                  + " for other than two blocks, it must use problem.blocks");
    }
    try {
      switch (message.kind()) {
        case YIELD -> {
          accept(new Yield(arrays));
          return true;
        }
        case START -> {
          tookStart = true;
          own.send(Channel.Kind.ANSWER, start.stream().map(Array::of).toList());
        }
        case DATA -> sendData(own, data.get((int) arrays.get(0).get(0)));
        default ->
            own.send(Channel.Kind.ANSWER, List.of(Array.of(parts.serve(message.kind(), arrays))));
      }
      calls += message.kind() == Channel.Kind.DATA ? 0 : 1;
    } catch (InputException e) {
      own.send(Channel.Kind.REFUSE, List.of(Array.of(String.valueOf(e.getMessage()))));
    }
    return false;
  }

  private void sendData(Interpreter own, Matrix matrix) {
    own.allow(Interpreter.PATIENCE);
    Arena.run(() -> own.send(Channel.Kind.ANSWER, List.of(Array.of(matrix))));
    own.allow(patience());
  }

  private void accept(Yield step) {
    iterates.accept(step);
    numbers = step.numbers();
    penalty.after(step.readPenalty(), hasMultiplier());
    ownSeconds += step.seconds();
    listsBlocks = step.listsBlocks();
  }

  /** Whether it has yielded its blocks as a list, and not as x and y. */
  boolean listsBlocks() {
    return listsBlocks;
  }

  /** How many of its calls for the start and to the model's parts have been served. */
  int calls() {
    return calls;
  }

  @Override
  public double seconds() {
    return ownSeconds + parts.seconds();
  }

  @Override
  public boolean hasMultiplier() {
    return iterates.hasMultiplier();
  }

  @Override
  public boolean eliminatesConstraint() {
    return iterates.eliminates();
  }

  @Override
  public Map<String, Double> numbers() {
    return numbers;
  }

  @Override
  public List<String> notes() {
    return penalty.notes();
  }

  @Override
  public void limit(double seconds) {
    limit = seconds;
  }

  @Override
  public String interpreter() {
    return interpreter;
  }

  @Override
  public String log() {
    return log;
  }

  @Override
  public void close() {
    penalty.record();
    Interpreter own = process;
    process = null;
    if (own == null) {
      return;
    }
    try {
      own.allow(GRACE);
      own.send(Channel.Kind.END, List.of());
      boolean ended = own.receive().kind() == Channel.Kind.ENDED;
      own.rest();
      log = own.takeLog();
      if (ended) {
        afterwards.accept(own);
      } else {
        own.close();
      }
    } catch (ForeignException e) {
      // The run is whole, however the method takes its end.
      log = e.log();
    }
  }

  @Override
  public boolean tookStart() {
    return tookStart;
  }
}
