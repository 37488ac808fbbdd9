package org.splitbench.linalg.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;

/** One operator whose M'M is the sum of several others'. That is all that an exact step needs. */
public final class Stacks {
  private Stacks() {}

  /** Matrices are stacked once for all runs. Anything else is made for each. */
  public static Supplier<Operator> of(List<Operator> parts) {
    if (parts.size() == 1) {
      return () -> parts.get(0);
    }
    List<Operator> bases =
        parts.stream().map(m -> m instanceof ColumnWise own ? own.base() : m).toList();
    int cols = bases.get(0).cols();
    if (bases.stream().allMatch(m -> m instanceof Matrix && m.cols() == cols)) {
      Operator stack = ColumnWise.of(matrix(bases), parts.get(0).cols() / cols);
      return () -> stack;
    }
    List<BlockMatrix.Placed> placed = placed(parts);
    return parts.stream().allMatch(Periodic.class::isInstance)
        ? () -> new PeriodicStack(placed, parts)
        : () -> new BlockMatrix(rows(parts), parts.get(0).cols(), placed, null);
  }

  private static int rows(List<Operator> parts) {
    return Memory.entries(parts.stream().mapToLong(Operator::rows).sum(), 1);
  }

  private static List<BlockMatrix.Placed> placed(List<Operator> parts) {
    List<BlockMatrix.Placed> placed = new ArrayList<>();
    int top = 0;
    for (Operator part : parts) {
      placed.add(new BlockMatrix.Placed(top, 0, 1, part));
      top += part.rows();
    }
    return placed;
  }

  private static Matrix matrix(List<Operator> parts) {
    return Matrix.sparse(
            rows(parts),
            parts.get(0).cols(),
            entries -> {
              for (BlockMatrix.Placed one : placed(parts)) {
                ((Matrix) one.m())
                    .forEachNonzero((i, j, value) -> entries.accept(one.top() + i, j, value));
              }
            })
        .fastest();
  }

  private static final class PeriodicStack extends BlockMatrix implements Periodic {
    private final List<Periodic> parts;

    PeriodicStack(List<Placed> placed, List<Operator> parts) {
      super(Stacks.rows(parts), parts.get(0).cols(), placed, null);
      this.parts = parts.stream().map(Periodic.class::cast).toList();
    }

    @Override
    public int height() {
      return parts.get(0).height();
    }

    @Override
    public int width() {
      return parts.get(0).width();
    }

    @Override
    public double eigenvalue(int down, int across) {
      double sum = 0;
      for (Periodic part : parts) {
        sum += part.eigenvalue(down, across);
      }
      return sum;
    }
  }
}
