package org.splitbench.base;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;

/** Arithmetic in a parameter's value, such as {@code 1.01 * beta * norm_A^2}. */
public final class Formula {
  private static final int LONGEST = 500;
  private static final Pattern NAME =
      Pattern.compile("(?<!%1$s|\\.)[\\p{L}_]%1$s*+(?!\\s*\\()".formatted(Names.NAME_PART));

  /** exp4j has values for these. */
  private static final List<String> CONSTANTS = List.of("π", "φ");

  private Formula() {}

  /** The variables that the formula uses. Those that are declared hide constants of their names. */
  public static List<String> names(String text, Collection<String> declared) {
    return NAME.matcher(text)
        .results()
        .map(m -> m.group())
        .filter(name -> declared.contains(name) || !CONSTANTS.contains(name))
        .distinct()
        .toList();
  }

  public static List<String> names(String text) {
    return names(text, List.of());
  }

  public static double evaluate(String text, ToDoubleFunction<String> variables) {
    return evaluate(text, List.of(), variables);
  }

  public static double evaluate(
      String text, Collection<String> declared, ToDoubleFunction<String> variables) {
    if (Numbers.isNumber(text)) {
      return Double.parseDouble(text);
    }
    if (text.matches("[-+]?\\d+,\\d+")) {
      throw new InputException("'%s' has a decimal comma; write %s", text, text.replace(',', '.'));
    }
    if (text.length() > LONGEST) {
      throw new InputException("a formula may have %d characters at most", LONGEST);
    }
    Map<String, Double> values = new HashMap<>();
    List<String> names = names(text, declared);
    names.forEach(name -> values.put("_" + names.indexOf(name), variables.applyAsDouble(name)));
    // exp4j reads fewer names than we do, so it gets their numbers.
    String numbered =
        NAME.matcher(text)
            .replaceAll(
                m -> names.contains(m.group()) ? "_" + names.indexOf(m.group()) : m.group());
    try {
      Expression formula =
          new ExpressionBuilder(numbered)
              .implicitMultiplication(false)
              .variables(values.keySet())
              .build();
      return formula.setVariables(values).evaluate();
    } catch (
        ArithmeticException
            e) { // A division by zero, which depends on the values and not on the text.
      return Double.NaN;
    } catch (RuntimeException e) {
      // The parser signals bad syntax with several kinds of exception.
      throw new InputException(
          "'%s' is neither a number nor a formula that can be evaluated", text);
    }
  }
}
