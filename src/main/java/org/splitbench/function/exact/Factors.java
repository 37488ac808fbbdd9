package org.splitbench.function.exact;

import java.util.function.IntToDoubleFunction;
import org.splitbench.linalg.Vec;

/** Solves systems with H = a diagonal + the sum of weight K'K, for given operators K. */
sealed interface Factors permits SparseFactors, SquareFactors, WideFactors, WrittenFactors {
  /** False if H is not positive definite, though its diagonal has grown by the share damping. */
  boolean factor(double[] weights, IntToDoubleFunction diagonal, double damping);

  /** Replaces r by H^-1 r. It may hold several right-hand sides, one after the other. */
  void solve(Vec r);
}
