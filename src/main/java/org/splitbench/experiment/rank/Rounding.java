package org.splitbench.experiment.rank;

import org.splitbench.base.Metric;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Approach;
import org.splitbench.solve.Stop;

/** How much of a number is rounding. */
public final class Rounding {
  /** A relative difference that long sums in another order can make. */
  static final double RELATIVE = 1e-13;

  /** The same as a ratio of signal to noise. */
  static final double DECIBELS = -20 * Math.log10(RELATIVE);

  private Rounding() {}

  /** Whether the first is lower by more than rounding. */
  public static boolean isBelow(double one, double other) {
    return one < other
        && (Double.isInfinite(other - one)
            || other - one > RELATIVE * Math.max(Math.abs(one), Math.abs(other)));
  }

  /** The error below which all is rounding. The criterion has the unit of its run's rule. */
  static double floor(Metric error, RunRecord run) {
    Approach approach = run.approach();
    double absolute = RELATIVE * (approach == null ? 1 : approach.size());
    if (!error.equals(Metric.CRITERION)) {
      return error.unit() == Metric.Unit.OF_THE_CONSTRAINT ? absolute : RELATIVE;
    }
    Stop.Rule rule = run.spec().stop().rule();
    return rule == Stop.Rule.SQUARED_RESIDUALS
        ? absolute * absolute
        : rule == Stop.Rule.EQU_ERR ? absolute : RELATIVE;
  }
}
