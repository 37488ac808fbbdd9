package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.splitbench.linalg.Cells;

/** All that a problem file is subject to, and the variables that this brings. */
record Constraints(List<Relation> all) {
  private static final int MOST_VARIABLES = 100;

  static Constraints parse(List<Clause> clauses, Summand.Reader reader) {
    List<Syntax.Chain> chains = clauses.stream().map(Syntax::relation).toList();
    Set<String> taken = new HashSet<>(reader.inputs());
    taken.addAll(reader.settings());
    chains.forEach(
        one ->
            one.sides().stream().flatMap(Expression::all).forEach(part -> taken.add(part.word())));
    List<Relation> all = new ArrayList<>();
    for (Syntax.Chain chain : chains) {
      String slack = "slack" + (chains.size() > 1 ? all.size() + 1 : "");
      while (taken.contains(slack)) {
        slack += "_";
      }
      all.add(Relation.parse(chain, reader, slack));
    }
    Constraints read = new Constraints(List.copyOf(all));
    if (read.variables().size() > MOST_VARIABLES) {
      throw clauses
          .get(0)
          .error(
              "it has "
                  + read.variables().size()
                  + " variables, but the limit is "
                  + MOST_VARIABLES);
    }
    return read;
  }

  Stream<Summand> summands() {
    return all.stream().flatMap(one -> one.summands().stream());
  }

  List<String> slacks() {
    return all.stream()
        .flatMap(one -> Stream.ofNullable(one.slack()))
        .map(Relation.Slack::name)
        .toList();
  }

  /** Those that the file names, in the order in which they first appear. */
  List<String> named() {
    List<String> slacks = slacks();
    return summands()
        .map(Summand::variable)
        .distinct()
        .filter(name -> !slacks.contains(name))
        .toList();
  }

  /** The slacks come last. */
  List<String> variables() {
    return Stream.concat(named().stream(), slacks().stream()).toList();
  }

  /** Of the inputs in places that may hold the chosen cells. */
  Stream<String> inputs(Predicate<Cells> chosen) {
    return all.stream().flatMap(one -> one.inputs(chosen));
  }

  /** The groups, and then the slacks; neighbours that share no constraint are joined. */
  List<List<String>> blocks(List<List<String>> groups) {
    List<List<String>> blocks = new ArrayList<>();
    for (List<String> group :
        Stream.concat(groups.stream(), slacks().stream().map(List::of)).toList()) {
      if (blocks.isEmpty() || share(blocks.get(blocks.size() - 1), group)) {
        blocks.add(new ArrayList<>());
      }
      blocks.get(blocks.size() - 1).addAll(group);
    }
    return blocks;
  }

  private boolean share(List<String> some, List<String> others) {
    return all.stream()
        .anyMatch(one -> some.stream().anyMatch(one::has) && others.stream().anyMatch(one::has));
  }

  /**
   * A free variable alone on the right would void its constraint, so it is far more likely a
   * mistyped input.
   */
  void requireNoStrays(Predicate<String> hasTerm, List<String> inputs) {
    for (Relation one : all) {
      for (Expression side : one.written().sides().subList(1, one.written().sides().size())) {
        String name = side.word();
        if (side.isOneOf(named())
            && (one.written().sides().size() == 2)
            && !hasTerm.test(name)
            && all.stream().filter(other -> other.has(name)).count() == 1) {
          throw side.unknown("input", inputs);
        }
      }
    }
  }
}
