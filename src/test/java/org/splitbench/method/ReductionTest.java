package org.splitbench.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Fixtures;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.solve.Stop;

/**
 * Each family is classical ADMM where its paper says so. The paper of 2P-ADMM makes no such claim.
 */
class ReductionTest {
  private static final double BETA = 0.7;
  private static final double WEIGHT = 0.3;

  /** WEIGHT |x|_1 + |y - c|^2 / 2 subject to x + y = b, where both steps have closed forms. */
  private record Denoising(Vec b, Vec c) implements Instance {
    @Override
    public Model model() {
      Operator identity = Operator.identity(b.size());
      return new Model(
          Block.plus(identity).withProx(Prox.l1(WEIGHT)),
          Block.plus(identity).withSmooth(Smooth.distanceTo(c)),
          b);
    }

    @Override
    public Matrix solution(State state) {
      return Matrix.column(state.x().value());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "admm,''",
    "sb-admm,alpha=0 kernel=euclidean",
    "symmetric-admm,alpha=0",
    "bregman-admm,kernel=euclidean",
    "two-factor-admm,alpha=0 s=1",
    "bprsm,alpha=0 gamma=1",
    "bprsm,alpha=0 gamma=1 r1=0.7 r2=0.7",
    "hybrid-badmm,r=0 alpha_max=0",
    "badmm-dc,''"
  })
  void isClassicalAdmmIterateByIterate(String method, String params) {
    Draws draws = new Draws(2);
    Denoising problem = new Denoising(draws.gaussian(9), draws.gaussian(9));
    double[] x = new double[9];
    double[] y = new double[9];
    double[] lambda = new double[9];
    for (int k = 1; k <= 12; k++) {
      for (int i = 0; i < x.length; i++) {
        double b = problem.b.get(i);
        double v = b - y[i] + lambda[i] / BETA;
        x[i] = Math.signum(v) * Math.max(0, Math.abs(v) - WEIGHT / BETA);
        y[i] = (problem.c.get(i) + lambda[i] + BETA * (b - x[i])) / (1 + BETA);
        lambda[i] -= BETA * (x[i] + y[i] - b);
      }
      State state = Fixtures.run(problem, method, params + " beta=" + BETA, Stop.after(k)).state();
      assertThat(state.x().value().toArray()).containsExactly(x, within(1e-13));
      assertThat(state.y().value().toArray()).containsExactly(y, within(1e-13));
      assertThat(state.multiplier().toArray()).containsExactly(lambda, within(1e-13));
    }
  }
}
