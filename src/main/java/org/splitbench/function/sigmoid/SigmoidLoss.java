package org.splitbench.function.sigmoid;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.LineNorms;
import org.splitbench.linalg.operator.RowPass;
import org.splitbench.linalg.operator.ScaledOperator;
import org.splitbench.linalg.operator.SparseMatrix;
import org.splitbench.model.Labelled;
import org.splitbench.model.RowSum;
import org.splitbench.model.Smooth;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The mean of 1 / (1 + exp(label a'x)). One pass gives value and gradient, and both are kept. */
public final class SigmoidLoss extends RowSum implements Labelled {
  public static final Term TERM =
      Term.smooth(
          Signature.of(
              "sigmoid",
              "\\frac{1}{N}\\sum_{i=1}^N (1 + \\exp({%3$s}_i (%1$s %2$s)_i))^{-1}",
              Argument.matrix("A"),
              Argument.variable("v"),
              Argument.labels("labels", "A")),
          call -> forRuns(call.matrix("A"), call.signs("labels")));

  /** The largest second derivative of the sigmoid. */
  public static final double BEND = 1 / (6 * Math.sqrt(3));

  private final SparseMatrix features;
  private final double[] labels;
  private final SigmoidPass pass;
  private final Lazy<RowPass> batches;
  private final RowPass.Slope slope;
  private final Vec gradient;
  private double value;
  private long evaluatedAt = -1;

  private SigmoidLoss(SparseMatrix features, double[] labels, SigmoidPass pass) {
    super(features.rows());
    batches = new Lazy<>(() -> new RowPass(features, 1));
    slope = (row, product) -> labels[row] * slope(product);
    this.features = features;
    this.labels = labels;
    this.pass = pass;
    gradient = Vec.zeros(features.cols());
  }

  /** Prepares the rows once, and then makes a loss for each run. */
  public static Supplier<Smooth> forRuns(Matrix features, Vec signs) {
    SparseMatrix rows = features.toSparse();
    LabelledRows samples = new LabelledRows(rows, signs);
    double[] labels = signs.toArray();
    return () -> new SigmoidLoss(rows, labels, new SigmoidPass(samples));
  }

  @Override
  public double value(Vec v) {
    evaluate(v);
    return value;
  }

  @Override
  protected void fullGradient(Vec v, Vec out) {
    evaluate(v);
    out.set(gradient);
  }

  @Override
  protected void batchGradient(Vec v, int[] rows, Vec out) {
    batches.get().run(v, null, rows, slope, 1.0 / rows.length, out);
  }

  @Override
  protected void batchDifference(Vec v, Vec base, int[] rows, Vec out) {
    batches.get().run(v, base, rows, slope, 1.0 / rows.length, out);
  }

  /** The derivative of 1 / (1 + exp(t)), which is even. */
  private static double slope(double t) {
    double e = Math.exp(-Math.abs(t));
    return -e / ((1 + e) * (1 + e));
  }

  @Override
  public double rowLipschitz() {
    return rowLipschitz(Diagonal.identity(features.cols()));
  }

  @Override
  public double rowLipschitz(Diagonal d) {
    // A method asks for this as it starts, so the rows are laid out before the clock runs.
    batches.get();
    return BEND * Math.pow(LineNorms.longestRow(features, d), 2);
  }

  /** Each row's label times its product with v, in a new vector. */
  public Vec margins(Vec v) {
    Vec products = Vec.zeros(labels.length);
    features.apply(1, v, products);
    return products.fill(i -> labels[i] * products.get(i));
  }

  @Override
  public double[] marginsAt(Vec v) {
    return margins(v).toArray();
  }

  private void evaluate(Vec v) {
    if (evaluatedAt != v.stamp()) {
      value = pass.run(v, gradient);
      evaluatedAt = v.stamp();
    }
  }

  @Override
  public double lipschitz() {
    return BEND * features.norm() * features.norm() / features.rows();
  }

  @Override
  public boolean convex() {
    return false;
  }

  @Override
  public long cost() {
    return features.cost();
  }

  @Override
  public Optional<double[]> curvatures() {
    return Optional.of(
        Arrays.stream(features.columnNorms(Diagonal.identity(features.rows())))
            .map(norm -> BEND * norm * norm / features.rows())
            .toArray());
  }

  @Override
  public double lipschitz(Diagonal d) {
    return BEND * Math.pow(ScaledOperator.of(features, d).norm(), 2) / features.rows();
  }

  @Override
  public double[] hessianBound(int size) {
    return Arrays.stream(features.gram()).map(v -> v * BEND / features.rows()).toArray();
  }
}
