package org.splitbench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.plan.Planner;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.store.FinishedRun;

class ForecastTest {
  private static final String TEXT =
      """
      problem: lasso
      set: {m: 1000, n: 1000}
      methods: [admm, bprsm]
      seeds: 10
      reference: none
      expected_iterations: 100000
      """;

  private final List<Task> tasks =
      new Planner(new Registry())
          .plan(new Experiment("e", "e.yaml", Path.of(""), "", TEXT), Scale.QUICK).runs().stream()
              .map(run -> new Task(run.spec(), null, run.expectedIterations(), false))
              .toList();

  @Test
  void runsSideBySideShareTheWait() {
    double alone = new Forecast(tasks, task -> 1).left();
    assertThat(alone).isCloseTo(CostModel.workload(tasks).seconds(), within(1e-9));
    assertThat(new Forecast(tasks, task -> 2).left()).isCloseTo(alone / 2, within(1e-9));
  }

  @Test
  void aRunThatTookNoTimeCorrectsItsOwnKindWhollyAndTheOtherALittle() {
    Forecast forecast = new Forecast(tasks, task -> 1);
    double before = forecast.left();
    forecast.finish(FinishedRun.failed(tasks.get(0).spec(), new Exception()).record());
    // The other method has half of the work. A tenth is trusted, and a twentieth took no time.
    assertThat(forecast.left() / before).isCloseTo(0.5 * 0.1 / 0.15, within(0.005));
    assertThat(forecast.done()).isEqualTo(CostModel.LEAST_SECONDS);
  }
}
