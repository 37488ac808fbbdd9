package org.splitbench.pair;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.splitbench.function.exact.FactoredStep;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.operator.BlockMatrix;
import org.splitbench.model.Block;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.ExactStep;
import org.splitbench.model.InnerWork;

/** Makes one block of the model from variables that stand in several stacked constraints. */
public final class Stacking {
  /** A joint step factors a matrix that is written out. */
  private static final int LARGEST_JOINT = 2000;

  private Stacking() {}

  /** The operator has the members' summands at their places, with their signs. */
  public static Block ofUnrelated(
      List<StackMember> members, int rows, List<BlockMatrix.Placed> entries) {
    Operator operator =
        new BlockMatrix(
            rows,
            size(members),
            entries,
            () ->
                Math.sqrt(members.stream().mapToDouble(StackMember::gramNorm).max().orElseThrow()));
    if (members.size() > 1) {
      return new StackedBlocks(members).block(operator);
    }
    // Alone, it keeps its own parts, and with them what they declare and remember.
    StackMember member = members.get(0);
    Block own = member.block();
    Block block = Block.plus(operator).withSmooth(own.smooth()).withProx(own.prox());
    return member.step() == null && !member.isExact()
        ? block
        : block.withExactStep(new Alone(member));
  }

  /**
   * Where they share a constraint, their subproblem does not fall apart. Without proximal parts it
   * is one linear system; otherwise the last argument chooses its step.
   */
  public static Block ofRelated(
      List<StackMember> members,
      int rows,
      List<BlockMatrix.Placed> entries,
      UnaryOperator<Block> otherwise) {
    StackedBlocks stack = new StackedBlocks(members);
    Block block = stack.withoutStep(new BlockMatrix(rows, size(members), entries, null));
    JointHessian hessian =
        new JointHessian(members.stream().map(StackMember::block).toList(), size(members));
    Optional<Block> sparse =
        BlockMatrix.written(block.operator())
            .filter(matrix -> block.isDifferentiable() && block.isConvex())
            .flatMap(
                matrix ->
                    hessian.asForm().map(form -> stack.declaring(form, matrix).withBestStep()));
    if (sparse.isPresent()) {
      return sparse.get();
    }
    if (!block.isDifferentiable()
        || size(members) > LARGEST_JOINT
        || !block.smooth().isQuadratic()) {
      return otherwise.apply(block);
    }
    return block.withExactStep(
        FactoredStep.ofBound(block.smooth(), block.operator(), hessian.written()));
  }

  /** Whether no two summands stand in the same constraint. */
  public static boolean areUnrelated(List<BlockMatrix.Placed> entries) {
    Set<Integer> tops = new HashSet<>();
    return entries.stream().allMatch(one -> tops.add(one.top()));
  }

  private static int size(List<StackMember> members) {
    return members.stream().mapToInt(one -> one.block().operator().cols()).sum();
  }

  private static final class Alone implements ComposedStep {
    private final StackMember member;
    private final Vec scratch;

    Alone(StackMember member) {
      this.member = member;
      scratch = Vec.zeros(member.block().operator().cols());
    }

    @Override
    public void solve(Vec v, Vec force, double beta, double shift) {
      member.solve(v, force, beta, shift, scratch);
    }

    @Override
    public Optional<ExactStep> onWeightedRows(Operator weighted) {
      return member.isExact() && work().isEmpty()
          ? FactoredStep.sparse(member.block().smooth(), weighted)
          : Optional.empty();
    }

    @Override
    public Stream<String> notes() {
      return member.block().notesOfStep();
    }

    @Override
    public void prepare() {
      member.prepare();
    }

    @Override
    public Optional<InnerWork> work() {
      return member.block().innerWork();
    }

    @Override
    public double leastPenalty() {
      return member.leastPenalty();
    }

    @Override
    public boolean takesGradientsAlone() {
      return member.takesGradientsAlone();
    }

    @Override
    public boolean coversProx() {
      return !member.block().isDifferentiable();
    }

    @Override
    public boolean isExact() {
      return member.isExact();
    }
  }
}
