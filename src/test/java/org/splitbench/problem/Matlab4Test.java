package org.splitbench.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.splitbench.Fixtures;
import org.splitbench.model.Instance;

class Matlab4Test {
  /** MATLAB 4 begins with rand 0.2190, 0.0470, 0.6789 and randn 1.1650, 0.6268, 0.0751, 0.3516. */
  @Test
  void theLassoTakesItsPlacesFromRandAndItsValuesFromRandn() {
    Instance lasso =
        Fixtures.generated("lasso", "m=2 n=4 nonzeros=3 unit_columns=false matlab4_stream=true");
    assertThat(lasso.truth().orElseThrow().toArray())
        .containsExactly(new double[] {1.1650, 0, 0.6268, 0}, within(5e-5));
    assertThat(lasso.arrays().get("A").entries().get(1)).isCloseTo(0.3516, within(5e-5));
  }
}
