package org.splitbench.experiment.foreign;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;

/** A parameter of a script, from a line of its description. */
record Keyword(Parameter parameter, Form form) {
  /** The type of its default. One that is needed has none. */
  enum Form {
    NUMBER,
    WHOLE,
    FLAG,
    TEXT,
    NEEDED
  }

  /** The name, the form, the default and the range, between tabs. */
  static Keyword parse(String line, String meaning) {
    String[] cells = line.split("\t", -1);
    String name = cells[0];
    Form form = Names.constant(Form.class, "form", cells[1]);
    boolean words = form == Form.FLAG || form == Form.TEXT;
    if (words && !cells[3].isEmpty()) {
      throw new InputException("RANGES names %s, which is no number", name);
    }
    Parameter.Range range = cells[3].isEmpty() ? null : Parameter.Range.parse(name, cells[3]);
    Parameter plain = plain(name, meaning, form, range);
    // A default such as inf stays the script's own.
    String fallback =
        words
            ? cells[2]
            : Numbers.isNumber(cells[2]) ? Numbers.exact(Double.parseDouble(cells[2])) : "";
    Parameter parameter = fallback.isEmpty() ? plain : plain.orElse(fallback);
    return new Keyword(
        range == null
            ? parameter
            : range.logarithmic()
                ? parameter.tunedLog(range.low(), range.high())
                : parameter.tuned(range.low(), range.high()),
        form);
  }

  private static Parameter plain(
      String name, String meaning, Form form, Parameter.@Nullable Range range) {
    if (form == Form.WHOLE && range != null && range.low() % 1 == 0 && range.high() % 1 == 0) {
      return Parameter.number(
          name, meaning, "a whole number, as its default and its range are", v -> v % 1 == 0);
    }
    return switch (form) {
      case FLAG -> Parameter.flag(name, meaning);
      case TEXT -> Parameter.text(name, meaning);
      case NUMBER, WHOLE, NEEDED -> Parameter.real(name, meaning);
    };
  }

  /** It is recorded with its default too, but only a value that is given is passed on. */
  void brief(Params params, Briefing briefing) {
    String name = parameter.name();
    value(params)
        .filter(value -> params.isGiven(name))
        .ifPresent(value -> briefing.add("param", name, value, form == Form.WHOLE));
  }

  /** Empty if it is unset, and may be. */
  Optional<Object> value(Params params) {
    String name = parameter.name();
    if (!params.has(name) && form != Form.NEEDED) {
      return Optional.empty();
    }
    return Optional.of(
        form == Form.FLAG
            ? params.flag(name)
            : form == Form.TEXT ? params.choice(name) : params.number(name));
  }
}
