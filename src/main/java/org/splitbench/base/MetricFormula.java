package org.splitbench.base;

import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * A metric in terms of others, such as {@code seconds / iterations}, or a condition on them, such
 * as {@code rel_err < 0.01 and converged}. It keeps the values of its names, so it serves one
 * thread.
 */
public final class MetricFormula {
  private static final Pattern NAME =
      Pattern.compile(
          "(?<!%1$s|\\.)(?:(?:set|param)\\.)?[\\p{L}_]%1$s*+".formatted(Names.NAME_PART));
  private static final Map<String, String> WORDS = Map.of("and", "&", "or", "|", "not", "~");
  private static final Map<String, Operator> COMPARISONS =
      bySymbol(
          comparison("<", (a, b) -> a < b),
          comparison("<=", (a, b) -> a <= b),
          comparison(">", (a, b) -> a > b),
          comparison(">=", (a, b) -> a >= b),
          comparison("==", (a, b) -> a - b == 0),
          comparison("!=", (a, b) -> a - b != 0));

  /** A missing value is NaN, and decides nothing that the other side can. */
  private static final Map<String, Operator> LOGIC =
      bySymbol(
          operator("|", 2, 100, v -> v[0] == 1 || v[1] == 1 ? 1 : Math.max(v[0], v[1])),
          operator("&", 2, 200, v -> v[0] == 0 || v[1] == 0 ? 0 : Math.min(v[0], v[1])),
          operator("~", 1, 300, v -> 1 - v[0]));

  private static final Map<String, Function> FUNCTIONS =
      Map.of("min", function("min", Math::min), "max", function("max", Math::max));

  private final String text;
  private final List<String> names = new ArrayList<>();
  private final Token[] postfix;
  private final Expression expression;

  public MetricFormula(String text) {
    this.text = text;
    // exp4j reads fewer names than we do, so it gets their numbers.
    String numbered = replaceNames(text.replace("**", "^"), this::number, WORDS::get);
    Set<String> variables = names.stream().map(this::number).collect(Collectors.toSet());
    Map<String, Operator> operators = new HashMap<>(COMPARISONS);
    operators.putAll(LOGIC);
    try {
      postfix = ShuntingYard.convertToRPN(numbered, FUNCTIONS, operators, variables, false);
      expression =
          new ExpressionBuilder(numbered)
              .implicitMultiplication(false)
              .operator(List.copyOf(operators.values()))
              .functions(List.copyOf(FUNCTIONS.values()))
              .variables(variables)
              .build();
      evaluate(name -> 1);
    } catch (RuntimeException e) {
      // The parser signals bad syntax with several kinds of exception.
      throw new InputException(
          "'%s' is no formula; it may have metrics, numbers, + - * / ^, functions such as log10,"
              + " the comparisons < <= > >= == !=, and the words and, or, not",
          text);
    }
  }

  private String number(String name) {
    if (!names.contains(name)) {
      names.add(name);
    }
    return "_" + names.indexOf(name);
  }

  /** The text with each metric's name replaced. */
  public static String renamed(String text, UnaryOperator<String> name) {
    return replaceNames(text, name, word -> word);
  }

  private static String replaceNames(
      String text, UnaryOperator<String> metric, UnaryOperator<String> word) {
    return NAME.matcher(text)
        .replaceAll(
            found -> {
              String name = found.group();
              boolean called = text.substring(found.end()).stripLeading().startsWith("(");
              return Matcher.quoteReplacement(
                  WORDS.containsKey(name) ? word.apply(name) : called ? name : metric.apply(name));
            });
  }

  /** The metrics that it uses. */
  public List<String> names() {
    return names;
  }

  /**
   * Whether it is a condition, given which of its names are. It refuses a mix-up of the two kinds.
   */
  public boolean isCondition(Predicate<String> isRate) {
    Deque<Kind> stack = new ArrayDeque<>();
    for (Token token : postfix) {
      if (token instanceof OperatorToken own) {
        stack.push(apply(own.getOperator(), stack));
      } else if (token instanceof VariableToken own) {
        String name = names.get(Integer.parseInt(own.getName().substring(1)));
        stack.push(isRate.test(name) ? Kind.CONDITION : Kind.NUMBER);
      } else {
        int taken = token instanceof FunctionToken own ? own.getFunction().getNumArguments() : 0;
        IntStream.range(0, taken).forEach(k -> stack.pop());
        stack.push(Kind.NUMBER);
      }
    }
    return stack.pop() != Kind.NUMBER;
  }

  private enum Kind {
    NUMBER,
    COMPARISON,
    CONDITION
  }

  private Kind apply(Operator operator, Deque<Kind> stack) {
    List<Kind> operands = Stream.generate(stack::pop).limit(operator.getNumOperands()).toList();
    boolean compares = COMPARISONS.containsKey(operator.getSymbol());
    boolean joins = LOGIC.containsKey(operator.getSymbol());
    if (compares && operands.contains(Kind.COMPARISON)) {
      throw new InputException("'%s' chains comparisons; write a < b and b < c", text);
    } else if (joins && operands.contains(Kind.NUMBER)) {
      throw new InputException("in '%s', the words and, or and not must join conditions", text);
    }
    return compares ? Kind.COMPARISON : joins ? Kind.CONDITION : Kind.NUMBER;
  }

  /** NaN where a value that it needs is missing, or it divides by 0. */
  public double evaluate(ToDoubleFunction<String> values) {
    for (int k = 0; k < names.size(); k++) {
      expression.setVariable("_" + k, values.applyAsDouble(names.get(k)));
    }
    try {
      return expression.evaluate();
    } catch (ArithmeticException e) {
      return Double.NaN;
    }
  }

  private static Map<String, Operator> bySymbol(Operator... all) {
    return Maps.uniqueIndex(List.of(all), Operator::getSymbol);
  }

  private static Operator comparison(String symbol, BiPredicate<Double, Double> holds) {
    return operator(
        symbol,
        2,
        400,
        v ->
            Double.isNaN(v[0]) || Double.isNaN(v[1]) ? Double.NaN : holds.test(v[0], v[1]) ? 1 : 0);
  }

  private static Operator operator(
      String symbol, int operands, int precedence, ToDoubleFunction<double[]> value) {
    return new Operator(symbol, operands, operands == 2, precedence) {
      @Override
      public double apply(double... values) {
        return value.applyAsDouble(values);
      }
    };
  }

  private static Function function(String name, DoubleBinaryOperator value) {
    return new Function(name, 2) {
      @Override
      public double apply(double... values) {
        return value.applyAsDouble(values[0], values[1]);
      }
    };
  }
}
