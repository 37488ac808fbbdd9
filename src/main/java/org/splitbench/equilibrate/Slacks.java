package org.splitbench.equilibrate;

import java.util.Optional;
import java.util.stream.IntStream;
import org.splitbench.function.EntrywiseProx;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.BlockMatrix;
import org.splitbench.model.Block;
import org.splitbench.model.ComposedStep;

/**
 * A block whose entries each stand in one row of the constraint, with the factor 1 or -1, and are
 * treated alone by its terms. A factor on a row is then only a change of that entry's unit.
 *
 * @param entries of each row, the entry that stands in it, or -1
 */
record Slacks(Block block, EntrywiseProx prox, int[] entries) {
  private static final double FAR = 1e300;

  static Optional<Slacks> of(Block block) {
    boolean suited =
        block.smooth().lipschitz() == 0
            && block.prox() instanceof EntrywiseProx
            && block.prox().convex()
            && !block.isDifferentiable()
            && (block.isIdentity()
                ? block.exactStep() == null
                : block.operator() instanceof BlockMatrix);
    return suited
        ? entries(block.operator()).map(own -> new Slacks(block, (EntrywiseProx) block.prox(), own))
        : Optional.empty();
  }

  private static Optional<int[]> entries(Operator m) {
    return m instanceof BlockMatrix parts
        ? parts.selection()
        : Optional.of(IntStream.range(0, m.rows()).toArray());
  }

  /** Whether the row has no slack, or one that can have but one value. */
  boolean isEquation(int row) {
    int i = entries[row];
    return i < 0 || prox.at(i, -Double.MAX_VALUE, 1) == prox.at(i, Double.MAX_VALUE, 1);
  }

  /** Whether its slack has no bound and no term, so that the row constrains nothing. */
  boolean isIdle(int row) {
    int i = entries[row];
    return i >= 0
        && prox.at(i, -FAR, 1) == -FAR
        && prox.at(i, FAR, 1) == FAR
        && prox.at(i, -1, 1) == -1
        && prox.at(i, 1, 1) == 1;
  }

  /** The factors on the entries that undo those on the rows. */
  Diagonal columns(Diagonal rows) {
    if (block.isIdentity()) {
      return rows.inverse();
    }
    double[] factors = new double[block.operator().cols()];
    for (int row = 0; row < entries.length; row++) {
      if (entries[row] >= 0) {
        factors[entries[row]] = 1 / rows.get(row);
      }
    }
    return Diagonal.of(factors.length, i -> factors[i]);
  }

  /** With those factors on its entries, and the operator that it had. */
  Block scaled(Diagonal columns) {
    if (block.isIdentity()) {
      return block.scaled(columns.inverse(), columns).orElseThrow();
    }
    Block terms =
        Block.plus(Operator.identity(columns.size()))
            .withSmooth(block.smooth())
            .withProx(prox)
            .scaled(columns.inverse(), columns)
            .orElseThrow();
    return Block.plus(block.operator())
        .withSmooth(terms.smooth())
        .withProx(terms.prox())
        .withExactStep(new ProximalMap(terms, Vec.zeros(columns.size())));
  }

  /** M'M = I, and the smooth part is linear, so one proximal map is the exact step. */
  private record ProximalMap(Block terms, Vec slope) implements ComposedStep {
    @Override
    public void solve(Vec v, Vec force, double beta, double shift) {
      double length = 1 / (beta + shift);
      terms.smooth().gradient(v, slope);
      terms.prox().applyTo(1, v, -length, slope, length, force, length, v);
    }

    @Override
    public boolean coversProx() {
      return true;
    }
  }
}
