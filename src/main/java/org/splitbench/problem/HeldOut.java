package org.splitbench.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.splitbench.base.InputException;
import org.splitbench.base.Lazy;
import org.splitbench.base.Metric;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.solve.Completion;
import org.splitbench.solve.Gauge;

/** An instance that was built from held-out data, to score another's solution. */
public record HeldOut(Instance test) {
  private static final String WHERE = "the held-out data";

  /** The metrics test_loss and test_accuracy of one run on the other instance. */
  public Gauge of(Instance trained) {
    Lazy<State> state = new Lazy<>(() -> State.of(test.model()));
    boolean[] warm = {false};
    return new Gauge(
        Metric.names(List.of(Metric.TEST_LOSS, Metric.TEST_ACCURACY)),
        fitted -> {
          State own = state.get();
          Supplier<double[]> scores =
              () -> {
                take(trained, fitted, own, 0);
                return new double[] {test.heldOutLoss(own), test.heldOutAccuracy(own)};
              };
          // What the parts allocate at their first use must outlive the call.
          double[] values = InputException.at(WHERE, warm[0] ? () -> Arena.scoped(scores) : scores);
          warm[0] = true;
          return values;
        });
  }

  /** A block of another size, as for a graph that each data set gives anew, must not matter. */
  public void requireFit(Instance trained) {
    InputException.at(
        WHERE,
        () ->
            Arena.scoped(
                () -> {
                  State state = State.of(test.model());
                  State fitted = State.of(trained.model());
                  // A problem that has no such loss says so before any size is compared.
                  test.heldOutLoss(state);
                  take(trained, fitted, state, 0);
                  double loss = test.heldOutLoss(state);
                  Optional<InputException> misfit = take(trained, fitted, state, Math.PI);
                  if (misfit.isPresent() && test.heldOutLoss(state) != loss) {
                    throw misfit.get();
                  }
                  return state;
                }));
  }

  /**
   * The other block follows from the solution where it can. Otherwise all blocks are taken over,
   * and one of another size is filled with that number, and named in the result.
   */
  private Optional<InputException> take(Instance trained, State fitted, State state, double fill) {
    Completion completion = Completion.find(test, state).orElse(null);
    Vec solution = trained.solution(fitted).entries();
    Optional<InputException> misfit =
        misfit(solution, test.solution(state).entries(), "the solution");
    if (misfit.isPresent()) {
      throw misfit.get();
    } else if (completion != null && completion.follows()) {
      completion.set(solution::get);
      return misfit;
    }
    for (int k = 0; k < state.blocks().size(); k++) {
      Vec found = fitted.blocks().get(k).value();
      Vec value = state.blocks().get(k).value();
      Optional<InputException> own = misfit(found, value, "the block " + state.model().name(k));
      value.fill(own.isPresent() ? i -> fill : found::get);
      misfit = misfit.isPresent() ? misfit : own;
    }
    return misfit;
  }

  private static Optional<InputException> misfit(Vec found, Vec wanted, String what) {
    return found.size() == wanted.size()
        ? Optional.empty()
        : Optional.of(
            new InputException(
                "it needs %d entries in %s, but the training data gives %d",
                wanted.size(), what, found.size()));
  }
}
