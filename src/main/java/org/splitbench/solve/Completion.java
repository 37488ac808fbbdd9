package org.splitbench.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.splitbench.base.InputException;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * Makes an iterate of a solution alone, as a method in another language may give it.
 *
 * @param solved the block that is the solution
 */
public record Completion(State state, Variable solved) {
  /** Empty if the solution is no whole block. */
  public static Optional<Completion> find(Instance instance, State state) {
    Vec solution = instance.solution(state).entries();
    return state.blocks().stream()
        .filter(block -> block.value() == solution)
        .findFirst()
        .map(block -> new Completion(state, block));
  }

  public static Completion of(Instance instance, State state) {
    return find(instance, state)
        .orElseThrow(
            () ->
                new InputException(
                    "this problem's solution is only a part of a block, so it cannot be scored"
                        + " alone; choose settings, or in a problem file a solution, with which it"
                        + " is a whole block"));
  }

  private List<Variable> others() {
    return state.blocks().stream().filter(block -> block != solved).toList();
  }

  /**
   * Whether there is one other block, which follows from the constraint. If not, the entries of all
   * others must come too.
   */
  public boolean follows() {
    return state.blocks().size() == 2 && others().get(0).block().isIdentity();
  }

  public int size() {
    return follows()
        ? solved.value().size()
        : state.blocks().stream().mapToInt(block -> block.value().size()).sum();
  }

  /** From the solution's entries, and then those of the other blocks. */
  public void set(IntToDoubleFunction entry) {
    int done = solved.value().fill(entry).size();
    for (Variable other : others()) {
      int first = done;
      if (follows()) {
        Violation.follow(state, other);
      } else {
        done += other.value().fill(i -> entry.applyAsDouble(first + i)).size();
      }
    }
  }
}
