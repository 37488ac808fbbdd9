package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Params;
import org.splitbench.problem.text.Expression.Kind;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** An objective as it is written: a sum of weighted terms, each of one variable. */
record Objective(List<Weighted> terms, Lexicon lexicon) {
  /** A term whose weight is the product of the factors and the sign. */
  record Weighted(Term term, Applied applied, List<Expression> factors, boolean negative) {}

  static Objective parse(
      Clause clause,
      Lexicon lexicon,
      Collection<String> inputs,
      Collection<String> settings,
      List<String> variables) {
    Expression formula = Syntax.formula(clause);
    Expanding expanding = new Expanding(lexicon, inputs, settings, variables, new ArrayList<>());
    if (!formula.isZero()) {
      expanding.add(formula, List.of(), false);
    }
    return new Objective(List.copyOf(expanding.found), lexicon);
  }

  List<Weighted> of(String variable) {
    return terms.stream().filter(one -> one.applied.variable().equals(variable)).toList();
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
      List<Weighted> found) {
    void add(Expression part, List<Expression> factors, boolean negative) {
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
          "each summand is a weight times one of the terms "
              + String.join(", ", lexicon.names(term -> true)));
    }

    private static boolean hasTerm(Expression part) {
      return part.all()
          .anyMatch(
              one -> one.kind() == Kind.CALL && !Expression.FUNCTIONS.containsKey(one.word()));
    }

    private void product(Expression part, List<Expression> factors, boolean negative) {
      List<Expression> cores = part.parts().stream().filter(Expanding::hasTerm).toList();
      if (cores.size() != 1) {
        cores.stream()
            .filter(core -> core.kind() == Kind.CALL)
            .forEach(core -> checked(core, factors, negative));
        throw noTerm(part);
      }
      List<Expression> more = new ArrayList<>(factors);
      part.parts().stream()
          .filter(one -> !hasTerm(one))
          .forEach(one -> more.add(one.requireScalar(settings)));
      add(cores.get(0), more, negative);
    }

    private Weighted checked(Expression call, List<Expression> factors, boolean negative) {
      Term term = lexicon.term(call);
      Signature signature = term.signature();
      Applied applied = new Applied(signature, call, call.parts(), inputs);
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
      return new Weighted(term, applied, factors, negative);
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
            "the variable %s%s is not in the constraint, whose variables are %s"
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
