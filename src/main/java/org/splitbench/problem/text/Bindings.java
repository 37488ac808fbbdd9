package org.splitbench.problem.text;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.splitbench.base.InputException;
import org.splitbench.base.Params;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.problem.Inputs;
import org.splitbench.term.Call;
import org.splitbench.term.Dimensions;

/** What the names in a problem file stand for, in one instance. */
record Bindings(Map<String, Matrix> data, Params settings, Inputs inputs) {
  Matrix input(String name) {
    return requireNonNull(data.get(name));
  }

  /** Such as "b is 3 x 1". */
  String describe(String name) {
    return name + " is " + input(name).shape();
  }

  /** For the rules that work out the shapes. */
  Call call(Applied applied) {
    return call(applied, Dimensions.UNKNOWN, 1);
  }

  Call call(Applied applied, Dimensions shape, double weight) {
    return new BoundCall(this, applied, shape, weight);
  }

  private record BoundCall(Bindings bindings, Applied applied, Dimensions shape, double weight)
      implements Call {
    @Override
    public String written(String argument) {
      return applied.argument(argument).text();
    }

    @Override
    public boolean isInput(String argument) {
      return applied.isInput(argument);
    }

    @Override
    public Matrix matrix(String argument) {
      return bindings.input(applied.argument(argument).word());
    }

    @Override
    public Vec signs(String argument) {
      return bindings.inputs.signs(written(argument), entries(argument));
    }

    @Override
    public double number(String argument) {
      return applied.argument(argument).value(bindings.settings);
    }

    @Override
    public InputException error(String message) {
      return applied.place().error(message);
    }

    @Override
    public InputException error(String argument, String message) {
      return applied.argument(argument).error(message);
    }
  }
}
