package org.splitbench.problem;

import java.util.Arrays;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/** Samples in two classes, labelled 1 and -1. */
record Classification(Matrix features, Vec labels) {
  /** Levels of each generated attribute: 123 binary features in all, as in the Adult sets. */
  private static final int[] LEVELS = {5, 8, 5, 16, 5, 7, 14, 6, 5, 2, 2, 2, 5, 41};

  static Classification given(Inputs inputs) {
    Matrix features = inputs.matrix("features");
    Vec labels = inputs.vector("labels", features.rows(), inputs.describe("features"));
    return new Classification(features, inputs.signs("labels", labels));
  }

  /** One hidden trait tilts every attribute and, with noise, decides the class. */
  static Classification generate(int samples, Inputs inputs, Draws draws) {
    Matrix.entryCount(samples, LEVELS.length);
    inputs.standIn("generated classification data");
    Vec labels = Vec.zeros(samples);
    Matrix features =
        Matrix.sparse(
            samples, Arrays.stream(LEVELS).sum(), entries -> draw(entries, labels, draws));
    return new Classification(features, labels);
  }

  private static void draw(Matrix.Entries entries, Vec labels, Draws draws) {
    for (int row = 0; row < labels.size(); row++) {
      double trait = draws.gaussian();
      int offset = 0;
      for (int levels : LEVELS) {
        double quantile = 1 / (1 + Math.exp(-trait - 1.4 * draws.gaussian()));
        entries.accept(row, offset + Math.min(levels - 1, (int) (levels * quantile * quantile)), 1);
        offset += levels;
      }
      labels.put(row, trait + 0.5 * draws.gaussian() > 0.7 ? 1 : -1);
    }
  }
}
