package org.splitbench.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Numbers;
import org.splitbench.model.PenaltyChange;
import org.splitbench.model.State;

/**
 * A finished run. Its state lives as long as the arena that it ran in; a reported trace has none.
 */
public record Outcome(
    Status status,
    int iterations,
    double seconds,
    double objective,
    Map<String, Double> measures,
    Map<String, Object> params,
    List<PenaltyChange> penalties,
    Theory theory,
    boolean equilibrated,
    Splitting splitting,
    List<String> notes,
    @Nullable State state,
    Trace trace,
    Aside aside)
    implements AutoCloseable {
  /**
   * Of a method in another language.
   *
   * @param seconds spent off its clock during the run: starting its interpreter, moving arrays and
   *     scoring
   * @param log what it has printed
   */
  public record Aside(double seconds, String log) {
    public static final Aside NONE = new Aside(0, "");
  }

  /**
   * Whatever rule it has met, a run has stalled if its objective contradicts a certified optimum:
   * by a hundred tolerances, or plainly under a paper's rule, which bounds no error.
   */
  public Outcome against(@Nullable Reference reference, Stop stop) {
    if (status != Status.CONVERGED
        || state == null
        || reference == null
        || reference.kind() != Reference.Kind.CERTIFIED) {
      return this;
    }
    double allowed = stop.isOfAPaper() ? Stall.PLAINLY : 100 * Math.max(stop.tol(), 1e-7);
    if (Target.of(reference, state.model(), 1).error(objective, 0, 0) <= allowed) {
      return this;
    }
    List<String> more = new ArrayList<>(notes);
    more.add(
        "this is not a solution: the stopping rule is met, but the certified optimum is "
            + Numbers.brief(reference.value(), 8));
    return new Outcome(
        Status.STALLED,
        iterations,
        seconds,
        objective,
        measures,
        params,
        penalties,
        theory,
        equilibrated,
        splitting,
        more,
        state,
        trace,
        aside);
  }

  @Override
  public void close() {
    trace.close();
  }
}
