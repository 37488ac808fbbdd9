package org.splitbench.base;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;

/**
 * The values given for declared parameters. It checks them, and records each value that is used.
 */
@Api
public final class Params {
  private final Map<String, Parameter> declared = new LinkedHashMap<>();
  private final Map<String, String> given;
  private final Map<String, DoubleSupplier> symbols;
  private final Map<String, Object> used = new HashMap<>();
  private final Set<String> evaluating = new HashSet<>();

  /** Checks all that can be checked without evaluating a symbol. */
  @Internal
  public Params(
      String owner,
      List<Parameter> parameters,
      Map<String, String> given,
      Map<String, DoubleSupplier> symbols) {
    parameters.forEach(parameter -> declared.put(parameter.name(), parameter));
    this.given = Names.respelled(given, declared.keySet());
    this.symbols = symbols;
    this.given.forEach(
        (name, text) -> {
          Parameter parameter = declared.get(name);
          if (parameter == null) {
            throw Names.unknown("parameter of " + owner, name, declared.keySet());
          } else if (parameter.isWords()) {
            parameter.checked(text);
          } else if (Formula.names(text, declared.keySet()).isEmpty()) {
            parameter.checked(
                InputException.at(
                    name, () -> Formula.evaluate(text, declared.keySet(), this::variable)));
          } else {
            Formula.names(text, declared.keySet())
                .forEach(variable -> requireKnown(name, text, variable));
          }
        });
  }

  private Params(Params other) {
    declared.putAll(other.declared);
    given = other.given;
    symbols = other.symbols;
  }

  /** A copy in which that parameter has this value, and the formulas are evaluated anew. */
  public Params with(String name, double value) {
    Params copy = new Params(this);
    copy.record(name, value);
    return copy;
  }

  /** Whether the parameter is given or has a default. */
  public boolean has(String name) {
    return given.containsKey(name) || parameter(name).fallback().isPresent();
  }

  public double number(String name) {
    if (used.get(name) instanceof Double known) {
      return known;
    }
    if (!evaluating.add(name)) {
      throw new InputException("%s is defined by itself", name);
    }
    String text = text(name);
    double value =
        parameter(name)
            .checked(
                InputException.at(
                    name, () -> Formula.evaluate(text, declared.keySet(), this::variable)));
    evaluating.remove(name);
    used.put(name, value);
    return value;
  }

  /** The value, or one computed by the caller where the parameter is unset. */
  public double number(String name, double unset) {
    if (!has(name)) {
      used.put(name, unset);
      return unset;
    }
    return number(name);
  }

  /** The value, or 0 for one that is unset, which is then not recorded. */
  public double orZero(String name) {
    return has(name) ? number(name) : 0;
  }

  public int count(String name) {
    return (int) number(name);
  }

  public boolean flag(String name) {
    boolean value = List.of("true", "1").contains(choice(name));
    used.put(name, value);
    return value;
  }

  public String choice(String name) {
    String value = parameter(name).checked(text(name));
    used.put(name, value);
    return value;
  }

  /** Records the value that an unset parameter took, so that the result holds it. */
  public void record(String name, Object value) {
    used.put(parameter(name).name(), value);
  }

  /** Whether the user gave it, as against a default. */
  public boolean isGiven(String name) {
    return given.containsKey(parameter(name).name());
  }

  /** Whether it is given a number other than its default and 0, which is 0 in all units. */
  @Internal
  public boolean isSet(String name) {
    String text = given.get(name);
    if (text == null || parameter(name).isWords()) {
      return false;
    }
    String value = normalForm(text);
    return !value.equals(normalForm("0"))
        && !parameter(name).fallback().map(Params::normalForm).equals(Optional.of(value));
  }

  private static String normalForm(String text) {
    return Formula.names(text).isEmpty()
        ? Double.toString(Formula.evaluate(text, name -> Double.NaN) + 0.0)
        : text.replaceAll("\\s", "");
  }

  /** Whether the declared roles forbid the penalty to adapt. */
  @Internal
  public boolean fixPenalty() {
    return declared.values().stream()
        .anyMatch(
            p ->
                p.role() == Role.PENALTY
                    ? has(p.name())
                    : p.role() == Role.STEP_SIZE && isSet(p.name()));
  }

  /** Whether some value means what it says only in the data's own units. */
  @Internal
  public boolean fixUnits() {
    return fixPenalty()
        || declared.values().stream().anyMatch(p -> p.role() == Role.WEIGHT && isSet(p.name()));
  }

  @Internal
  public boolean declareRoles() {
    return Parameter.declareRoles(List.copyOf(declared.values()));
  }

  /** The values used, in the order of declaration. */
  @Internal
  public Map<String, Object> resolved() {
    Map<String, Object> ordered = new LinkedHashMap<>(declared.size());
    declared.keySet().stream()
        .filter(used::containsKey)
        .forEach(name -> ordered.put(name, used.get(name)));
    return ordered;
  }

  private Parameter parameter(String name) {
    return requireNonNull(
        declared.get(name), () -> "parameter '" + name + "' is used but not declared");
  }

  private String text(String name) {
    return Optional.ofNullable(given.get(name))
        .or(() -> parameter(name).fallback())
        .orElseThrow(() -> new InputException("%s is needed, but has no value", name));
  }

  private double variable(String name) {
    DoubleSupplier symbol = symbols.get(name);
    return symbol != null && !declared.containsKey(name) ? symbol.getAsDouble() : number(name);
  }

  private void requireKnown(String name, String text, String variable) {
    Set<String> known = new TreeSet<>(symbols.keySet());
    declared.values().stream().filter(p -> !p.isWords()).forEach(p -> known.add(p.name()));
    if (!known.contains(variable)) {
      throw new InputException(
          "%s must be a number or a formula, but is '%s': %s",
          name, text, Names.unknown("name", variable, known).getMessage());
    }
  }
}
