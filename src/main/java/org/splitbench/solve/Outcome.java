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
   * Whatever rule it has met, a run has stalled if it contradicts what the reference run proved.
   */
  public Outcome against(ReferenceRun search, Stop stop) {
    String evidence =
        status == Status.CONVERGED && state != null ? evidence(state, search, stop) : "";
    if (evidence.isEmpty()) {
      return this;
    }
    List<String> more = new ArrayList<>(notes);
    more.add(
        "this is not a solution: the stopping rule is met, but %s; try a tighter tolerance"
            .formatted(evidence));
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

  /** The objective may be off by a hundred tolerances. A paper's rule bounds no error. */
  private String evidence(State last, ReferenceRun search, Stop stop) {
    Reference reference = search.reference();
    if (reference == null) {
      // An unbounded problem that is not convex may have local minima.
      return search
          .proof()
          .filter(proof -> proof == Status.INFEASIBLE || last.isConvex())
          .map(proof -> search.absence())
          .orElse("");
    }
    double allowed = stop.isOfAPaper() ? Stall.PLAINLY : 100 * Math.max(stop.tol(), 1e-7);
    return reference.kind() == Reference.Kind.CERTIFIED
            && Target.of(reference, last.model(), 1).error(objective, 0, 0) > allowed
        ? "the certified optimum is " + Numbers.brief(reference.value(), 8)
        : "";
  }

  @Override
  public void close() {
    trace.close();
  }
}
