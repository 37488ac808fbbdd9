package org.splitbench.solve;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Vec;
import org.splitbench.method.ForeignIteration;
import org.splitbench.model.DataScale;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * A method on its way from the start: its iterate, its scores, and how the stopping rule sees it.
 */
final class Attempt {
  /** An error this many times the data's size does not come back. */
  private static final double BLOWN_UP = 1e12;

  /** With a concave term, a run that has fallen this far may be on its way down for ever. */
  private static final double FALLING = 1e3;

  private static final double SETBACK = 10;
  private static final double FAR = 0.01;

  private final Instance instance;
  private final Stop stop;
  private final Workspace space;
  private final Accuracy accuracy;
  private final Criterion criterion;
  private @Nullable Adapting adaptation;
  private final boolean concave;
  private final boolean doubtful;
  private final double dataSize;
  private final Vec solution;
  private final @Nullable Vec start;
  private final Lazy<Optional<String>> stall = new Lazy<>(this::testForStall);
  private final Certificates certificates;
  private Optional<Status> proven = Optional.empty();
  private double deep = FALLING;
  private int steps;
  private double objective;
  private double firstObjective;
  private double measure = Double.NaN;
  private double nearest = Double.POSITIVE_INFINITY;
  private boolean sane = true;

  Attempt(Request request, Workspace space) {
    instance = request.instance();
    stop = request.stop();
    this.space = space;
    State working = space.working();
    concave = space.user().model().hasConcaveQuadratic();
    dataSize = DataScale.of(working).primal();
    Reference optimum = request.optimum();
    doubtful = stop.isOfAPaper() || (optimum != null && optimum.kind() != Reference.Kind.CERTIFIED);
    accuracy = new Accuracy(instance, space);
    solution = instance.solution(space.user()).entries();
    start = stop.isOfAPaper() ? solution.copy() : null;
    criterion =
        Criterion.of(
            stop,
            space.user(),
            solution,
            stop.rule() == Stop.Rule.OBJ_ERR
                ? objErr(requireNonNull(request.optimum()))
                : () -> error(stop.tol()));
    adaptation =
        space.aids().adapting() && working.penalty().isAdaptive() && !working.penalty().isSteered()
            ? new Adaptation(working)
            : null;
    certificates = new Certificates(instance, space);
    // A paper's rule watches the user's vectors.
    if (!stop.isOfAPaper()) {
      space.allowLag();
    }
    // Scratch space and norms are set-up, even where a method first asks for them in a step.
    if (!space.isByEntries()) {
      working.pull(0);
      working.blocks().forEach(Variable::normScale);
    }
    if (stop.rule() != Stop.Rule.NONE || isAdapting() || isAccelerated()) {
      accuracy.prepare();
    }
  }

  /** The bounds cost a proximal map, so they are looked at last. */
  private DoubleSupplier objErr(Reference optimum) {
    State user = space.user();
    Violation violation = new Violation(user.model());
    Target target = Target.of(optimum, user.model(), violation.size());
    return () -> {
      double equErr = space.iteration().eliminatesConstraint() ? Double.NaN : space.residualNorm();
      double error = target.error(objective, equErr, 0);
      return error > stop.tol()
          ? error
          : target.error(objective, equErr, violation.ofBounds(space.user()));
    };
  }

  void step() {
    if (steps == 1) {
      weighRows();
    }
    if (adaptation != null && isAdapting()) {
      adaptation.after(steps);
    }
    space.working().penalty().beginIteration();
    space.step();
    steps++;
    accuracy.after(steps);
    objective = space.objective();
    firstObjective = firstObjective == 0 ? objective : firstObjective;
    sane = isSane(space.working().residualNorm());
    // After a step that was taken back, a rule that watches the moves would see none.
    boolean judged = sane && (stop.rule() == Stop.Rule.KKT || !space.iteration().stoodStill());
    measure = judged ? criterion.measure(steps) : Double.NaN;
    if (meetsRule() && hasYetToMove()) {
      measure = Double.NaN;
    }
    if (!sane || isFalling()) {
      proven = certificates.now();
    } else if (stop.rule() != Stop.Rule.NONE && !meetsRule()) {
      proven = certificates.after(steps, objective);
    }
  }

  /** Only its first step shows whether the method solves its subproblems exactly. */
  private void weighRows() {
    boolean steered = space.aids().adapting() && space.working().penalty().isSteered();
    if (isAdapting() || steered) {
      space
          .rowWeights()
          .ifPresent(
              weights -> {
                // A script that ignores its start would lose its way at every change.
                ForeignIteration script = space.foreign();
                boolean goesOn = script == null || script.tookStart();
                RowAdaptation rows = new RowAdaptation(space, weights);
                if (!steered) {
                  adaptation = goesOn ? rows : new Adaptation(space.working());
                }
              });
    }
  }

  /** Whether it has met its rule, diverged, or shown that the problem has no solution. */
  boolean hasEnded() {
    return !sane || meetsRule() || proven.isPresent();
  }

  boolean isProven() {
    return proven.isPresent();
  }

  /** INFEASIBLE or UNBOUNDED, if a certificate shows that. Ask at the end of an unsolved run. */
  Optional<Status> proof() {
    // Where a paper's problem is not convex, its rule asks for a local solution only.
    boolean asked =
        stop.rule() != Stop.Rule.NONE && (!stop.isOfAPaper() || space.user().isConvex());
    return proven.or(() -> asked ? certificates.now() : Optional.empty());
  }

  /** A cap can fall between two checks of the rule kkt. */
  boolean meetsRuleAtLast() {
    return meetsRule() || (stop.rule() == Stop.Rule.KKT && error(stop.tol()) <= stop.tol());
  }

  /** True once for each such fall. */
  private boolean isFalling() {
    boolean falling = concave && objective < -deep * (1 + Math.abs(firstObjective));
    deep *= falling ? FALLING : 1;
    return falling;
  }

  /** The multiplier may need many steps to pull the solution off a start that is no solution. */
  private boolean hasYetToMove() {
    return start != null
        && solution.distance(start) == 0
        && !(error(Stop.DEFAULT_TOL) <= Stop.DEFAULT_TOL);
  }

  private boolean isSane(double residual) {
    double size = 1 + Math.abs(firstObjective);
    return residual <= BLOWN_UP * (1 + dataSize)
        && Math.abs(objective) <= BLOWN_UP * BLOWN_UP * size
        && Double.isFinite(objective);
  }

  /** What the rule kkt would compare with that tolerance; NaN if it is plainly above. */
  double error(double tol) {
    return accuracy.measure(tol, firstObjective);
  }

  /** How far it is from a solution, on a scale that all attempts share. */
  double distance() {
    double kkt = sane ? accuracy.kkt(Double.POSITIVE_INFINITY) : Double.NaN;
    double tol = stop.rule() == Stop.Rule.KKT ? stop.tol() : Stop.DEFAULT_TOL;
    double distance = kkt <= tol ? error(tol) : Double.isNaN(kkt) ? Double.POSITIVE_INFINITY : kkt;
    nearest = Math.min(nearest, distance);
    return distance;
  }

  /** Whether it ends far from a solution, and much further than it has been. */
  boolean isLost() {
    return distance() > Math.max(SETBACK * nearest, FAR);
  }

  /**
   * What shows that a paper's rule, or an unproven optimum, has stopped it at no solution, or that
   * rounding has.
   */
  Optional<String> evidenceOfStall() {
    if (stop.rule() == Stop.Rule.KKT) {
      return accuracy.doubt();
    }
    return doubtful && meetsRule() ? stall.get() : Optional.empty();
  }

  private Optional<String> testForStall() {
    return new Stall(instance, space.user(), accuracy, firstObjective, steps).evidence();
  }

  boolean meetsRule() {
    return measure <= stop.tol();
  }

  boolean isSane() {
    return sane;
  }

  /** A script's penalty is fixed on the way if the script turns out not to follow it. */
  boolean isAdapting() {
    return adaptation != null && space.working().penalty().isAdaptive();
  }

  boolean isAccelerated() {
    return space.iteration() instanceof Anderson;
  }

  int steps() {
    return steps;
  }

  double objective() {
    return objective;
  }

  double measure() {
    return measure;
  }

  /** In the user's units, and up to date. */
  Vec solution() {
    space.user();
    return solution;
  }

  Workspace space() {
    return space;
  }

  Accuracy accuracy() {
    return accuracy;
  }
}
