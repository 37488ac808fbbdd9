package org.splitbench.function.exact;

import java.util.function.IntToDoubleFunction;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Lapack;

/** The Cholesky factor of Q + weight M'M + a diagonal, for a Q that is written out. */
final class WrittenFactors implements Factors {
  private final double[] bound;
  private final Operator operator;
  private final Vec factor;

  WrittenFactors(double[] bound, Operator operator) {
    this.bound = bound;
    this.operator = operator;
    factor = Vec.zeros(bound.length);
  }

  /** It takes no damping: whoever asks for this factor is told if it does not exist. */
  @Override
  public boolean factor(double[] weights, IntToDoubleFunction diagonal, double damping) {
    int n = operator.cols();
    double[] gram = operator.gram();
    factor.fill(
        k ->
            bound[k]
                + weights[0] * gram[k]
                + (k % (n + 1) == 0 ? diagonal.applyAsDouble(k / n) : 0));
    if (!Lapack.checked().cholesky(n, factor)) {
      throw new InputException(
          "a subproblem has no unique minimum with the penalty %s", Numbers.brief(weights[0]));
    }
    return true;
  }

  @Override
  public void solve(Vec r) {
    Lapack.checked().choleskySolve(factor, r);
  }
}
