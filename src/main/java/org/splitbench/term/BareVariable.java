package org.splitbench.term;

import org.splitbench.linalg.Operator;

/** The variable itself. */
public record BareVariable() implements Mapping {
  @Override
  public Signature signature() {
    return Signature.of(Signature.BARE, "%s", Argument.variable("v"));
  }

  @Override
  public Dimensions image(Dimensions variable, Call call) {
    return variable;
  }

  @Override
  public Dimensions variable(Dimensions image, Call call) {
    return image;
  }

  @Override
  public Operator operator(Call call) {
    return Operator.identity(call.shape().size());
  }
}
