package org.splitbench.term;

import org.splitbench.linalg.Operator;
import org.splitbench.linalg.operator.ColumnWise;

/** The product with an input. The variable may be a matrix. */
public record MatrixProduct() implements Mapping {
  @Override
  public Signature signature() {
    return Signature.of(
        Signature.PRODUCT, "%s \\, %s", Argument.matrix("M"), Argument.variable("v"));
  }

  @Override
  public Dimensions image(Dimensions variable, Call call) {
    return variable.withRows(call.matrix("M").rows());
  }

  @Override
  public Dimensions variable(Dimensions image, Call call) {
    return image.withRows(call.matrix("M").cols());
  }

  @Override
  public Dimensions shown(Call call) {
    return image(Dimensions.UNKNOWN, call);
  }

  @Override
  public Operator operator(Call call) {
    return ColumnWise.of(call.matrix("M").fastest(), call.shape().cols());
  }
}
