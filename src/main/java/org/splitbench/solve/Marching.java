package org.splitbench.solve;

import org.splitbench.linalg.Vec;
import org.splitbench.model.State;

/**
 * Tells whether the multiplier is still growing on the rows that are not met. Under a small penalty
 * it takes long to learn their price, and until then lambda'R says nothing of the objective's
 * error.
 */
final class Marching {
  /** A multiplier that grows steadily from 0 gains several times this share between two copies. */
  private static final double GROWING = 0.02;

  /** Beside a large settled part it shows in a smaller move, and in an error that does not fall. */
  private static final double MOVING = 1e-3;

  /** So small a move may come from equations that agree only to their last digits. */
  private static final double CREEPING = 1e-6;

  private static final double STEADY = 0.9;

  private Vec older;
  private Vec newer;
  private double olderError;
  private double newerError;
  private long due = 1;

  Marching(State start) {
    older = start.multiplier().copy();
    newer = older.copy();
  }

  void after(int steps, Workspace space) {
    if (steps >= due) {
      due = steps + 1L + steps / 8;
      Vec spare = older;
      older = newer;
      newer = spare.set(space.user().multiplier());
      olderError = newerError;
      // Any method gains on its first step, so that is no evidence of a fall.
      newerError = steps == 1 ? 0 : space.residualNorm();
    }
  }

  boolean goesOn(State user) {
    Vec lambda = user.multiplier();
    Vec error = Roundoff.residual(user, 100);
    double now = error.sum(i -> Math.abs(error.get(i) * lambda.get(i)));
    double before = error.sum(i -> Math.abs(error.get(i) * older.get(i)));
    double moved = error.sum(i -> Math.abs(error.get(i) * (lambda.get(i) - older.get(i))));
    double kept = user.residualNorm() / olderError;
    // The stiller the error, the more such moves are to come, and so the smaller the one that
    // counts.
    double least = Math.min(MOVING, Math.max(10 * Math.abs(1 - kept), CREEPING));
    return now > (1 + GROWING) * before || (kept > STEADY && moved > least * now);
  }
}
