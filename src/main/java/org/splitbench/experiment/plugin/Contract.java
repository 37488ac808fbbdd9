package org.splitbench.experiment.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.splitbench.base.Faults;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.linalg.Arena;
import org.splitbench.model.Instance;

/** Collects the results of contract checks on one method or problem. */
public final class Contract {
  private final String subject;
  private final List<Result> results = new ArrayList<>();

  /** A method may refuse a problem that lacks a structure it needs; that is a skip. */
  public enum Kind {
    OK,
    FAILED,
    SKIPPED
  }

  /** One check. */
  public record Result(String subject, String check, Kind kind, String detail) {
    public String describe() {
      return String.format(
          Locale.ROOT,
          "%-7s %s: %s%s",
          kind == Kind.FAILED ? "FAILED" : Names.of(kind),
          subject,
          check,
          detail.isEmpty() ? "" : ": " + detail);
    }
  }

  /** A broken promise. */
  static final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Breach(String detail) {
      super(detail);
    }
  }

  Contract(String subject) {
    this.subject = subject;
  }

  static void require(boolean holds, String detail) {
    if (!holds) {
      throw new Breach(detail);
    }
  }

  Kind check(String name, boolean mayRefuse, Runnable body) {
    Result result = new Result(subject, name, Kind.OK, "");
    try {
      Arena.run(body);
    } catch (InputException | Breach e) {
      Kind kind = mayRefuse && e instanceof InputException ? Kind.SKIPPED : Kind.FAILED;
      result = new Result(subject, name, kind, String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      boolean refused =
          mayRefuse
              && e instanceof ForeignException own
              && own.kind() == ForeignException.Kind.REFUSAL;
      result = new Result(subject, name, refused ? Kind.SKIPPED : Kind.FAILED, Faults.explain(e));
    }
    results.add(result);
    return result.kind;
  }

  void checkDeclaration(String description, List<Parameter> parameters) {
    check(
        "is declared properly",
        false,
        () -> {
          require(
              subject.matches("(?i)[a-z0-9]+([-_.][a-z0-9]+)*"),
              "its name must be words joined by hyphens");
          require(!description.isBlank(), "its description is empty");
          require(
              parameters.stream().map(Parameter::name).distinct().count() == parameters.size(),
              "two parameters have one name");
          parameters.forEach(
              p ->
                  require(
                      Names.flaw(p.name()).isEmpty(),
                      "the parameter name '" + p.name() + "' cannot stand in a formula"));
        });
  }

  /** The instance's data, copied, to compare before and after a run. */
  static Map<String, List<Double>> snapshot(Instance instance) {
    Map<String, List<Double>> copy = new TreeMap<>();
    instance
        .arrays()
        .forEach(
            (name, matrix) ->
                copy.put(name, Arrays.stream(matrix.entries().toArray()).boxed().toList()));
    return copy;
  }

  List<Result> results() {
    return results;
  }
}
