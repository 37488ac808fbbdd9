package org.splitbench.method.step;

import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.base.Role;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Vec;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;

/**
 * What the stochastic methods share: the draws of rows, and the x-step in which an estimate g of
 * the loss's gradient stands for the loss.
 */
public final class Batches {
  public static final Parameter BATCH =
      Parameter.count("batch", "rows in a batch; unset, the root of their number, up to 100", 1);
  public static final Parameter STEP =
      Parameter.positive("step", "factor on the step length eta")
          .as(Role.UNIT_FREE)
          .orElse("1")
          .tunedLog(0.1, 100);
  public static final Parameter X_STEP =
      Parameter.choice("x_step", "how the x-step treats the penalty", "exact", "linearised");

  private final State state;
  private final Draws draws;
  private final int[] rows;
  private final boolean exact;
  private final Vec tilt;
  private final Subproblem xStep;

  public Batches(State given, Params params) {
    given.requireSeparable();
    state = given.x().block().samples() > 0 ? given : given.swapped();
    if (samples() == 0) {
      throw new InputException(
          "this method needs a loss that sums over rows, such as"
              + " least_squares(A, x, b) or logistic(A, x, labels) in a problem file; rows that"
              + " stand in the constraint cannot be sampled");
    }
    draws = state.draws();
    rows = new int[(int) params.number("batch", Math.min(100, Math.ceil(Math.sqrt(samples()))))];
    exact = params.choice("x_step").equals("exact");
    tilt = Vec.zeros(state.x().value().size());
    xStep = state.x().subproblemWithoutSmoothPart(tilt);
  }

  /** The iterate, in which x is the block that has the rows. */
  public State state() {
    return state;
  }

  public int samples() {
    return state.x().block().samples();
  }

  /** The rows in a batch. */
  public int size() {
    return rows.length;
  }

  /** A new batch, drawn with replacement, in an array that the next call reuses. */
  public int[] next() {
    return draws.batch(samples(), rows);
  }

  /**
   * Minimises g'x + the proximal part - lambda'A x + beta |A x + B y - b|^2 / 2 + |x - x_old|^2 /
   * (2 eta), or the same with the penalty linearised.
   */
  public void stepX(Vec g, double beta, double eta) {
    tilt.set(-1, g);
    if (exact) {
      xStep.minimize(state.pull(beta), beta, 1 / eta);
    } else {
      xStep.linearize(state.pull(beta), xStep.safeWeight(beta, 1 / eta));
    }
    state.x().declareStep(false);
  }
}
