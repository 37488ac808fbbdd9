package org.splitbench.solve;

import static org.splitbench.solve.Certificates.EXACT;
import static org.splitbench.solve.Certificates.ROUGH;

import java.util.List;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Block;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * The certificate of infeasibility: a y for which y'b exceeds the sum of y'M v, wherever each v
 * lies in its block's domain. Where a domain is open toward an entry of M'y, that entry must be 0.
 *
 * @param effort the steps of conjugate gradients that may go into one try
 */
record Separation(State state, int effort) {
  /** How much further than the iterate a bound is looked for. */
  private static final double FAR = 0x1p40;

  private static final double FURTHER = 0x1p30;

  /**
   * One block's side of it.
   *
   * @param open the part of M'y that leads out to infinity
   * @param reach the most that the rest gives in the domain
   */
  private record Side(Variable variable, Vec point, Vec open, double reach) {}

  /** Whether the multiplier's drift, or the constraint's error, leads to one. */
  boolean isShownBy(Vec drift) {
    Vec residual = Vec.zeros(drift.size());
    state.addResidual(residual, -1, residual);
    for (Vec candidate : List.of(residual, drift)) {
      if (isPromising(candidate)) {
        for (double cut : Certificates.CUTS) {
          if (separatesOnceMended(Certificates.cut(candidate, cut * candidate.maxAbs()))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isPromising(Vec y) {
    double margin = y.sum(i -> y.get(i) * state.rightSide(i));
    for (Variable variable : state.blocks()) {
      Side side = side(variable, y);
      if (!(side.open.norm() <= ROUGH * variable.normScale() * y.norm())) {
        return false;
      }
      margin -= side.reach;
    }
    return margin > 0;
  }

  private boolean separatesOnceMended(Vec y) {
    List<Vec> held = state.blocks().stream().map(one -> Vec.zeros(one.value().size())).toList();
    for (int round = 0; round <= Certificates.ROUNDS; round++) {
      List<Side> sides = state.blocks().stream().map(one -> side(one, y)).toList();
      if (separates(y, sides)) {
        return true;
      }
      NullSpace space = new NullSpace(List.of(y));
      for (int k = 0; k < sides.size(); k++) {
        Operator m = sides.get(k).variable.block().operator();
        Vec open = sides.get(k).open;
        Vec even = NullSpace.evening(m.columnNorms(Diagonal.identity(m.rows())));
        Vec weights = held.get(k);
        weights.fill(j -> open.get(j) != 0 ? even.get(j) : weights.get(j));
        space.equations(weights).plus(0, 1, m, true);
      }
      space.project(effort);
      y.set(Certificates.cut(y, EXACT * y.maxAbs()));
    }
    return false;
  }

  private boolean separates(Vec y, List<Side> sides) {
    double margin = y.sum(i -> y.get(i) * state.rightSide(i));
    double doubt = y.sum(i -> Math.abs(y.get(i) * state.rightSide(i)));
    for (Side side : sides) {
      double[] products = Roundoff.ofAdjoint(side.variable.block().operator(), y);
      if (side.open.sum(j -> Math.abs(side.open.get(j)) <= EXACT * products[j] ? 0 : 1) > 0) {
        return false;
      }
      margin -= side.reach;
      doubt += side.point.sum(j -> products[j] * Math.abs(side.point.get(j)));
    }
    return margin > 10 * EXACT * doubt;
  }

  private Side side(Variable variable, Vec y) {
    Block block = variable.block();
    Vec w = Vec.zeros(variable.value().size());
    block.operator().adjoint(block.sign(), y, w);
    Vec v = project(block, variable.value().copy());
    double size = Math.max(v.maxAbs(), state.rightSideNorm() / variable.normScale());
    double far = FAR * size / w.maxAbs();
    double length = far > 0 && Double.isFinite(far) ? far : 1;
    // What a long step along w does not lose at the domain's edge leads out to infinity.
    Vec gone = project(block, v.copy().add(length, w)).add(-1, v);
    Vec further = project(block, v.copy().add(FURTHER * length, w)).add(-1, v);
    // An entry that goes no further with a longer step has met its bound.
    Vec open =
        w.copy().fill(j -> further.get(j) == gone.get(j) ? 0 : further.get(j) / (FURTHER * length));
    Vec closed = w.add(-1, open);
    return new Side(variable, v, open, closed.dot(v) + Math.max(0, closed.dot(gone)));
  }

  /** Only a convex domain has such a certificate; any other counts as all of space. */
  private static Vec project(Block block, Vec v) {
    return block.prox().convex() ? Domain.project(block, v) : v;
  }
}
