package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.problem.text.Expression.Kind;

/** Reads a formula by recursive descent. exp4j cannot: it knows only numbers, and no places. */
final class Syntax {
  static final int LONGEST = 2000;
  static final int DEEPEST = 20;

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Clause clause;
  private final String text;
  private int at;
  private int end;
  private int depth;

  private Syntax(Clause clause) {
    this.clause = clause;
    text = clause.text();
    if (text.length() > LONGEST) {
      throw clause.error("it has " + text.length() + " characters, but the limit is " + LONGEST);
    }
    skip(0);
  }

  static Expression formula(Clause clause) {
    Syntax syntax = new Syntax(clause);
    return syntax.whole(syntax.sum());
  }

  /** What stands between the sides of a constraint. */
  enum Sign {
    EQUAL("=", "==", "="),
    AT_MOST("\\le", "<=", "\u2264"),
    AT_LEAST("\\ge", ">=", "\u2265");

    final String tex;
    private final String mark;
    private final String otherMark;

    Sign(String tex, String mark, String otherMark) {
      this.tex = tex;
      this.mark = mark;
      this.otherMark = otherMark;
    }
  }

  /** A constraint's two sides, or the three of a range. */
  record Chain(Clause clause, List<Expression> sides, Sign sign) {}

  static Chain relation(Clause clause) {
    Syntax syntax = new Syntax(clause);
    List<Expression> sides = new ArrayList<>(List.of(syntax.sum()));
    Sign sign =
        Stream.of(Sign.values())
            .filter(syntax::take)
            .findFirst()
            .orElseThrow(() -> syntax.expected("+, -, *, =, <= or >=", ""));
    sides.add(syntax.sum());
    if (sign != Sign.EQUAL && syntax.take(sign)) {
      sides.add(syntax.sum());
    }
    if (syntax.at < syntax.text.length()) {
      throw syntax.expected(
          "+, -, * or the end",
          "; a range is written l <= A * x <= u, and several constraints as a list");
    }
    return new Chain(clause, List.copyOf(sides), sign);
  }

  private boolean take(Sign sign) {
    return take(sign.mark) || take(sign.otherMark);
  }

  private Expression whole(Expression read) {
    if (at < text.length()) {
      throw expected("+, -, * or the end", "");
    }
    return read;
  }

  private Expression sum() {
    return chain(Kind.SUM, "+", "-", Kind.NEGATIVE, this::product);
  }

  private Expression product() {
    return chain(Kind.PRODUCT, "*", "/", Kind.INVERSE, this::signed);
  }

  private Expression chain(
      Kind kind, String plain, String opposite, Kind turned, Supplier<Expression> next) {
    int from = at;
    List<Expression> parts = new ArrayList<>(List.of(next.get()));
    while (text.startsWith(plain, at) || text.startsWith(opposite, at)) {
      int sign = at;
      boolean turns = take(opposite) || !take(plain);
      Expression part = next.get();
      parts.add(turns ? made(turned, "", List.of(part), sign) : part);
    }
    return parts.size() == 1 ? parts.get(0) : made(kind, "", parts, from);
  }

  /** Every nesting passes through here. */
  private Expression signed() {
    int from = at;
    if (depth++ > DEEPEST) {
      throw clause.error(
          at, at + 1, "it is nested deeper than the limit of " + DEEPEST + " levels");
    }
    Expression read;
    if (take("-")) {
      read = made(Kind.NEGATIVE, "", List.of(signed()), from);
    } else if (take("+")) {
      read = signed();
    } else {
      Expression base = atom();
      read = take("^") || take("**") ? made(Kind.POWER, "", List.of(base, signed()), from) : base;
    }
    depth--;
    return read;
  }

  private Expression atom() {
    int from = at;
    if (take("(")) {
      return closed(sum(), "+, -, * or )");
    }
    String number = match(NUMBER);
    if (!number.isEmpty()) {
      return made(Kind.NUMBER, number, List.of(), from);
    }
    String name = match(Names.IN_FORMULA);
    if (name.isEmpty()) {
      throw expected("a name, a number or (", "");
    } else if (!take("(")) {
      return made(Kind.NAME, name, List.of(), from);
    }
    List<Expression> arguments = new ArrayList<>();
    while (!text.startsWith(")", at) && (arguments.isEmpty() || take(","))) {
      arguments.add(sum());
    }
    return made(Kind.CALL, name, closed(arguments, "a comma or )"), from);
  }

  private <T> T closed(T inside, String valid) {
    if (!take(")")) {
      throw expected(valid, "");
    }
    return inside;
  }

  private Expression made(Kind kind, String word, List<Expression> parts, int from) {
    return new Expression(kind, word, parts, clause, from, end);
  }

  private String match(Pattern pattern) {
    Matcher found = pattern.matcher(text).region(at, text.length());
    String word = found.lookingAt() ? found.group() : "";
    if (!word.isEmpty()) {
      skip(word.length());
    }
    return word;
  }

  private boolean take(String mark) {
    boolean there = text.startsWith(mark, at);
    if (there) {
      skip(mark.length());
    }
    return there;
  }

  private void skip(int count) {
    at += count;
    end = at;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private InputException expected(String valid, String advice) {
    String next = at < text.length() ? Character.toString(text.codePointAt(at)) : "";
    String code = Names.IN_FORMULA.matcher(next).matches() ? "" : Names.codePoints(next);
    String cause =
        code.isEmpty()
            ? ""
            : ", but '" + next + "'" + code + " is no letter, and no sign of a formula";
    return clause.error(at, text.length(), valid + " is expected here" + cause + advice);
  }
}
