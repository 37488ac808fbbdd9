package org.splitbench.model;

import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;
import org.splitbench.linalg.Identity;
import org.splitbench.linalg.Operator;

/** One of the two variables: its operator in the constraint, and its terms in the objective. */
@Api
public final class Block {
  private final Operator operator;
  private final double sign;
  private final Smooth smooth;
  private final Prox prox;
  private final @Nullable ExactStep exact;

  private Block(
      Operator operator, double sign, Smooth smooth, Prox prox, @Nullable ExactStep exact) {
    this.operator = operator;
    this.sign = sign;
    this.smooth = smooth;
    this.prox = prox;
    this.exact = exact;
  }

  /** Enters the constraint as + M v, and has no terms yet. */
  public static Block plus(Operator operator) {
    return new Block(operator, 1, Smooth.squaredNorm(0), new Ridge(0), null);
  }

  /** Enters the constraint as - M v. */
  public static Block minus(Operator operator) {
    return new Block(operator, -1, Smooth.squaredNorm(0), new Ridge(0), null);
  }

  public Block withSmooth(Smooth part) {
    return new Block(operator, sign, part, prox, exact);
  }

  public Block withProx(Prox part) {
    return new Block(operator, sign, smooth, part, exact);
  }

  @Internal
  public Block withExactStep(@Nullable ExactStep step) {
    return new Block(operator, sign, smooth, prox, step);
  }

  public Operator operator() {
    return operator;
  }

  /** The operator enters the constraint times this, 1 or -1. */
  public double sign() {
    return sign;
  }

  public Smooth smooth() {
    return smooth;
  }

  public Prox prox() {
    return prox;
  }

  @Nullable ExactStep exactStep() {
    return exact;
  }

  /** Whether the operator is I or -I. */
  public boolean isIdentity() {
    return operator instanceof Identity;
  }

  /** Whether the smooth part's gradient is a multiple of the value. */
  boolean isCentredQuadratic() {
    return smooth instanceof Quadratic q && q.center() == null;
  }

  /** Whether it has no proximal part, or only a ridge. */
  public boolean isDifferentiable() {
    return prox instanceof Ridge;
  }

  public boolean isConvex() {
    return smooth.convex() && prox.convex();
  }

  /** The Lipschitz constant of the whole block's gradient, or infinity. */
  public double lipschitz() {
    return prox instanceof Ridge ridge
        ? smooth.lipschitz() + ridge.weight()
        : Double.POSITIVE_INFINITY;
  }

  /** The squared norm of the operator. */
  public double gramNorm() {
    return operator.norm() * operator.norm();
  }
}
