package org.splitbench.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * The error in the objective, for a problem that has no gap of its own. With the residual R of the
 * constraint, and each block's value v and {@link Stationarity} residual s, the duality gap is
 * lambda'R + the sum of s'v, as in SCS and OSQP 1.0. It needs no conjugates, and no units change
 * it.
 */
final class GapEstimate {
  /** Less rounding than this is not worth a pass over the operators. */
  private static final double NOTICEABLE = 1e-13;

  private GapEstimate() {}

  /**
   * The terms are added by their sizes, so that they do not pass by cancelling.
   *
   * @param rounding the share of |M| |lambda| within which an s counts as 0
   */
  static double of(State state, List<Stationarity> sides, double rounding) {
    Vec lambda = state.multiplier();
    Vec error = Roundoff.residual(state, 1);
    double gap = error.sum(i -> Math.abs(lambda.get(i) * error.get(i)));
    Vec doubt = rounding > NOTICEABLE ? doubtOf(lambda, rounding) : null;
    for (Stationarity side : sides) {
      gap += Math.abs(side.gain()) + Math.min(byValue(side, doubt), byCurvature(state, side));
    }
    return gap;
  }

  /** An entry of lambda that is 0 is known no better than a usual one. */
  private static Vec doubtOf(Vec lambda, double rounding) {
    Vec sizes = lambda.copy().fill(i -> Math.abs(lambda.get(i)));
    double usual = StatUtils.percentile(sizes.toArray(), 50);
    return sizes.fill(i -> rounding * Math.max(sizes.get(i), usual));
  }

  /** s'v, without the entries of s that rounding explains. */
  private static double byValue(Stationarity side, @Nullable Vec doubt) {
    Vec s = side.residual();
    Vec v = side.variable().value();
    double[] excused =
        doubt == null
            ? new double[s.size()]
            : Roundoff.ofAdjoint(side.variable().block().operator(), doubt);
    double noise = 2 * side.resolution();
    Vec products =
        s.copy().fill(j -> Math.abs(s.get(j)) > noise + excused[j] ? s.get(j) * v.get(j) : 0);
    // A step that is exact along v makes the sum vanish, however large its products are.
    return Math.max(Math.abs(products.sum(products::get)), products.norm());
  }

  /** A block with the strong convexity mu can gain |s|^2 / (2 mu) at most, whatever its offset. */
  private static double byCurvature(State state, Stationarity side) {
    Block block = side.variable().block();
    double mu = block.structure().evenCurvature() + block.ridge();
    return state.isConvex() && state.model().coupling() == null && mu > 0
        ? side.residual().dot(side.residual()) / (2 * mu)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * What it changes in the objective to meet the constraint by moving the blocks whose operator is
   * I. Under a small penalty, lambda has yet to learn that price. Any value below enough will do.
   */
  static double ofMending(State state, double enough) {
    List<Variable> free = new ArrayList<>(state.blocks());
    free.removeIf(block -> !block.block().isIdentity());
    double least = free.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    for (int k = 0; k < free.size() && least > enough; k++) {
      Vec left = Roundoff.residual(state, 1);
      double change = 0;
      for (Variable block : free) {
        if (left.maxAbs() > 0) {
          double before = Domain.value(block.block(), block.value());
          change += Domain.value(block.block(), Domain.absorb(block, left)) - before;
        }
      }
      least = Math.abs(change) < least ? Math.abs(change) : least;
      Collections.rotate(free, 1);
    }
    return least;
  }
}
