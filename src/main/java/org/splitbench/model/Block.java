package org.splitbench.model;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.function.FactoredMisfit;
import org.splitbench.function.Ridge;
import org.splitbench.function.ScaledBand;
import org.splitbench.function.ScaledSmooth;
import org.splitbench.function.Structure;
import org.splitbench.function.blur.FourierStep;
import org.splitbench.function.exact.BestStep;
import org.splitbench.function.exact.EigenStep;
import org.splitbench.function.exact.FactoredStep;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.Identity;
import org.splitbench.linalg.operator.ScaledOperator;

/** One of the variables: its operator in the constraint, and its terms in the objective. */
@Api
public final class Block {
  private final Operator operator;
  private final double sign;
  private final Smooth smooth;
  private final Structure structure;
  private final int samples;
  private final Prox prox;
  private final @Nullable ExactStep exact;

  private Block(
      Operator operator, double sign, Smooth smooth, Prox prox, @Nullable ExactStep exact) {
    this.operator = operator;
    this.sign = sign;
    this.smooth = smooth;
    structure = smooth.declaredStructure();
    samples = Sampled.samplesOf(smooth);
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
    requireNoStep();
    return new Block(operator, sign, part, prox, exact);
  }

  public Block withProx(Prox part) {
    requireNoStep();
    return new Block(operator, sign, smooth, part, exact);
  }

  private void requireNoStep() {
    if (exact != null) {
      throw new InputException("a block's step depends on its terms, so give it last");
    }
  }

  /**
   * With a solver of your own for its subproblem. Give the step last, to a block without a proximal
   * part.
   */
  public Block solvedBy(ExactStep step) {
    if (!isDifferentiable()) {
      throw new InputException(
          "a block with a proximal part cannot have an exact step; move that part to the other"
              + " block");
    }
    return withExactStep(step);
  }

  /**
   * With a step that factors a dense matrix of the block's order. It is exact for least squares,
   * and minimises a bound on another loss.
   */
  public Block solvedByCholesky() {
    requireLipschitz();
    return solvedWith(smooth.hessianBound(operator.cols()));
  }

  Block solvedWith(double[] hessianBound) {
    return solvedBy(FactoredStep.ofBound(smooth, operator, hessianBound));
  }

  /**
   * With a step by FFT, for the image gradient or a blur. It is exact for a distance, or the least
   * squares of a blur.
   */
  public Block solvedByFft() {
    requireLipschitz();
    Block solved = FourierStep.of(this);
    return solved.solvedBy(requireNonNull(solved.exact));
  }

  /**
   * With the best step that its operator and its terms allow: a closed form, an FFT, or a Cholesky
   * factor, of the smaller Gram matrix or of a band. If none suits, it stays linearised.
   */
  public Block withBestStep() {
    requireNoStep();
    return BestStep.of(this);
  }

  private void requireLipschitz() {
    if (!Double.isFinite(smooth.curvature())) {
      throw new InputException(
          "this step needs a smooth part with a Lipschitz gradient; use solvedBy");
    }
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

  /** The number of rows that the smooth part sums over; 0 if it is no such sum. */
  public int samples() {
    return samples;
  }

  /**
   * Sets out to the unbiased estimate of the smooth part's gradient from those rows, which are
   * counted from 0 and may repeat. A summand without rows, such as a ridge, enters exactly.
   */
  public void gradient(Vec v, int[] rows, Vec out) {
    sampled(rows, v, v, out).estimate(v, null, rows, out);
  }

  /** That estimate at v less that at the base, in one pass. Each row counts twice. */
  public void gradientDifference(Vec v, Vec base, int[] rows, Vec out) {
    sampled(rows, v, base, out).estimate(v, base, rows, out);
  }

  /** The largest Lipschitz constant of an estimate from one row. */
  public double rowLipschitz() {
    return sampled().rowLipschitz(Diagonal.identity(operator.cols()));
  }

  private Sampled sampled() {
    if (samples == 0) {
      throw new InputException("this block has no loss that sums over rows");
    }
    return (Sampled) smooth;
  }

  private Sampled sampled(int[] rows, Vec v, Vec base, Vec out) {
    Sampled loss = sampled();
    v.requireSize(operator.cols());
    base.requireSize(operator.cols());
    out.requireSize(operator.cols());
    if (rows.length == 0 || out == v || out == base) {
      throw new InputException("an estimate needs a row or more, and a vector of its own to fill");
    }
    for (int row : rows) {
      if (row < 0 || row >= samples) {
        throw new InputException("there is no row %d: the rows are 0 to %d", row, samples - 1);
      }
    }
    return loss;
  }

  /** Of the smooth part. */
  @Internal
  public Structure structure() {
    return structure;
  }

  public Prox prox() {
    return prox;
  }

  @Internal
  public @Nullable ExactStep exactStep() {
    return exact;
  }

  /**
   * With the value v / D and the operator E M D, if the parts allow that. I stays I, so its D is 1
   * / E.
   */
  @Internal
  public Optional<Block> scaled(Diagonal e, Diagonal d) {
    if (e.isIdentity() && d.isIdentity()) {
      return Optional.of(this);
    }
    Optional<Block> band = ScaledBand.of(this, e, d);
    if (band.isPresent()) {
      return band;
    }
    Operator scaled = isIdentity() ? operator : ScaledOperator.of(e, operator, d);
    if (d.isIdentity() && exact == null) {
      return Optional.of(new Block(scaled, sign, smooth, prox, null));
    }
    double ridge = ridge();
    ScaledSmooth part = ScaledSmooth.of(smooth, ridge, d);
    Smooth kept = part.lipschitz() == 0 && isCentredQuadratic() ? smooth : part;
    Optional<Prox> map = isDifferentiable() ? Optional.of(new Ridge(0)) : prox.scaled(d);
    Optional<Block> block = map.map(own -> new Block(scaled, sign, kept, own, null));
    return exact == null
        ? block
        : block.flatMap(plain -> exact.scaled(part, scaled, d, ridge).map(plain::withExactStep));
  }

  /** Whether the operator is I or -I. */
  public boolean isIdentity() {
    return operator instanceof Identity;
  }

  /** Whether the smooth part's gradient is a multiple of the value. */
  @Internal
  public boolean isCentredQuadratic() {
    return structure.isCentredQuadratic();
  }

  /** Whether it has no proximal part, or only a ridge. */
  public boolean isDifferentiable() {
    return prox instanceof Ridge;
  }

  /** Whether it has no proximal part, not even a ridge. */
  @Internal
  public boolean isSmoothAlone() {
    return isDifferentiable() && ridge() == 0;
  }

  public boolean isConvex() {
    return smooth.convex() && prox.convex();
  }

  /** The Lipschitz constant of the whole block's gradient, or infinity. */
  public double lipschitz() {
    return isDifferentiable() ? smooth.lipschitz() + ridge() : Double.POSITIVE_INFINITY;
  }

  /** The squared norm of the operator. */
  public double gramNorm() {
    return operator.norm() * operator.norm();
  }

  /** The operator's norm where only its size matters. */
  @Internal
  public double normScale() {
    return needsNoNorm() ? operator.roughNorm() : operator.norm();
  }

  @Internal
  public boolean needsNoNorm() {
    return exact instanceof ComposedStep step && step.needsNoNorm();
  }

  /** The weight of a proximal part that is weight |v|^2 / 2; 0 for any other. */
  public double ridge() {
    return prox instanceof Ridge own ? own.weight() : 0;
  }

  /** The c for which the Hessian of the smooth part is c I everywhere, if it is known to be so. */
  public OptionalDouble evenCurvature() {
    return structure.isEven() ? OptionalDouble.of(smooth.curvature()) : OptionalDouble.empty();
  }

  /** Whether its exact step minimises the proximal part too. */
  @Internal
  public boolean hasStepWithProx() {
    return exact instanceof ComposedStep step && step.coversProx();
  }

  /** Of its inner solver, if it has one. */
  @Internal
  public Optional<InnerWork> innerWork() {
    return exact instanceof ComposedStep step ? step.work() : Optional.empty();
  }

  @Internal
  public Stream<String> notesOfStep() {
    return exact instanceof ComposedStep step ? step.notes() : Stream.empty();
  }

  Block replacing(Prox part) {
    ExactStep step =
        exact instanceof ComposedStep own && own.coversProx() && !part.equals(prox)
            ? own.withProx(part).orElse(null)
            : exact;
    return new Block(operator, sign, smooth, part, step);
  }

  Block withoutTerms() {
    Block bare = sign > 0 ? plus(operator) : minus(operator);
    return exact == null ? bare : bare.withBestStep();
  }

  Block withoutSmoothPart() {
    boolean solved =
        isDifferentiable() && !isIdentity() && operator.cols() <= Operator.LARGEST_GRAM;
    return new Block(
        operator, sign, Smooth.squaredNorm(0), prox, solved ? new EigenStep(operator) : null);
  }

  /** The size of multiplier that would hold the block at zero. */
  double pullAtZero(double penalty, double cap) {
    if (isCentredQuadratic() || normScale() == 0) {
      return 0;
    }
    Vec zero = Vec.zeros(operator.cols());
    Vec force = Vec.zeros(zero.size());
    // An exact step leaves out the stiff directions, whose gradient would hide the rest.
    if (smooth instanceof FactoredMisfit misfit) {
      misfit.solve(zero, force, penalty, 0);
      return penalty * zero.norm();
    }
    smooth.gradient(zero, force);
    Sampled.lossesOf(smooth).forEach(RowSum::refund);
    return Outliers.clipped(force, cap * penalty * normScale()).norm() / normScale();
  }
}
