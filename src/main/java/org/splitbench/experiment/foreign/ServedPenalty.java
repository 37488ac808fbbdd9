package org.splitbench.experiment.foreign;

import java.util.List;
import org.splitbench.base.InputException;
import org.splitbench.base.Params;
import org.splitbench.method.Method;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;
import org.splitbench.solve.Growth;

/**
 * The run's penalty, as a script gets it. Its value goes with the message that begins a step, and
 * the yield says whether it was read, so that no result lists a penalty which was not used.
 */
final class ServedPenalty {
  private static final String BETA = "beta";

  private final Penalty penalty;
  private final Params params;
  private final boolean named;
  private final double first;
  private double used = Double.NaN;
  private String note = "";

  /** It is fixed where the method has a parameter beta, and the user gives that. */
  ServedPenalty(Method method, State state, Params params) {
    this.params = params;
    named = method.parameters().stream().anyMatch(p -> p.name().equals(BETA) && !p.isWords());
    penalty = Growth.around(method, state, params, () -> start(state.penalty(), params, named));
    first = penalty.value();
  }

  private static Penalty start(Penalty penalty, Params params, boolean named) {
    if (named && params.isGiven(BETA)) {
      return penalty.fix(params.number(BETA));
    }
    return penalty.grows() ? penalty.fix(penalty.typical()) : penalty.adapt();
  }

  double value() {
    return penalty.value();
  }

  double first() {
    return first;
  }

  boolean wasRead() {
    return !Double.isNaN(used);
  }

  /** After each yield. What it throws is raised there. */
  void after(boolean read, boolean hasMultiplier) {
    double now = penalty.value();
    if (read) {
      used = now;
    } else if (!wasRead() && penalty.grows()) {
      throw new InputException(
          "beta_growth makes problem.penalty() grow, but the method does not call that");
    } else if (!wasRead()) {
      hold("the method's first iteration does not call problem.penalty()");
    } else if (now != used) {
      if (penalty.grows() || used != first) {
        throw new InputException(
            "the penalty has changed, but this iteration has not asked for it; call"
                + " problem.penalty() in every iteration");
      }
      hold("the method does not call problem.penalty() in every iteration");
    }
    if (!hasMultiplier && !penalty.isFixed() && penalty.value() == first) {
      hold("it adapts to the moves of the multiplier, which the method does not yield");
    } else if (!hasMultiplier && !penalty.isFixed()) {
      throw new InputException("the penalty adapts to the multiplier, so yield that every time");
    }
  }

  private void hold(String reason) {
    if (!penalty.isFixed()) {
      penalty.fix(first);
      note = "the penalty has stayed at its first value: " + reason;
    }
  }

  /** Puts an unset penalty in the result, if the script has used it. */
  void record() {
    if (named && wasRead() && !penalty.grows()) {
      params.record(BETA, used);
    }
  }

  List<String> notes() {
    return note.isEmpty() || !wasRead() ? List.of() : List.of(note);
  }
}
