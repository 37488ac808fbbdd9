package org.splitbench.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.method.ForeignIteration;

/**
 * The attempts at one run, in the order of {@link Aids#inOrder}. The leader's iterate is the run's.
 * If the method refuses its units, the first attempt in plainer ones leads. If it goes badly, those
 * after it in the same units are tried beside it, and one that is ahead takes over. A run that
 * never falls back keeps every iterate.
 */
final class Attempts {
  /** Progress is looked at after this many iterations, and then whenever they have doubled. */
  private static final int FIRST_LOOK = 128;

  /** Before this, a plateau is common, and only a setback starts a trial. */
  private static final int PATIENCE = 2048;

  private static final double SETBACK = 4;

  /** A trial gets one step for this many of the run's, so that a false alarm costs little. */
  private static final int SHARE = 4;

  /** Where no tolerance says how near is near enough. */
  private static final double SOLVED = 1e-9;

  private final Request request;
  private final Stop stop;
  private final List<Aids> order;
  private final List<Entrant> entrants = new ArrayList<>();
  private final List<Refusal> refusals = new ArrayList<>();
  private Entrant leader;
  private long due = FIRST_LOOK;
  private double best = Double.POSITIVE_INFINITY;
  private String note = "";
  private int fellBackAt;

  /** An attempt that is started only if it is needed. */
  private final class Entrant {
    final Aids aids;
    @Nullable Attempt attempt;
    boolean lost;

    Entrant(Aids aids, @Nullable Attempt attempt) {
      this.aids = aids;
      this.attempt = attempt;
    }

    Attempt attempt() {
      if (attempt == null) {
        attempt = new Attempt(request, new Workspace(request, new Views(request), aids));
      }
      return attempt;
    }
  }

  Attempts(Request request) {
    this.request = request;
    stop = request.stop();
    order = Aids.inOrder(request);
    leader = open();
  }

  /** Starts the first attempt that the method accepts, and lines up the plainer ones. */
  private Entrant open() {
    Views views = new Views(request);
    Workspace space = null;
    while (space == null) {
      space = start(views, order.get(0));
    }
    Attempt first = new Attempt(request, space);
    entrants.clear();
    entrants.add(new Entrant(space.aids(), first));
    order.stream()
        .filter(aids -> aids.isPlainerThan(first))
        .forEach(aids -> entrants.add(new Entrant(aids, null)));
    return entrants.get(0);
  }

  /** Null if those units are struck from the list. */
  private @Nullable Workspace start(Views views, Aids aids) {
    Units units = views.in(aids.units()).kind();
    try {
      Workspace space = new Workspace(request, views, aids);
      if (!units.isEvenerThan(space.unitsKept())) {
        return space;
      }
      order.removeIf(other -> other.units().isEvenerThan(space.unitsKept()));
    } catch (RuntimeException e) {
      strike(units, e);
    }
    return null;
  }

  private void strike(Units units, RuntimeException cause) {
    if (units == Units.USERS) {
      throw cause;
    }
    refusals.add(Refusal.of(cause));
    order.removeIf(aids -> !units.isEvenerThan(aids.units()));
  }

  Attempt leader() {
    return leader.attempt();
  }

  /** Makes the run's iteration of that number. False if a new leader has yet to make the first. */
  boolean step(int iteration) {
    try {
      leader().step();
    } catch (RuntimeException e) {
      // An extrapolated point may lie outside the domain of a user's function.
      if (!leader().isAccelerated() || !replaceLost(iteration, "had failed")) {
        if (iteration > 1) {
          throw e;
        }
        strike(leader().space().units(), e);
        Optional.ofNullable(leader().space().foreign()).ifPresent(ForeignIteration::close);
        leader = open();
        return false;
      }
    }
    if (entrants.size() > 1) {
      watch(iteration);
    }
    return true;
  }

  private void watch(int iteration) {
    Attempt now = leader();
    if (!now.isSane()) {
      if (now.isAccelerated() || (now.isAdapting() && !now.isUnbounded())) {
        replaceLost(iteration, "had diverged");
      }
    } else if (now.meetsRule()) {
      if (now.isAccelerated() && now.evidenceOfStall().isPresent()) {
        replaceLost(iteration, "had stalled");
      }
    } else if (iteration == stop.maxIterations() && stop.rule() != Stop.Rule.NONE) {
      lastChance(iteration);
    } else if (iteration >= due) {
      look(iteration);
    }
  }

  private void look(int iteration) {
    due *= 2;
    double distance = leader().distance();
    double expected = iteration >= PATIENCE ? 0.5 : leader().isAccelerated() ? 1 : SETBACK;
    double enough = stop.rule() == Stop.Rule.KKT ? stop.tol() : SOLVED;
    if (distance > Math.max(expected * best, enough)) {
      challenge(iteration, iteration / SHARE, distance / 2, "had stopped making progress");
    }
    best = Math.min(best, distance);
  }

  /**
   * Acceleration is the user's bet, and falling back is ours. The others then get the whole cap.
   */
  private void lastChance(int iteration) {
    boolean bet = !note.isEmpty() || leader().isAccelerated();
    if (!(stop.rule() == Stop.Rule.KKT && leader().error(stop.tol()) <= stop.tol())) {
      challenge(iteration, bet ? iteration : iteration / SHARE, 0, "had not converged");
    }
  }

  /** The first other attempt to meet the rule, or to come this near, takes over. */
  private void challenge(int iteration, int steps, double near, String reason) {
    for (Entrant other : entrants) {
      // After a hand-over the leader has had fewer steps than the run, so it is tried too.
      if ((other != leader || (near == 0 && !note.isEmpty()))
          && steps > 0
          && survives(other, steps)) {
        Attempt trial = other.attempt();
        if (trial.meetsRule() ? trial.evidenceOfStall().isEmpty() : trial.distance() < near) {
          handOver(other, iteration, reason);
          return;
        }
      }
    }
  }

  /** False if the others blow up too: then the fault is the method's, and is reported as it is. */
  private boolean replaceLost(int iteration, String reason) {
    leader.lost = true;
    int steps = (int) Math.min(stop.maxIterations(), (long) SHARE * iteration);
    for (Entrant other : entrants) {
      if (survives(other, steps)) {
        if (other.attempt().steps() > iteration) {
          // The run's count may never be below that of the attempt that it reports.
          other.attempt = null;
          other.attempt().step();
        }
        handOver(other, iteration, reason);
        return true;
      }
    }
    return false;
  }

  private boolean survives(Entrant entrant, int steps) {
    if (entrant.lost) {
      return false;
    }
    Attempt trial = entrant.attempt();
    try {
      while (trial.steps() < steps && trial.isSane() && !trial.meetsRule()) {
        trial.step();
      }
      entrant.lost = !trial.isSane();
    } catch (RuntimeException e) {
      // A trial that nobody asked for must not end the run.
      entrant.lost = true;
    }
    return !entrant.lost;
  }

  private void handOver(Entrant other, int iteration, String reason) {
    leader = other;
    best = Double.POSITIVE_INFINITY;
    boolean back = other == entrants.get(0);
    fellBackAt = back ? 0 : iteration;
    note =
        back
            ? "the run fell back to plainer steps for a while, and came back at iteration "
                + iteration
            : "fell back to the plain run: at iteration %d the run %s, so it went on from step %d of the same method %s"
                .formatted(
                    iteration,
                    reason,
                    other.attempt().steps(),
                    other.aids.lacking(entrants.get(0).attempt()));
  }

  /** The faults that were met on the way, and the latest change of leader. */
  List<String> notes() {
    return Stream.concat(
            refusals.stream().filter(Refusal.Fault.class::isInstance).map(Refusal::describe),
            Stream.of(note).filter(text -> !text.isEmpty()))
        .toList();
  }

  /** Why the method does not work in the most even units, if it does not. */
  String whyForgone() {
    if (!refusals.isEmpty()) {
      return refusals.get(refusals.size() - 1).describe();
    }
    return leader.aids.units() == Units.USERS
        ? "the data is badly scaled, and this run keeps its units"
        : "this method takes no exact step on the misfit";
  }

  /** The iteration at which a plainer attempt last took over, or NaN. */
  double fellBackAt() {
    return fellBackAt == 0 ? Double.NaN : fellBackAt;
  }
}
