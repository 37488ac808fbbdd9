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
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.problem.Posed;
import org.splitbench.solve.Completion;

/** One run of a script. A step lasts from one yield to the next, and serves the calls between. */
final class ScriptRun implements ForeignIteration {
  private static final int SOLUTION = -2;
  private static final int MULTIPLIER = -1;

  /** The iteration in which a time limit falls may finish, if it does so within these seconds. */
  private static final double GRACE = 2;

  private final Script script;
  private final Instance instance;
  private final State state;
  private final boolean equilibrated;
  private final Parts parts;
  private final List<Matrix> data;
  private final List<Array> briefing;
  private final List<Vec> iterate;
  private final List<Vec> start;
  private final List<Vec> yielded;
  private final Matrix shape;
  private final Consumer<Interpreter> afterwards;
  private @Nullable Interpreter process;
  private @Nullable Completion completion;
  private String interpreter = "";
  private String log = "";
  private double ownSeconds;
  private double limit = Double.POSITIVE_INFINITY;
  private boolean hasMultiplier = true;
  private boolean eliminates;
  private boolean tookStart;
  private boolean listsBlocks;
  private int calls;

  ScriptRun(
      Script script,
      Posed posed,
      State state,
      boolean equilibrated,
      Consumer<Briefing> parameters,
      Consumer<Interpreter> afterwards) {
    this.afterwards = afterwards;
    this.script = script;
    this.state = state;
    this.equilibrated = equilibrated;
    instance = posed.instance();
    parts = new Parts(state);
    Map<String, Matrix> named = posed.data().get();
    data = List.copyOf(named.values());
    Briefing told = new Briefing(posed, named, parts.variables(), !equilibrated);

    parameters.accept(told);
    briefing = told.arrays();
    iterate = state.vectors();
    start = iterate.stream().map(Vec::copy).toList();
    yielded = iterate.stream().map(Vec::copy).toList();
    shape = equilibrated ? Matrix.column(state.x().value()) : instance.solution(state);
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
      }
      own.send(first ? Channel.Kind.RUN : Channel.Kind.NEXT, first ? briefing : List.of());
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
            || (message.kind() == Channel.Kind.YIELD && !isNamed(arrays)))) {
      throw new InputException(
          "a method that takes the data cannot be equilibrated, or be given a two-block form; for"
              + " other than two blocks, it must use problem.blocks");
    }
    try {
      switch (message.kind()) {
        case YIELD -> {
          accept(arrays);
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

  private static boolean isNamed(List<Array> arrays) {
    return arrays.size() != 2 || arrays.get(0).get(1) != SOLUTION;
  }

  /**
   * The first array has the seconds of the step, what each other array is, and whether the blocks
   * came as a list.
   */
  private void accept(List<Array> arrays) {
    Array head = arrays.get(0);
    if (isNamed(arrays)) {
      acceptBlocks(head, arrays.subList(1, arrays.size()));
    } else {
      acceptSolution(flat(arrays.get(1)));
    }
    ownSeconds += head.get(0);
    listsBlocks = head.get(head.size() - 1) != 0;
  }

  private void acceptBlocks(Array head, List<Array> values) {
    hasMultiplier = false;
    eliminates = false;
    for (int i = 0; i < values.size(); i++) {
      int part = (int) head.get(i + 1);
      hasMultiplier |= part == MULTIPLIER;
      if (part == MULTIPLIER) {
        Parts.take(flat(values.get(i)), state.multiplier(), "the multiplier");
      } else if (part >= parts.variables().size()) {
        throw new InputException(
            "%s is yielded, but the problem has no such block", Parts.name(part));
      } else {
        Parts.take(flat(values.get(i)), iterate.get(part), Parts.name(part));
      }
    }
    if (values.size() - (hasMultiplier ? 1 : 0) < parts.variables().size()) {
      throw new InputException("yield %s, or the solution alone", allBlocks());
    }
    parts.makeImages();
  }

  private void acceptSolution(Array values) {
    Completion known = completion == null ? Completion.of(instance, state) : completion;
    completion = known;
    if (values.size() != known.size() || Math.min(values.rows(), values.cols()) != 1) {
      String wanted =
          known.follows() || parts.variables().size() == 1
              ? "the solution must be "
                  + (shape.cols() == 1 ? "a vector of " + shape.rows() + " entries" : shape.shape())
              : "no block of this problem follows from the solution, so yield "
                  + allBlocks()
                  + ", or one vector of "
                  + known.size()
                  + " entries";
      throw new InputException("%s, but what is yielded is %s", wanted, Parts.shape(values));
    }
    Parts.requireNumbers(values, "the solution");
    known.set(values::get);
    hasMultiplier = false;
    eliminates = known.follows();
  }

  private String allBlocks() {
    int count = parts.variables().size();
    return count == 2 ? "both x and y by name" : "a list of " + count + " under the key blocks";
  }

  /** A matrix of the solution's shape counts as the vector of its columns. */
  private Array flat(Array array) {
    return array.rows() == shape.rows() && array.cols() == shape.cols()
        ? new Array(array.size(), 1, array.entries())
        : array;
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
    return hasMultiplier;
  }

  @Override
  public boolean eliminatesConstraint() {
    return eliminates;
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
