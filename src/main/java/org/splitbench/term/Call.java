package org.splitbench.term;

import java.util.function.DoublePredicate;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/**
 * One use of a term or an operator, with its data. Arguments go by their names in the signature.
 */
public interface Call {
  /** Of a term. It is finite, and negative only if the term may be subtracted. */
  double weight();

  /** Of the variable. It is unknown to the rules that work it out. */
  Dimensions shape();

  /** The argument as the file writes it. */
  String written(String argument);

  boolean isInput(String argument);

  Matrix matrix(String argument);

  default Vec entries(String argument) {
    return matrix(argument).entries();
  }

  /** An input's two classes, as -1 and 1. */
  Vec signs(String argument);

  double number(String argument);

  /** A finite number that passes the test, which the rule puts into words. */
  default double number(String argument, DoublePredicate test, String rule) {
    double value = number(argument);
    if (!(Double.isFinite(value) && test.test(value))) {
      throw error(
          argument,
          "%s is %s, but must be finite, and %s".formatted(argument, Numbers.brief(value), rule));
    }
    return value;
  }

  default double nonNegative(String argument) {
    return number(argument, value -> value >= 0, "0 or more");
  }

  default Vec nonNegativeEntries(String argument) {
    Vec all = entries(argument);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) < 0) {
        throw error(
            argument,
            "entry %d of %s is %s, but must be 0 or more"
                .formatted(i + 1, written(argument), Numbers.brief(all.get(i))));
      }
    }
    return all;
  }

  /** Such as "b is 3 x 1". */
  default String describe(String argument) {
    return written(argument) + " is " + matrix(argument).shape();
  }

  /** With the call's place in the formula. */
  InputException error(String message);

  /** With the argument's. */
  InputException error(String argument, String message);
}
