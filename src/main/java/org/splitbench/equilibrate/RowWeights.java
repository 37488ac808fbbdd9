package org.splitbench.equilibrate;

import java.util.List;
import java.util.Optional;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.BlockMatrix;
import org.splitbench.linalg.operator.ScaledOperator;
import org.splitbench.model.Block;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.Model;

/**
 * A model whose rows can each have a weight of their own in the penalty. One block has a factored
 * step, and the other is made of {@link Slacks}, as in a quadratic programme.
 */
public final class RowWeights {
  private final Model user;
  private final int factored;
  private final Matrix matrix;
  private final Slacks slacks;

  private RowWeights(Model user, int factored, Matrix matrix, Slacks slacks) {
    this.user = user;
    this.factored = factored;
    this.matrix = matrix;
    this.slacks = slacks;
  }

  /** Empty for any other model. */
  public static Optional<RowWeights> of(Model user) {
    return user.blocks().size() == 2 && user.coupling() == null
        ? of(user, 0).or(() -> of(user, 1))
        : Optional.empty();
  }

  private static Optional<RowWeights> of(Model user, int factored) {
    Block block = user.blocks().get(factored);
    return Slacks.of(user.blocks().get(1 - factored))
        .filter(slacks -> block.isConvex() && block.isDifferentiable() && block.exactStep() != null)
        .flatMap(
            slacks ->
                BlockMatrix.written(block.operator())
                    .map(matrix -> new RowWeights(user, factored, matrix, slacks)))
        .filter(own -> own.solved(own.matrix).isPresent());
  }

  /** The factored block, with that operator. */
  private Optional<Block> solved(Operator operator) {
    Block block = user.blocks().get(factored);
    Block terms =
        (block.sign() > 0 ? Block.plus(operator) : Block.minus(operator))
            .withSmooth(block.smooth())
            .withProx(block.prox());
    return block.exactStep() instanceof ComposedStep own
        ? own.onWeightedRows(operator).map(terms::withExactStep)
        : Optional.empty();
  }

  /** The operator of the factored block. */
  public Matrix matrix() {
    return matrix;
  }

  /** The place of the block of slacks. */
  public int free() {
    return 1 - factored;
  }

  public boolean isEquation(int row) {
    return slacks.isEquation(row);
  }

  public boolean isIdle(int row) {
    return slacks.isIdle(row);
  }

  /** The model with its rows and columns evened out; empty if they are even. */
  Optional<Equilibrated> evened() {
    Block block = user.blocks().get(factored);
    Ruiz factors = Ruiz.of(matrix, block.smooth());
    if (factors.rows().isIdentity() && factors.columns().isIdentity()) {
      return Optional.empty();
    }
    return solved(matrix)
        .flatMap(own -> own.scaled(factors.rows(), factors.columns()))
        .map(own -> with(own, factors.rows(), factors.columns()));
  }

  /** The model with those factors on its rows. An exact step has no need of any on the columns. */
  public DiagonalScaling times(Diagonal rows) {
    Diagonal none = Diagonal.identity(matrix.cols());
    return with(solved(ScaledOperator.of(rows, matrix, none)).orElseThrow(), rows, none);
  }

  private DiagonalScaling with(Block solved, Diagonal rows, Diagonal columns) {
    Diagonal ofSlacks = slacks.columns(rows);
    Vec b = user.b();
    Model model =
        user.with(
            inOrder(solved, slacks.scaled(ofSlacks)),
            b == null ? null : rows.multiply(b, b.copy()),
            null);
    return new DiagonalScaling(model, rows, inOrder(columns, ofSlacks));
  }

  private <T> List<T> inOrder(T ofFactored, T ofFree) {
    return factored == 0 ? List.of(ofFactored, ofFree) : List.of(ofFree, ofFactored);
  }
}
