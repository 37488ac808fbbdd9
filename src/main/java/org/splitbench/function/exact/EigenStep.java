package org.splitbench.function.exact;

import java.util.Arrays;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Eigenvalues;
import org.splitbench.model.ExactStep;

/**
 * The step of a block without a smooth part, from the eigenvectors of M'M. Unlike a Cholesky
 * factor, they serve every penalty and shift, so those may change at each step.
 */
public final class EigenStep implements ExactStep {
  private final double[] values;
  private final Matrix vectors;
  private final Vec turned;

  public EigenStep(Operator m) {
    int n = m.cols();
    double[] gram = m.gram();
    double[] both = m.remembered(EigenStep.class, () -> new Eigenvalues(n).valuesAndVectors(gram));
    values = Arrays.stream(both, 0, n).map(value -> Math.max(0, value)).toArray();
    vectors = Matrix.dense(n, n, Vec.of(Arrays.copyOfRange(both, n, both.length)));
    turned = Vec.zeros(n);
  }

  @Override
  public void solve(Vec v, Vec force, double beta, double shift) {
    vectors.adjoint(1, force, turned);
    vectors.apply(1, turned.fill(k -> turned.get(k) / (beta * values[k] + shift)), force);
    v.add(1, force);
  }
}
