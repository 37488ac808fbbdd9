package org.splitbench.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.method.ForeignIteration;

/**
 * The attempts at one run, in the order of {@link Aids#inOrder}. The leader's iterate is the run's.
 * If the method refuses its units, the first attempt in plainer ones leads. If it goes badly, those
 * after it in the same units are tried beside it, and one that finds the answer takes over. A run
 * that never falls back keeps every iterate.
 */
final class Attempts {
  /** Progress is looked at after this many iterations, and then whenever they have doubled. */
  private static final int FIRST_LOOK = 128;

  /** Before this, a plateau is common, and only a setback starts a trial. */
  private static final int PATIENCE = 2048;

  private static final double SETBACK = 4;

  /** A trial gets one step for this many of the run's, so that a false alarm costs little. */
  private static final int SHARE = 4;

  private final Request request;
  private final Stop stop;
  private final List<Aids> order;
  private final List<Entrant> entrants = new ArrayList<>();
  private final List<Refusal> refusals = new ArrayList<>();

  /** Of the attempts that have been started. */
  private final List<Workspace> started = new ArrayList<>();

  private Entrant leader;
  private long due = FIRST_LOOK;
  private double best = Double.POSITIVE_INFINITY;
  private String note = "";
  private int fellBackAt;
  private double earlierEpochs;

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
        attempt = enlisted(new Workspace(request, new Views(request), aids));
      }
      return attempt;
    }
  }

  Attempts(Request request) {
    this.request = request;
    stop = request.stop();
    order = Aids.inOrder(Units.allowed(request.method(), request.given(), request.when()));
    leader = open();
  }

  /** Starts the first attempt that the method accepts, and lines up the plainer ones. */
  private Entrant open() {
    close();
    started.clear();
    Views views = new Views(request);
    Workspace space = null;
    while (space == null) {
      space = start(views, order.get(0));
    }
    Attempt first = enlisted(space);
    entrants.clear();
    entrants.add(new Entrant(space.aids(), first));
    order.stream()
        .filter(aids -> aids.isPlainerThan(first))
        .forEach(aids -> entrants.add(new Entrant(aids, null)));
    return entrants.get(0);
  }

  private Attempt enlisted(Workspace space) {
    started.add(space);
    return new Attempt(request, space);
  }

  /** The time of a script's own work, in the trials too. */
  double foreignSeconds() {
    return started.stream().mapToDouble(Workspace::foreignSeconds).sum();
  }

  /**
   * NaN if none are counted. Like the iterations, they leave out a trial that has not taken over.
   */
  double epochs() {
    return earlierEpochs + leader().space().epochs();
  }

  /** Gives up the processes of a script's attempts. */
  void close() {
    started.stream()
        .flatMap(space -> Stream.ofNullable(space.foreign()))
        .forEach(ForeignIteration::close);
  }

  /** The attempts of a script share the run's time limit. */
  private void advance(Attempt attempt) {
    ForeignIteration own = attempt.space().foreign();
    if (own != null) {
      own.limit(stop.seconds() - (foreignSeconds() - own.seconds()));
    }
    attempt.step();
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
      advance(leader());
    } catch (RuntimeException e) {
      // An extrapolated point may lie outside the domain of a user's function.
      if (!leader().isAccelerated() || !replaceLost(iteration, "had failed")) {
        if (iteration > 1) {
          throw e;
        }
        strike(leader().space().units(), e);
        leader = open();
        return false;
      }
    }
    if (iteration == 1 && earnsEvenUnits()) {
      order.addAll(
          0, Aids.inOrder(Units.WHITENED).stream().filter(a -> a.units() != Units.USERS).toList());
      leader = open();
      return false;
    }
    if (entrants.size() > 1 && (stop.rule() != Stop.Rule.NONE || !leader().isSane())) {
      watch(iteration);
    }
    return true;
  }

  /**
   * A script shows only in its first step that it leaves its penalty to us. Then it starts again in
   * the units that its rivals get, unless it has refused those.
   */
  private boolean earnsEvenUnits() {
    Workspace space = leader().space();
    return space.foreign() != null
        && leader().isAdapting()
        && request.when() == Equilibrate.AUTO
        && refusals.isEmpty()
        && space.aids().units() == Units.USERS
        && (!space.forgone().isEmpty() || space.mayWeighRows());
  }

  private void watch(int iteration) {
    Attempt now = leader();
    if (now.isProven() || (leader == entrants.get(0) && !isAided(now))) {
      return;
    } else if (!now.isSane()) {
      if (isAided(now)) {
        replaceLost(iteration, "had diverged");
      }
    } else if (now.meetsRule()) {
      if (now.isAccelerated() && now.evidenceOfStall().isPresent()) {
        replaceLost(iteration, "had stalled");
      }
    } else if (iteration == stop.maxIterations()) {
      if (!now.meetsRuleAtLast()) {
        challenge(iteration, now.isAccelerated(), "had not converged");
        if (leader() == now) {
          tryExactSteps(iteration);
        }
      }
    } else if (iteration >= due) {
      due *= 2;
      double distance = now.distance();
      if (distance > best * (iteration >= PATIENCE ? 0.5 : now.isAccelerated() ? 1 : SETBACK)) {
        challenge(iteration, false, "had stopped making progress");
      }
      best = Math.min(best, distance);
    }
  }

  private void tryExactSteps(int iteration) {
    ExactTrial.after(leader(), request)
        .ifPresent(
            trial -> {
              handOver(new Entrant(leader.aids, trial), iteration);
              note =
                  "fell back to exact steps: linearised ones had not converged at the cap, so the result is that of %d steps of the same method with inner solvers"
                      .formatted(trial.steps());
            });
  }

  private static boolean isAided(Attempt attempt) {
    return attempt.isAccelerated() || attempt.isAdapting();
  }

  /**
   * A plainer attempt takes over only with an answer, so a run never gives up a better point. It
   * gets a share of the run's steps, and all of them if it is then ahead.
   */
  private void challenge(int iteration, boolean whole, String reason) {
    double distance = leader().distance();
    for (Entrant other : entrants) {
      if (other != leader && survives(other, iteration / SHARE)) {
        Attempt trial = other.attempt();
        boolean fit = !(whole || trial.distance() < distance) || survives(other, iteration);
        if (fit && (trial.isProven() || hasArrived(trial, distance))) {
          handOver(other, iteration, reason);
          return;
        }
      }
    }
  }

  /** A paper's rule can be met further from a solution than the leader is. */
  private boolean hasArrived(Attempt trial, double distance) {
    return trial.meetsRule()
        && trial.evidenceOfStall().isEmpty()
        && (!stop.isOfAPaper() || leader().isAccelerated() || trial.distance() <= distance);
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
          advance(other.attempt());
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
      while (trial.steps() < steps && !trial.hasEnded()) {
        advance(trial);
      }
      entrant.lost = !trial.isSane() && !trial.isProven();
    } catch (RuntimeException e) {
      // A trial that nobody asked for must not end the run.
      entrant.lost = true;
    }
    return !entrant.lost;
  }

  private void handOver(Entrant other, int iteration) {
    earlierEpochs = Math.max(0, epochs() - other.attempt().space().epochs());
    leader = other;
    best = Double.POSITIVE_INFINITY;
    fellBackAt = iteration;
  }

  private void handOver(Entrant other, int iteration, String reason) {
    handOver(other, iteration);
    note =
        "fell back to the plain run: at iteration %d the run %s, so it went on from step %d of the same method %s"
            .formatted(
                iteration,
                reason,
                other.attempt().steps(),
                other.aids.lacking(entrants.get(0).attempt()));
  }

  /** The faults that were met on the way, the latest change of leader, and a script's own. */
  List<String> notes() {
    return Stream.of(
            refusals.stream().filter(Refusal.Fault.class::isInstance).map(Refusal::describe),
            Stream.of(note).filter(text -> !text.isEmpty()),
            Stream.ofNullable(leader().space().foreign()).flatMap(own -> own.notes().stream()))
        .flatMap(notes -> notes)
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
