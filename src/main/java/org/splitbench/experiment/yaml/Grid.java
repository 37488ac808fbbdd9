package org.splitbench.experiment.yaml;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.base.Parameter;

/** The values of a swept parameter: a list, FROM:STEP:TO, or log:FROM:TO:COUNT. */
public final class Grid {
  static final int MOST_VALUES = 100_000;

  private Grid() {}

  /** The logarithmic grid of a count is rounded, if its ends are whole. Repeats are dropped. */
  public static List<String> values(Node node, List<Parameter> swept) {
    List<String> values = node.list() != null ? node.texts() : textValues(node, swept);
    if (values.isEmpty() || values.contains("")) {
      throw node.error("a grid needs values, and none may be empty");
    }
    return values.stream()
        .map(text -> Numbers.isNumber(text) ? Numbers.exact(Double.parseDouble(text)) : text)
        .distinct()
        .toList();
  }

  private static List<String> textValues(Node node, List<Parameter> swept) {
    List<String> values = node.resolved(Grid::parse);
    boolean rounded =
        node.text().matches("\\s*log\\s*:.*")
            && Stream.of(values.get(0), values.get(values.size() - 1))
                .map(Double::valueOf)
                .allMatch(end -> end % 1 == 0 && swept.stream().anyMatch(p -> p.isCount(end)));
    return rounded
        ? values.stream().map(v -> Numbers.exact(Math.rint(Double.parseDouble(v)))).toList()
        : values;
  }

  public static List<String> parse(String text) {
    if (!text.contains(":")) {
      return Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }
    List<String> words = Arrays.stream(text.split(":", -1)).map(String::strip).toList();
    boolean logarithmic = words.get(0).equals("log");
    List<String> numbers = logarithmic ? words.subList(1, words.size()) : words;
    if (numbers.size() != 3
        || !numbers.stream()
            .allMatch(
                word -> Numbers.isNumber(word) && Double.isFinite(Double.parseDouble(word)))) {
      throw new InputException(
          "the grid '%s' must be FROM:STEP:TO, log:FROM:TO:COUNT or V1,V2,...", text);
    }
    double[] v = numbers.stream().mapToDouble(Double::parseDouble).toArray();
    return logarithmic ? logarithmic(text, v[0], v[1], v[2]) : linear(text, v[0], v[1], v[2]);
  }

  /** In decimal arithmetic, so that 0.1:0.1:0.3 ends at 0.3 exactly. */
  private static List<String> linear(String text, double from, double step, double to) {
    double steps = Math.floor((to - from) / step + 1e-9);
    if (step == 0 || !(steps >= 0 && steps < MOST_VALUES)) {
      throw new InputException(
          "the grid '%s' must lead from %s to %s in fewer than %d steps",
          text, Numbers.exact(from), Numbers.exact(to), MOST_VALUES);
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(
            i ->
                Numbers.exact(
                    BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(i))
                        .add(BigDecimal.valueOf(from))
                        .doubleValue()))
        .toList();
  }

  private static List<String> logarithmic(String text, double from, double to, double count) {
    if (!(from > 0 && to > 0 && count >= 2 && count <= MOST_VALUES && count == Math.rint(count))) {
      throw new InputException(
          "the grid '%s' needs ends above 0, and a whole count from 2 to %d", text, MOST_VALUES);
    }
    return IntStream.range(0, (int) count)
        .mapToObj(
            i ->
                Numbers.exact(
                    BigDecimal.valueOf(from * StrictMath.pow(to / from, i / (count - 1)))
                        .round(new MathContext(10))
                        .doubleValue()))
        .toList();
  }
}
