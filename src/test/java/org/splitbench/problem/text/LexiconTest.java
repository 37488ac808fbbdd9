package org.splitbench.problem.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitbench.Fixtures;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.function.L1;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Stop;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

class LexiconTest {
  private static final Lexicon LEXICON = Lexicon.BUILT_IN;

  private static final Map<String, String> NUMBERS = Map.of("p", "0.5", "k", "1");

  /** Its inputs are all the 1 x 1 matrix 1, which fits every term but that of a gradient. */
  private static Problem problem(
      Lexicon lexicon, String input, String setting, String minimize, String constraint) {
    double[][] ones =
        minimize.startsWith("isotropic(") ? new double[][] {{1}, {1}} : new double[][] {{1}};
    return new StatedProblem(
        new Statement(
            "mine",
            "",
            null,
            List.of(input),
            List.of(Parameter.real(setting, "a number").orElse("0.25")),
            Map.of(input, ones),
            lexicon,
            new Clause("minimize", minimize),
            List.of(new Clause("subject_to", constraint)),
            null,
            Map.of(),
            Statement.Splits.USUAL));
  }

  private static Instance built(Problem problem) {
    return Problems.generated(problem, Map.of());
  }

  private static Problem alone(Term term) {
    String arguments =
        term.signature().arguments().stream()
            .map(
                one ->
                    one.isVariable()
                        ? "x"
                        : one.takesInput() ? "c" : NUMBERS.getOrDefault(one.name(), "2"))
            .collect(Collectors.joining(", "));
    return problem(LEXICON, "c", "s", term.signature().name() + "(" + arguments + ")", "x = c");
  }

  /** The rows of the manual's table with that heading, as cells. */
  private static List<List<String>> table(String heading) throws IOException {
    return Files.readAllLines(Path.of("docs/problem-files.md")).stream()
        .dropWhile(line -> !line.startsWith("| " + heading + " |"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> Splitter.on(" | ").splitToList(line.substring(2, line.length() - 2)))
        .toList();
  }

  private static Stream<String> signatures(List<String> row) {
    return Pattern.compile("`([^`]+)`").matcher(row.get(0)).results().map(found -> found.group(1));
  }

  @ParameterizedTest
  @CsvSource({"proximal term,true", "smooth term,false"})
  void theManualListsEveryTermWithItsKindAndConvexity(String heading, boolean proximal)
      throws IOException {
    assertThat(
            table(heading).stream()
                .flatMap(row -> signatures(row).map(text -> text + " " + row.get(2))))
        .containsExactlyInAnyOrderElementsOf(
            LEXICON.terms().stream()
                .filter(term -> term instanceof Term.ByProx == proximal)
                .map(
                    term ->
                        term.signature().text()
                            + (built(alone(term)).model().x().isConvex() ? " yes" : " no"))
                .toList());
  }

  @Test
  void theManualListsEveryOperator() throws IOException {
    assertThat(table("summand").stream().flatMap(LexiconTest::signatures))
        .containsExactlyElementsOf(
            LEXICON.operators().stream().map(one -> one.signature().text()).toList());
  }

  @Test
  void everyTermIsTypesetWithItsVariableAndOnlyAnIndicatorHasIota() {
    for (Term term : LEXICON.terms()) {
      String formula = Splitter.on('$').splitToList(alone(term).statementInLatex()).get(1);
      assertThat(formula).containsPattern("\\bx\\b|\\|x").doesNotContain("%");
      assertThat(formula.contains("\\iota")).as(formula).isEqualTo(term.isIndicator());
    }
  }

  static Stream<String> callableNames() {
    return Stream.of(
            LEXICON.names(term -> true).stream(),
            LEXICON.operators().stream().map(one -> one.signature().name()),
            Expression.FUNCTIONS.keySet().stream())
        .flatMap(names -> names)
        .filter(word -> Statement.flawOfName(word).isEmpty());
  }

  private static String digest(String variable, String input, String setting) {
    Problem problem =
        problem(
            LEXICON,
            input,
            setting,
            "distance(%1$s, %2$s) + %3$s * huber(%1$s) + box(z, -sqrt(%3$s), abs(%3$s))"
                .formatted(variable, input, setting),
            "%s * %s - z = 0".formatted(input, variable));
    try (Outcome run = Fixtures.run(built(problem), "admm", "", Stop.after(5))) {
      return run.trace().digest();
    }
  }

  /** So a new term cannot change what a released file means. */
  @ParameterizedTest
  @MethodSource("callableNames")
  void whatCanBeCalledIsStillFreeAsAName(String name) {
    assertThat(List.of(digest(name, "c", "s"), digest("x", name, "s"), digest("x", "c", name)))
        .containsOnly(digest("x", "c", "s"));
  }

  @Test
  void aFilesOwnTermHidesTheBuiltInOneOfItsName() {
    Term own =
        Term.proximal(
            Signature.of("l1", "%2$s |%1$s|", Argument.variable("v"), Argument.number("k")),
            call -> () -> Prox.l1(call.weight() * call.number("k")));
    Lexicon extended = LEXICON.with(List.of(own));
    Problem problem = problem(extended, "c", "s", "3 * l1(x, 2 * s)", "x = c");
    assertThat(built(problem).model().x().prox()).isEqualTo(Prox.l1(1.5));
    assertThat(problem.statementInLatex()).contains("2 \\, s |x|");
    assertThatThrownBy(() -> problem(extended, "c", "s", "l1(x)", "x = c"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("l1(v, k)");
  }

  @Test
  void theNumberOfArgumentsTellsTwoTermsOfOneNameApart() {
    Term wider =
        Term.proximal(
            Signature.of("l1", "%s", Argument.variable("v"), Argument.number("k")),
            call -> () -> Prox.l1(call.number("k")));
    Lexicon both = new Lexicon(List.of(L1.TERM, wider), LEXICON.operators());
    Model model = built(problem(both, "c", "s", "l1(x) + l1(z, 7)", "x + z = c")).model();
    assertThat(model.blocks()).map(Block::prox).containsExactly(Prox.l1(1), Prox.l1(7));
  }
}
