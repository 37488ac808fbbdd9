package org.splitbench.problem;

import java.util.Arrays;
import org.splitbench.base.InputException;
import org.splitbench.linalg.GraphicalLasso;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.SparseMatrix;
import org.splitbench.linalg.Triplets;

/** The graph on the features that the graphical lasso estimates from their covariance. */
final class FeatureGraph {
  private FeatureGraph() {}

  /** One row e_i - e_j for each i &lt; j whose precision is above the threshold in size. */
  static Matrix of(SparseMatrix features, double penalty, double threshold) {
    int n = features.cols();
    if (n > Operator.LARGEST_GRAM) {
      throw new InputException(
          "the graphical lasso takes %d features at most, but there are %d; give the graph as input"
              + " G",
          Operator.LARGEST_GRAM, n);
    }
    double[] mean = new double[n];
    features.forEachNonzero((row, col, value) -> mean[col] += value / features.rows());
    double[] covariance = new double[n * n];
    Arrays.setAll(
        covariance, k -> features.gram()[k] / features.rows() - mean[k / n] * mean[k % n]);
    double[] precision = GraphicalLasso.precision(covariance, n, penalty);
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
}
