package org.splitbench.method;

import java.util.List;
import org.splitbench.base.Lazy;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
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
 * <p>Only rho = s beta and t = alpha / s enter. The paper's domain, which we read as alpha &lt; -s
 * &lt; 0, diverges; the review uses the one on which its argument holds.
 */
final class TwoFactorAdmm implements Iteration, Descent {
  static final Named METHOD =
      new Named(
          "two-factor-admm",
          "Lu and Wang (2026): symmetric ADMM with two relaxation factors",
          false,
          List.of(
              Parameter.real("alpha", "first relaxation factor").orElse("0.2").tuned(-0.7, 1),
              Parameter.positive("s", "second relaxation factor, which also scales the penalty")
                  .orElse("0.8"),
              Common.BETA,
              Common.X_STEP,
              Common.TAU),
          TwoFactorAdmm::new);

  private final State state;
  private final Params params;
  private final Penalty penalty;
  private final Subproblem xStep;
  private final Subproblem yStep;
  private final Settling settling;
  private final Lazy<Vec> oldX;
  private final Lazy<Vec> oldY;
  private final double alpha;
  private final double s;
  private final double tau;
  private final boolean repeat;

  private TwoFactorAdmm(State given, Params params) {
    state = Common.identityOnY(given);
    this.params = params;
    alpha = params.number("alpha");
    s = params.number("s");
    penalty = state.penalty(params, "beta", "tau");
    if (!penalty.isAdaptive()) {
      penalty.fix(s * penalty.value());
    }
    tau = params.has("tau") ? params.number("tau") : 0;
    xStep = state.x().subproblem();
    yStep = state.y().subproblem();
    repeat = params.choice("x_step").equals("exact") && !xStepIsExact();
    settling = new Settling(state.x());
    oldX = new Lazy<>(state.x().value()::copy);
    oldY = new Lazy<>(state.y().value()::copy);
  }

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

  private boolean xStepIsExact() {
    return tau == 0 && xStep.isExact();
  }

  @Override
  public void review(Review review) {
    params.record("beta", penalty.value() / s);
    Block g = state.y().block();
    review.theorem("Lemma 5 of Lu and Wang (2026), on its corrected domain");
    review.require(g.isIdentity(), "one block has the operator I");
    review.require(Double.isFinite(g.lipschitz()), "g has a Lipschitz gradient");
    review.require(yStep.isExact(), "the y-step is exact");
    review.require(xStepIsExact() || (repeat && settling.alwaysSettled()), "the x-step is exact");
    review.fullColumnRank(state.x(), "A");
    review.between(-1, "alpha / s", alpha / s, 1);
    if (Math.abs(alpha) < s && Double.isFinite(g.lipschitz())) {
      review.above(etaY(), 0, "eta_y > 0, a large enough s beta");
      review.above(etaX(), 0, "eta_x > 0, a strongly enough convex x-subproblem");
    }
  }

  private double etaY() {
    double lg = state.y().block().lipschitz();
    double lh = state.couplingLipschitz();
    double rho = penalty.value();
    double t = alpha / s;
    return (rho - lg - lh) / 2 - (2 * (lg * lg + lh * lh) + t * rho * rho) / ((1 + t) * rho);
  }

  /** The paper lacks the first term: the strong convexity m of the x-subproblem, halved. */
  private double etaX() {
    Block f = state.x().block();
    double rho = penalty.value();
    double m = rho * f.operator().gramFloor() - f.prox().concavity();
    boolean weaklyConvex = f.smooth().convex() && (f.prox().convex() || f.prox().concavity() > 0);
    return (weaklyConvex ? m / 2 : 0)
        - 2 * Math.pow(state.couplingLipschitz(), 2) / ((1 + alpha / s) * rho);
  }

  @Override
  public double merit() {

    Vec residual = state.pull(0);
    state.addResidual(residual.set(0, residual), 1, residual);
    return state.objective()
        - state.multiplier().dot(residual)
        + penalty.value() / 2 * residual.dot(residual);
  }

  @Override
  public double promisedDecrease() {
    double moved =
        Math.pow(state.x().value().distance(oldX.get()), 2)
            + Math.pow(state.y().value().distance(oldY.get()), 2);
    oldX.get().set(state.x().value());
    oldY.get().set(state.y().value());
    return Math.min(etaX(), etaY()) * moved;
  }
}
