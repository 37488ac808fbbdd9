package org.splitbench.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The mean of 1 / (1 + exp(label a'x)) over the rows a of a sparse matrix, and its gradient, in one
 * pass. It has scratch arrays, so it serves one run.
 */
public final class SigmoidPass {
  private static final int BLOCK = 128;

  private final SparseMatrix features;
  private final double[] labels;
  private final boolean allOnes;
  private final double[] point;
  private final double[][] gradients;
  private final double[][] slopes;
  private final double[] losses;

  /** What the runs on one data set share. */
  public record Samples(SparseMatrix features, Vec labels) {}

  public SigmoidPass(Samples samples) {
    features = samples.features;
    labels = samples.labels.toArray();
    Vec values = features.values;
    allOnes = IntStream.range(0, values.size()).allMatch(k -> values.get(k) == 1);
    int parts = values.size() < Team.SPLIT ? 1 : Team.PARTS;
    point = new double[features.cols()];
    // The padding keeps two threads' sums off one cache line.
    gradients = new double[parts][features.cols() + 16];
    slopes = new double[parts][BLOCK];
    losses = new double[parts];
  }

  /** Returns the loss at x, and writes its gradient. */
  public double run(Vec x, Vec gradient) {
    x.requireSize(point.length);
    x.read().get(0, point);
    Team.parts(losses.length, this::runPart);
    double loss = losses[0];
    for (int part = 1; part < losses.length; part++) {
      loss += losses[part];
      for (int j = 0; j < point.length; j++) {
        gradients[0][j] += gradients[part][j];
      }
    }
    gradient.fill(j -> gradients[0][j] / labels.length);
    return loss / labels.length;
  }

  private void runPart(int part) {
    Arrays.fill(gradients[part], 0);
    double loss = 0;
    int end = Team.edge(labels.length, part + 1, losses.length);
    for (int first = Team.edge(labels.length, part, losses.length); first < end; first += BLOCK) {
      int count = Math.min(BLOCK, end - first);
      gather(first, count, slopes[part]);
      loss += differentiate(first, count, slopes[part]);
      scatter(first, count, slopes[part], gradients[part]);
    }
    losses[part] = loss;
  }

  private void gather(int first, int count, double[] scores) {
    int[] starts = features.starts;
    int[] indices = features.indices;
    for (int r = 0; r < count; r++) {
      double sum = 0;
      for (int k = starts[first + r]; k < starts[first + r + 1]; k++) {
        sum += allOnes ? point[indices[k]] : point[indices[k]] * features.values.get(k);
      }
      scores[r] = sum;
    }
  }

  /** Replaces each score by the slope of its loss, and returns the sum of the losses. */
  private double differentiate(int first, int count, double[] scores) {
    double loss = 0;
    for (int r = 0; r < count; r++) {
      double s = 1 / (1 + Math.exp(labels[first + r] * scores[r]));
      loss += s;
      scores[r] = -labels[first + r] * s * (1 - s);
    }
    return loss;
  }

  private void scatter(int first, int count, double[] slope, double[] gradient) {
    int[] starts = features.starts;
    int[] indices = features.indices;
    for (int r = 0; r < count; r++) {
      for (int k = starts[first + r]; k < starts[first + r + 1]; k++) {
        gradient[indices[k]] += allOnes ? slope[r] : slope[r] * features.values.get(k);
      }
    }
  }
}
