package org.splitbench.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;

/**
 * A smooth part that may hold losses that sum over rows. Its rows are theirs, one loss after the
 * other. It is an interface apart, since a plug-in's {@link Smooth} may use any names for its own
 * methods.
 */
public interface Sampled extends Smooth {
  List<RowSum> rowSums();

  /** The unbiased estimate of the gradient at v, less that at the base if there is one. */
  void estimate(Vec v, @Nullable Vec base, int[] rows, Vec out);

  /** The largest Lipschitz constant of an estimate from one row, for v -> value(D v). */
  double rowLipschitz(Diagonal d);

  /** Those that have rows. */
  static List<RowSum> lossesOf(Smooth part) {
    return part instanceof Sampled own ? own.rowSums() : List.of();
  }

  static int samplesOf(Smooth part) {
    return lossesOf(part).stream().mapToInt(RowSum::samples).reduce(0, Math::addExact);
  }
}
