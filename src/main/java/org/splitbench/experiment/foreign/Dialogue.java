package org.splitbench.experiment.foreign;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splitbench.base.ForeignException;
import org.splitbench.experiment.foreign.Channel.Array;

/**
 * One thread's hold on an interpreter of a problem's script. It lasts until the thread's run ends,
 * so that what the script prints belongs to that run.
 */
final class Dialogue {
  private static final ThreadLocal<Map<Script, Dialogue>> OPEN =
      ThreadLocal.withInitial(HashMap::new);

  private final Script script;
  private final Interpreter interpreter;

  private Dialogue(Script script) {
    this.script = script;
    interpreter = script.borrow();
  }

  static Dialogue of(Script script) {
    Map<Script, Dialogue> open = OPEN.get();
    Dialogue own = open.get(script);
    if (own != null && !own.interpreter.canServe()) {
      open.remove(script);
      own.interpreter.dismiss();
    }
    return open.computeIfAbsent(script, Dialogue::new);
  }

  /** Ends those of the calling thread, and returns what they have printed. */
  static String endAll() {
    StringBuilder printed = new StringBuilder();
    for (Dialogue one : OPEN.get().values()) {
      printed.append(one.interpreter.takeLog());
      one.script.giveBack(one.interpreter);
    }
    OPEN.remove();
    return printed.toString();
  }

  /** The uses that the interpreter holds. */
  Uses uses() {
    return interpreter.uses;
  }

  /** Hands over a use. The first array has its number, those facts, and the uses to forget. */
  void keep(Channel.Kind kind, long number, List<Integer> facts, List<Array> arrays) {
    List<Long> forgotten = uses().add(number, arrays.stream().mapToLong(Array::size).sum());
    double[] head =
        Stream.of(List.of(number), facts, forgotten)
            .flatMap(List::stream)
            .mapToDouble(Number::doubleValue)
            .toArray();
    try {
      ask(
          kind,
          Stream.concat(Stream.of(Array.of(head)), arrays.stream()).toList(),
          Interpreter.PATIENCE);
    } catch (ForeignException e) {
      uses().remove(number);
      throw e;
    }
  }

  /** The answer is valid until the next call. */
  List<Array> ask(Channel.Kind kind, List<Array> arrays, double seconds) {
    Channel.Message answer;
    try {
      interpreter.allow(seconds);
      interpreter.send(kind, arrays);
      answer = interpreter.receive();
      interpreter.rest();
    } catch (ForeignException e) {
      OPEN.get().remove(script);
      // Unlike a method that is cut short, it leaves no iterate to keep.
      throw new ForeignException(
          ForeignException.Kind.FAULT, String.valueOf(e.getMessage()), e.log());
    }
    if (answer.kind() == Channel.Kind.REFUSE) {
      String said = answer.arrays().get(0).text();
      throw new ForeignException(
          ForeignException.Kind.FAULT, said.lines().findFirst().orElse(""), said);
    }
    return answer.arrays();
  }
}
