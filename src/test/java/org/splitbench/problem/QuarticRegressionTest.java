package org.splitbench.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.linalg.Vec;

class QuarticRegressionTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void theQuarticStepSolvesItsCubic(double size) {
    Vec v = Vec.of(0);
    QuarticRegression.solveCubic(v, Vec.of(-size), 2, 0);
    assertThat(Math.pow(v.get(0), 3) + 2 * v.get(0)).isCloseTo(-size, withinPercentage(1e-11));
  }
}
