package org.splitbench.method.step;

import org.splitbench.base.Params;
import org.splitbench.method.Review;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;

/**
 * The penalty beta = alpha / (1 + alpha sigma) of 2P-ADMM, and the unit of its objective. Its mu
 * moves by delta / 2 at most, so on data whose multiplier is large the method crawls. Dividing the
 * objective by a unit cures that, and shows only as |lambda - mu| / unit.
 */
public record Perturbation(Params params, Penalty penalty, double unit) {
  private static final double PAPER_SIGMA = 0.5;

  public static Perturbation of(State state, Params params) {
    double alpha = params.number("alpha");
    Penalty penalty = state.penalty(params, "sigma");
    if (penalty.isAdaptive()) {
      double unit = params.number("unit", Math.max(1, state.typicalMultiplierNorm() / 10));
      return new Perturbation(params, penalty, unit);
    }
    double beta = alpha / (1 + alpha * params.number("sigma", PAPER_SIGMA));
    return new Perturbation(params, penalty.fix(beta), params.number("unit", 1));
  }

  public void review(Review review) {
    double sigma;
    if (params.has("beta_growth")) {
      // The parameters keep their first values, and the theorem is asked about the last penalty.
      sigma = 1 / penalty.value() - 1 / params.number("alpha");
    } else if (penalty.isAdaptive()) {
      // Only beta enters the steps, and it cannot reach alpha.
      double bigEnough = Math.max(params.number("alpha"), 2 * penalty.value());
      params.record("alpha", bigEnough);
      sigma = 1 / penalty.value() - 1 / bigEnough;
      params.record("sigma", sigma);
    } else {
      sigma = params.number("sigma");
    }
    review.between(0, unit == 1 ? "sigma" : "sigma unit", sigma * unit, 1);
    review.between(0.9, "r", params.number("r"), 1);
    review.atLeast(1, params.number("delta0"), "1 >= delta0");
  }
}
