package org.splitbench.experiment.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Fixtures;
import org.splitbench.linalg.Matrix;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.State;
import org.splitbench.problem.Problems;

class ProblemContractTest {
  private record Shifted(Instance inner, double shift) implements Instance {
    @Override
    public Model model() {
      return inner.model();
    }

    @Override
    public Matrix solution(State state) {
      return inner.solution(state);
    }

    @Override
    public double objective(State state) {
      return state.objective() + shift;
    }

    @Override
    public boolean reportsModelObjective() {
      return true;
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aPromiseToReportTheModelsObjectiveIsChecked(double shift) {
    List<Contract.Result> results =
        ProblemContract.check(
            Problems.named("small-convex"),
            () -> new Shifted(Fixtures.generated("small-convex", "b=1"), shift));
    assertThat(results.stream().allMatch(result -> result.kind() == Contract.Kind.OK))
        .isEqualTo(shift == 0);
  }
}
