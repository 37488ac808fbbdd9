package org.splitbench.base;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A named setting of a method or a problem: which values mean something, and its default. Values
 * that are meaningful but outside a theorem are the method's business, not this class's.
 */
@Api
public final class Parameter {
  private static final String TEXT = "any text";

  private final Meaning fixed;
  private final @Nullable String fallback;
  private final @Nullable Range range;
  private final @Nullable Role role;

  /** Where tuning searches. The unit is the rest of a formula, or empty. */
  @Internal
  public record Range(double low, double high, boolean logarithmic, String unit) {
    /** FROM:TO or log:FROM:TO, of the parameter with that name. */
    public static Range parse(String name, String text) {
      boolean logarithmic = text.startsWith("log:");
      List<String> ends =
          Stream.of(text.substring(logarithmic ? 4 : 0).split(":", -1)).map(String::strip).toList();
      if (ends.size() != 2 || !ends.stream().allMatch(Numbers::isNumber)) {
        throw new InputException("the range '%s' of %s must be FROM:TO or log:FROM:TO", text, name);
      }
      double low = Double.parseDouble(ends.get(0));
      double high = Double.parseDouble(ends.get(1));
      if (!(low < high)) {
        throw new InputException(
            "the range '%s' of %s is %s", text, name, low == high ? "empty" : "reversed");
      }
      if (logarithmic && low <= 0) {
        throw new InputException("the logarithmic range '%s' of %s must lie above 0", text, name);
      }
      return new Range(low, high, logarithmic, "");
    }
  }

  private record Meaning(
      String name,
      String text,
      String domain,
      DoublePredicate allowed,
      List<String> choices,
      Role usual,
      boolean counts) {}

  private Parameter(
      Meaning fixed, @Nullable String fallback, @Nullable Range range, @Nullable Role role) {
    this.role = role;
    this.fixed = fixed;
    this.fallback = fallback;
    this.range = range;
  }

  /** A number that passes the test, which the domain describes, as in "between 0 and 1". */
  public static Parameter number(
      String name, String meaning, String domain, DoublePredicate allowed) {
    return number(name, meaning, domain, allowed, Role.WEIGHT);
  }

  private static Parameter number(
      String name, String meaning, String domain, DoublePredicate allowed, Role usual) {
    return new Parameter(
        new Meaning(name, meaning, domain, allowed, List.of(), usual, false), null, null, null);
  }

  public static Parameter real(String name, String meaning) {
    return number(name, meaning, "a finite number", v -> true);
  }

  public static Parameter positive(String name, String meaning) {
    return number(name, meaning, "above 0", v -> v > 0);
  }

  /** A penalty: positive, and searched by tuning around the size that the model suggests. */
  public static Parameter penalty(String name, String meaning) {
    return number(name, meaning, "above 0", v -> v > 0, Role.PENALTY)
        .tunedLog(1e-4, 1e2, " * typical_beta");
  }

  public static Parameter nonNegative(String name, String meaning) {
    return number(name, meaning, "0 or more", v -> v >= 0);
  }

  public static Parameter count(String name, String meaning, int least) {
    return count(name, meaning, least, Integer.MAX_VALUE);
  }

  @Internal
  public static Parameter count(String name, String meaning, int least, int most) {
    return number(
            name,
            meaning,
            "a whole number from " + least + " to " + most,
            v -> v >= least && v <= most && v == (int) v,
            Role.UNIT_FREE)
        .counting();
  }

  /** The same, taken to count something. It admits what it did before. */
  @Internal
  public Parameter counting() {
    Meaning counted =
        new Meaning(
            fixed.name, fixed.text, fixed.domain, fixed.allowed, fixed.choices, fixed.usual, true);
    return new Parameter(counted, fallback, range, role);
  }

  /**
   * Whether it is declared to count, or admits that whole number but not the fractions beside it.
   */
  @Internal
  public boolean isCount(double near) {
    double whole = Math.rint(near);
    return fixed.counts || (admits(whole) && !admits(whole + 0.25) && !admits(whole - 0.25));
  }

  /** True or false, also written 1 or 0. */
  public static Parameter flag(String name, String meaning) {
    return choice(name, meaning, "false", "true", "0", "1");
  }

  public static Parameter choice(String name, String meaning, String... choices) {
    String domain = String.join(" | ", choices);
    return new Parameter(
        new Meaning(name, meaning, domain, v -> false, List.of(choices), Role.UNIT_FREE, false),
        null,
        null,
        null);
  }

  /** With a default: a number, a choice, or a formula in other parameters and the model's norms. */
  public Parameter orElse(String value) {
    return new Parameter(fixed, value, range, role);
  }

  /**
   * With its role in a method. Once one parameter of a method has a role, a number that has none
   * counts as a {@link Role#WEIGHT}.
   */
  public Parameter as(Role declared) {
    return new Parameter(fixed, fallback, range, declared);
  }

  /** Searched by tuning, evenly between the bounds. */
  public Parameter tuned(double low, double high) {
    return new Parameter(fixed, fallback, new Range(low, high, false, ""), role);
  }

  /** Searched by tuning, evenly in the logarithm. */
  public Parameter tunedLog(double low, double high) {
    return tunedLog(low, high, "");
  }

  /** Searched in the logarithm, as a multiple of something, such as " / typical_beta". */
  public Parameter tunedLog(double low, double high, String unit) {
    return new Parameter(fixed, fallback, new Range(low, high, true, unit), role);
  }

  /** Their names, each once. */
  @Internal
  public static List<String> names(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).distinct().toList();
  }

  public String name() {
    return fixed.name;
  }

  public String meaning() {
    return fixed.text;
  }

  @Internal
  public String domain() {
    return fixed.domain;
  }

  @Internal
  public Optional<String> fallback() {
    return Optional.ofNullable(fallback);
  }

  @Internal
  public Optional<Range> range() {
    return Optional.ofNullable(range);
  }

  /** Whether any of these parameters says what its role is. */
  @Internal
  public static boolean declareRoles(List<Parameter> parameters) {
    return parameters.stream().anyMatch(parameter -> parameter.role != null);
  }

  @Internal
  public Role role() {
    return role != null ? role : fixed.usual;
  }

  /** Any text, which its owner reads. */
  public static Parameter text(String name, String meaning) {
    return number(name, meaning, TEXT, v -> false, Role.UNIT_FREE);
  }

  /** Whether its value is not a number. */
  @Internal
  public boolean isWords() {
    return !fixed.choices.isEmpty() || fixed.domain.equals(TEXT);
  }

  /** Empty unless it is a choice. */
  @Internal
  public List<String> choices() {
    return fixed.choices;
  }

  @Internal
  public boolean admits(double value) {
    return Double.isFinite(value) && fixed.allowed.test(value);
  }

  double checked(double value) {
    if (!admits(value)) {
      throw new InputException("%s must be %s, but is %s", name(), domain(), Numbers.exact(value));
    }
    return value;
  }

  String checked(String choice) {
    if (fixed.choices.isEmpty()) {
      return choice;
    }
    String lower = choice.toLowerCase(Locale.ROOT);
    return fixed.choices.stream()
        .filter(c -> c.toLowerCase(Locale.ROOT).equals(lower))
        .findFirst()
        .orElseThrow(() -> Names.unknown("value of " + name(), choice, fixed.choices));
  }
}
