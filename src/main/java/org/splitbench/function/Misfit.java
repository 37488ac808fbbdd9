package org.splitbench.function;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.splitbench.base.InputException;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.linalg.operator.ColumnWise;
import org.splitbench.linalg.operator.LineNorms;
import org.splitbench.linalg.operator.RowPass;
import org.splitbench.linalg.operator.ScaledOperator;
import org.splitbench.model.Labelled;
import org.splitbench.model.RowSum;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** A loss of M v: |M v - t|^2 / 2, or for labels t, the mean of log(1 + exp(-t M v)). */
public final class Misfit extends RowSum implements Labelled {
  public static final Term LEAST_SQUARES =
      Term.smooth(
          Signature.of(
              "least_squares",
              "\\frac{1}{2}\\|%s %s - %s\\|^2",
              Argument.matrix("A"),
              Argument.variable("v"),
              Argument.targets("b", "A")),
          call -> {
            Operator a = ColumnWise.of(call.matrix("A").fastest(), call.shape().cols());
            Vec b = call.entries("b");
            return () -> new Misfit(a, b, false);
          });

  public static final Term LOGISTIC =
      Term.smooth(
          Signature.of(
              "logistic",
              "\\frac{1}{N}\\sum_{i=1}^N \\log(1 + \\exp(-{%3$s}_i (%1$s %2$s)_i))",
              Argument.matrix("A"),
              Argument.variable("v"),
              Argument.labels("labels", "A")),
          call -> {
            Matrix features = call.matrix("A").fastest();
            Vec labels = call.signs("labels");
            return () -> new Misfit(features, labels, true);
          });

  private final Operator operator;
  private final Vec target;
  private final boolean logistic;
  private final Vec image;
  private final Vec slopes;
  private final Lazy<RowPass> batches;
  private final RowPass.Slope slope = this::slope;
  private long knownFor = -1;

  public Misfit(Operator operator, Vec target, boolean logistic) {
    super(dataOf(operator) instanceof Matrix data ? data.rows() : 0);
    if (target.size() != operator.rows()) {
      throw new InputException(
          "a loss has %d targets, but its operator has %d rows", target.size(), operator.rows());
    }
    this.operator = operator;
    this.target = target;
    this.logistic = logistic;
    image = target.copy();
    slopes = target.copy();
    batches = new Lazy<>(() -> new RowPass((Matrix) dataOf(operator), operator.rows() / samples()));
  }

  private static Operator dataOf(Operator operator) {
    return operator instanceof ColumnWise each ? each.base() : operator;
  }

  public Operator operator() {
    return operator;
  }

  public Vec target() {
    return target;
  }

  /** For a step that has M v = target + scale away without a product. */
  public void knowImage(Vec v, double scale, Vec away) {
    image.set(1, target, scale, away);
    knownFor = v.stamp();
  }

  private Vec image(Vec v) {
    if (knownFor != v.stamp()) {
      operator.apply(1, v, image);
      knownFor = v.stamp();
    }
    return image;
  }

  @Override
  public Structure declaredStructure() {
    return Structure.ofFit(this);
  }

  @Override
  public double value(Vec v) {
    return ofImage(image(v));
  }

  /** The loss, where M v is m. */
  public double ofImage(Vec m) {
    return logistic
        ? Fused.sum(m.size(), i -> softPlus(-target.get(i) * m.get(i))) / m.size()
        : Math.pow(m.distance(target), 2) / 2;
  }

  private static double softPlus(double t) {
    return Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)));
  }

  @Override
  protected void fullGradient(Vec v, Vec out) {
    Vec m = image(v);
    if (logistic) {
      operator.adjoint(
          -1.0 / m.size(),
          slopes.fill(i -> target.get(i) / (1 + Math.exp(target.get(i) * m.get(i)))),
          out);
    } else {
      operator.adjoint(1, slopes.set(1, m, -1, target), out);
    }
  }

  @Override
  protected void batchGradient(Vec v, int[] rows, Vec out) {
    batches.get().run(v, null, rows, slope, (double) samples() / rows.length, out);
  }

  @Override
  protected void batchDifference(Vec v, Vec base, int[] rows, Vec out) {
    batches.get().run(v, base, rows, slope, (double) samples() / rows.length, out);
  }

  @Override
  public double[] marginsAt(Vec v) {
    return logistic ? MathArrays.ebeMultiply(image(v).toArray(), target.toArray()) : new double[0];
  }

  private double slope(int entry, double product) {
    double t = target.get(entry);
    return logistic ? -t / (1 + Math.exp(t * product)) / target.size() : product - t;
  }

  @Override
  public double rowLipschitz() {
    return rowLipschitz(Diagonal.identity(operator.cols()));
  }

  @Override
  public double rowLipschitz(Diagonal d) {
    // A method asks for this as it starts, so the rows are laid out before the clock runs.
    batches.get();
    Operator data = dataOf(operator);
    double longest =
        data == operator
            ? LineNorms.longestRow(data, d)
            : LineNorms.longestRow(data, Diagonal.identity(data.cols())) * d.max();
    return samples() * bend() * longest * longest;
  }

  /** Sets out to the loss's gradient in m. */
  public void slopesOfImage(Vec m, Vec out) {
    if (logistic) {
      out.fill(i -> -target.get(i) / (1 + Math.exp(target.get(i) * m.get(i))) / m.size());
    } else {
      out.set(1, m, -1, target);
    }
  }

  /** The largest second derivative in an entry of M v. */
  public double bend() {
    return logistic ? 0.25 / target.size() : 1;
  }

  @Override
  public double lipschitz() {
    return bend() * operator.norm() * operator.norm();
  }

  @Override
  public double lipschitz(Diagonal d) {
    return bend() * Math.pow(ScaledOperator.of(operator, d).norm(), 2);
  }

  @Override
  public Optional<double[]> curvatures() {
    return Optional.of(operator)
        .filter(Matrix.class::isInstance)
        .map(
            m ->
                Arrays.stream(m.columnNorms(Diagonal.identity(m.rows())))
                    .map(norm -> bend() * norm * norm)
                    .toArray());
  }

  @Override
  public double[] hessianBound(int size) {
    return logistic
        ? Arrays.stream(operator.gram()).map(v -> bend() * v).toArray()
        : operator.gram();
  }

  @Override
  public boolean isQuadratic() {
    return !logistic;
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public long cost() {
    return operator.cost();
  }
}
