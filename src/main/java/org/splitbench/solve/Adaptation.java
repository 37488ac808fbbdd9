package org.splitbench.solve;

import java.util.List;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Past;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * Adapts an unset penalty, in the same way for every method.
 *
 * <p>ADMM contracts in the norm beta |moves of the blocks|^2 + |move of lambda|^2 / beta. So beta
 * goes toward the ratio of the two moves since the last look, as the primal weight does in PDLP
 * (Applegate et al. 2021). Looks fall on fixed iterations, ever further apart, and end. From then
 * on the run is one with a fixed penalty, which is what the theorems cover.
 */
final class Adaptation implements Adapting {
  /**
   * A drift along the lean, by this factor, that brings no progress is undone, and ends the
   * adapting.
   */
  private static final double USELESS_DRIFT = 100;

  /**
   * A multiplier that has come only this share of the way that its steps add up to is swinging. On
   * the high side that can go on for ever, and the lean alone is too slow.
   */
  private static final double SWINGING = 0.2;

  /**
   * A proximal map that is not convex jumps, and below some penalty the iterates cycle. So many
   * looks at a swinging multiplier, with no new least residual, show that.
   */
  private static final int CYCLING = 2;

  private final State state;
  private final boolean jumps;
  private final Vec multiplier;
  private final Vec justBefore;
  private final List<Move> moves;
  private int due;
  private int lookedAt;
  private double best = Double.POSITIVE_INFINITY;
  private double helpful;
  private double nearest = Double.POSITIVE_INFINITY;
  private int cycling;
  private double floor;

  Adaptation(State state) {
    this.state = state;
    due = Adapting.next(0, state);
    multiplier = state.multiplier().copy();
    justBefore = multiplier.copy();
    moves = state.blocks().stream().map(Move::new).toList();
    helpful = state.penalty().value();
    jumps = state.blocks().stream().anyMatch(v -> !v.block().prox().convex());
  }

  @Override
  public void after(int iteration) {
    if (iteration == due - 1) {
      justBefore.set(state.multiplier());
    }
    if (iteration != due || iteration > LAST_LOOK) {
      return;
    }
    due = Adapting.next(iteration, state);
    double beta = state.penalty().value();
    double moved = moves.stream().mapToDouble(Move::sinceLastLook).max().orElseThrow();
    double net = state.multiplier().distance(multiplier);
    double ratio = net / moved;
    multiplier.set(state.multiplier());
    // Half the way, in the logarithm. A ratio of 0 or 0 / 0 says nothing.
    double lean = moves.stream().anyMatch(Move::isCurved) ? 1 / LEAN : LEAN;
    double factor = Math.sqrt(lean * ratio / beta);
    // A method may move its multiplier by far less than beta times the residual.
    double step = Math.min(beta * state.residualNorm(), state.multiplier().distance(justBefore));
    boolean swinging = net < SWINGING * (iteration - lookedAt) * step;
    if (lean < 1 && swinging) {
      factor = Math.min(factor, 1.0 / 2);
    }
    floor = lean > 1 && isCycling(swinging) ? 2 * beta : floor;
    factor = Math.max(factor, floor / beta);
    double limited =
        factor > 0 ? Math.max(1 / LARGEST_FACTOR, Math.min(factor, LARGEST_FACTOR)) : 1;

    // A penalty only trades the primal residual against the dual one, so progress shows in their
    // product.
    double error = state.residualNorm() * beta * moved / (iteration - lookedAt);
    lookedAt = iteration;
    // A ratio far from beta is no drift: one side is at rest, and waits for the other. A warm start
    // begins with a small error, whatever beta, so there any move beyond the lean's counts as far.
    boolean far =
        limited != factor
            || floor > beta
            || (state.isWarm() && Math.max(factor, 1 / factor) > LEAN);
    if (error < best / 2 || far) {
      best = far ? Double.POSITIVE_INFINITY : error;
      helpful = beta;
    }
    if ((lean > 1 ? beta / helpful : helpful / beta) > USELESS_DRIFT) {
      due = -1;
      state.penalty().adaptTo(helpful);
    } else {
      state.penalty().adaptTo(beta * limited);
    }
  }

  private boolean isCycling(boolean swinging) {
    cycling = jumps && swinging && state.residualNorm() > nearest ? cycling + 1 : 0;
    nearest = Math.min(nearest, state.residualNorm());
    return cycling >= CYCLING;
  }

  /** A block's move, in the metric of its own step: |M d| if exact, |M| |d| if linearised. */
  private record Move(Variable variable, Past past) {
    Move(Variable variable) {
      this(variable, variable.past());
    }

    boolean isCurved() {
      return variable.wasLinearized() && variable.curvature() > 0;
    }

    double sinceLastLook() {
      double length =
          variable.wasLinearized()
              ? variable.normScale() * variable.value().distance(past.value())
              : past.imageDistance();
      past.save();
      return length;
    }
  }
}
