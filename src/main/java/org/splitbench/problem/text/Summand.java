package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.splitbench.problem.text.Expression.Kind;
import org.splitbench.term.Argument;
import org.splitbench.term.Mapping;
import org.splitbench.term.Signature;

/** An operator that a formula applies to a variable, with its sign. */
record Summand(Mapping mapping, Applied applied, boolean negative) {
  String variable() {
    return applied.variable();
  }

  /** Reads one from a name, a product or a call. */
  record Reader(Lexicon lexicon, Collection<String> inputs, Collection<String> settings) {
    Summand read(Expression part, boolean negative) {
      return switch (part.kind()) {
        case NAME -> read(part, Signature.BARE, List.of(part), negative);
        case PRODUCT -> product(part, negative);
        case CALL -> read(part, part.word(), part.parts(), negative);
        default -> throw part.error(lexicon.forms());
      };
    }

    /** A minus before it has been read as that of its first factor. */
    private Summand product(Expression part, boolean negative) {
      List<Expression> factors = new ArrayList<>(part.parts());
      boolean minus = factors.get(0).kind() == Kind.NEGATIVE;
      if (minus) {
        factors.set(0, factors.get(0).parts().get(0));
      }
      return read(part, Signature.PRODUCT, factors, negative != minus);
    }

    private Summand read(
        Expression whole, String name, List<Expression> arguments, boolean negative) {
      Mapping mapping =
          lexicon.operators().stream()
              .filter(
                  one ->
                      one.signature().matches(name, arguments.size())
                          && suits(one.signature(), arguments))
              .findFirst()
              .orElseThrow(() -> whole.error(lexicon.forms()));
      Applied applied = new Applied(mapping.signature(), whole, arguments, inputs);
      for (Argument wanted : mapping.signature().arguments()) {
        if (!wanted.isVariable() && !applied.isInput(wanted.name())) {
          throw applied.argument(wanted.name()).unknown("input", inputs);
        }
      }
      requireVariable(arguments.get(mapping.signature().variable()));
      return new Summand(mapping, applied, negative);
    }

    /** Among several arguments, the places of the inputs tell one operator from another. */
    private boolean suits(Signature signature, List<Expression> arguments) {
      return arguments.size() == 1
          || IntStream.range(0, arguments.size())
              .allMatch(
                  k ->
                      arguments.get(k).kind() == Kind.NAME
                          && !arguments.get(k).isOneOf(settings)
                          && !(k == signature.variable() && arguments.get(k).isOneOf(inputs)));
    }

    private void requireVariable(Expression variable) {
      String name = variable.word();
      if (variable.kind() != Kind.NAME) {
        throw variable.error(lexicon.forms());
      } else if (inputs.contains(name)) {
        throw variable.error(
            name
                + " is an input, but a variable is needed; an input stands alone,"
                + " or multiplies a variable");
      } else if (settings.contains(name) || name.equals(Expression.INFINITY)) {
        throw variable.error(
            name + " is a setting, but a variable is needed; give the variable another name");
      }
    }
  }
}
