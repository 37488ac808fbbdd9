package org.splitbench.experiment.foreign;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Draws;
import org.splitbench.model.Instance;
import org.splitbench.problem.Drawn;
import org.splitbench.problem.Footprint;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Problem;

/** A problem whose inputs a script's generator draws, unless files give them. */
final class GeneratedProblem implements Drawn.Generating {
  private final Problem plain;
  private final Generator generator;
  private final List<Parameter> settings;

  GeneratedProblem(Problem plain, Generator generator) {
    this.plain = plain;
    this.generator = generator;
    Map<String, Parameter> all = new LinkedHashMap<>();
    plain.settings().forEach(setting -> all.put(setting.name(), setting));
    for (Parameter own : generator.settings()) {
      if (plain.inputs().contains(own.name())) {
        throw new InputException(
            "%s: %s is an input of %s, so it cannot be a setting of generate",
            generator.place(), own.name(), plain.name());
      }
      all.merge(own.name(), own, GeneratedProblem::shared);
    }
    settings = List.copyOf(all.values());
  }

  /** A setting of both keeps the problem's limits, and has the script's default if there is one. */
  private static Parameter shared(Parameter problem, Parameter script) {
    if (problem.isWords() || script.isWords()) {
      return script.fallback().isEmpty() && !problem.isWords() ? problem : script;
    }
    return script.fallback().map(problem::orElse).orElse(problem);
  }

  @Override
  public Drawn draw(Set<String> given, Params values, long seed, Draws draws) {
    if (!given.isEmpty() && given.containsAll(plain.inputs())) {
      return Drawn.NOTHING;
    }
    Map<String, Object> arguments = generator.arguments(values, seed);
    Drawn drawn =
        draws.shared(List.of(this, arguments), unused -> generator.draw(plain, arguments));
    Set<String> inputs = Sets.filter(drawn.inputs().keySet(), plain.inputs()::contains);
    Set<String> missing = Sets.difference(inputs, given);
    if (missing.isEmpty()) {
      return Drawn.NOTHING;
    } else if (missing.size() < inputs.size()) {
      throw new InputException(
          "%s draws %s together, so give files for all of them or for none; %s is missing",
          drawn.place(), Names.listed(List.copyOf(inputs)), String.join(", ", missing));
    }
    return new Drawn(
        drawn.place(),
        Maps.filterKeys(drawn.inputs(), name -> !given.contains(name)),
        drawn.test());
  }

  @Override
  public Problem plain() {
    return plain;
  }

  @Override
  public List<Parameter> settings() {
    return settings;
  }

  /** The problem knows the size only of what its own generator draws. */
  @Override
  public @Nullable Footprint footprint(Params values, double fileBytes) {
    return null;
  }

  @Override
  public String name() {
    return plain.name();
  }

  @Override
  public String summary() {
    return plain.summary();
  }

  @Override
  public String statementInLatex() {
    return plain.statementInLatex();
  }

  @Override
  public List<String> inputs() {
    return plain.inputs();
  }

  @Override
  public Instance build(Inputs inputs, Params values, Draws draws) {
    return plain.build(inputs, values, draws);
  }

  @Override
  public List<String> quantities() {
    return plain.quantities();
  }

  @Override
  public List<String> finalMeasureNames() {
    return plain.finalMeasureNames();
  }

  @Override
  public List<String> higherIsBetter() {
    return plain.higherIsBetter();
  }

  @Override
  public Set<Basis> bases(Set<String> given) {
    return plain.bases(given);
  }

  @Override
  public List<String> inputsWithEmptyCells() {
    return plain.inputsWithEmptyCells();
  }

  @Override
  public List<String> inputsWithInfinities() {
    return plain.inputsWithInfinities();
  }
}
