package org.splitbench.method.bregman;

import java.util.List;
import java.util.OptionalDouble;
import org.splitbench.base.Api;
import org.splitbench.base.Lazy;
import org.splitbench.function.Entrywise;
import org.splitbench.function.EntrywiseProx;
import org.splitbench.function.L1MinusL2;
import org.splitbench.linalg.Vec;
import org.splitbench.method.step.InnerLoop;
import org.splitbench.model.Block;
import org.splitbench.model.Past;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;

/**
 * The steps of a method whose penalty is a Bregman distance D of the kernel h. With z = A x - b,
 * its Lagrangian is f(x) + g(y) - lambda'(z + B y) + beta D(-B y, z). Call {@link #minimizeX} first
 * in each iteration. One object serves one run.
 */
@Api
public final class BregmanSteps {
  private static final int MOST_NEWTON_STEPS = 200;

  private final State state;
  private final BregmanKernel h;
  private final double tau;
  private final boolean repeatX;
  private final Subproblem xStep;
  private final Subproblem yStep;
  private final InnerLoop settlingX;
  private final InnerLoop settlingY;
  private final Lazy<Past> pastX;
  private final Lazy<BregmanPasses> passes;
  private final Lazy<Vec> z;
  private final Lazy<Vec> pull;
  private long zOf = -1;
  private double lastMu;

  /**
   * @param tau the weight of a linearised x-step, or 0 for the smallest safe one
   * @param exactX whether that step is repeated until x stops moving
   */
  public BregmanSteps(State state, BregmanKernel h, double tau, boolean exactX) {
    this.state = state;
    this.h = h;
    this.tau = tau;
    xStep = state.x().subproblem();
    yStep = state.y().subproblem();
    repeatX = exactX && !oneStepSolvesX();
    settlingX = new InnerLoop(state.x());
    settlingY = new InnerLoop(state.y());
    pastX = new Lazy<>(state.x()::past);
    int m = state.multiplier().size();
    passes = new Lazy<>(() -> new BregmanPasses(state, h));
    z = new Lazy<>(() -> Vec.zeros(m));
    pull = new Lazy<>(() -> Vec.zeros(m));
    // Scratch space is made before the clock starts.
    if (!h.isEuclidean()) {
      List.of(passes, pull, pastX).forEach(Lazy::get);
    }
  }

  /** Whether every x-step so far has solved its subproblem. */
  public boolean solvedXExactly() {
    return oneStepSolvesX() || (repeatX && settlingX.alwaysSettled());
  }

  private boolean oneStepSolvesX() {
    return h.isEuclidean() && tau == 0 && xStep.isExact();
  }

  /** A x - b. */
  public Vec z() {
    if (zOf != state.x().value().stamp()) {
      state.lessRightSide(1, state.x().image(), z.get());
      zOf = state.x().value().stamp();
    }
    return z.get();
  }

  public void minimizeX(double beta) {
    if (repeatX) {
      settlingX.repeat(() -> descendX(beta));
    } else {
      descendX(beta);
    }
  }

  /** The curvature kappa of D in z is not known, so it doubles until the step bears it out. */
  private void descendX(double beta) {
    if (h.isEuclidean()) {
      stepX(state.pull(beta), beta, 1);
      return;
    }
    passes.get().pullOnX(beta, pull.get());
    pastX.get().save();
    for (double kappa = h.second(0); ; kappa *= 2) {
      stepX(pull.get(), beta, kappa);
      double excess = passes.get().bend() - 1.01 * kappa * pastX.get().imageDistance();
      state.x().declareStep(false);
      // The right side is rounding, which no kappa would outgrow.
      if (!(excess > 0 && excess > 1e-12 + 1e-15 * passes.get().slopeOfD().norm())) {
        return;
      }
      pastX.get().restore();
    }
  }

  private void stepX(Vec force, double beta, double kappa) {
    if (tau > 0) {
      xStep.linearize(force, kappa * tau);
    } else {
      xStep.minimize(force, kappa * beta, 0);
    }
  }

  /** lambda -= step (h'(z) + h'(B y)). */
  public void updateMultiplier(double step) {
    if (h.isEuclidean()) {
      state.updateMultiplier(step);
    } else if (step != 0) {
      passes.get().pullOnY(step, state.multiplier());
    }
  }

  public void minimizeY(double beta) {
    Block g = state.y().block();
    if (h.isEuclidean()) {
      yStep.minimize(state.pull(beta), beta, 0);
    } else if (!g.isIdentity()) {
      descendY(beta);
    } else {
      state.y().declareStep(true);
      if (!shrinkY(beta)) {
        solveY(beta);
      }
    }
  }

  /**
   * The y step for an l1 norm, with or without the l2 norm taken off. False if it does not apply.
   */
  private boolean shrinkY(double beta) {
    Block g = state.y().block();
    double curvature = g.smooth().curvature();
    if (!(h instanceof UsualKernel usual)
        || !g.isCentredQuadratic()
        || curvature < 0
        || state.couplingLipschitz() > 0) {
      return false;
    }
    OptionalDouble l1 = g.prox().weightOfL1Norm();
    if (l1.isPresent()) {
      passes.get().shrinkY(usual, beta, l1.getAsDouble(), curvature);
      return true;
    }
    if (!(g.prox() instanceof L1MinusL2 difference)) {
      return false;
    }
    // The slope of -w |y| is -mu y, with mu = w / |y|. While mu is small, repeating settles it
    // fast.
    double mu = lastMu;
    for (int k = 0; k < MOST_NEWTON_STEPS && mu < beta / 4; k++) {
      lastMu =
          difference.weight()
              / passes.get().shrinkY(usual, beta, difference.weight(), curvature - mu);
      if (Math.abs(lastMu - mu) <= 1e-14 * beta) {
        return true;
      }
      mu = lastMu;
    }
    lastMu = 0;
    return false;
  }

  private void solveY(double beta) {
    Block g = state.y().block();
    if (g.smooth() instanceof Entrywise smooth
        && g.prox() instanceof EntrywiseProx prox
        && state.couplingLipschitz() == 0) {
      Vec y = state.y().value();
      Vec lambda = state.multiplier();
      Vec slope = passes.get().slopeOfH();
      y.fill(
          i ->
              newton(
                  smooth,
                  prox,
                  i,
                  y.get(i),
                  beta,
                  g.sign() * (lambda.get(i) - beta * slope.get(i))));
    } else {
      settlingY.repeat(() -> descendY(beta));
    }
  }

  private void descendY(double beta) {
    double radius =
        h.second(1) > h.second(0) ? Math.max(z().maxAbs(), state.y().image().maxAbs()) : 0;
    yStep.minimize(passes.get().pullOnY(beta, pull.get()), beta * h.lipschitz(radius), 0);
    state.y().declareStep(false);
  }

  /** Solves g'(t) + beta h'(t) = target by proximal Newton steps, kept inside a bracket. */
  private double newton(
      Entrywise smooth, EntrywiseProx prox, int i, double start, double beta, double target) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double t = start;
    for (int k = 0; k < MOST_NEWTON_STEPS; k++) {
      double step = 1 / (smooth.secondDerivative(t) + beta * h.second(t));
      double next =
          prox.at(i, t - step * (smooth.derivative(i, t) + beta * h.first(t) - target), step);
      // Convergence is quadratic: after a move this small, the error is below rounding.
      if (!(Math.abs(next - t) > 1e-8 * Math.abs(next))) {
        return next;
      }
      low = next > t ? t : low;
      high = next < t ? t : high;
      t = low < next && next < high ? next : (low + high) / 2;
    }
    return t;
  }
}
