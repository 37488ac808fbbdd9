package org.splitbench.method.baseline;

import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.base.Role;
import org.splitbench.linalg.Vec;
import org.splitbench.method.Iteration;
import org.splitbench.method.NamedMethod;
import org.splitbench.method.step.Batches;
import org.splitbench.model.Block;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;

/**
 * Stochastic ADMM: Ouyang, He, Tran and Gray (2013). With R = A x + B y - b, its step k is
 *
 * <pre>
 * g      = the gradient of f at x, estimated from a batch of rows
 * x      = argmin g'x - lambda'R + beta |R|^2 / 2 + |x - x_old|^2 / (2 eta_k)
 * y      = argmin h(y) - lambda'R + beta |R|^2 / 2
 * lambda = lambda - beta R
 * </pre>
 *
 * An iteration is an epoch of such steps, and reports the last point.
 */
public final class StochasticAdmm extends NamedMethod {
  public StochasticAdmm() {
    super(
        "stochastic-admm",
        "Ouyang, He, Tran and Gray (2013): stochastic ADMM",
        Parameter.penalty("beta", "penalty; unset, it adapts").as(Role.PENALTY),
        Parameter.positive(
                "eta",
                "step k has the length eta / sqrt(k); unset, 1 / (L + sqrt(k) L_row / batch)")
            .as(Role.WEIGHT),
        Batches.STEP,
        Batches.BATCH,
        Parameter.count("inner", "steps in an iteration; unset, rows / batch", 1),
        Batches.X_STEP.orElse("exact"));
  }

  @Override
  public Iteration start(State given, Params params) {
    Batches batches = new Batches(given, params);
    State state = batches.state();
    Penalty penalty = state.penalty(params, "beta");
    Block f = state.x().block();
    Vec x = state.x().value();
    Vec g = x.copy();
    Subproblem yStep = state.y().subproblem();
    int inner = (int) params.number("inner", Math.ceil(1.0 * f.samples() / batches.size()));
    double step = params.number("step");
    // 1 / eta_k = (steady + falling sqrt(k)) / step.
    double noise = f.rowLipschitz() / batches.size();
    double steady = params.has("eta") ? 0 : f.smooth().lipschitz();
    double falling = params.has("eta") ? 1 / params.number("eta") : noise > 0 ? noise : 1;
    return new Iteration() {
      private long k;

      @Override
      public void step() {
        double beta = penalty.value();
        for (int t = 0; t < inner; t++) {
          k++;
          f.gradient(x, batches.next(), g);
          batches.stepX(g, beta, step / (steady + falling * Math.sqrt((double) k)));
          yStep.minimize(state.pull(beta), beta, 0);
          state.updateMultiplier(beta);
        }
      }
    };
  }
}
