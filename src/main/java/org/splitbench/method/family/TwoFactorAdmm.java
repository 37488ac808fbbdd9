package org.splitbench.method.family;

import java.util.Optional;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.base.Role;
import org.splitbench.method.DescentLemma;
import org.splitbench.method.Iteration;
import org.splitbench.method.NamedMethod;
import org.splitbench.method.Review;
import org.splitbench.method.step.InnerLoop;
import org.splitbench.method.theory.LuTheory;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;

/**
 * The symmetric ADMM with two relaxation factors and a coupling term: Lu and Wang (2026), scheme
 * (5). With R = A x + y - b at the newest values:
 *
 * <pre>
 * x       = argmin f(x) + H(x, y) - lambda'A x + s beta |R|^2 / 2
 * lambda -= alpha beta R
 * y       = argmin g(y) + H(x, y) - lambda'y + s beta |R|^2 / 2
 * lambda -= s beta R
 * </pre>
 *
 * <p>Only rho = s beta and t = alpha / s enter, so the penalty that adapts is rho.
 */
public final class TwoFactorAdmm extends NamedMethod {
  public TwoFactorAdmm() {
    super(
        "two-factor-admm",
        "Lu and Wang (2026): symmetric ADMM with two relaxation factors",
        Parameter.real("alpha", "first relaxation factor")
            .as(Role.UNIT_FREE)
            .orElse("0.2")
            .tuned(-0.7, 1),
        Parameter.positive("s", "second relaxation factor, which also scales the penalty")
            .as(Role.UNIT_FREE)
            .orElse("0.8"),
        Parameter.penalty("beta", "penalty; unset, it adapts").as(Role.PENALTY),
        InnerLoop.X_STEP,
        Parameter.positive("tau", "weight of the linearised x-step; unset, the smallest safe one")
            .as(Role.STEP_SIZE));
  }

  @Override
  public Iteration start(State given, Params params) {
    State state = given.withIdentityOnY();

    double alpha = params.number("alpha");
    double s = params.number("s");
    Penalty penalty = state.penalty(params, "beta");
    if (!penalty.isAdaptive()) {
      penalty.fix(s * penalty.value());
    }
    double tau = params.orZero("tau");
    Subproblem xStep = state.x().subproblem();
    Subproblem yStep = state.y().subproblem();
    boolean exactAtOnce = tau == 0 && xStep.isExact();
    boolean repeat = params.choice("x_step").equals("exact") && !exactAtOnce;
    InnerLoop settling = new InnerLoop(state.x());
    LuTheory theory = new LuTheory(state, penalty, alpha / s);
    return new Iteration() {

      @Override
      public void step() {
        double beta = penalty.value() / s;
        if (repeat) {
          settling.repeat(this::moveX);
        } else {
          moveX();
        }
        state.updateMultiplier(alpha * beta);
        yStep.minimize(state.pull(s * beta), s * beta, 0);
        state.updateMultiplier(s * beta);
      }

      private void moveX() {
        double rho = penalty.value();
        if (tau > 0) {
          xStep.linearize(state.pull(rho), tau);
        } else {
          xStep.minimize(state.pull(rho), rho, 0);
        }
      }

      @Override
      public void review(Review review) {
        if (!params.has("beta_growth")) {
          params.record("beta", penalty.value() / s);
        }
        theory.review(
            review,
            (exactAtOnce && xStep.isExact()) || (repeat && settling.alwaysSettled()),
            yStep.isExact());
      }

      @Override
      public Optional<DescentLemma> descent() {
        return Optional.of(theory.lemma());
      }
    };
  }
}
