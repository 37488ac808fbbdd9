package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Params;
import org.splitbench.function.MaskedDistance;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Vec;
import org.splitbench.problem.text.Expression.Kind;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/**
 * An objective as it is written: a sum of weighted terms, each of one variable, and of constants.
 */
record Objective(List<Weighted> terms, List<Constant> constants, Lexicon lexicon) {
  /**
   * A term whose weight is the product of the factors and the sign.
   *
   * @param image the operator that a distance takes its variable through, or null
   */
  record Weighted(
      Term term,
      Applied applied,
      List<Expression> factors,
      boolean negative,
      @Nullable Summand image) {}

  /** The product of the sign, the factors, and perhaps an input that is one number. */
  record Constant(List<Expression> factors, @Nullable Expression input, boolean negative) {}

  static Objective parse(
      Clause clause,
      Lexicon lexicon,
      Collection<String> inputs,
      Collection<String> settings,
      List<String> variables) {
    Expression formula = Syntax.formula(clause);
    Expanding expanding =
        new Expanding(lexicon, inputs, settings, variables, new ArrayList<>(), new ArrayList<>());
    if (!formula.isZero()) {
      expanding.add(formula, List.of(), false);
    }
    return new Objective(List.copyOf(expanding.found), List.copyOf(expanding.constants), lexicon);
  }

  List<Weighted> of(String variable) {
    return terms.stream().filter(one -> one.applied.variable().equals(variable)).toList();
  }

  /** Of the inputs in places that may hold the chosen cells. */
  Stream<String> inputs(Predicate<Cells> chosen) {
    return Stream.concat(
        terms.stream().flatMap(one -> inputs(one, chosen)),
        constants.stream()
            .filter(one -> chosen.test(Cells.FINITE))
            .flatMap(one -> Stream.ofNullable(one.input))
            .map(Expression::word));
  }

  /** An image has no empty cells. */
  static Stream<String> inputs(Weighted one, Predicate<Cells> chosen) {
    return one.image == null
        ? one.applied.inputs(place -> chosen.test(place.cells()))
        : Stream.concat(one.image.applied().inputs(), one.applied.inputs())
            .filter(name -> chosen.test(Cells.FINITE));
  }

  double constant(Bindings bindings) {
    double sum = 0;
    for (Constant one : constants) {
      double value = one.negative ? -1 : 1;
      for (Expression factor : one.factors) {
        value *= factor.value(bindings.settings());
        if (!Double.isFinite(value)) {
          throw factor.error("a constant must be finite");
        }
      }
      if (one.input != null) {
        Vec entries = bindings.input(one.input.word()).entries();
        if (entries.size() != 1) {
          throw one.input.error(
              "a constant is one number, but " + bindings.describe(one.input.word()));
        }
        value *= entries.get(0);
      }
      sum += value;
    }
    return sum;
  }

  double weight(Weighted one, Params settings) {
    double weight =
        one.factors.stream()
            .mapToDouble(factor -> factor.value(settings))
            .reduce(one.negative ? -1 : 1, (a, b) -> a * b);
    if (!Double.isFinite(weight) || (weight < 0 && !one.term.mayBeSubtracted())) {
      String rule =
          Double.isFinite(weight)
              ? "0 or more; only "
                  + Names.listed(lexicon.names(Term::mayBeSubtracted))
                  + " may be subtracted"
              : "finite";
      throw one.applied
          .place()
          .error("its weight is %s, but must be %s".formatted(Numbers.brief(weight), rule));
    }
    return weight + 0.0;
  }

  private record Expanding(
      Lexicon lexicon,
      Collection<String> inputs,
      Collection<String> settings,
      List<String> variables,
      List<Weighted> found,
      List<Constant> constants) {
    void add(Expression part, List<Expression> factors, boolean negative) {
      if (part.isOneOf(inputs)) {
        constants.add(new Constant(factors, part, negative));
        return;
      } else if (part.notScalar(settings).isEmpty()) {
        constants.add(
            new Constant(
                Stream.concat(factors.stream(), Stream.of(part)).toList(), null, negative));
        return;
      }
      switch (part.kind()) {
        case SUM -> part.parts().forEach(one -> add(one, factors, negative));
        case NEGATIVE -> add(part.parts().get(0), factors, !negative);
        case PRODUCT -> product(part, factors, negative);
        case CALL -> keep(checked(part, factors, negative));
        default -> throw noTerm(part);
      }
    }

    private InputException noTerm(Expression part) {
      return part.error(
          "each summand is a constant, or a weight times one of the terms "
              + String.join(", ", lexicon.names(term -> true)));
    }

    private static boolean hasTerm(Expression part) {
      return part.all()
          .anyMatch(
              one -> one.kind() == Kind.CALL && !Expression.FUNCTIONS.containsKey(one.word()));
    }

    private void product(Expression part, List<Expression> factors, boolean negative) {
      boolean withTerm = hasTerm(part);
      Predicate<Expression> isCore =
          one -> withTerm ? hasTerm(one) : one.all().anyMatch(own -> own.isOneOf(inputs));
      List<Expression> cores = part.parts().stream().filter(isCore).toList();
      if (cores.size() != 1) {
        cores.stream()
            .filter(core -> withTerm && core.kind() == Kind.CALL)
            .forEach(core -> checked(core, factors, negative));
        throw noTerm(part);
      }
      List<Expression> more = new ArrayList<>(factors);
      part.parts().stream()
          .filter(isCore.negate())
          .forEach(one -> more.add(one.requireScalar(settings)));
      add(cores.get(0), more, negative);
    }

    private Weighted checked(Expression call, List<Expression> factors, boolean negative) {
      Term term = lexicon.term(call);
      Signature signature = term.signature();
      List<Expression> arguments = new ArrayList<>(call.parts());
      Expression subject = arguments.get(signature.variable());
      Summand image = null;
      if (term.equals(MaskedDistance.DISTANCE)
          && (subject.kind() == Kind.PRODUCT || subject.kind() == Kind.CALL)) {
        image = new Summand.Reader(lexicon, inputs, settings).read(subject, false);
        arguments.set(
            signature.variable(),
            image.applied().arguments().get(image.mapping().signature().variable()));
      }
      Applied applied = new Applied(signature, call, arguments, inputs);
      for (Argument wanted : signature.arguments()) {
        Expression argument = applied.argument(wanted.name());
        boolean input = argument.isOneOf(inputs);
        if (wanted.isVariable()) {
          requireVariable(argument, signature);
        } else if (input ? !wanted.takesInput() : !wanted.takesNumber()) {
          String kind =
              input
                  ? "a formula in numbers and settings"
                  : "an input (%s)"
                      .formatted(inputs.isEmpty() ? "there are none" : String.join(", ", inputs));
          throw argument.error("in %s, %s is %s".formatted(signature.text(), wanted.name(), kind));
        } else if (!input) {
          argument.requireScalar(settings);
        }
      }
      return new Weighted(term, applied, factors, negative, image);
    }

    private void requireVariable(Expression argument, Signature signature) {
      String valid = String.join(", ", variables);
      if (argument.kind() != Kind.NAME) {
        throw argument.error(
            "%s takes a plain variable (%s); give this expression a variable of its own in the constraint"
                .formatted(signature.text(), valid));
      } else if (inputs.contains(argument.word()) || settings.contains(argument.word())) {
        throw argument.error(
            "%s needs a variable here (%s), but %s is %s"
                .formatted(
                    signature.text(),
                    valid,
                    argument.word(),
                    inputs.contains(argument.word()) ? "an input" : "a setting"));
      } else if (!variables.contains(argument.word())) {
        throw argument.error(
            "the variable %s%s is in no constraint; the variables are %s"
                .formatted(argument.word(), Names.codePoints(argument.word()), valid));
      }
    }

    private void keep(Weighted one) {
      for (Weighted other : found) {
        if (one.term instanceof Term.ByProx
            && other.term instanceof Term.ByProx
            && other.applied.variable().equals(one.applied.variable())) {
          throw one.applied
              .place()
              .error(
                  ("%s has two proximal terms, this and %s, but a block may have one. Put one on"
                          + " another variable that the constraint makes equal to it; any number of"
                          + " the smooth terms may be added (%s)")
                      .formatted(
                          one.applied.variable(),
                          other.applied.place().text(),
                          String.join(", ", lexicon.names(Term.ByGradient.class::isInstance))));
        }
      }
      found.add(one);
    }
  }
}
