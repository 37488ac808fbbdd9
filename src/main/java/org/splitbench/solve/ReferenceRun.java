package org.splitbench.solve;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Faults;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.PlatformException;
import org.splitbench.linalg.Arena;
import org.splitbench.method.Method;
import org.splitbench.method.baseline.CoordinateDescent;
import org.splitbench.method.baseline.Pdcae;
import org.splitbench.method.coordinate.CoordinateSteps;
import org.splitbench.method.family.Bprsm;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.State;

/**
 * The separate run that finds an instance's {@link Reference}.
 *
 * @param absence why there is none; otherwise empty
 * @param proof INFEASIBLE or UNBOUNDED, if it has shown that
 */
public record ReferenceRun(@Nullable Reference reference, String absence, Optional<Status> proof) {
  /** No default shares them. */
  private static final Map<String, String> PARAMS = Map.of("alpha", "0.35", "gamma", "0.95");

  private static final double AIM = 1e-11;
  private static final double CERTIFYING_GAP = 1e-6;
  private static final double CERTIFYING_KKT = 1e-8;

  /** The work allowed, in numbers read. It is not a time, so the result repeats. */
  private static final double BUDGET = 2e10;

  private static final int FEWEST_ITERATIONS = 300;
  private static final int COORDINATE_ITERATIONS = 40;
  private static final double BRIEF_BUDGET = 1e8;
  private static final int FIRST_LOOK = 4;
  private static final int BRIEF_ITERATIONS = 10_000;

  public static ReferenceRun found(@Nullable Reference reference) {
    return new ReferenceRun(reference, "", Optional.empty());
  }

  /** Nobody asked for this run, so its failure is no failure of theirs. */
  public static ReferenceRun of(Instance instance) {
    return of(instance, false);
  }

  /** A brief one gets a twentieth of the work. */
  public static ReferenceRun of(Instance instance, boolean brief) {
    try {
      return Arena.scoped(() -> search(instance, brief ? BUDGET / 20 : BUDGET));
    } catch (PlatformException e) {
      throw e;
    } catch (RuntimeException e) {
      return new ReferenceRun(null, "its run failed (" + Faults.explain(e) + ")", Optional.empty());
    }
  }

  private static ReferenceRun search(Instance instance, double budget) {
    Model model = instance.model();
    if (model.hasConcaveQuadratic() && Certificates.fallsAlongOnes(instance)) {
      return none(Status.UNBOUNDED);
    }
    Optional<Found> quick = byCoordinates(instance, State.of(model));
    if (quick.isPresent() && quick.get().hasGap) {
      return found(quick.get().reference);
    }
    Stop stop = Stop.kkt(AIM, cap(model, budget, FEWEST_ITERATIONS));
    Driver driver = new Driver(instance, new Bprsm(), PARAMS, stop);
    try (Outcome run = driver.run()) {
      if (run.status().hasNoPoint()) {
        return quick.map(other -> found(other.reference)).orElseGet(() -> none(run.status()));
      }
      Reference own = judge(instance, driver, run, "bprsm").reference;
      return found(
          own.kind() == Reference.Kind.CERTIFIED ? own : quick.map(Found::reference).orElse(own));
    }
  }

  private static ReferenceRun none(Status status) {
    return new ReferenceRun(
        null,
        status.isCertificate() ? "the problem is " + Names.of(status) : "its run diverged",
        Optional.of(status).filter(Status::isCertificate));
  }

  private record Found(Reference reference, boolean hasGap) {}

  /** Empty unless coordinate descent suits the problem, and converges soon. */
  private static Optional<Found> byCoordinates(Instance instance, State start) {
    if (!start.isConvex() || !CoordinateSteps.suits(start)) {
      return Optional.empty();
    }
    Method method = new CoordinateDescent();
    Driver driver = new Driver(instance, method, Map.of(), Stop.kkt(AIM, COORDINATE_ITERATIONS));
    try (Outcome run = driver.run()) {
      return run.status() == Status.CONVERGED
          ? Optional.of(judge(instance, driver, run, method.name()))
          : Optional.empty();
    }
  }

  /** For the rule obj_err. */
  public Reference required() {
    if (reference == null) {
      throw new InputException("the rule obj_err needs an optimum, but there is none: %s", absence);
    }
    return reference;
  }

  /** A solution with its multiplier, to rounding. It lives in the caller's arena. */
  static State solution(Instance instance) {
    try (Outcome run =
        new Driver(
                instance,
                new Bprsm(),
                PARAMS,
                Stop.kkt(1e-14, cap(instance.model(), BUDGET, FEWEST_ITERATIONS)))
            .run()) {
      return requireNonNull(run.state());
    }
  }

  /** Tells from a further run so far whether the rest of it could change its answer. */
  interface Question {
    /** The run would have this many times its steps so far; infinite on a small problem. */
    boolean isSettled(Attempt run, double longer);
  }

  /**
   * Goes on from a point, for as many steps as led to it, or more on a small problem, or until the
   * question is settled. Empty if that diverges. It lives in the caller's arena.
   */
  static Optional<Attempt> onward(
      Instance instance, State point, int steps, boolean descending, Question question) {
    // Where a problem is not convex, a splitting may wander.
    Method method = descending ? new Pdcae() : new Bprsm();
    Map<String, String> params = descending ? Map.of() : PARAMS;
    int affordable = Math.min(cap(point.model(), BRIEF_BUDGET, 0), BRIEF_ITERATIONS);
    int cap = Math.max(steps, affordable);
    boolean large = affordable < Math.min(steps, BRIEF_ITERATIONS);
    // A run that reaches its own cap tries other aids, which a large problem cannot afford.
    Stop stop = Stop.kkt(Stop.DEFAULT_TOL, large ? cap + 1 : cap);
    Consumer<State> from = start -> start.set(point.vectors());
    try {
      var run =
          new Attempts(new Request(instance, method, params, stop, Equilibrate.AUTO, from, null));
      for (int k = 1, look = cap(point.model(), BRIEF_BUDGET / 10, FIRST_LOOK);
          k <= cap && !run.leader().hasEnded(); ) {
        k += run.step(k) ? 1 : 0;
        if (k == look && run.leader().isSane()) {
          look += look / 2;
          if (question.isSettled(
              run.leader(), large ? cap / (k - 1.0) : Double.POSITIVE_INFINITY)) {
            break;
          }
        }
      }
      return Optional.of(run.leader()).filter(last -> last.isSane() && !last.isProven());
    } catch (InputException e) {
      // It refuses some problems that the user's method takes.
      return Optional.empty();
    }
  }

  private static int cap(Model model, double budget, int fewest) {
    double cost = (double) model.cost();
    double entries = model.x().operator().rows();
    return (int) Math.max(fewest, Math.min(Stop.DEFAULT_CAP, budget / (cost + 10 * entries)));
  }

  private static Found judge(Instance instance, Driver driver, Outcome run, String method) {
    State state = requireNonNull(run.state());
    double kkt = run.measures().getOrDefault(Metric.KKT.name(), Double.NaN);
    double absolute = instance.dualityGap(state);
    double gap = absolute == 0 ? 0 : absolute / Math.abs(run.objective());
    boolean hasGap = !Double.isNaN(gap);
    String basis =
        "a separate %s run of %d iterations; KKT residual %s"
            .formatted(method, run.iterations(), Numbers.brief(kkt, 2));
    basis += hasGap ? ", relative duality gap " + Numbers.brief(gap, 2) : "";
    basis += state.isConvex() ? "" : "; the problem is not convex";
    // A run that has converged has passed the veto of the gap, even where the optimum is 0.
    boolean certified =
        state.isConvex()
            && (run.status() == Status.CONVERGED
                || (hasGap ? gap <= CERTIFYING_GAP : driver.passes(CERTIFYING_KKT)));
    basis += certified || run.status() == Status.CONVERGED ? "" : "; it did not converge";
    Reference.Kind kind = certified ? Reference.Kind.CERTIFIED : Reference.Kind.BEST_KNOWN;
    return new Found(new Reference(run.objective(), kind, basis), hasGap);
  }
}
