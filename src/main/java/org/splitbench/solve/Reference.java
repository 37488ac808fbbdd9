package org.splitbench.solve;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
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
 * The optimum that Obj_err is measured from. It comes from a run of its own, and says how far it
 * can be trusted.
 */
public record Reference(double value, Kind kind, String basis) {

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
  private static final int BRIEF_ITERATIONS = 10_000;

  /** How it is known. */
  public enum Kind {
    CERTIFIED,
    BEST_KNOWN,
    GIVEN
  }

  public static Reference given(double value) {
    return new Reference(value, Kind.GIVEN, "given by the user");
  }

  /** Empty if that run diverges, as it does where the problem is unbounded below. */
  public static Optional<Reference> compute(Instance instance) {
    return Arena.scoped(
        () -> {
          Model model = instance.model();
          if (model.hasConcaveQuadratic()) {
            return Optional.empty();
          }
          Optional<Found> quick = byCoordinates(instance, State.of(model));
          if (quick.isPresent() && quick.get().hasGap) {
            return Optional.of(quick.get().reference);
          }
          Stop stop = Stop.kkt(AIM, cap(model, BUDGET, FEWEST_ITERATIONS));
          try (Outcome run = new Driver(instance, new Bprsm(), PARAMS, stop).run()) {
            Optional<Reference> own =
                run.status() == Status.DIVERGED
                    ? Optional.empty()
                    : Optional.of(
                        judge(run, "bprsm", instance.dualityGap(requireNonNull(run.state()))));
            return own.filter(found -> found.kind == Kind.CERTIFIED)
                .or(() -> quick.map(Found::reference))
                .or(() -> own);
          }
        });
  }

  private record Found(Reference reference, boolean hasGap) {}

  /** Empty unless coordinate descent suits the problem, and converges soon. */
  private static Optional<Found> byCoordinates(Instance instance, State start) {
    if (!start.isConvex() || !CoordinateSteps.suits(start)) {
      return Optional.empty();
    }
    Method method = new CoordinateDescent();
    try (Outcome run =
        new Driver(instance, method, Map.of(), Stop.kkt(AIM, COORDINATE_ITERATIONS)).run()) {
      if (run.status() != Status.CONVERGED) {
        return Optional.empty();
      }
      double gap = instance.dualityGap(requireNonNull(run.state()));
      return Optional.of(new Found(judge(run, method.name(), gap), !Double.isNaN(gap)));
    }
  }

  /** For the rule obj_err. */
  public static Reference required(@Nullable Reference found) {
    if (found == null) {
      throw new InputException(
          "the rule obj_err needs an optimum, but none was found: the objective seems unbounded"
              + " below");
    }
    return found;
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

  /**
   * Goes on from a point, for as many steps as led to it, or more on a small problem. Empty if that
   * diverges. It lives in the caller's arena.
   */
  static Optional<Attempt> onward(Instance instance, State point, int steps, boolean descending) {
    // Where a problem is not convex, a splitting may wander.
    Method method = descending ? new Pdcae() : new Bprsm();
    Map<String, String> params = descending ? Map.of() : PARAMS;
    int cap = Math.min(cap(point.model(), BRIEF_BUDGET, steps), Math.max(steps, BRIEF_ITERATIONS));
    Stop stop = Stop.kkt(Stop.DEFAULT_TOL, cap);
    Consumer<State> from = start -> start.set(point.vectors());
    try {
      var run =
          new Attempts(new Request(instance, method, params, stop, Equilibrate.AUTO, from, null));
      for (int k = 1; k <= cap && run.leader().isSane() && !run.leader().meetsRule(); ) {
        k += run.step(k) ? 1 : 0;
      }
      return Optional.of(run.leader()).filter(last -> last.isSane() && !last.isUnbounded());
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

  private static Reference judge(Outcome run, String method, double absolute) {
    double kkt = run.measures().getOrDefault(Metric.KKT.name(), Double.NaN);
    State state = requireNonNull(run.state());

    double gap = absolute == 0 ? 0 : absolute / Math.abs(run.objective());
    String basis =
        "a separate %s run of %d iterations; KKT residual %s"
            .formatted(method, run.iterations(), Numbers.brief(kkt, 2));
    basis += Double.isNaN(gap) ? "" : ", relative duality gap " + Numbers.brief(gap, 2);
    if (!state.isConvex()) {
      return new Reference(run.objective(), Kind.BEST_KNOWN, basis + "; the problem is not convex");
    }
    // A run that has converged has passed the veto of the gap, even where the optimum is 0.
    boolean certified =
        run.status() == Status.CONVERGED
            || (Double.isNaN(gap) ? kkt <= CERTIFYING_KKT : gap <= CERTIFYING_GAP);
    return new Reference(run.objective(), certified ? Kind.CERTIFIED : Kind.BEST_KNOWN, basis);
  }

  public String describe() {
    return Numbers.brief(value, 12) + ", " + Names.of(kind).replace('_', ' ') + " (" + basis + ")";
  }
}
