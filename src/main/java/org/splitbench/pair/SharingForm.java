package org.splitbench.pair;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.State;
import org.splitbench.model.StepKind;
import org.splitbench.model.Variable;

/**
 * The sum of s_i A_i x_i = b over N blocks, with signs s_i, as a sharing problem (Boyd et al. 2011,
 * section 7.3). The first block stacks all x_i, and the second a slack z_i for each:
 *
 * <pre>
 * A_i x_i + z_i = s_i b / N,    where the sum of s_i z_i is 0
 * </pre>
 *
 * <p>The first block's subproblem falls apart into those of the x_i, and the second's is a
 * projection. At a solution, part i of the multiplier is s_i lambda.
 */
final class SharingForm implements TwoBlockForm {
  private final Model original;
  private final StackedBlocks stack;
  private final Model model;
  private final double[] signs;
  private final int rows;

  SharingForm(Model user, double penalty) {
    original = user;
    signs = user.blocks().stream().mapToDouble(Block::sign).toArray();
    rows = user.x().operator().rows();
    stack =
        new StackedBlocks(user.blocks().stream().map(block -> new StackMember(block, 0)).toList());
    int size = Memory.entries(rows, signs.length);
    Vec b = user.b();
    Vec side =
        b == null
            ? null
            : Vec.zeros(size).fill(k -> signs[k / rows] * b.get(k % rows) / signs.length);
    Block slacks = Block.plus(Operator.identity(size)).withProx(new Balance(Vec.zeros(rows)));
    model = user.with(List.of(stack.block(), slacks), side, null).withPenalty(penalty);
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public void toUser(State own, State user) {
    for (int i = 0; i < signs.length; i++) {
      Variable block = user.blocks().get(i);
      own.x().value().copyTo(stack.offset(i), block.value());
      if (!block.block().isIdentity()) {
        Vec image = own.x().image().copyTo(i * rows, block.imageStorage());
        image.set(signs[i], image);
        block.imageWritten();
      }
    }
    signedMean(own.multiplier(), user.multiplier());
  }

  @Override
  public void fromUser(State user, State own) {
    for (int i = 0; i < signs.length; i++) {
      own.x().value().copyFrom(user.blocks().get(i).value(), stack.offset(i));
    }
    Vec slacks = own.lessRightSide(-1, own.x().image(), own.y().value());
    own.y().block().prox().apply(slacks, 1);
    own.multiplier().fill(k -> signs[k / rows] * user.multiplier().get(k % rows));
  }

  private void signedMean(Vec stacked, Vec out) {
    out.fill(
        k -> {
          double sum = 0;
          for (int i = 0; i < signs.length; i++) {
            sum += signs[i] * stacked.get(i * rows + k);
          }
          return sum / signs.length;
        });
  }

  @Override
  public List<StepKind> steps(StepKind first) {
    return stack.steps(first);
  }

  @Override
  public String describe() {
    return "the first block is (%s); the second has a slack for each of them, and the slacks add up to 0"
        .formatted(
            IntStream.range(0, signs.length)
                .mapToObj(original::name)
                .collect(Collectors.joining(", ")));
  }

  /** The indicator of the slacks whose signed sum is 0. */
  private final class Balance implements Prox {
    private final Vec mean;

    Balance(Vec scratch) {
      mean = scratch;
    }

    @Override
    public double value(Vec v) {
      return 0;
    }

    @Override
    public void apply(Vec v, double step) {
      signedMean(v, mean);
      v.fill(k -> v.get(k) - signs[k / rows] * mean.get(k % rows));
    }

    @Override
    public boolean convex() {
      return true;
    }
  }
}
