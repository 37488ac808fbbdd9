package org.splitbench.problem.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.problem.Problem;

/**
 * What a problem file says, before it is checked.
 *
 * @param like the problem whose inputs, settings and generator it takes
 * @param numbers the rows of the inputs that the file writes out; a given file takes their place
 * @param solution null for the first variable
 * @param start by variable: a formula in the settings, or an input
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
    Clause subjectTo,
    @Nullable Clause solution,
    Map<String, Clause> start) {
  /** Why that cannot name an input, a setting or a variable, if it cannot. */
  public static Optional<String> flawOfName(String word) {
    return word.equals(Expression.INFINITY)
        ? Optional.of("it means infinity there")
        : Names.flaw(word);
  }
}
