package org.splitbench.term;

import org.splitbench.linalg.Operator;
import org.splitbench.linalg.operator.RowWise;

/** The product of a matrix variable with an input on its right. */
public record RightProduct() implements Mapping {
  @Override
  public Signature signature() {
    return Signature.of(
        Signature.PRODUCT, "%s \\, %s", Argument.variable("V"), Argument.matrix("M"));
  }

  @Override
  public Dimensions image(Dimensions variable, Call call) {
    return new Dimensions(variable.rows(), call.matrix("M").cols());
  }

  @Override
  public Dimensions variable(Dimensions image, Call call) {
    return new Dimensions(image.rows(), call.matrix("M").rows());
  }

  @Override
  public Dimensions shown(Call call) {
    return image(Dimensions.UNKNOWN, call);
  }

  @Override
  public Operator operator(Call call) {
    return new RowWise(call.matrix("M").transposed().fastest(), call.shape().rows());
  }
}
