package org.splitbench.problem.text;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;

/**
 * A term or an operator with the arguments that a formula gives it.
 *
 * @param declared the names of all the problem's inputs
 */
record Applied(
    Signature signature,
    Expression place,
    List<Expression> arguments,
    Collection<String> declared) {
  String variable() {
    return arguments.get(signature.variable()).word();
  }

  Expression argument(String name) {
    return arguments.get(signature.argumentNames().indexOf(name));
  }

  boolean isInput(String name) {
    return argument(name).isOneOf(declared);
  }

  /** The inputs that it names. */
  Stream<String> inputs() {
    return inputs(place -> true);
  }

  /** Those in the chosen places. */
  Stream<String> inputs(Predicate<Argument> chosen) {
    return signature.arguments().stream()
        .filter(one -> chosen.test(one) && isInput(one.name()))
        .map(one -> argument(one.name()).word());
  }
}
