package org.splitbench.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Memory;
import org.splitbench.function.EntrywiseProx;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.BlockMatrix;
import org.splitbench.model.Block;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.InnerWork;
import org.splitbench.model.Prox;
import org.splitbench.model.RowShare;
import org.splitbench.model.RowSum;
import org.splitbench.model.Sampled;
import org.splitbench.model.StepKind;

/**
 * Several blocks as one: its value stacks theirs, and its terms add up. It has scratch vectors, so
 * it serves one run.
 */
final class StackedBlocks {
  private final List<Piece> pieces = new ArrayList<>();
  private final int size;
  private boolean solvedApart;

  /**
   * The stamp of the stacked vector whose entries the pieces hold, so that their parts know them.
   */
  private long held = -1;

  /** A member, where its entries begin, and space for its value and two more of that size. */
  private record Piece(StackMember member, int offset, Vec value, Vec other, Vec spare) {
    Block block() {
      return member.block();
    }

    boolean isExact() {
      return member.isExact();
    }
  }

  StackedBlocks(List<StackMember> members) {
    long offset = 0;
    for (StackMember member : members) {
      int cols = member.block().operator().cols();
      pieces.add(
          new Piece(member, (int) offset, Vec.zeros(cols), Vec.zeros(cols), Vec.zeros(cols)));
      offset += cols;
    }
    size = Memory.entries(offset, 1);
  }

  private List<Piece> holding(Vec stacked) {
    if (held != stacked.stamp()) {
      pieces.forEach(piece -> stacked.copyTo(piece.offset, piece.value));
      held = stacked.stamp();
    }
    return pieces;
  }

  /** Changes each piece's value, and the stacked vector with it. */
  private void update(Vec stacked, Consumer<Piece> change) {
    List<Piece> all = holding(stacked);
    held = -1;
    for (Piece piece : all) {
      change.accept(piece);
      stacked.copyFrom(piece.value, piece.offset);
    }
    held = stacked.stamp();
  }

  int offset(int block) {
    return pieces.get(block).offset;
  }

  /** With their operators on its diagonal, without their signs. */
  Block block() {
    return block(all(Block::isIdentity) ? Operator.identity(size) : new BlockDiagonal());
  }

  /** With an operator under which each takes its own step. */
  Block block(Operator operator) {
    return Block.plus(operator)
        .withSmooth(new SmoothParts())
        .withProx(proximalParts())
        .withExactStep(new Steps());
  }

  Block withoutStep(Operator operator) {
    Block smooth = Block.plus(operator).withSmooth(new SmoothParts());
    return all(Block::isSmoothAlone) ? smooth : smooth.withProx(proximalParts());
  }

  /** With smooth parts that declare that structure. */
  Block declaring(Structure structure, Operator operator) {
    return Block.plus(operator)
        .withSmooth(
            new SmoothParts() {
              @Override
              public Structure declaredStructure() {
                return structure;
              }
            });
  }

  List<StepKind> steps(StepKind whole) {
    // The whole is linearised if one piece is, though the others keep their steps.
    boolean mixed = !pieces.stream().allMatch(Piece::isExact);
    return pieces.stream()
        .map(piece -> mixed && solvedApart && piece.isExact() ? StepKind.EXACT : whole)
        .toList();
  }

  private boolean all(Predicate<Block> test) {
    return pieces.stream().map(Piece::block).allMatch(test);
  }

  private DoubleStream each(ToDoubleFunction<Block> figure) {
    return pieces.stream().map(Piece::block).mapToDouble(figure);
  }

  private List<BlockMatrix.Placed> diagonal() {
    int height = pieces.get(0).block().operator().rows();
    return IntStream.range(0, pieces.size())
        .mapToObj(
            k -> new BlockMatrix.Placed(k * height, offset(k), 1, pieces.get(k).block().operator()))
        .toList();
  }

  private final class BlockDiagonal extends BlockMatrix {
    BlockDiagonal() {
      super(
          Memory.entries(pieces.get(0).block().operator().rows(), pieces.size()),
          size,
          diagonal(),
          null);
    }

    @Override
    protected double computeNorm() {
      return each(block -> block.operator().norm()).max().orElseThrow();
    }

    @Override
    public double gramFloor() {
      return each(block -> block.operator().gramFloor()).min().orElseThrow();
    }
  }

  private class SmoothParts implements Sampled {
    private final List<RowShare> shares =
        RowShare.of(pieces.stream().map(piece -> piece.block().smooth()).toList());

    @Override
    public List<RowSum> rowSums() {
      return pieces.stream()
          .flatMap(piece -> Sampled.lossesOf(piece.block().smooth()).stream())
          .toList();
    }

    @Override
    public void estimate(Vec v, @Nullable Vec base, int[] rows, Vec out) {
      holding(v);
      for (int k = 0; k < pieces.size(); k++) {
        Piece piece = pieces.get(k);
        Vec from = base == null ? null : base.copyTo(piece.offset, piece.spare);
        shares.get(k).estimate(piece.value, from, rows, piece.other);
        out.copyFrom(piece.other, piece.offset);
      }
    }

    @Override
    public double rowLipschitz(Diagonal d) {
      return IntStream.range(0, pieces.size())
          .mapToDouble(
              k ->
                  shares
                      .get(k)
                      .rowLipschitz(
                          Diagonal.of(pieces.get(k).value.size(), j -> d.get(offset(k) + j))))
          .max()
          .orElseThrow();
    }

    @Override
    public double value(Vec v) {
      return holding(v).stream()
          .mapToDouble(piece -> piece.block().smooth().value(piece.value))
          .sum();
    }

    @Override
    public void gradient(Vec v, Vec out) {
      for (Piece piece : holding(v)) {
        piece.block().smooth().gradient(piece.value, piece.other);
        out.copyFrom(piece.other, piece.offset);
      }
    }

    @Override
    public double lipschitz() {
      return each(block -> block.smooth().lipschitz()).max().orElseThrow();
    }

    @Override
    public double curvature() {
      return each(block -> block.smooth().curvature()).max().orElseThrow();
    }

    @Override
    public boolean convex() {
      return all(block -> block.smooth().convex());
    }

    @Override
    public boolean isQuadratic() {
      return pieces.stream()
          .map(piece -> piece.block().structure())
          .allMatch(
              own ->
                  own.huber() == 0
                      && own.plain().stream().allMatch(Structure.Plain::isEven)
                      && own.fits().stream().allMatch(fit -> fit.loss().isQuadratic()));
    }

    @Override
    public long cost() {
      return (long) each(block -> (double) block.smooth().cost()).sum();
    }
  }

  private class ProximalParts implements Prox {
    @Override
    public double value(Vec v) {
      return holding(v).stream()
          .mapToDouble(piece -> piece.block().prox().value(piece.value))
          .sum();
    }

    @Override
    public void apply(Vec v, double step) {
      update(v, piece -> piece.block().prox().apply(piece.value, step));
    }

    @Override
    public boolean convex() {
      return all(block -> block.prox().convex());
    }

    @Override
    public double concavity() {
      return each(block -> block.prox().concavity()).max().orElseThrow();
    }
  }

  private Prox proximalParts() {
    return all(block -> block.prox() instanceof EntrywiseProx)
        ? new EntrywiseParts()
        : new ProximalParts();
  }

  private final class EntrywiseParts extends ProximalParts implements EntrywiseProx {
    @Override
    public double at(int i, double v, double step) {
      int k = pieces.size() - 1;
      while (offset(k) > i) {
        k--;
      }
      return ((EntrywiseProx) pieces.get(k).block().prox()).at(i - offset(k), v, step);
    }
  }

  /** Each block takes its own best step. */
  private final class Steps implements ComposedStep {
    @Override
    public void prepare() {
      pieces.forEach(piece -> piece.member.prepare());
    }

    @Override
    public void solve(Vec v, Vec force, double beta, double shift) {
      solvedApart = beta > 0;
      update(
          v,
          piece ->
              piece.member.solve(
                  piece.value, force.copyTo(piece.offset, piece.other), beta, shift, piece.spare));
    }

    @Override
    public Optional<InnerWork> work() {
      return pieces.stream()
          .flatMap(piece -> piece.block().innerWork().stream())
          .reduce(InnerWork::plus);
    }

    @Override
    public Stream<String> notes() {
      return pieces.stream().flatMap(piece -> piece.block().notesOfStep());
    }

    @Override
    public double leastPenalty() {
      return pieces.stream().mapToDouble(piece -> piece.member.leastPenalty()).max().orElseThrow();
    }

    @Override
    public boolean takesGradientsAlone() {
      return pieces.stream().allMatch(piece -> piece.member.takesGradientsAlone());
    }

    @Override
    public boolean coversProx() {
      return true;
    }

    @Override
    public boolean isExact() {
      return pieces.stream().allMatch(Piece::isExact);
    }
  }
}
