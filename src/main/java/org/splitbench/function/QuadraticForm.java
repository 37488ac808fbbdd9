package org.splitbench.function;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Definiteness;
import org.splitbench.linalg.factor.EigenRange;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.ColumnWise;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.Lanczos;
import org.splitbench.linalg.operator.ScaledOperator;
import org.splitbench.model.Smooth;
import org.splitbench.model.WeightedSmooth;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight v'P v / 2 for a symmetric P. For a matrix, it is the sum over the columns. */
public final class QuadraticForm implements Smooth {
  public static final Term TERM =
      new Term.ByGradient(
          Signature.of(
              "quadratic",
              "\\frac{1}{2}\\langle %2$s, %1$s %2$s \\rangle",
              Argument.squareMatrix("P"),
              Argument.variable("v")),
          true,
          QuadraticForm::parts);

  /** An asymmetry or a negative eigenvalue of this share is rounding. */
  private static final double ROUNDING = 1e-9;

  /** A diagonal entry below this share of the largest entry may be what is left of a difference. */
  private static final double SMALL = 1e-5;

  private final Shared shared;
  private final Vec image;
  private long knownFor = -1;

  /** The range is that of the Hessian, so it has the weight. */
  private record Shared(double weight, Operator p, double[] diagonal, EigenRange range) {}

  private QuadraticForm(Shared shared) {
    this.shared = shared;
    image = Vec.zeros(shared.p.rows());
  }

  private static Supplier<WeightedSmooth> parts(Call call) {
    Matrix given = call.matrix("P");
    double[] diagonal = new double[given.rows()];
    double[] largest = {Double.MIN_NORMAL};
    given.forEachNonzero(
        (i, j, value) -> {
          diagonal[i] += i == j ? value : 0;
          largest[0] = Math.max(largest[0], Math.abs(value));
        });
    // Rounding is judged in the units that make the diagonal 1, so no large entry hides a flaw.
    Diagonal units =
        Diagonal.of(
            diagonal.length,
            i -> 1 / Math.sqrt(Math.max(Math.abs(diagonal[i]), SMALL * largest[0])));
    Matrix p = symmetric(call, units).fastest();
    double weight = call.weight();
    Shared shared =
        new Shared(
            weight, ColumnWise.of(p, call.shape().cols()), diagonal, range(p, units, weight));
    return () -> new WeightedSmooth(weight == 0 ? 0 : 1, new QuadraticForm(shared));
  }

  private static EigenRange range(Matrix p, Diagonal units, double weight) {
    if (!(p instanceof DenseMatrix) && weight > 0) {
      Definiteness pivots = new Definiteness(p, units);
      if (pivots.isAbove(-ROUNDING)) {
        // Of a least eigenvalue that is not negative, only the sign is used.
        double least = pivots.isAbove(ROUNDING) ? Double.MIN_NORMAL : 0;
        return new EigenRange(least, weight * sparseNorm(p, Diagonal.identity(p.rows())));
      }
    }
    EigenRange range = EigenRange.of(p).times(weight);
    if (Math.abs(range.least()) > ROUNDING * range.norm()) {
      return range;
    }
    EigenRange even =
        Arena.scoped(() -> EigenRange.of(ScaledOperator.of(units, p, units))).times(weight);
    return new EigenRange(
        even.least() >= -ROUNDING * even.norm() ? 0 : -ROUNDING * range.norm(), range.largest());
  }

  /** Of D P D. In other units than the user's, a little more will do. */
  private static double sparseNorm(Matrix p, Diagonal d) {
    double[] largest = {0, 0};
    p.forEachNonzero(
        (i, j, value) -> {
          int kind = i == j ? 0 : 1;
          largest[kind] = Math.max(largest[kind], Math.abs(value) * d.get(i) * d.get(j));
        });
    return largest[1] == 0
        ? largest[0]
        : p.remembered(
            List.of(QuadraticForm.class, d),
            () -> d.isIdentity() ? Lanczos.ofSparse(p) : Lanczos.soon(ScaledOperator.of(d, p, d)));
  }

  /** P without the asymmetry of rounding. Any more is an error. */
  private static Matrix symmetric(Call call, Diagonal units) {
    Matrix p = call.matrix("P");
    Arena.run(
        () ->
            withTranspose(p, -1)
                .forEachNonzero(
                    (i, j, half) -> {
                      if (Math.abs(half) * units.get(i) * units.get(j) > ROUNDING) {
                        throw call.error(
                            "P",
                            "%s must be symmetric, but its entries (%d, %d) and (%d, %d) differ by %s; if it holds one triangle, give both"
                                .formatted(
                                    call.written("P"),
                                    i + 1,
                                    j + 1,
                                    j + 1,
                                    i + 1,
                                    Numbers.brief(2 * Math.abs(half))));
                      }
                    }));
    return withTranspose(p, 1);
  }

  /** (P + sign P') / 2. */
  private static Matrix withTranspose(Matrix p, double sign) {
    int n = p.rows();
    if (p instanceof DenseMatrix dense) {
      return Matrix.dense(
          n,
          n,
          Vec.zeros(n * n)
              .fill(k -> (dense.get(k % n, k / n) + sign * dense.get(k / n, k % n)) / 2));
    }
    return Matrix.sparse(
        n,
        n,
        entries ->
            p.forEachNonzero(
                (i, j, value) -> {
                  entries.accept(i, j, value / 2);
                  entries.accept(j, i, sign * value / 2);
                }));
  }

  private Vec image(Vec v) {
    if (knownFor != v.stamp()) {
      shared.p.apply(shared.weight, v, image);
      knownFor = v.stamp();
    }
    return image;
  }

  @Override
  public Structure declaredStructure() {
    return Structure.ofForm(new Structure.Form(shared.weight, shared.p, shared.range.least()));
  }

  @Override
  public double value(Vec v) {
    return v.dot(image(v)) / 2;
  }

  @Override
  public void gradient(Vec v, Vec out) {
    out.set(image(v));
  }

  @Override
  public double lipschitz() {
    return shared.range.norm();
  }

  @Override
  public double lipschitz(Diagonal d) {
    double norm =
        shared.p instanceof Matrix p && !(p instanceof DenseMatrix)
            ? sparseNorm(p, d)
            : ScaledOperator.of(d, shared.p, d).norm();
    return Math.abs(shared.weight) * norm;
  }

  @Override
  public double curvature() {
    return shared.range.largest();
  }

  /** The diagonal of an indefinite matrix says nothing of its size. */
  @Override
  public Optional<double[]> curvatures() {
    double[] own = shared.diagonal;
    return Optional.of(
            IntStream.range(0, image.size())
                .mapToDouble(i -> Math.abs(shared.weight * own[i % own.length]))
                .toArray())
        .filter(all -> convex());
  }

  @Override
  public boolean convex() {
    return shared.range.least() >= 0;
  }

  @Override
  public boolean coercive() {
    return shared.range.least() > 0;
  }

  @Override
  public long cost() {
    return shared.p.cost();
  }
}
