package org.splitbench.term;

import com.google.common.collect.Iterables;
import java.util.List;

/**
 * How a term or an operator is written. One of its arguments is the variable.
 *
 * @param tex a format for LaTeX mathematics, which gets the typeset arguments in order
 */
public record Signature(String name, String tex, List<Argument> arguments) {
  /** The name of a product, which is written between its arguments. */
  public static final String PRODUCT = "*";

  /** The name of a variable that stands alone. */
  public static final String BARE = "";

  public static Signature of(String name, String tex, Argument... arguments) {
    return new Signature(name, tex, List.of(arguments));
  }

  public List<String> argumentNames() {
    return arguments.stream().map(Argument::name).toList();
  }

  /** The variable's place among the arguments. */
  public int variable() {
    return Iterables.indexOf(arguments, Argument::isVariable);
  }

  public boolean matches(String called, int count) {
    return name.equals(called) && arguments.size() == count;
  }

  /** Such as "distance(v, c)" or "M * v". */
  public String text() {
    return name.equals(PRODUCT) || name.equals(BARE)
        ? String.join(" * ", argumentNames())
        : name + "(" + String.join(", ", argumentNames()) + ")";
  }
}
