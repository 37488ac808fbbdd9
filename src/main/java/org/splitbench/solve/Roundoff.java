package org.splitbench.solve;

import java.util.ArrayList;
import java.util.List;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.LineNorms;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/** The sizes of the numbers that a sum adds up, and what of it rounding can explain. */
final class Roundoff {
  /** The error of a sum, as a share of its terms. */
  static final double SHARE = 4 * Math.ulp(1.0);

  /** Where the data determines the objective less well than this, rounding excuses nothing more. */
  static final double MOST = 1e-5;

  private static final int PROBES = 4;

  private Roundoff() {}

  /** For each entry of M v, the root of the sum of its products' squares. */
  static double[] ofProduct(Operator m, Vec v) {
    return LineNorms.of(m, true, Diagonal.of(v.size(), j -> Math.abs(v.get(j))));
  }

  /** The same for M'w. */
  static double[] ofAdjoint(Operator m, Vec w) {
    return LineNorms.of(m, false, Diagonal.of(w.size(), i -> Math.abs(w.get(i))));
  }

  /** A few ways to change the entries of a vector of that size in their last bit. */
  static final class Probes {
    private final List<Vec> factors = new ArrayList<>();
    private final Vec near;

    Probes(int size) {
      near = Vec.zeros(size);
      Draws draws = new Draws(0);
      for (int probe = 0; probe < PROBES; probe++) {
        factors.add(Vec.zeros(size));
        for (int j = 0; j < size; j++) {
          factors.get(probe).put(j, 1 + Math.ulp(1.0) * draws.gaussian());
        }
      }
    }

    /** How much they change a part's value at v. */
    double ofValue(Smooth part, Vec v) {
      double value = part.value(v);
      double most = 0;
      for (Vec factor : factors) {
        near.fill(j -> v.get(j) * factor.get(j));
        most = Math.max(most, Math.abs(part.value(near) - value));
      }
      return most;
    }
  }

  /** For each row of the constraint, the largest of the blocks' terms and b. */
  static double term(State state, int row) {
    double largest = Math.abs(state.rightSide(row));
    for (Variable block : state.blocks()) {
      largest = Math.max(largest, Math.abs(block.image().get(row)));
    }
    return largest;
  }

  /** The constraint's error, without the entries that lie within so many roundings of 0. */
  static Vec residual(State state, double roundings) {
    Vec error = Vec.zeros(state.multiplier().size());
    state.addResidual(error, 1, error);
    return error.fill(
        i -> Math.abs(error.get(i)) > roundings * SHARE * term(state, i) ? error.get(i) : 0);
  }

  /**
   * The share of the objective by which rounding the constraint's terms can move it. The multiplier
   * is known no better. It matters where the data has a large offset.
   *
   * @param forced the size that the data gives the terms; a run that strays further gets no excuse
   */
  static double ofObjective(State state, double objective, double forced) {
    double terms = state.rightSideNorm();
    for (Variable block : state.blocks()) {
      terms = Math.max(terms, block.image().norm());
    }
    double moved = SHARE * Math.min(terms, forced) * state.multiplier().norm();
    return moved == 0 ? 0 : Math.min(moved / Math.abs(objective), MOST);
  }
}
