package org.splitbench.experiment.foreign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.splitbench.base.InputException;
import org.splitbench.experiment.foreign.Channel.Array;

/**
 * The message that ends a step. Its first array has four facts, then the further numbers, and then
 * the place of each part of the iterate. Those parts follow, and last the numbers' names, if any.
 */
record Yield(List<Array> arrays) {
  static final int SOLUTION = -2;
  static final int MULTIPLIER = -1;
  private static final int FACTS = 4;
  private static final int MOST_NUMBERS = 32;
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  double seconds() {
    return head().get(0);
  }

  /** Whether the blocks came as a list, and not as x and y. */
  boolean listsBlocks() {
    return head().get(1) != 0;
  }

  boolean readPenalty() {
    return head().get(2) != 0;
  }

  Map<String, Double> numbers() {
    if (numberCount() == 0) {
      return Map.of();
    } else if (numberCount() > MOST_NUMBERS) {
      throw new InputException("a method may yield %d further numbers at most", MOST_NUMBERS);
    }
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (String name : arrays.get(arrays.size() - 1).text().split("\n", -1)) {
      if (!NAME.matcher(name).matches()) {
        throw new InputException(
            "the name of a yielded number has letters, digits and _, but is '%s'", name);
      }
      numbers.put(name, head().get(FACTS + numbers.size()));
    }
    return numbers;
  }

  int partCount() {
    return head().size() - FACTS - numberCount();
  }

  /** A block's index, or one of the two constants. */
  int place(int part) {
    return (int) head().get(FACTS + numberCount() + part);
  }

  Array part(int part) {
    return arrays.get(1 + part);
  }

  boolean isSolutionAlone() {
    return partCount() == 1 && place(0) == SOLUTION;
  }

  private int numberCount() {
    return (int) head().get(3);
  }

  private Array head() {
    return arrays.get(0);
  }
}
