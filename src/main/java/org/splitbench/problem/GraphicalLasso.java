package org.splitbench.problem;

import org.splitbench.base.InputException;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.Lapack;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.linalg.kernel.Product;

/**
 * Minimises -log det T + tr(S T) + penalty sum |T_ij|, diagonal included, by the ADMM of Boyd,
 * Parikh, Chu, Peleato and Eckstein (2011), section 6.5, with residual balancing.
 */
public final class GraphicalLasso {
  private static final double TOLERANCE = 1e-8;
  private static final int MOST_STEPS = 20_000;

  private GraphicalLasso() {}

  /** The estimated precision matrix, from an n x n covariance; both column-major. */
  public static double[] precision(double[] covariance, int n, double penalty) {
    return Arena.scoped(() -> solve(Vec.of(covariance), n, penalty).toArray());
  }

  private static Vec solve(Vec s, int n, double penalty) {
    Vec z = Vec.zeros(n * n).fill(i -> i % (n + 1) == 0 ? 1 / (s.get(i) + penalty) : 0);
    Vec u = Vec.zeros(n * n);
    Vec t = Vec.zeros(n * n);
    Vec vectors = Vec.zeros(n * n);
    Vec before = Vec.zeros(n * n);
    Vec values = Vec.zeros(n);
    double rho = Math.pow(n / z.norm1(), 2);
    for (int k = 1;
        k <= MOST_STEPS && Lapack.checked().eigen(n, vectors.set(rho, z, -rho, u, -1, s), values);
        k++) {
      double step = rho;
      values.fill(
          j ->
              Math.sqrt(
                  (values.get(j) + Math.hypot(values.get(j), 2 * Math.sqrt(step))) / (2 * step)));
      vectors.fill(i -> vectors.get(i) * values.get(i / n));
      Product.withTranspose(n, vectors, t);
      before.set(z);
      Fused.shrink(1, t, 1, u, penalty / rho, z);
      u.set(1, u, 1, t, -1, z);
      double primal = t.distance(z);
      double dual = z.distance(before);
      if (Math.max(primal, dual) <= TOLERANCE * z.norm()) {
        return z;
      }
      if (k % 10 == 0 && Math.max(primal, dual) > 3 * Math.min(primal, dual)) {
        double factor = primal > dual ? 2 : 0.5;
        rho *= factor;
        u.set(1 / factor, u);
      }
    }
    throw new InputException(
        "the graphical lasso did not converge on these features, whose scales may be too far"
            + " apart");
  }
}
