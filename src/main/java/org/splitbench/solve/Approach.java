package org.splitbench.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Metric;
import org.splitbench.model.Instance;
import org.splitbench.model.State;

/**
 * How near a run's iterates came to a solution, as the harness measured it.
 *
 * @param size what the constraint's error is relative to
 * @param constraint its violation at the end; NaN if the run diverged, or met the rule kkt
 * @param bounds theirs at the end, likewise
 * @param unit what an error in its objective is relative to; 0 in formats 1 and 2
 * @param milestones where it first met the {@link Target}, for its own tolerance and each power of
 *     ten; empty without a reference optimum
 */
public record Approach(
    double size, double constraint, double bounds, double unit, List<Milestone> milestones) {
  /** The column in which a trace may have {@link Violation#ofBounds} of every iterate. */
  public static final String BOUNDS = "bounds_err";

  private static final int DECADES = 16;

  /**
   * An iteration, with the tightest tolerance that it was the first to meet. The epochs are null if
   * none were counted.
   */
  public record Milestone(double tol, int iteration, double seconds, @Nullable Double epochs) {}

  /** Empty for a run that has shown no iterate. */
  public static Optional<Approach> of(
      Instance instance, Outcome outcome, Stop stop, @Nullable Reference reference) {
    State state = outcome.state();
    if (state == null || outcome.iterations() == 0) {
      return Optional.empty();
    }
    Violation violation = new Violation(state.model());
    double tol = Target.tolerance(stop);
    double constraint = Double.NaN;
    double bounds = Double.NaN;
    // The rule kkt has tested both already, and in even units.
    boolean proven = stop.rule() == Stop.Rule.KKT && outcome.status() == Status.CONVERGED;
    if (!proven && outcome.status() != Status.DIVERGED) {
      boolean eliminated = !outcome.measures().containsKey(Metric.EQU_ERR.name());
      constraint = eliminated ? 0 : violation.ofConstraint(instance, state, tol);
      bounds = violation.ofBounds(state);
    }
    List<Milestone> milestones =
        reference == null
            ? List.of()
            : milestones(
                outcome.trace(), Target.of(reference, state.model(), violation.size()), tol);
    return Optional.of(
        new Approach(
            violation.size(),
            constraint,
            bounds,
            Target.unit(outcome.objective(), state.model()),
            milestones));
  }

  private static List<Milestone> milestones(Trace trace, Target target, double own) {
    double[] rising =
        DoubleStream.concat(
                DoubleStream.of(own), IntStream.rangeClosed(-DECADES, 0).mapToDouble(Approach::ten))
            .sorted()
            .toArray();
    int[] unmet = {rising.length};
    List<Milestone> found = new ArrayList<>();
    trace.forEachRow(
        List.of(
            Metric.SECONDS.name(),
            Metric.OBJECTIVE.name(),
            Metric.EQU_ERR.name(),
            BOUNDS,
            Metric.EPOCHS.name()),
        (row, iteration) -> {
          double error = target.error(row[1], row[2], Double.isNaN(row[3]) ? 0 : row[3]);
          int before = unmet[0];
          while (unmet[0] > 0 && error <= rising[unmet[0] - 1]) {
            unmet[0]--;
          }
          if (unmet[0] < before) {
            found.add(
                new Milestone(
                    rising[unmet[0]], iteration, row[0], Double.isNaN(row[4]) ? null : row[4]));
          }
        });
    return found;
  }

  /** The least power of ten that is no tighter: a tolerance that every run has a milestone for. */
  public static double common(double tol) {
    return ten((int) Math.ceil(Math.log10(tol) - 1e-12));
  }

  /** As it is read from a file, which Math.pow does not promise. */
  private static double ten(int power) {
    return Double.parseDouble("1e" + power);
  }

  /** The tolerance is the run's own, or a power of ten. */
  public Optional<Milestone> first(double tol) {
    return milestones.stream().filter(milestone -> milestone.tol <= tol).findFirst();
  }
}
