package org.splitbench.problem;

import org.splitbench.base.InputException;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.solve.Completion;

/** An instance that was built from held-out data, to score another's solution. */
public record HeldOut(Instance test) {
  /**
   * The other block follows from the solution where it can. Otherwise all blocks are taken over.
   */
  public double loss(Instance trained, State fitted) {
    return InputException.at(
        "the held-out data",
        () ->
            Arena.scoped(
                () -> {
                  State state = State.of(test.model());
                  Completion completion = Completion.find(test, state).orElse(null);
                  // A problem that has no such loss says so before any size is compared.
                  test.heldOutLoss(state);
                  if (completion != null && completion.follows()) {
                    completion.set(
                        fitting(
                                trained.solution(fitted).entries(),
                                completion.solved().value(),
                                "the solution")
                            ::get);
                  } else {
                    for (int k = 0; k < state.blocks().size(); k++) {
                      Vec value = state.blocks().get(k).value();
                      value.set(
                          fitting(
                              fitted.blocks().get(k).value(),
                              value,
                              "the block " + state.model().name(k)));
                    }
                  }
                  return test.heldOutLoss(state);
                }));
  }

  private static Vec fitting(Vec found, Vec wanted, String what) {
    if (found.size() != wanted.size()) {
      throw new InputException(
          "it needs %d entries in %s, but the training data gives %d",
          wanted.size(), what, found.size());
    }
    return found;
  }
}
