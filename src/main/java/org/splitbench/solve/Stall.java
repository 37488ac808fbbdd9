package org.splitbench.solve;

import java.util.Optional;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Arena;
import org.splitbench.model.Instance;
import org.splitbench.model.State;

/**
 * Tests a point at which a paper's rule has stopped. A small gap or KKT residual clears it. A large
 * one proves nothing, since either can be loose, so the reference method goes on from the point to
 * see what was left to gain.
 */
record Stall(Instance instance, State point, Accuracy accuracy, double firstObjective, int steps) {
  /** A point is plainly no solution if its objective or its constraint is off by this share. */
  static final double PLAINLY = 0.1;

  /** Or by this share of the objective, if the KKT residual is large too. */
  private static final double NOTABLY = 0.01;

  private static final double SMALL_KKT = 1e-3;
  private static final double LARGE = 0.5;

  /** Where the optimum is 0, a share of the objective at the start stands in for its size. */
  private static final double FLOOR = 1e-5;

  /** What shows that the point is no solution; empty if nothing does. */
  Optional<String> evidence() {
    double violation = accuracy.violation();
    double kkt = accuracy.kkt(Double.POSITIVE_INFINITY);
    if (isCleared(kkt, violation)) {
      return Optional.empty();
    }
    String residual =
        Double.isNaN(kkt)
            ? "nothing shows the point to be a solution"
            : "the KKT residual is " + Numbers.brief(kkt, 2);
    Base base = new Base(instance.objective(point), kkt, violation, floor());
    // A descent is always feasible, so it shows a plainly better point soonest.
    Optional<Further> descent = point.isConvex() ? Optional.empty() : goOn(true, base);
    Further further = descent.filter(Further::refutes).or(() -> goOn(false, base)).orElse(null);
    if (further != null && further.refutes) {
      return Optional.of(
          "%s, and a further run from here reaches the objective %s"
              .formatted(residual, Numbers.brief(further.objective, 6)));
    } else if (violation > PLAINLY) {
      return Optional.of(
          "the constraint is off by " + Numbers.brief(violation, 2) + " of its terms");
    } else if (further != null && further.kkt <= SMALL_KKT) {
      return Optional.empty();
    }
    double proven = accuracy.dualityGap(firstObjective);
    return proven > LARGE
        ? Optional.of(
            residual + ", and the duality gap " + Numbers.brief(proven, 2) + " of the objective")
        : Optional.of(residual).filter(text -> kkt > LARGE);
  }

  private boolean isCleared(double kkt, double violation) {
    double enough = kkt > LARGE ? NOTABLY : PLAINLY;
    double gap = accuracy.gap(firstObjective, enough);
    boolean near =
        Double.isNaN(gap)
            ? kkt <= SMALL_KKT && accuracy.estimate(PLAINLY) <= PLAINLY
            : gap <= enough;
    return near && (violation <= NOTABLY || accuracy.dualityGap(firstObjective) <= PLAINLY);
  }

  /** Where the reference method got to, and whether that shows the point to be no solution. */
  private record Further(double objective, double kkt, boolean refutes) {}

  /** The figures of the point that is tested. */
  private record Base(double objective, double kkt, double violation, double floor) {
    /** How much lower that objective is, in units of the least change that counts. */
    double gain(double reached) {
      double share = kkt > LARGE ? NOTABLY : PLAINLY;
      return (objective - reached) / (share * Math.max(Math.abs(reached), floor));
    }

    /** An objective below the optimum may be bought with a broken constraint. */
    boolean isBeatenBy(Attempt run) {
      return gain(run.objective()) > 1
          && run.accuracy().violation() <= Math.max(SMALL_KKT, Math.min(violation, NOTABLY));
    }
  }

  private Optional<Further> goOn(boolean descending, Base base) {
    // With momentum, a descent gains about as the square of its steps at best.
    ReferenceRun.Question question =
        (run, longer) ->
            base.isBeatenBy(run)
                || (descending && Math.abs(base.gain(run.objective())) * longer * longer < 1);
    return Arena.scoped(
        () ->
            ReferenceRun.onward(instance, point, steps, descending, question)
                .map(run -> reached(run, base)));
  }

  private double floor() {
    return Arena.scoped(
        () -> {
          State start = State.of(instance.model());
          instance.start(start);
          // The start may lie outside the domain.
          double first = Math.abs(instance.objective(start));
          return Double.isFinite(first) ? FLOOR * first : 0;
        });
  }

  private Further reached(Attempt run, Base base) {
    double kkt = run.accuracy().kkt(Double.POSITIVE_INFINITY);
    boolean farNearer = kkt <= Math.min(NOTABLY, PLAINLY * base.kkt);
    boolean optimal = (run.meetsRule() || farNearer) && point.isConvex();
    return new Further(
        run.objective(), kkt, base.isBeatenBy(run) || (optimal && base.gain(run.objective()) < -1));
  }
}
