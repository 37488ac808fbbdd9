package org.splitbench.term;

import org.splitbench.linalg.Operator;

/** The periodic differences of an image: the downward ones above the rightward ones. */
public record PixelGradient() implements Mapping {
  @Override
  public Signature signature() {
    return Signature.of("gradient", "\\nabla %s", Argument.variable("v"));
  }

  @Override
  public Dimensions image(Dimensions variable, Call call) {
    return variable.withRows(2 * variable.rows());
  }

  @Override
  public Dimensions variable(Dimensions image, Call call) {
    return image.withRows(image.rows() / 2);
  }

  @Override
  public String rule() {
    return "the gradient of an h x w image is 2h x w";
  }

  @Override
  public Operator operator(Call call) {
    return Operator.imageGradient(call.shape().rows(), call.shape().cols());
  }
}
