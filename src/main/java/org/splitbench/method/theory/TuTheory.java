package org.splitbench.method.theory;

import java.util.Optional;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.method.DescentLemma;
import org.splitbench.method.Review;
import org.splitbench.method.step.ConcavePart;
import org.splitbench.model.Block;
import org.splitbench.model.DifferenceOfConvex;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;

/**
 * Theorem 2 and Proposition 3 of Tu, Zhang, Gao and Feng (2020). Theta1 is the weight of the
 * x-step.
 */
public record TuTheory(
    State state, Penalty penalty, double t, double r2, double theta1, double alphaMax) {
  private double beta() {
    return penalty.value();
  }

  /** For a square B, the smallest eigenvalues of B B' and B'B agree. A wide one is not checked. */
  private double eta0() {
    Operator b = state.y().block().operator();
    return b.rows() == b.cols() ? b.gramFloor() : 0;
  }

  private double eta2() {
    return 2 * r2 * r2 / eta0();
  }

  /** (4), with v_psi = L_psi = r2. */
  private double b1() {
    Block g = state.y().block();
    double eta1 = (r2 == 0 ? 1 : 2) * Math.pow(g.lipschitz() + r2, 2) / eta0();
    double theta2 = g.evenCurvature().orElse(0) + beta() * eta0() + r2;
    return (theta2 + r2) / 2 - (eta1 + eta2()) / beta();
  }

  private double b2() {
    double kernelLipschitz = theta1 - (state.x().block().isIdentity() ? beta() : 0);
    return (theta1 - kernelLipschitz * alphaMax * alphaMax) / 2;
  }

  public void review(Review review) {
    Block f = state.x().block();
    Block g = state.y().block();
    review.theorem("Theorem 2 of Tu, Zhang, Gao and Feng (2020)");
    review.separable(state);
    review.require(
        f.smooth().convex() && (f.prox() instanceof DifferenceOfConvex || f.prox().convex()),
        "Assumption 1(a), f is given as a difference of convex functions");
    review.require(isFiniteEverywhere(f), "Assumption 1(a), f is finite everywhere");
    boolean smooth = g.isConvex() && Double.isFinite(g.lipschitz());
    review.require(smooth, "Assumption 1(b), g is convex with a Lipschitz gradient");
    if (t > 0) {
      review.atLeast(t, beta() * f.gramNorm(), "Assumption 1(c), t >= beta |A|^2");
    }
    boolean wide = g.operator().rows() < g.operator().cols();
    review.require(
        eta0() > 0,
        "Assumption 1(d), B has full row rank"
            + (wide || Double.isNaN(eta0()) ? " (not checked)" : ""));
    if (smooth && eta0() > 0) {
      review.above(b1(), 0, "b1 > 0, that is (theta2 + v_psi) / 2 - (eta1 + eta2) / beta > 0");
    }
    review.above(b2(), 0, "b2 > 0, that is (theta1 - L_phi alpha_max^2) / 2 > 0");
  }

  /** Empty where the constants are not defined, or change. */
  public Optional<DescentLemma> proposition(ConcavePart concave) {
    if (penalty.isAdaptive() || !(eta0() > 0)) {
      return Optional.empty();
    }
    Vec x = state.x().value();
    Vec y = state.y().value();
    Vec oldX = x.copy();
    Vec oldY = y.copy();
    Vec oldXi = concave.xi().copy();
    return Optional.of(
        new DescentLemma() {
          private double lastMove;

          /** Theta of (10). */
          @Override
          public double merit() {
            return state.lagrangian(beta())
                + concave.excess()
                + theta1 / 2 * squared(x, oldX)
                + eta2() / beta() * squared(y, oldY);
          }

          @Override
          public double promisedDecrease() {
            double promised =
                b1() * squared(y, oldY)
                    + b2() * lastMove
                    + concave.r() * squared(concave.xi(), oldXi);
            lastMove = squared(x, oldX);
            oldX.set(x);
            oldY.set(y);
            oldXi.set(concave.xi());
            return promised;
          }
        });
  }

  private static double squared(Vec v, Vec old) {
    return Math.pow(v.distance(old), 2);
  }

  /** With a vanishing step, a proximal map moves a point only if that lies outside its domain. */
  private static boolean isFiniteEverywhere(Block f) {
    if (f.prox().bounds().isPresent()
        || f.isDifferentiable()
        || f.prox() instanceof DifferenceOfConvex) {
      return f.prox().bounds().isEmpty();
    }
    Vec far = Vec.zeros(f.operator().cols()).fill(i -> -1e30 * (2 + Math.sin(i)));
    Vec moved = far.copy();
    f.prox().apply(moved, 1e-100);
    return moved.distance(far) <= 1e-9 * far.norm();
  }
}
