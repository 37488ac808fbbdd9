package org.splitbench.function.exact;

import java.util.Arrays;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Block;
import org.splitbench.model.InnerWork;
import org.splitbench.model.Smooth;

/**
 * The differentiable part of a subproblem, smooth(w) - force'w + beta |M (w - v)|^2 / 2 + shift |w
 * - v|^2 / 2, for an inner solver. It says when that has finished, and counts its work. Lengths are
 * weighted by the Hessian's diagonal, so that the units of single entries do not matter.
 */
final class InnerProblem {
  private static final double TOLERANCE = 1e-13;

  private final Smooth smooth;
  private final Operator operator;
  private final double[] bends;
  private final boolean byColumns;
  private final double[] diagonal;
  private final Vec start;
  private final Vec force;
  private final Vec slope;
  private final Vec move;
  private final Vec image;
  private double beta = Double.NaN;
  private double shift;
  private InnerWork work = new InnerWork(TOLERANCE, 0, 0, 0);

  private InnerProblem(Smooth smooth, Operator operator, double[] bends, boolean byColumns) {
    this.smooth = smooth;
    this.operator = operator;
    this.bends = bends;
    this.byColumns = byColumns;
    diagonal = new double[bends.length];
    start = Vec.zeros(bends.length);
    force = start.copy();
    slope = start.copy();
    move = start.copy();
    image = Vec.zeros(operator.rows());
  }

  static InnerProblem of(Block block) {
    Smooth smooth = block.smooth();
    double[] own = smooth.curvatures().orElse(null);
    double even = own == null ? smooth.curvature() : 0;
    double[] bends = new double[block.operator().cols()];
    Arrays.setAll(bends, i -> own == null ? even : own[i]);
    Arrays.setAll(bends, i -> Double.isFinite(bends[i]) ? Math.abs(bends[i]) : 0);
    return new InnerProblem(smooth, block.operator(), bends, block.operator() instanceof Matrix);
  }

  InnerProblem scaled(Smooth part, Operator scaled, Diagonal d, double ridge) {
    double[] own = new double[bends.length];
    Arrays.setAll(own, i -> (bends[i] + ridge) * d.get(i) * d.get(i));
    return new InnerProblem(part, scaled, own, byColumns);
  }

  Vec newVector() {
    return Vec.zeros(bends.length);
  }

  void pose(Vec v, Vec given, double penalty, double weight) {
    start.set(v);
    force.set(given);
    if (penalty != beta || weight != shift) {
      beta = penalty;
      shift = weight;
      double[] norms = byColumns ? operator.columnNorms(Diagonal.identity(image.size())) : null;
      double even = norms == null && beta != 0 ? operator.normBound() : 0;
      for (int i = 0; i < diagonal.length; i++) {
        double norm = norms == null ? even : norms[i];
        double entry = bends[i] + beta * norm * norm + Math.abs(shift);
        diagonal[i] = entry > 0 ? entry : 1;
      }
    }
  }

  /** Entry i of the Hessian's diagonal, or a positive number of about that size. */
  double diagonal(int i) {
    return diagonal[i];
  }

  void gradient(Vec w, Vec out) {
    smooth.gradient(w, slope);
    penalty(move.set(1, w, -1, start), out);
    out.set(1, out, 1, slope, -1, force);
  }

  /** The smooth part's share of the latest gradient. */
  Vec slope() {
    return slope;
  }

  /** Sets out to the Hessian at w times p, from the slopes at w and at w + t p. */
  void bend(Vec w, Vec p, double t, Vec out) {
    smooth.gradient(move.set(1, w, t, p), out);
    out.add(-1, slope);
    penalty(p, move);
    out.set(1 / t, out, 1, move);
  }

  /** The multiple of p that is as long as w, as the smooth part sees both; 0 if that is unclear. */
  double reach(Vec w, Vec p) {
    double along = p.sum(i -> bends[i] * p.get(i) * p.get(i));
    if (along == 0) {
      return w.norm() / p.norm();
    }
    double size =
        w.sum(
            i ->
                bends[i] == 0
                    ? 0
                    : bends[i] * w.get(i) * w.get(i) + slope.get(i) * slope.get(i) / bends[i]);
    return Math.sqrt(size / along);
  }

  private void penalty(Vec p, Vec out) {
    if (beta == 0) {
      out.set(shift, p);
    } else {
      operator.apply(beta, p, image);
      operator.adjoint(1, image, out);
      out.add(shift, p);
    }
  }

  double lengthOfMove(Vec p) {
    return Math.sqrt(p.sum(i -> diagonal[i] * p.get(i) * p.get(i)));
  }

  double lengthOfForce(Vec r) {
    return Math.sqrt(r.sum(i -> r.get(i) * r.get(i) / diagonal[i]));
  }

  /**
   * The size of the terms in the latest gradient, which was taken at w. The entries of w and of the
   * move count for their rounding alone, and so for less.
   */
  double size(Vec w) {
    double moved = w.sum(i -> (diagonal[i] - bends[i]) * Math.pow(w.get(i) - start.get(i), 2));
    return lengthOfForce(force) + lengthOfForce(slope) + (lengthOfMove(w) + Math.sqrt(moved)) / 10;
  }

  /** The length of a residual at w that is small enough. */
  double goal(Vec w) {
    return TOLERANCE * size(w);
  }

  void finish(int iterations, boolean met) {
    work = work.plus(new InnerWork(TOLERANCE, 1, iterations, met ? 0 : 1));
  }

  InnerWork work() {
    return work;
  }
}
