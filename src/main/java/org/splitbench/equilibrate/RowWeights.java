package org.splitbench.equilibrate;

import java.util.List;
import java.util.Optional;
import org.splitbench.function.EntrywiseProx;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.ScaledOperator;
import org.splitbench.model.Block;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.ExactStep;
import org.splitbench.model.Model;

/**
 * A model whose rows can each have a weight of their own in the penalty. One block has a factored
 * step, and the other has the operator I and treats each entry alone, as in a quadratic programme.
 *
 * @param factored the place of the first of those blocks
 */
public record RowWeights(Model user, int factored) {
  /** Empty for any other model. */
  public static Optional<RowWeights> of(Model user) {
    if (user.blocks().size() != 2 || user.coupling() != null) {
      return Optional.empty();
    }
    RowWeights own = new RowWeights(user, user.x().isIdentity() ? 1 : 0);
    Block block = own.block();
    Block free = user.blocks().get(1 - own.factored);
    boolean suited =
        block.operator() instanceof Matrix
            && block.isConvex()
            && free.isIdentity()
            && free.exactStep() == null
            && free.smooth().lipschitz() == 0
            && free.prox() instanceof EntrywiseProx prox
            && prox.convex()
            && !free.isDifferentiable()
            && own.step(block.operator()).isPresent();
    return suited ? Optional.of(own) : Optional.empty();
  }

  Block block() {
    return user.blocks().get(factored);
  }

  private Optional<ExactStep> step(Operator operator) {
    return block().exactStep() instanceof ComposedStep own
        ? own.onWeightedRows(operator)
        : Optional.empty();
  }

  /** Whether the entry can have but one value, so that its row is an equation. */
  public boolean isEquation(int row) {
    EntrywiseProx prox = (EntrywiseProx) user.blocks().get(1 - factored).prox();
    return prox.at(row, -Double.MAX_VALUE, 1) == prox.at(row, Double.MAX_VALUE, 1);
  }

  /** The model with those factors on its rows. An exact step has no need of any on the columns. */
  public DiagonalScaling times(Diagonal rows) {
    Block block = block();
    Diagonal none = Diagonal.identity(block.operator().cols());
    Operator weighted = ScaledOperator.of(rows, block.operator(), none);
    Block solved =
        (block.sign() > 0 ? Block.plus(weighted) : Block.minus(weighted))
            .withSmooth(block.smooth())
            .withProx(block.prox())
            .withExactStep(step(weighted).orElseThrow());
    Block free = user.blocks().get(1 - factored).scaled(rows, rows.inverse()).orElseThrow();
    Vec b = user.b();
    return new DiagonalScaling(
        user.with(inOrder(solved, free), b == null ? null : rows.multiply(b, b.copy()), null),
        rows,
        inOrder(none, rows.inverse()));
  }

  <T> List<T> inOrder(T ofFactored, T ofFree) {
    return factored == 0 ? List.of(ofFactored, ofFree) : List.of(ofFree, ofFactored);
  }
}
