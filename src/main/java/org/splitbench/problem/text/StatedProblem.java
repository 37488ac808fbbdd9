package org.splitbench.problem.text;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.problem.Footprint;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/**
 * The problem of a problem file. Its formulas are checked when it is made, and their shapes when it
 * meets data.
 */
public final class StatedProblem implements Problem {
  private final Statement statement;
  private final List<String> inputs;
  private final List<Parameter> settings;
  private final Formulas formulas;

  public StatedProblem(Statement statement) {
    this.statement = statement;
    Problem like = statement.like();
    inputs =
        Stream.concat(
                like == null ? Stream.empty() : like.inputs().stream(), statement.inputs().stream())
            .toList();
    List<Parameter> all =
        Stream.concat(
                like == null ? Stream.empty() : like.settings().stream(),
                statement.settings().stream())
            .toList();
    List<String> numbers =
        Parameter.names(all.stream().filter(setting -> !setting.isWords()).toList());
    formulas = Formulas.of(statement, inputs, numbers);
    settings = all.stream().map(one -> formulas.counts(one.name()) ? one.counting() : one).toList();
  }

  @Override
  public String name() {
    return statement.name();
  }

  @Override
  public String summary() {
    return StringUtils.normalizeSpace(
        (statement.about().isEmpty() ? "" : statement.about() + ": ")
            + statement.minimize().text()
            + " with "
            + Names.listed(statement.subjectTo().stream().map(Clause::text).toList()));
  }

  @Override
  public String statementInLatex() {
    return formulas.inLatex(statement.minimize());
  }

  @Override
  public List<Parameter> settings() {
    return settings;
  }

  @Override
  public List<String> inputs() {
    return inputs;
  }

  @Override
  public List<String> inputsWithEmptyCells() {
    return usedOnlyWhere(Cells.MAY_BE_EMPTY);
  }

  @Override
  public List<String> inputsWithInfinities() {
    return usedOnlyWhere(Cells.MAY_BE_INFINITE);
  }

  private List<String> usedOnlyWhere(Cells admitted) {
    Set<String> elsewhere = uses(cells -> cells != admitted);
    return uses(cells -> true).stream()
        .filter(name -> !elsewhere.contains(name) && statement.inputs().contains(name))
        .toList();
  }

  private Set<String> uses(Predicate<Cells> counted) {
    return formulas.uses(inputs, counted).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public Set<Basis> bases(Set<String> given) {
    Set<Basis> bases = EnumSet.of(Basis.LABELS);
    if (statement.like() != null && statement.like().bases(given).contains(Basis.TRUTH)) {
      bases.add(Basis.TRUTH);
    }
    if (formulas.solution().equals(formulas.picture())) {
      bases.add(Basis.PICTURE);
    }
    return bases;
  }

  @Override
  public Map<String, String> settingsForChecks() {
    return statement.like() == null ? Map.of() : statement.like().settingsForChecks();
  }

  @Override
  public @Nullable Footprint footprint(Params given, double fileBytes) {
    return statement.like() == null
        ? Problem.super.footprint(given, fileBytes)
        : statement.like().footprint(given, fileBytes);
  }

  @Override
  public Instance build(Inputs given, Params values, Draws draws) {
    Optional<Instance> base =
        Optional.ofNullable(statement.like()).map(like -> like.build(given, values, draws));
    Map<String, Matrix> data = new HashMap<>(base.map(Instance::arrays).orElse(Map.of()));
    for (String name : uses(cells -> true)) {
      data.computeIfAbsent(name, absent -> input(absent, given));
    }
    for (String name : statement.inputs()) {
      if (given.has(name)) {
        data.putIfAbsent(name, given.matrix(name));
      }
    }
    Optional<Vec> truth =
        given.has(Problems.TRUTH) && !inputs.contains(Problems.TRUTH) && formulas.picture() != null
            ? Optional.of(given.matrix(Problems.TRUTH).entries())
            : base.flatMap(Instance::truth);
    return new StatedInstance(formulas, truth, new Bindings(data, values, given));
  }

  private Matrix input(String name, Inputs given) {
    double[][] rows = statement.numbers().get(name);
    if (given.has(name)) {
      return given.matrix(name);
    } else if (rows == null) {
      throw new InputException(
          "the input %s is missing, and %s has no generator for it; give --data %1$s=FILE, or in an"
              + " experiment, data: {%1$s: FILE}",
          name, name());
    }
    return Matrix.dense(
        rows.length,
        rows[0].length,
        Vec.zeros(rows.length * rows[0].length).fill(k -> rows[k % rows.length][k / rows.length]));
  }
}
