package org.splitbench.problem;

import java.util.Arrays;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.operator.SparseMatrix;
import org.splitbench.linalg.operator.Triplets;

/** The graph on the features that the graphical lasso estimates from their covariance. */
@Api
public final class FeatureGraph {
  private FeatureGraph() {}

  /**
   * One row e_i - e_j for each i &lt; j whose precision is above the threshold in size. The
   * features have a row for each sample, and 1000 columns at most.
   */
  public static Matrix of(Matrix features, double penalty, double threshold) {
    int n = features.cols();
    if (n > Operator.LARGEST_GRAM) {
      throw new InputException(
          "the graphical lasso takes %d features at most, but there are %d",
          Operator.LARGEST_GRAM, n);
    }
    double[] precision = GraphicalLasso.precision(covariance(features.toSparse()), n, penalty);
    Triplets edges = new Triplets();
    int count = 0;
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        if (Math.abs(precision[j * n + i]) > threshold) {
          edges.add(count, i, 1);
          edges.add(count++, j, -1);
        }
      }
    }
    return edges.build(count, n);
  }

  /**
   * A column without zeros is shifted by its first entry, or a large offset would cancel its
   * variance. One with a zero has a variance of at least its squared mean over the rows.
   */
  private static double[] covariance(SparseMatrix features) {
    int n = features.cols();
    int rows = features.rows();
    int[] filled = new int[n];
    double[] first = new double[n];
    features.forEachNonzero(
        (row, col, value) -> first[col] = filled[col]++ == 0 ? value : first[col]);
    Triplets entries = new Triplets();
    features.forEachNonzero(
        (row, col, value) ->
            entries.add(row, col, filled[col] == rows ? value - first[col] : value));
    SparseMatrix shifted =
        Arrays.stream(filled).anyMatch(count -> count == rows) ? entries.build(rows, n) : features;
    double[] mean = new double[n];
    shifted.forEachNonzero((row, col, value) -> mean[col] += value / rows);
    double[] covariance = new double[n * n];
    Arrays.setAll(covariance, k -> shifted.gram()[k] / rows - mean[k / n] * mean[k % n]);
    return covariance;
  }
}
