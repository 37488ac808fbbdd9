package org.splitbench.method.step;

import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Vec;
import org.splitbench.method.Review;
import org.splitbench.model.DifferenceOfConvex;
import org.splitbench.model.Prox;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;
import org.splitbench.model.Variable;

/**
 * The model with its constraint eliminated, as loss(z) + f1(K z) - f2(K z), for the methods that
 * are not ADMM. One block must have the operator I, and only one may have a proximal part: either z
 * itself, and then K = I, or the other.
 */
public final class Unconstrained {
  public static final Parameter INNER =
      Parameter.count("inner_iterations", "steps of the inner solver where K is not I", 1)
          .orElse("10");

  private final State state;
  private final Variable z;
  private final Variable other;
  private final boolean penalizesZ;
  private final @Nullable DifferenceOfConvex split;
  private final Vec xi;
  private final Subproblem zStep;

  private final @Nullable DualProx inner;

  /** With a DC method the penalty is split, and its map may need the inner solver. */
  public Unconstrained(State given, Params params, boolean dc) {
    state = given.withIdentityOnY();
    z = state.x();
    other = state.y();
    penalizesZ = other.block().isDifferentiable();
    Prox penalty = (penalizesZ ? z : other).block().prox();
    split = dc && penalty instanceof DifferenceOfConvex parts ? parts : null;
    Prox convex = split == null ? penalty : split.convexPart();
    double weight = dc && !penalizesZ ? convex.weightOfL1Norm().orElse(Double.NaN) : Double.NaN;
    boolean dualFits =
        weight >= 0 && z.block().isDifferentiable() && other.block().smooth().lipschitz() == 0;
    if (!other.block().isIdentity() || state.couplingLipschitz() > 0 || !(penalizesZ || dualFits)) {
      throw new InputException(
          "this method needs a smooth loss plus one penalty with a known proximal map%s",
          dc ? ", or an l1 norm of a linear map" : "");
    }
    xi = Vec.zeros((penalizesZ ? z : other).value().size());
    zStep = penalizesZ ? z.subproblem(convex, xi) : z.subproblem();

    inner = penalizesZ ? null : new DualProx(state, weight, params.count("inner_iterations"));
    eliminate();
  }

  public Variable variable() {
    return z;
  }

  /** The Lipschitz constant of the loss's gradient. */
  public double lipschitz() {
    return z.block().smooth().lipschitz()
        + (penalizesZ ? other.block().lipschitz() * z.block().gramNorm() : 0);
  }

  /** The same, but a constant loss takes any step. */
  public double defaultWeight() {
    return lipschitz() > 0 ? lipschitz() : 1;
  }

  public void review(Review review) {
    review.require(
        z.block().smooth().convex() && other.block().smooth().convex(), "the loss is convex");
    review.require(
        split != null || (z.block().prox().convex() && other.block().prox().convex()),
        "the penalty is given as a difference of convex functions");
    review.require(penalizesZ, "the proximal map is exact");
  }

  /** Updates xi from K z. */
  public void concaveStep(double r) {
    if (split != null) {
      split.concaveStep(xi, (penalizesZ ? z : other).value(), r);
    }
  }

  /** z = prox(z - step (grad loss(z) - K'xi), step). */
  public void proximalGradient(double step) {
    Vec lambda = state.multiplier();
    if (inner == null) {
      eliminate();
      zStep.linearize(lambda, 1 / step);
    } else {
      zStep.linearize(lambda.set(-other.block().sign(), xi), 1 / step);
      // The inner solver's dual variable completes the multiplier, for the KKT residual.
      lambda.add(-1 / step, inner.apply(step));
    }
    eliminate();
  }

  /** Makes the other block feasible and, if it is the loss, the multiplier its gradient. */
  private void eliminate() {
    state.lessRightSide(-other.block().sign(), z.image(), other.value());
    if (penalizesZ) {
      Vec lambda = state.multiplier();
      other.block().smooth().gradient(other.value(), lambda);
      lambda.set(
          other.block().sign(),
          lambda,
          other.block().sign() * other.block().ridge(),
          other.value());
    }
  }
}
