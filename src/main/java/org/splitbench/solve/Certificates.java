package org.splitbench.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.splitbench.base.PlatformException;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.State;

/**
 * Looks for proof that a problem has no solution. Where it has none, the iterates drift, and their
 * differences tend to a certificate (Banjac, Goulart, Stellato and Boyd 2019). The drift only
 * proposes one, which is then checked against the problem, so no method's theory is relied on.
 */
final class Certificates {
  /**
   * A sum counts as 0 within this share of its own products. So a certificate is exact for data
   * that differs by no more in any entry, and no choice of units gives a false one.
   */
  static final double EXACT = 1e-11;

  /** Beyond this share of the norms, a drift is not worth mending. */
  static final double ROUGH = 0.03;

  /** A drift's entries that should be 0 are only small. Those below each share are tried as 0. */
  static final List<Double> CUTS = List.of(1e-9, 1e-3);

  /** Mending a drift may change which of its entries matter, so it is done this often. */
  static final int ROUNDS = 3;

  private static final int FIRST_LOOK = 8;
  private static final double GROWTH = 1.25;

  /** A drift keeps at least this share of its speed from one look to the next. */
  private static final double STEADY = 0.9;

  /** A try costs as much as some twenty steps, so a drift must have lasted for this many looks. */
  private static final int LOOKS = 3;

  private final Instance instance;
  private final Workspace space;
  private final List<Vec> before;
  private final boolean convex;
  private int due = FIRST_LOOK;
  private int lookedAt;
  private long triedAt;
  private int stuck;
  private int falling;
  private boolean hasRay;
  private double error = Double.POSITIVE_INFINITY;
  private double objective = Double.NaN;
  private double fall = Double.POSITIVE_INFINITY;

  Certificates(Instance instance, Workspace space) {
    this.instance = instance;
    this.space = space;
    before = space.user().vectors().stream().map(Vec::copy).toList();
    convex = space.user().isConvex();
  }

  /** INFEASIBLE or UNBOUNDED, if this is an iteration to look at and it shows that. */
  Optional<Status> after(int steps, double now) {
    if (steps < due) {
      return Optional.empty();
    }
    double residual = space.residualNorm();
    double fallen = (objective - now) / (steps - lookedAt);
    // A step that has no minimum may stay where it is.
    boolean still =
        Math.abs(objective - now) <= EXACT * Math.abs(now)
            && residual <= EXACT * space.user().rightSideNorm();
    stuck = residual > STEADY * error ? stuck + 1 : 0;
    // Where the objective is not convex, a run that falls for a while may yet come to rest.
    falling = convex && (still || (fallen > 0 && fallen > STEADY * fall)) ? falling + 1 : 0;
    Optional<Status> found = Optional.empty();
    if (Math.max(stuck, falling) >= LOOKS && steps >= 2 * triedAt) {
      found = look(stuck >= LOOKS, falling >= LOOKS);
      triedAt = steps;
      space.refresh();
    }
    List<Vec> vectors = space.user().vectors();
    for (int k = 0; k < vectors.size(); k++) {
      before.get(k).set(vectors.get(k));
    }
    due = (int) Math.min(Integer.MAX_VALUE, steps * GROWTH);
    lookedAt = steps;
    error = residual;
    objective = now;
    fall = fallen;
    return found;
  }

  /** The same at once, however the run has moved. */
  Optional<Status> now() {
    Optional<Status> found = look(true, true);
    space.refresh();
    return found;
  }

  private Optional<Status> look(boolean forSeparation, boolean forRay) {
    if (!space.hasMultiplier()) {
      return Optional.empty();
    }
    return unlessTermFails(
        () -> {
          State state = space.user();
          List<Vec> drift = state.vectors().stream().map(Vec::copy).toList();
          for (int k = 0; k < drift.size(); k++) {
            drift.get(k).add(-1, before.get(k));
          }
          int last = drift.size() - 1;
          int effort = 20 + lookedAt / 50;
          if (forSeparation && new Separation(state, effort).isShownBy(drift.get(last))) {
            return Optional.of(Status.INFEASIBLE);
          }
          hasRay = hasRay || (forRay && new Ray(state, effort).isShownBy(drift.subList(0, last)));
          return hasRay ? Feasibility.decide(instance, 100 + lookedAt) : Optional.empty();
        });
  }

  /** The tries go far beyond any iterate, where a user's term need not work. */
  private static Optional<Status> unlessTermFails(Supplier<Optional<Status>> search) {
    try {
      return Arena.scoped(search);
    } catch (PlatformException e) {
      throw e;
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  /** Whether it is unbounded along the simplest of rays, so that no run need show it. */
  static boolean fallsAlongOnes(Instance instance) {
    State start = State.of(instance.model());
    List<Vec> ones = start.blocks().stream().map(one -> one.value().copy().fill(i -> 1)).toList();
    return unlessTermFails(
            () ->
                new Ray(start, 0).isShownBy(ones)
                    ? Feasibility.decide(instance, 100)
                    : Optional.empty())
        .isPresent();
  }

  /** A copy without the entries up to that size. */
  static Vec cut(Vec v, double least) {
    return Vec.zeros(v.size()).fill(i -> Math.abs(v.get(i)) > least ? v.get(i) : 0);
  }
}
