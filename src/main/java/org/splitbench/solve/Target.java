package org.splitbench.solve;

import org.splitbench.model.DataScale;
import org.splitbench.model.Model;
import org.splitbench.model.State;

/**
 * The accuracy that can be asked of any method, since it needs no multiplier: Obj_err, and the
 * relative violation of the constraint and of the bounds, all at most a tolerance.
 *
 * @param size what the constraint's error is relative to; see {@link Violation#size}
 * @param unit what the objective's error is relative to
 */
public record Target(Reference reference, double size, double unit) {
  static Target of(Reference reference, Model model, double size) {
    return new Target(reference, size, unit(reference.value(), model));
  }

  /** Obj_err is absolute for an optimum below 1, so on data in small units any point would pass. */
  static double unit(double objective, Model model) {
    if (!(Math.abs(objective) < 1)) {
      return Math.abs(objective);
    }
    DataScale scale = DataScale.of(State.of(model));
    double suggested = scale.primal() * scale.dual();
    return Math.max(Math.abs(objective), suggested > 0 ? Math.min(suggested, 1) : 1);
  }

  /** A fixed number of iterations has no tolerance of its own. */
  public static double tolerance(Stop stop) {
    return stop.rule() == Stop.Rule.NONE ? Stop.DEFAULT_TOL : stop.tol();
  }

  /**
   * The largest of the three, to compare with the tolerance.
   *
   * @param equErr NaN for a method that has eliminated the constraint
   * @param bounds as {@link Violation#ofBounds} gives it
   */
  public double error(double objective, double equErr, double bounds) {
    // To do better than the best value known is no error.
    boolean better = reference.kind() == Reference.Kind.BEST_KNOWN && objective < reference.value();
    double objErr = better ? 0 : Math.abs(objective - reference.value()) / unit;
    return Math.max(objErr, Math.max(Double.isNaN(equErr) ? 0 : equErr / size, bounds));
  }
}
