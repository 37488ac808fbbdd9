package org.splitbench.experiment.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splitbench.experiment.foreign.Channel.Array;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.method.ForeignMethod;
import org.splitbench.model.Variable;
import org.splitbench.problem.Posed;

/**
 * What a method is told at the start of a run: lines of a group, a form and a name, and an array
 * for each.
 */
final class Briefing {
  private final StringBuilder names = new StringBuilder();
  private final List<Array> values = new ArrayList<>();

  Briefing() {}

  /** The data may be fetched only where the model is the user's own. */
  Briefing(
      Posed posed, Map<String, Matrix> data, List<Variable> blocks, ForeignMethod.Given model) {
    add("run", "problem", posed.problem(), false);
    add("run", "seed", (double) posed.seed(), true);
    add("run", "has_data", model == ForeignMethod.Given.OWN, false);
    add("run", "has_settings", model != ForeignMethod.Given.RESCALED_UNASKED, false);
    posed.settings().forEach((name, value) -> add("setting", name, value, true));
    data.forEach(
        (name, matrix) ->
            line(
                "data",
                matrix.isVector() ? "vector" : form(matrix),
                name,
                Array.of(matrix.rows(), matrix.cols())));
    for (int k = 0; k < blocks.size(); k++) {
      Variable block = blocks.get(k);
      line(
          "block",
          "number",
          Parts.name(k),
          Array.of(
              model != ForeignMethod.Given.OWN && block.block().needsNoNorm()
                  ? block.normBound()
                  : block.block().operator().norm(),
              Parts.lipschitz(block),
              block.block().samples(),
              Parts.rowLipschitz(block)));
    }
  }

  static String form(Matrix matrix) {
    return matrix instanceof DenseMatrix ? "dense" : "sparse";
  }

  /** A Long for a whole number that could count or index something; anything else as it is. */
  static Object wholeIfItIs(Object value) {
    return value instanceof Double number && number == number.intValue()
        ? (Object) number.longValue()
        : value;
  }

  /** Python is given a whole number as an int, if that is asked for. */
  void add(String group, String name, Object value, boolean whole) {
    if (value instanceof Number number) {
      line(group, whole ? "whole" : "number", name, Array.of(number.doubleValue()));
    } else if (value instanceof Boolean flag) {
      line(group, "flag", name, Array.of(flag ? 1 : 0));
    } else {
      line(group, "text", name, Array.of(value.toString()));
    }
  }

  private void line(String group, String form, String name, Array value) {
    names.append(group + " " + form + " " + name + "\n");
    values.add(value);
  }

  List<Array> arrays() {
    return Stream.concat(Stream.of(Array.of(names.toString())), values.stream()).toList();
  }
}
