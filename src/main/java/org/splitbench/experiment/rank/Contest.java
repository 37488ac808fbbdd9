package org.splitbench.experiment.rank;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Approach;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Target;

/**
 * Runs that are compared by one metric. Their costs count up to one target: the stopping rule, if
 * the harness stopped them all by the same one, and otherwise the {@link Target} that it measures
 * on any method's iterates. It gives each run's standing and value, and {@link Scoring} makes
 * scores of them.
 */
public final class Contest {

  private final Metric metric;
  private final int at;

  private final List<RunRecord> entrants;
  private final @Nullable Stop sharedStop;
  private final boolean hasTarget;
  private final Mistiming mistiming;
  private final boolean sweepsMeetSteps;
  private final double tol;
  private final double floor;

  public Contest(List<RunRecord> runs, Metric metric) {
    this(runs, metric, 0);
  }

  /** With the metric taken after that iteration; 0 is the last. */
  public Contest(List<RunRecord> runs, Metric metric, int at) {
    this.metric = metric;
    this.at = at;

    entrants =
        runs.stream()
            .filter(run -> run.result().iterations() > 0 && !isOnTrust(run, metric))
            .toList();
    mistiming = Mistiming.of(entrants, metric);
    sweepsMeetSteps =
        metric.equals(Metric.ITERATIONS)
            && entrants.stream().anyMatch(run -> !run.caveats().countsSweeps());
    double[] tols =
        entrants.stream()
            .mapToDouble(run -> Target.tolerance(run.spec().stop()))
            .distinct()
            .sorted()
            .toArray();
    tol =
        tols.length > 1
            ? Approach.common(tols[tols.length - 1])
            : tols.length == 1 ? tols[0] : Stop.DEFAULT_TOL;
    Stop first = entrants.isEmpty() ? null : entrants.get(0).spec().stop();
    boolean shared =
        first != null
            && first.rule() != Stop.Rule.NONE
            && tols.length == 1
            && entrants.stream()
                .allMatch(run -> !run.isCommand() && run.spec().stop().rule() == first.rule());
    sharedStop = shared ? first : null;
    hasTarget = shared || haveReferences(entrants);
    floor =
        metric.isError()
            ? entrants.stream().mapToDouble(run -> Rounding.floor(metric, run)).max().orElse(0)
            : Double.NEGATIVE_INFINITY;
  }

  /** An instance that is known to have no solution needs none: every run on it is unsolved. */
  private static boolean haveReferences(List<RunRecord> runs) {
    Set<InstanceSpec> insoluble =
        runs.stream()
            .filter(run -> run.status().isCertificate())
            .map(run -> run.spec().instance())
            .collect(Collectors.toSet());
    return runs.stream()
        .filter(run -> run.approach() == null || run.result().reference() == null)
        .allMatch(run -> insoluble.contains(run.spec().instance()));
  }

  /** A command times itself, and one that shows no iterates has scored itself too. */
  public static boolean isOnTrust(RunRecord run, Metric metric) {
    return run.isCommand()
        && run.result().iterations() > 0
        && (metric.equals(Metric.SECONDS) || (run.approach() == null && !metric.isFact()));
  }

  public boolean isApart(RunRecord run) {
    return apart(run).isPresent();
  }

  public Optional<Apart> apart(RunRecord run) {
    if (sweepsMeetSteps && run.caveats().countsSweeps()) {
      return Optional.of(Apart.SWEEPS);
    } else if (metric.equals(Metric.ITERATIONS) && run.caveats().countsBatches()) {
      return Optional.of(Apart.BATCHES);
    }
    boolean uncounted =
        metric.equals(Metric.EPOCHS)
            && run.result().iterations() > 0
            && Double.isNaN(run.metric(metric.name()));
    return uncounted ? Optional.of(Apart.NO_EPOCHS) : Optional.empty();
  }

  /** Whether the metric is a time, and was taken beside other work or without a warm-up. */
  public static boolean isMistimed(RunRecord run, Metric metric) {
    return Mistiming.of(List.of(run), metric).spoils();
  }

  public boolean isMistimed() {
    return mistiming.spoils();
  }

  public Metric metric() {
    return metric;
  }

  /** Whether it had ended without a point by that iteration; 0 is the last. */
  static boolean hasNoPoint(RunRecord run, int at) {
    return run.status().hasNoPoint() && (at == 0 || run.result().iterations() <= at);
  }

  /** Whether it ended outside the constraint or the bounds, by more than its tolerance. */
  public static boolean isViolating(RunRecord run) {
    return !run.status().isCertificate()
        && isOutside(run, Target.tolerance(run.spec().stop()), true, false);
  }

  /**
   * A paper's rule bounds other things than the violation, or its square. So a run that has met one
   * is only outside beyond the tolerance's root.
   */
  private static boolean isOutside(RunRecord run, double tol, boolean constraint, boolean plainly) {
    Approach approach = run.approach();
    double least = Math.max(tol, Rounding.RELATIVE);
    double allowed = plainly || run.status() == Status.CONVERGED ? Math.sqrt(least) : least;
    return approach != null
        && (approach.bounds() > allowed || (constraint && approach.constraint() > allowed));
  }

  public boolean hasTarget() {
    return hasTarget;
  }

  /** Whether it reached the target, and if not, why. */
  public Standing arrival(RunRecord run) {
    if (isOnTrust(run, metric)) {
      return Standing.ON_TRUST;
    } else if (run.status().hasNoPoint() || run.status() == Status.FAILED) {
      return Standing.LOST;
    } else if (run.status() == Status.STALLED) {
      return Standing.STALLED;
    } else if (!hasTarget) {
      return Standing.NO_TARGET;
    }
    boolean reached =
        sharedStop == null ? milestone(run).isPresent() : run.status() == Status.CONVERGED;
    // A run that was cut short is outside as a matter of course.
    boolean outside = isOutside(run, tol, reached || run.status() != Status.MAX_ITERATIONS, false);
    return outside ? Standing.VIOLATING : reached ? Standing.RANKED : Standing.UNSOLVED;
  }

  /** A cost needs the target. Any other figure is ranked as it is, if its point is allowed. */
  public Standing standing(RunRecord run) {
    Standing own = ownStanding(run);
    return isMistimed() && own == Standing.RANKED ? Standing.MISTIMED : own;
  }

  private Standing ownStanding(RunRecord run) {
    if (metric.isCost() || isOnTrust(run, metric)) {
      return arrival(run);
    }
    if ((!metric.isFact() && hasNoPoint(run, at)) || run.status() == Status.FAILED) {
      return Standing.LOST;
    }
    // Only the objective gains from the slightest violation. A fixed number of iterations does not
    // aim at the constraint, so there any other figure is what the budget has bought.
    boolean budgeted =
        run.status() == Status.COMPLETED
            && metric.kind() != Metric.Kind.OBJECTIVE
            && !metric.equals(Metric.OBJ_ERR);
    boolean constraint = at == 0 && metric.kind() != Metric.Kind.RESIDUAL && !budgeted;
    return !metric.isFact()
            && isOutside(run, tol, constraint, metric.kind() != Metric.Kind.OBJECTIVE)
        ? Standing.VIOLATING
        : Standing.RANKED;
  }

  /** Whether its final figure is not ranked for a violation so slight that it may not matter. */
  boolean isBarelyViolating(RunRecord run) {
    return !metric.isCost()
        && standing(run) == Standing.VIOLATING
        && !isOutside(run, tol, at == 0, true);
  }

  private Optional<Approach.Milestone> milestone(RunRecord run) {
    return Optional.ofNullable(run.approach()).flatMap(approach -> approach.first(tol));
  }

  /** Its figure: a cost up to the target, if it got there, and otherwise as it ended. */
  public double figure(RunRecord run) {
    if (metric.isCost() && sharedStop == null && arrival(run) == Standing.RANKED) {
      Approach.Milestone reached = milestone(run).orElseThrow();
      if (metric.equals(Metric.EPOCHS)) {
        return Objects.requireNonNullElse(reached.epochs(), Double.NaN);
      }
      return metric.isTime() ? reached.seconds() : reached.iteration();
    }
    return run.metric(metric.name(), at);
  }

  /** Its figure, where an error that is all rounding equals any other such. */
  public double value(RunRecord run) {
    return metric.unit() == Metric.Unit.DECIBELS
        ? Math.min(figure(run), Rounding.DECIBELS)
        : Math.max(figure(run), floor);
  }

  /**
   * How far from that score another may lie and still tie. Runs that were stopped at a tolerance
   * show nothing finer in what they found.
   */
  public double margin(double score) {
    boolean found =
        !metric.isCost() && !metric.isFact() && at == 0 && !metric.isError() && !metric.isTime();
    return found && sharedStop != null && !sharedStop.isOfAPaper() && Double.isFinite(score)
        ? tol * Math.abs(score)
        : 0;
  }

  /** The target, and why times are not compared if they are not, for the report. */
  public String describe() {
    StringBuilder text = new StringBuilder(metric.isCost() || !isMistimed() ? target() : "");
    text.append(' ').append(mistiming.describe());
    for (Apart why : Apart.values()) {
      List<String> methods =
          Groups.distinct(
              entrants, run -> apart(run).equals(Optional.of(why)) ? run.spec().method() : "");
      text.append(' ').append(why.describe(methods));
    }
    return StringUtils.normalizeSpace(text.toString());
  }

  private String target() {
    if (!hasTarget) {
      return "Nothing is ranked: runs that one rule did not stop need a reference optimum for"
          + " their target, measured when they were made. Run them with reference: auto.";
    } else if (sharedStop != null) {
      return "The target is the stopping rule %s, at %s."
              .formatted(Names.of(sharedStop.rule()), Numbers.brief(tol))
          + (sharedStop.rule() == Stop.Rule.OBJ_ERR
              ? " A splitting method must also meet its constraint, which can take longer than its"
                  + " objective."
              : "");
    }
    boolean early =
        entrants.stream()
            .anyMatch(run -> run.status() == Status.CONVERGED && milestone(run).isEmpty());
    boolean small = entrants.stream().anyMatch(run -> Math.abs(run.optimum()) < 1);
    return "The target is the first iterate with Obj_err and the relative violation of the"
        + " constraint and of the bounds all at most "
        + Numbers.brief(tol)
        + (small
            ? ", where for an optimum below 1 Obj_err is relative to the data's size, or 1 if that"
                + " is less"
            : "")
        + (early ? "; some runs met their stopping rule short of it, and are unsolved." : ".");
  }
}
