package org.splitbench.experiment.foreign;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.base.RunClock;
import org.splitbench.experiment.foreign.Channel.Array;
import org.splitbench.experiment.foreign.ScriptTerm.Function;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.term.Dimensions;

/** A script's term in one instance's formula. The runs share it, each with its own interpreter. */
final class BoundTerm {

  /**
   * Beyond this, a square overflows. A run that has got so far has diverged by no fault of the
   * term's.
   */
  private static final double HUGE = 1e150;

  private final long number = Uses.next();
  private final ScriptTerm term;
  private final Dimensions shape;
  private final List<Object> arguments;

  /** Each further argument is a Matrix or a Double. */
  BoundTerm(ScriptTerm term, Dimensions shape, List<Object> arguments) {
    this.term = term;
    this.shape = shape;
    this.arguments = arguments;
  }

  /** The value at a point, or without one, the Lipschitz constant. */
  double number(Function function, @Nullable Vec v) {
    if (v != null && !(v.maxAbs() < HUGE)) {
      return Double.NaN;
    }
    Array result = call(function, v, Interpreter.PATIENCE);
    if (result.size() != 1) {
      throw fault(function, "must return one number, but returns an array, " + Parts.shape(result));
    } else if (Double.isNaN(result.get(0))) {
      throw fault(function, "returns NaN");
    }
    return result.get(0);
  }

  /** Sets out, which may be v, to the gradient or with a step to the proximal map. */
  void map(Function function, Vec v, Vec out, double seconds, double... step) {
    if (!(v.maxAbs() < HUGE)) {
      out.fill(i -> Double.NaN);
      return;
    }
    Array result = call(function, v, seconds, step);
    boolean fits =
        shape.cols() == 1
            ? result.size() == v.size() && Math.min(result.rows(), result.cols()) == 1
            : result.rows() == shape.rows() && result.cols() == shape.cols();
    if (!fits) {
      throw fault(
          function,
          "must return an array of its variable's shape, %s, but returns %s"
              .formatted(shape, Parts.shape(result)));
    }
    for (int i = 0; i < result.size(); i++) {
      if (Double.isNaN(result.get(i))) {
        throw fault(function, "returns NaN, first in entry %d of %d".formatted(i + 1, v.size()));
      }
    }
    out.write().put(0, result.entries(), 0, result.size());
  }

  /** Only the time in the user's function stays on the run's clock. */
  private Array call(Function function, @Nullable Vec v, double seconds, double... step) {
    long before = System.nanoTime();
    double own = 0;
    try {
      Dialogue dialogue = Dialogue.of(term.script);
      if (!dialogue.uses().has(number)) {
        Arena.run(() -> bind(dialogue));
      }
      int which = function.place();
      Array head =
          step.length == 0
              ? Array.of((double) number, which)
              : Array.of((double) number, which, step[0]);
      List<Array> answer =
          dialogue.ask(
              Channel.Kind.EVALUATE,
              v == null
                  ? List.of(head)
                  : List.of(head, new Array(shape.rows(), shape.cols(), v.read())),
              seconds);
      own = answer.get(0).get(0);
      return answer.get(1);
    } finally {
      RunClock.current().leaveOut(System.nanoTime() - before - (long) (own * 1e9));
    }
  }

  private void bind(Dialogue dialogue) {
    List<String> forms = new ArrayList<>();
    List<Array> values = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof Matrix matrix) {
        boolean vector = Math.min(matrix.rows(), matrix.cols()) == 1;
        forms.add(vector ? "vector" : Briefing.form(matrix));
        values.add(Array.of(matrix.rows(), matrix.cols()));
        values.add(vector ? Array.of(matrix.entries()) : Array.of(matrix));
      } else {
        forms.add(Briefing.wholeIfItIs(argument) instanceof Long ? "whole" : "number");
        values.add(Array.of(1, 1));
        values.add(Array.of((double) argument));
      }
    }
    values.add(0, Array.of(String.join(" ", forms)));
    dialogue.keep(
        Channel.Kind.BIND, number, List.of(term.index, shape.rows(), shape.cols()), values);
  }

  ForeignException fault(Function function, String what) {
    return new ForeignException(
        ForeignException.Kind.FAULT, term.describe(function) + " " + what, "");
  }
}
