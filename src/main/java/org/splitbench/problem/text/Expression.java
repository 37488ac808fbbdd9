package org.splitbench.problem.text;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Params;

/**
 * A part of a formula, which knows its place in it. The word is a number, a name or a function's
 * name.
 */
record Expression(Kind kind, String word, List<Expression> parts, Clause clause, int from, int to) {
  static final Map<String, Scalar> FUNCTIONS =
      Map.of(
          "sqrt",
          new Scalar(Math::sqrt, "\\sqrt{%s}"),
          "exp",
          new Scalar(Math::exp, "\\mathrm{exp}(%s)"),
          "log",
          new Scalar(Math::log, "\\mathrm{log}(%s)"),
          "abs",
          new Scalar(Math::abs, "|%s|"));
  static final String INFINITY = "inf";

  /** A function of one number, and its format in LaTeX. */
  record Scalar(DoubleUnaryOperator rule, String tex) {}

  /** A difference is a sum with a negative, and a quotient a product with an inverse. */
  enum Kind {
    NUMBER,
    NAME,
    CALL,
    SUM,
    NEGATIVE,
    PRODUCT,
    INVERSE,
    POWER
  }

  InputException error(String message) {
    return clause.error(from, to, message);
  }

  InputException unknown(String what, Collection<String> valid) {
    return error(requireNonNull(Names.unknown(what, word, valid).getMessage()));
  }

  String text() {
    return clause.text().substring(from, to);
  }

  /** Whether it is one of those names. A call is not, whatever it is called. */
  boolean isOneOf(Collection<String> names) {
    return kind == Kind.NAME && names.contains(word);
  }

  boolean isZero() {
    return kind == Kind.NUMBER && Double.parseDouble(word) == 0;
  }

  /** Itself and all that it is made of. */
  Stream<Expression> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Expression::all));
  }

  /** The first name or function that keeps it from being a number. */
  Optional<Expression> notScalar(Collection<String> settings) {
    return all()
        .filter(
            part ->
                part.kind == Kind.NAME
                    ? !settings.contains(part.word) && !part.word.equals(INFINITY)
                    : part.kind == Kind.CALL
                        && !(FUNCTIONS.containsKey(part.word) && part.parts.size() == 1))
        .findFirst();
  }

  /** Refuses anything but a formula in numbers and settings. */
  Expression requireScalar(Collection<String> settings) {
    Expression other = notScalar(settings).orElse(null);
    if (other != null) {
      throw other.kind == Kind.NAME
          ? other.unknown("setting", settings)
          : other.error(
              "a number is needed here; its functions are sqrt, exp, log and abs, of one argument");
    }
    return this;
  }

  double value(Params settings) {
    double[] values = parts.stream().mapToDouble(part -> part.value(settings)).toArray();
    return switch (kind) {
      case NUMBER -> Double.parseDouble(word);
      case NAME -> word.equals(INFINITY) ? Double.POSITIVE_INFINITY : settings.number(word);
      case CALL -> requireNonNull(FUNCTIONS.get(word)).rule().applyAsDouble(values[0]);
      case SUM -> StatUtils.sum(values);
      case NEGATIVE -> -values[0];
      case PRODUCT -> StatUtils.product(values);
      case INVERSE -> 1 / values[0];
      case POWER -> Math.pow(values[0], values[1]);
    };
  }
}
