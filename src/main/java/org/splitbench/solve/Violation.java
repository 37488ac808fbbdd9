package org.splitbench.solve;

import com.google.common.collect.Lists;
import java.util.stream.IntStream;
import org.splitbench.linalg.Vec;
import org.splitbench.model.DataScale;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/** How far an iterate lies outside its constraint and its bounds, relative to the data. */
public final class Violation {
  private final State spare;
  private final double size;

  public Violation(Model model) {
    spare = State.of(model);
    double found = spare.rightSideNorm() > 0 ? spare.rightSideNorm() : DataScale.of(spare).primal();
    size = found > 0 && Double.isFinite(found) ? found : 1;
  }

  /** |b|, or where that is 0, the size that the data suggests for A x. */
  public double size() {
    return size;
  }

  /** The larger of the blocks' distances from the sets that their proximal parts allow. */
  public double ofBounds(State state) {
    return IntStream.range(0, state.blocks().size())
        .mapToDouble(k -> ofBounds(state.blocks().get(k), spare.blocks().get(k).value()))
        .max()
        .orElseThrow();
  }

  private double ofBounds(Variable variable, Vec scratch) {
    if (variable.block().isDifferentiable()) {
      return 0;
    }
    Vec value = variable.value();
    double distance = Domain.project(variable.block(), scratch.set(value)).distance(value);
    if (!(distance > 0)) {
      return 0;
    }
    double norm = variable.block().operator().normBound();
    return distance / Math.max(value.norm(), norm > 0 ? size / norm : 0);
  }

  /**
   * How much the constraint's error matters to the answer. A block that follows from the others can
   * be set so that the constraint holds, and if that leaves the objective as it is, as in the
   * lasso, the error was harmless. Any value below enough will do, which saves work.
   */
  double ofConstraint(Instance instance, State state, double enough) {
    double least = state.residualNorm() / size;
    if (least <= enough) {
      return least;
    }
    double objective = instance.objective(state);
    State mended = State.of(state.model());
    for (Variable block : Lists.reverse(mended.blocks())) {
      if (block.block().isIdentity() && least > enough) {
        mended.set(state.vectors());
        follow(mended, block);
        double moved = Math.abs(instance.objective(mended) - objective);
        double change = Math.max(moved == 0 ? 0 : moved / Math.abs(objective), ofBounds(mended));
        least = change < least ? change : least;
      }
    }
    return least;
  }

  /** Sets a block whose operator is I or -I so that the constraint holds. */
  public static void follow(State state, Variable block) {
    double sign = block.block().sign();
    if (state.blocks().size() == 2) {
      state.lessRightSide(
          -sign, (block == state.x() ? state.y() : state.x()).image(), block.value());
    } else {
      state.addResidual(block.value(), -sign, block.value());
    }
  }
}
