package org.splitbench.problem.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import org.splitbench.base.Tex;
import org.splitbench.term.Signature;

/** A problem file's formulas as LaTeX mathematics, with the signatures of what they call. */
record Typesetting(List<Signature> called) {
  String of(Expression part) {
    List<Expression> parts = part.parts();
    return switch (part.kind()) {
      case NUMBER -> Tex.number(part.word());
      case NAME -> part.word().equals(Expression.INFINITY) ? "\\infty" : Tex.symbol(part.word());
      case CALL -> call(part.word(), parts.stream().map(this::of).toList());
      case SUM ->
          parts.stream().map(this::of).collect(Collectors.joining(" + ")).replace("+ -", "- ");
      case NEGATIVE -> "-" + factor(parts.get(0));
      case PRODUCT ->
          parts.stream()
              .map(this::factor)
              .collect(Collectors.joining(" \\, "))
              .replaceAll("\\\\, (?=\\d)", "\\\\cdot ");
      case INVERSE -> "\\frac{1}{" + of(parts.get(0)) + "}";
      case POWER ->
          (parts.get(0).parts().isEmpty() ? "{%s}^{%s}" : "(%s)^{%s}")
              .formatted(of(parts.get(0)), of(parts.get(1)));
    };
  }

  private String factor(Expression part) {
    boolean loose = part.kind() == Expression.Kind.SUM || part.kind() == Expression.Kind.NEGATIVE;
    return loose ? "(" + of(part) + ")" : of(part);
  }

  private String call(String name, List<String> arguments) {
    String pattern =
        called.stream()
            .filter(one -> one.matches(name, arguments.size()))
            .map(Signature::tex)
            .findFirst()
            .orElseGet(() -> requireNonNull(Expression.FUNCTIONS.get(name)).tex());
    return pattern.formatted(arguments.toArray());
  }
}
