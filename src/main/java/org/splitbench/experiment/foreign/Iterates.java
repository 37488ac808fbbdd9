package org.splitbench.experiment.foreign;

import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.experiment.foreign.Channel.Array;
import org.splitbench.linalg.Matrix;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.solve.Completion;

/** Checks the iterates that a script yields, and puts them in the run's state. */
final class Iterates {
  private final Instance instance;
  private final State state;
  private final Parts parts;
  private final Matrix shape;
  private @Nullable Completion completion;
  private boolean hasMultiplier = true;
  private boolean eliminates;

  Iterates(Instance instance, State state, Parts parts, boolean equilibrated) {
    this.instance = instance;
    this.state = state;
    this.parts = parts;
    shape = equilibrated ? Matrix.column(state.x().value()) : instance.solution(state);
  }

  void accept(Yield yielded) {
    if (yielded.isSolutionAlone()) {
      acceptSolution(flat(yielded.part(0)));
    } else {
      acceptBlocks(yielded);
    }
  }

  boolean hasMultiplier() {
    return hasMultiplier;
  }

  /** Whether the constraint holds by construction. */
  boolean eliminates() {
    return eliminates;
  }

  private void acceptBlocks(Yield yielded) {
    hasMultiplier = false;
    eliminates = false;
    for (int i = 0; i < yielded.partCount(); i++) {
      int place = yielded.place(i);
      hasMultiplier |= place == Yield.MULTIPLIER;
      if (place == Yield.SOLUTION) {
        throw new InputException("yield either the solution, or the blocks and the multiplier");
      } else if (place == Yield.MULTIPLIER) {
        Parts.take(flat(yielded.part(i)), state.multiplier(), "the multiplier");
      } else if (place >= parts.variables().size()) {
        throw new InputException(
            "%s is yielded, but the problem has no such block", Parts.name(place));
      } else {
        Parts.take(flat(yielded.part(i)), parts.variables().get(place).value(), Parts.name(place));
      }
    }
    if (yielded.partCount() - (hasMultiplier ? 1 : 0) < parts.variables().size()) {
      throw new InputException(
          "yield %s, or the solution alone, which beside further numbers has the key solution",
          allBlocks());
    }
    parts.makeImages();
  }

  private void acceptSolution(Array values) {
    Completion known = completion == null ? Completion.of(instance, state) : completion;
    completion = known;
    if (values.size() != known.size() || Math.min(values.rows(), values.cols()) != 1) {
      String wanted =
          known.follows() || parts.variables().size() == 1
              ? "the solution must be "
                  + (shape.cols() == 1 ? "a vector of " + shape.rows() + " entries" : shape.shape())
              : "no block of this problem follows from the solution, so yield "
                  + allBlocks()
                  + ", or one vector of "
                  + known.size()
                  + " entries";
      throw new InputException("%s, but what is yielded is %s", wanted, Parts.shape(values));
    }
    Parts.requireNumbers(values, "the solution");
    known.set(values::get);
    hasMultiplier = false;
    eliminates = known.follows();
  }

  private String allBlocks() {
    int count = parts.variables().size();
    return count == 2 ? "both x and y by name" : "a list of " + count + " under the key blocks";
  }

  /** A matrix of the solution's shape counts as the vector of its columns. */
  private Array flat(Array array) {
    return array.rows() == shape.rows() && array.cols() == shape.cols()
        ? new Array(array.size(), 1, array.entries())
        : array;
  }
}
