package org.splitbench.term;

import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;

/** The periodic convolution of an image, or of a column, with a kernel. */
public record Convolution() implements Mapping {
  @Override
  public Signature signature() {
    return Signature.of("convolve", "(%s \\ast %s)", Argument.matrix("k"), Argument.variable("v"));
  }

  @Override
  public Dimensions image(Dimensions variable, Call call) {
    return variable;
  }

  @Override
  public Dimensions variable(Dimensions image, Call call) {
    return image;
  }

  /** A single row blurs an image sideways, but a column has only one direction. */
  @Override
  public Operator operator(Call call) {
    Matrix kernel = call.matrix("k");
    Dimensions shape = call.shape();
    boolean turned = kernel.rows() == 1 && shape.cols() == 1;
    return Operator.blur(turned ? kernel.transposed() : kernel, shape.rows(), shape.cols());
  }
}
