package org.splitbench.function.exact;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.function.Misfit;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.Grams;
import org.splitbench.linalg.operator.Identity;
import org.splitbench.linalg.operator.SparseMatrix;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.ExactStep;
import org.splitbench.model.Sampled;
import org.splitbench.model.Smooth;

/**
 * The step v += H^-1 (force - gradient), for H = the Hessian's bound + beta M'M + shift I. It
 * factors again only when the penalty changes.
 */
public final class FactoredStep implements ComposedStep {
  private static final double FURTHEST = 1e12;

  private final Smooth smooth;
  private final Operator operator;
  private final Hessian hessian;
  private final Factoring.Choice choice;
  private final Vec gradient;

  /** Null unless the smooth part is least squares alone. */
  private final @Nullable Misfit fit;

  private @Nullable Factors factors;
  private double factoredBeta = Double.NaN;
  private double factoredShift = Double.NaN;

  private FactoredStep(Smooth smooth, Operator operator, Hessian hessian, Factoring.Choice choice) {
    this.smooth = smooth;
    this.operator = operator;
    this.hessian = hessian;
    this.choice = choice;
    fit = smooth.declaredStructure().leastSquares().map(Structure.Fit::loss).orElse(null);
    gradient = Vec.zeros(operator.cols());
  }

  /**
   * With a bound on the Hessian that is written out, column-major, and has any coupling term's
   * share.
   */
  public static ExactStep ofBound(Smooth smooth, Operator operator, double[] bound) {
    return of(smooth, operator, Hessian.ofBound(bound, smooth.isQuadratic())).orElseThrow();
  }

  /** Empty if the factor would be too large. */
  static Optional<ExactStep> of(Smooth smooth, Operator operator, Hessian hessian) {
    double[] written = hessian.written();
    if (written != null) {
      Factors factors = new WrittenFactors(written, operator);
      return Optional.of(
          new FactoredStep(smooth, operator, hessian, new Factoring.Choice(() -> factors, 0, 0)));
    }
    return new Factoring(operator, hessian)
        .cheapest()
        .map(choice -> new FactoredStep(smooth, operator, hessian, choice));
  }

  /**
   * By a sparse factor, which takes new factors on the operator's rows. Empty unless it is exact
   * and affordable.
   */
  public static Optional<ExactStep> sparse(Smooth smooth, Operator operator) {
    Hessian hessian = Hessian.of(smooth.declaredStructure());
    return hessian.isExact()
        ? new Factoring(operator, hessian)
            .sparseIfAffordable()
            .map(choice -> new FactoredStep(smooth, operator, hessian, choice))
        : Optional.empty();
  }

  @Override
  public Optional<ExactStep> onWeightedRows(Operator weighted) {
    return sparse(smooth, weighted);
  }

  @Override
  public boolean needsNoNorm() {
    return hessian.isExact() && Grams.Scaled.of(operator).base() instanceof SparseMatrix;
  }

  @Override
  public double refactoringCost() {
    return choice.factorWork()
        / (choice.solveWork()
            + 0.5 * (double) (smooth.cost() + operator.cost())
            + 5.0 * (operator.rows() + operator.cols()));
  }

  @Override
  public void prepare() {
    factors = factors == null ? choice.maker().get() : factors;
  }

  @Override
  public void solve(Vec v, Vec force, double beta, double shift) {
    prepare();
    Factors own = requireNonNull(factors);
    if (beta != factoredBeta || shift != factoredShift) {
      factor(own, beta, shift);
    }
    if (fit != null && own instanceof WideFactors wide) {
      wide.fit(fit, v, force);
    } else {
      smooth.gradient(v, gradient);
      own.solve(force.add(-1, gradient));
      v.add(1, force);
    }
  }

  /** The factor of a quadratic is no mere bound: it holds the whole of the data. */
  @Override
  public boolean takesGradientsAlone() {
    return Sampled.lossesOf(smooth).stream().noneMatch(Smooth::isQuadratic);
  }

  /** The operator's least singular value decides it, so it is found by doubling until H factors. */
  @Override
  public double leastPenalty() {
    if (!(hessian.concavity() > 0 && operator.norm() > 0)) {
      return 0;
    }
    Factors trial = choice.maker().get();
    double least = hessian.concavity() / Math.pow(operator.norm(), 2);
    for (double beta = least; beta < FURTHEST * least; beta *= 2) {
      if (factors(trial, beta, 0)) {
        return 2 * beta;
      }
    }
    return 0;
  }

  private void factor(Factors own, double beta, double shift) {
    if (!factors(own, beta, shift)) {
      throw new InputException(
          "a subproblem has no minimum with the penalty %s", Numbers.brief(beta));
    }
    factoredBeta = beta;
    factoredShift = shift;
  }

  /** Where H is singular, a proximal term of the size of rounding picks one of the minima. */
  private boolean factors(Factors own, double beta, double shift) {
    boolean identity = operator instanceof Identity && hessian.written() == null;
    double[] weights =
        DoubleStream.concat(
                hessian.squares().stream().mapToDouble(Hessian.Square::weight),
                identity ? DoubleStream.empty() : DoubleStream.of(beta))
            .toArray();
    IntToDoubleFunction diagonal = i -> hessian.diagonal(i) + shift + (identity ? beta : 0);
    return DoubleStream.of(diagonal.applyAsDouble(0) == 0 ? 1e-13 : 0, 1e-11, 1e-9)
        .anyMatch(damping -> own.factor(weights, diagonal, damping));
  }

  @Override
  public boolean isExact() {
    return hessian.isExact();
  }

  @Override
  public boolean isScalable() {
    return true;
  }

  @Override
  public boolean scalesWithCopies() {
    return hessian.written() == null;
  }

  @Override
  public Optional<ExactStep> scaled(Smooth part, Operator scaled, Diagonal d, double ridge) {
    return of(part, scaled, hessian.scaled(d, ridge));
  }
}
