package org.splitbench.problem;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Params;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Draws;
import org.splitbench.model.Instance;

/** The built-in problems. */
public final class Problems {
  /** The papers' six, the two that show what the theory papers add, and the one of stress. */
  public static final List<Problem> ALL =
      List.of(
          Lasso.PROBLEM,
          FusedLasso.PROBLEM,
          Rpca.PROBLEM,
          TvDeblur.PROBLEM,
          L1L2.PROBLEM,
          LinearEquations.PROBLEM,
          QuarticRegression.PROBLEM,
          CoupledRegression.PROBLEM,
          SmallConvex.PROBLEM);

  /** The one whose instances stress searches. */
  public static final Problem STRESSED = SmallConvex.PROBLEM;

  /** An optional input of every problem: the true solution, unless it has an input of this name. */
  public static final String TRUTH = "truth";

  private Problems() {}

  /** Its own, and {@link #TRUTH}. */
  public static List<String> inputs(Problem problem) {
    return Stream.concat(problem.inputs().stream(), Stream.of(TRUTH)).distinct().toList();
  }

  public static Problem named(String name) {
    return Names.find("problem", Names.bare(name), ALL, Problem::name);
  }

  /** Checks the names of inputs and settings, and the settings' plain values. */
  public static Params settings(
      Problem problem, Map<String, String> given, Collection<String> inputs) {
    for (String name : inputs) {
      if (!inputs(problem).contains(name)) {
        throw Names.unknown("input of " + problem.name(), name, problem.inputs());
      }
    }
    return new Params(problem.name(), problem.settings(), given, Map.of());
  }

  /** What the problem declares that this input may hold. */
  public static Cells cells(Problem problem, String input) {
    if (problem.inputsWithEmptyCells().contains(input)) {
      return Cells.MAY_BE_EMPTY;
    }
    return problem.inputsWithInfinities().contains(input) ? Cells.MAY_BE_INFINITE : Cells.FINITE;
  }

  /** The instance that the generator makes from these settings and the seed 0. */
  public static Instance generated(Problem problem, Map<String, String> given) {
    return posed(problem, given).instance();
  }

  public static Posed posed(Problem problem, Map<String, String> given) {
    Params settings = settings(problem, given, List.of());
    Drawn drawn = Drawn.of(problem, Set.of(), settings, 0, new Draws(0));
    return InputException.at(
        drawn.origin(),
        () -> Posed.build(problem, new Inputs(drawn.inputs(), Map.of()), settings, 0));
  }
}
