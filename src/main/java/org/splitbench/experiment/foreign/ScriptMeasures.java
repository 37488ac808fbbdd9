package org.splitbench.experiment.foreign;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.foreign.Channel.Array;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.model.State;
import org.splitbench.problem.Posed;
import org.splitbench.problem.Problems;

/** A script's MEASURES on one instance. An interpreter is sent the instance's arrays only once. */
final class ScriptMeasures {
  private static final List<String> KEYS = Names.list("value better rate label");

  private final long number = Uses.next();
  private final Script script;
  private final Posed posed;
  private final Supplier<Map<String, Matrix>> test;

  ScriptMeasures(Script script, Posed posed, Supplier<Map<String, Matrix>> test) {
    this.script = script;
    this.posed = posed;
    this.test = test;
  }

  /**
   * The cells are its name, its keys, which values are better, whether it is a rate, and its label.
   */
  static Metric declared(List<String> cells) {
    String name = cells.get(0);
    if (!Metric.QUALITY.contains(Metric.named(name))) {
      Metric.requireFree(name);
    }
    for (String key : cells.get(1).split(",", -1)) {
      Names.find("key of the measure " + name, key, KEYS, same -> same);
    }
    boolean rate = Boolean.parseBoolean(cells.get(3));
    Metric plain = Metric.isBuiltIn(name) ? Metric.named(name) : Metric.users(name, rate);
    Metric labelled = cells.get(4).isEmpty() ? plain : plain.labelled(cells.get(4));
    return cells.get(2).isEmpty()
        ? labelled
        : labelled.preferring(
            Names.constant(Metric.Better.class, "value of better in " + name, cells.get(2)));
  }

  double[] of(State state) {
    Dialogue dialogue = Dialogue.of(script);
    if (!dialogue.uses().has(number)) {
      Arena.run(() -> hold(dialogue));
    }
    Matrix solution = posed.instance().solution(state);
    Array point = new Array(solution.rows(), solution.cols(), solution.entries().read());
    Array values =
        dialogue
            .ask(
                Channel.Kind.MEASURE,
                List.of(Array.of((double) number, point.rows(), point.cols()), point),
                Interpreter.PATIENCE)
            .get(0);
    return IntStream.range(0, values.size()).mapToDouble(values::get).toArray();
  }

  private void hold(Dialogue dialogue) {
    Map<String, Matrix> own = new TreeMap<>(posed.data().get());
    Matrix shape = posed.instance().solution(State.of(posed.instance().model()));
    posed
        .instance()
        .truth()
        .map(
            truth ->
                shape.cols() == 1
                    ? Matrix.column(truth)
                    : Matrix.dense(shape.rows(), shape.cols(), truth))
        .ifPresent(truth -> own.put(Problems.TRUTH, truth));
    List<String> lines = new ArrayList<>();
    List<Array> arrays = new ArrayList<>();
    ImmutableMap.of("input", own, "test", test.get())
        .forEach(
            (group, named) ->
                named.forEach(
                    (name, matrix) -> {
                      lines.add(
                          group
                              + " "
                              + (matrix.isVector() ? "vector" : Briefing.form(matrix))
                              + " "
                              + name);
                      arrays.add(Array.of(matrix.rows(), matrix.cols()));
                      arrays.add(matrix.isVector() ? Array.of(matrix.entries()) : Array.of(matrix));
                    }));
    arrays.add(0, Array.of(String.join("\n", lines)));
    dialogue.keep(Channel.Kind.HOLD, number, List.of(), arrays);
  }
}
