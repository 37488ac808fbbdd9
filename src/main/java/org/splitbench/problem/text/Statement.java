package org.splitbench.problem.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.function.exact.BestStep;
import org.splitbench.model.Block;
import org.splitbench.problem.Problem;

/**
 * What a problem file says, before it is checked.
 *
 * @param like the problem whose inputs, settings and generator it takes
 * @param numbers the rows of the inputs that the file writes out; a given file takes their place
 * @param solution null for the first variable
 * @param start by variable, or for the multiplier: a formula in the settings, or an input
 */
public record Statement(
    String name,
    String about,
    @Nullable Problem like,
    List<String> inputs,
    List<Parameter> settings,
    Map<String, double[][]> numbers,
    Lexicon lexicon,
    Clause minimize,
    List<Clause> subjectTo,
    @Nullable Clause solution,
    Map<String, Clause> start,
    Splits splits) {
  /**
   * How the variables are stepped and shown.
   *
   * @param blocks empty for the order in which the variables appear
   * @param picture the variable that is one, or null
   */
  public record Splits(
      List<List<Clause>> blocks, Map<Clause, Step> steps, @Nullable Clause picture) {
    public static final Splits USUAL = new Splits(List.of(), Map.of(), null);
  }

  /** The kind of step that a variable takes. */
  public enum Step {
    /** Exact where that is cheap. */
    BEST,
    EXACT,
    LINEARISED;

    Block on(Block block) {
      return switch (this) {
        case BEST -> block.withBestStep();
        case EXACT -> BestStep.exact(block);
        case LINEARISED -> block;
      };
    }
  }

  /** Why that cannot name an input, a setting or a variable, if it cannot. */
  public static Optional<String> flawOfName(String word) {
    return word.equals(Expression.INFINITY)
        ? Optional.of("it means infinity there")
        : Names.flaw(word);
  }
}
