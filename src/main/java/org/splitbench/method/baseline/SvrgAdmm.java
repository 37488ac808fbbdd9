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
 * SVRG-ADMM: Zheng and Kwok (2016), in the form for problems that need not be strongly convex. With
 * R = A x + B y - b, an iteration is one of their stages, and reports its last point:
 *
 * <pre>
 * z = grad f(snapshot)
 * m times, each with a new batch I:
 *   y      = argmin h(y) - lambda'R + beta |R|^2 / 2
 *   g      = grad f_I(x) - grad f_I(snapshot) + z
 *   x      = argmin g'x - lambda'R + beta |R|^2 / 2 + |x - x_old|_G^2 / (2 eta)
 *   lambda = lambda - beta R
 * snapshot = the mean of those m values of x
 * </pre>
 *
 * G is I for the exact x-step, and (1 + eta beta |A|^2) I - eta beta A'A for the linearised one.
 * Their rho is beta, and their u is -lambda / beta.
 */
public final class SvrgAdmm extends NamedMethod {
  public SvrgAdmm() {
    super(
        "svrg-admm",
        "Zheng and Kwok (2016): stochastic ADMM with variance reduction",
        Parameter.penalty("beta", "penalty; unset, it adapts").as(Role.PENALTY),
        Parameter.positive("eta", "step length; unset, 1 / (L + 8 L_row / batch)").as(Role.WEIGHT),
        Batches.STEP,
        Batches.BATCH,
        Parameter.count("inner", "steps in an iteration, m; unset, 2 rows / batch", 1),
        Batches.X_STEP.orElse("linearised"));
  }

  @Override
  public Iteration start(State given, Params params) {
    Batches batches = new Batches(given, params);
    State state = batches.state();
    Penalty penalty = state.penalty(params, "beta");
    Block f = state.x().block();
    Vec x = state.x().value();
    Vec snapshot = x.copy();
    Vec sum = x.copy();
    Vec z = x.copy();
    Vec g = x.copy();
    Subproblem yStep = state.y().subproblem();
    int m = (int) params.number("inner", Math.ceil(2.0 * f.samples() / batches.size()));
    double bound = f.smooth().lipschitz() + 8 * f.rowLipschitz() / batches.size();
    double eta = params.number("step") * params.number("eta", bound > 0 ? 1 / bound : 1);
    return new Iteration() {

      @Override
      public void step() {
        double beta = penalty.value();
        f.smooth().gradient(snapshot, z);
        sum.fill(j -> 0);
        for (int t = 0; t < m; t++) {
          yStep.minimize(state.pull(beta), beta, 0);
          f.gradientDifference(x, snapshot, batches.next(), g);
          batches.stepX(g.add(1, z), beta, eta);
          state.updateMultiplier(beta);
          sum.add(1, x);
        }
        snapshot.set(1.0 / m, sum);
      }
    };
  }
}
