package org.splitbench.term;

import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.operator.ColumnWise;

/** The differences of neighbouring entries, down each column. */
public record Differences() implements Mapping {
  @Override
  public Signature signature() {
    return Signature.of("differences", "\\mathrm{differences}(%s)", Argument.variable("v"));
  }

  @Override
  public Dimensions image(Dimensions variable, Call call) {
    return variable.withRows(variable.rows() - 1);
  }

  @Override
  public Dimensions variable(Dimensions image, Call call) {
    return image.withRows(image.rows() + 1);
  }

  @Override
  public Operator operator(Call call) {
    return ColumnWise.of((Matrix) Operator.differences(call.shape().rows()), call.shape().cols());
  }
}
