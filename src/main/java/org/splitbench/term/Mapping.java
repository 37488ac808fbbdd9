package org.splitbench.term;

import org.splitbench.linalg.Operator;

/** What a constraint may apply to a variable. */
public interface Mapping {
  Signature signature();

  /** The shape that it gives a variable of this one. */
  Dimensions image(Dimensions variable, Call call);

  /** The other way round. */
  Dimensions variable(Dimensions image, Call call);

  /** What its inputs alone show of its image. */
  default Dimensions shown(Call call) {
    return Dimensions.UNKNOWN;
  }

  /** For a shape that is the image of none: why not. */
  default String rule() {
    return signature().text() + " cannot have that shape";
  }

  Operator operator(Call call);
}
