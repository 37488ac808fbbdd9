package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.linalg.Cells;
import org.splitbench.problem.text.Expression.Kind;
import org.splitbench.term.Argument;
import org.splitbench.term.Mapping;
import org.splitbench.term.Signature;

/**
 * A constraint as it is written: a signed sum with one summand for each variable, equal to an input
 * or to 0.
 */
record Equation(List<Summand> summands, Expression right) {
  private static final int MOST_BLOCKS = 100;

  /** One block's share. */
  record Summand(Mapping mapping, Applied applied, boolean negative) {
    String variable() {
      return applied.variable();
    }
  }

  static Equation parse(
      Clause clause, Lexicon lexicon, Collection<String> inputs, Collection<String> settings) {
    List<Expression> sides = Syntax.equation(clause);
    Summing reading = new Summing(lexicon, inputs, settings, new ArrayList<>());
    reading.add(sides.get(0), false);
    Expression right = sides.get(1);
    if (!right.isZero() && !right.isOneOf(inputs)) {
      throw right.error(
          "the right side is 0 or an input (%s); variables go on the left, as in x - z = 0"
              .formatted(inputs.isEmpty() ? "there are none" : String.join(", ", inputs)));
    } else if (reading.found.size() > MOST_BLOCKS) {
      throw clause.error(
          "it has " + reading.found.size() + " variables, but the limit is " + MOST_BLOCKS);
    }
    return new Equation(List.copyOf(reading.found), right);
  }

  List<String> variables() {
    return summands.stream().map(Summand::variable).toList();
  }

  Stream<String> inputs() {
    return inputs(cells -> true);
  }

  /** Those in places that may hold the chosen cells. */
  Stream<String> inputs(Predicate<Cells> chosen) {
    return Stream.concat(
        summands.stream().flatMap(one -> one.applied.inputs(place -> chosen.test(place.cells()))),
        right.isZero() || !chosen.test(Cells.FINITE) ? Stream.empty() : Stream.of(right.word()));
  }

  private record Summing(
      Lexicon lexicon,
      Collection<String> inputs,
      Collection<String> settings,
      List<Summand> found) {
    void add(Expression part, boolean negative) {
      switch (part.kind()) {
        case SUM -> part.parts().forEach(one -> add(one, negative));
        case NEGATIVE -> add(part.parts().get(0), !negative);
        case NAME -> add(part, Signature.BARE, List.of(part), negative);
        case PRODUCT -> product(part, negative);
        case CALL -> add(part, part.word(), part.parts(), negative);
        default -> throw part.error(lexicon.forms());
      }
    }

    /** A minus before it has been read as that of its first factor. */
    private void product(Expression part, boolean negative) {
      List<Expression> factors = new ArrayList<>(part.parts());
      boolean minus = factors.get(0).kind() == Kind.NEGATIVE;
      if (minus) {
        factors.set(0, factors.get(0).parts().get(0));
      }
      add(part, Signature.PRODUCT, factors, negative != minus);
    }

    private void add(Expression whole, String name, List<Expression> arguments, boolean negative) {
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
      requireNew(arguments.get(mapping.signature().variable()));
      found.add(new Summand(mapping, applied, negative));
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

    private void requireNew(Expression variable) {
      String name = variable.word();
      if (variable.kind() != Kind.NAME) {
        throw variable.error(lexicon.forms());
      } else if (inputs.contains(name)) {
        throw variable.error(
            name
                + " is an input, but a variable is needed; an input stands alone on the right side,"
                + " or multiplies a variable");
      } else if (settings.contains(name) || name.equals(Expression.INFINITY)) {
        throw variable.error(
            name + " is a setting, but a variable is needed; give the variable another name");
      } else if (found.stream().anyMatch(other -> other.variable().equals(name))) {
        throw variable.error(name + " is in the constraint twice, but a variable has one summand");
      }
    }
  }
}
