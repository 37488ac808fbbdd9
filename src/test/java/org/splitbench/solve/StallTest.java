package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Fixtures;
import org.splitbench.linalg.Arena;
import org.splitbench.model.Instance;

/** On a problem so large that the further runs are cut short, against a long run. */
class StallTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, dpga, gamma=0.125 mu=0.00125, STALLED",
    "0.1, badmm-dc, beta=1 r1=1 r2=1, STALLED",
    "0.1, pdcae, lipschitz=1, CONVERGED",
    "0.001, badmm-dc, beta=0.001 r1=0.001 r2=0.001, CONVERGED"
  })
  void aPointIsStalledIfALongRunDoesPlainlyBetter(
      double rho, String method, String params, Status expected) {
    Arena.scoped(
        () -> {
          Instance blurred = Fixtures.generated("tv-deblur", "picture=camera size=256 rho=" + rho);
          Stop stop = new Stop(Stop.Rule.RELATIVE_CHANGE, 1e-3, 1000);
          try (Outcome stopped = Fixtures.run(blurred, method, params, stop);
              Outcome longer = Fixtures.run(blurred, "bprsm", "", Stop.kkt(1e-4, 500))) {
            assertThat(stopped.status()).isEqualTo(expected);
            assertThat(stopped.objective() > 1.1 * longer.objective())
                .isEqualTo(expected == Status.STALLED);
          }
          return blurred;
        });
  }
}
