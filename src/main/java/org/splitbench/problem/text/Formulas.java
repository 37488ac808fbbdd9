package org.splitbench.problem.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Names;
import org.splitbench.linalg.Cells;

/**
 * A problem file's formulas, read and checked as far as they can be without data.
 *
 * @param start by variable
 * @param multiplier its start, or null
 * @param picture the variable that is one, or null
 */
record Formulas(
    Constraints constraints,
    Objective objective,
    List<List<String>> blocks,
    Map<String, Statement.Step> steps,
    String solution,
    Map<String, Expression> start,
    @Nullable Expression multiplier,
    @Nullable String picture) {
  private static final String MULTIPLIER = "multiplier";

  static Formulas of(Statement statement, List<String> inputs, List<String> numbers) {
    Constraints constraints =
        Constraints.parse(
            statement.subjectTo(), new Summand.Reader(statement.lexicon(), inputs, numbers));
    List<String> all = constraints.named();
    Objective objective =
        Objective.parse(statement.minimize(), statement.lexicon(), inputs, numbers, all);
    constraints.requireNoStrays(name -> !objective.of(name).isEmpty(), inputs);
    Map<String, Expression> start = new LinkedHashMap<>();
    statement
        .start()
        .forEach(
            (name, clause) -> {
              Expression value = Syntax.formula(clause);
              start.put(
                  name.equals(MULTIPLIER) ? name : variable(name, clause, constraints.variables()),
                  value.isOneOf(inputs) ? value : value.requireScalar(numbers));
            });
    Map<String, Statement.Step> steps = new HashMap<>();
    Statement.Splits splits = statement.splits();
    splits.steps().forEach((name, step) -> steps.put(variable(name, all), step));
    return new Formulas(
        constraints,
        objective,
        constraints.blocks(groups(splits.blocks(), all)),
        steps,
        statement.solution() == null ? all.get(0) : variable(statement.solution(), all),
        start,
        // A variable of that name keeps it.
        all.contains(MULTIPLIER) ? null : start.remove(MULTIPLIER),
        splits.picture() == null ? null : variable(splits.picture(), all));
  }

  private static List<List<String>> groups(List<List<Clause>> written, List<String> all) {
    if (written.isEmpty()) {
      return all.stream().map(List::of).toList();
    }
    List<String> left = new ArrayList<>(all);
    for (Clause name : written.stream().flatMap(List::stream).toList()) {
      if (!left.remove(variable(name, all))) {
        throw name.error(name.text() + " is listed twice");
      }
    }
    if (!left.isEmpty()) {
      throw written.get(0).get(0).error("it leaves out " + Names.listed(left));
    }
    return written.stream().map(group -> group.stream().map(Clause::text).toList()).toList();
  }

  private static String variable(Clause name, List<String> all) {
    return variable(name.text(), name, all);
  }

  private static String variable(String name, Clause place, List<String> all) {
    if (!all.contains(name)) {
      throw place.error(requireNonNull(Names.unknown("variable", name, all).getMessage()));
    }
    return name;
  }

  /** Of those inputs, the ones in places that may hold the chosen cells. */
  Stream<String> uses(List<String> inputs, Predicate<Cells> chosen) {
    return Stream.of(
            objective.inputs(chosen),
            constraints.inputs(chosen),
            Stream.concat(start.values().stream(), Stream.ofNullable(multiplier))
                .filter(value -> value.isOneOf(inputs) && chosen.test(Cells.FINITE))
                .map(Expression::word))
        .flatMap(names -> names);
  }

  /** Whether that setting stands alone in a place that needs a whole number. */
  boolean counts(String setting) {
    return calls()
        .anyMatch(
            call ->
                IntStream.range(
                        0, Math.min(call.arguments().size(), call.signature().arguments().size()))
                    .anyMatch(
                        k ->
                            call.signature().arguments().get(k).counts()
                                && call.arguments().get(k).isOneOf(List.of(setting))));
  }

  /** Every use of a term or an operator. */
  Stream<Applied> calls() {
    return Stream.of(
            objective.terms().stream().map(Objective.Weighted::applied),
            objective.terms().stream()
                .flatMap(one -> Stream.ofNullable(one.image()))
                .map(Summand::applied),
            constraints.summands().map(Summand::applied))
        .flatMap(calls -> calls);
  }

  String inLatex(Clause minimize) {
    Typesetting tex = new Typesetting(calls().map(Applied::signature).toList());
    List<String> relations =
        constraints.all().stream()
            .map(Relation::written)
            .map(
                one ->
                    one.sides().stream()
                        .map(tex::of)
                        .collect(Collectors.joining(" " + one.sign().tex + " ", "$", "$")))
            .toList();
    return "$%s$ subject to %s%s"
        .formatted(
            tex.of(Syntax.formula(minimize)),
            Names.listed(relations),
            objective.terms().stream().anyMatch(one -> one.term().isIndicator())
                ? ", where $\\iota$ is $0$ if its condition holds and infinite otherwise"
                : "");
  }
}
