package org.splitbench.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.splitbench.base.Lazy;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;
import org.splitbench.model.DataScale;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/** How near a run is to a solution: its KKT residual, and the error in its objective. */
final class Accuracy {
  /** The gap, over the objective, may be this many tolerances. */
  private static final double SLACK = 5;

  /** No less is asked of the gap, which is a difference of rounded numbers. */
  private static final double LEAST_GAP = 1e-9;

  /** An objective that has fallen to this share of its first value counts as 0. */
  private static final double VANISHED = 1e-18;

  /** An optimum of 0 has no relative error, so its error is measured against this. */
  private static final double NOUGHT = 1e-6;

  /** An objective that is this many times its error is not 0. */
  private static final double RESOLVED = 100;

  /** The error of the worst entry may be this many times that allowed of the objective. */
  private static final double ENTRY_SLACK = 20;

  /** Terms that cancel may be this many times what the data asks for. */
  private static final double ROOM = 100;

  private final Instance instance;
  private final Workspace space;
  private final Lazy<Kkt> even;
  private final Lazy<Kkt> user;
  private final Lazy<Double> forced = new Lazy<>(this::forcedSize);
  private final Marching marching;
  private String veto = "";
  private double noise;
  private double estimatedGap;

  Accuracy(Instance instance, Workspace space) {
    this.instance = instance;
    this.space = space;
    marching = new Marching(space.user());
    even = new Lazy<>(() -> new Kkt(space.even(), space.isByEntries()));
    user = new Lazy<>(() -> new Kkt(space.user(), space.isByEntries()));
  }

  /** Call it after every step. */
  void after(int steps) {
    marching.after(steps, space);
  }

  /** Does the set-up now, before the clock starts. */
  void prepare() {
    kkt(Double.NEGATIVE_INFINITY);
    if (space.even() != space.user() && Double.isNaN(gap(1, Double.POSITIVE_INFINITY))) {
      user.get().sides().forEach(Stationarity::norm);
    }
  }

  /** The constraint's error over the size of its terms, in even units or in the user's. */
  double violation() {
    space.even();
    return Math.max(even.get().primal(), withUsersRows().primal());
  }

  /** One whose constraint is the user's. */
  private Kkt withUsersRows() {
    if (space.keepsRows()) {
      return even.get();
    }
    space.user();
    return user.get();
  }

  /** NaN without a multiplier, or if the constraint's error alone is above the limit. */
  double kkt(double limit) {
    if (!space.hasMultiplier()) {
      return Double.NaN;
    }
    double primal = violation();
    return primal <= limit ? Math.max(primal, even.get().dual(rounding())) : Double.NaN;
  }

  /** The proven gap over the objective, or NaN. */
  double dualityGap(double firstObjective) {
    return relative(firstObjective, size -> instance.dualityGap(space.user()));
  }

  /**
   * The problem's gap, proven or not, over the objective; a bound will do if it is below enough.
   */
  double gap(double firstObjective, double enough) {
    return relative(firstObjective, size -> instance.gap(space.user(), enough * size));
  }

  private double relative(double firstObjective, DoubleUnaryOperator gapForSize) {
    double size =
        Math.max(Math.abs(instance.objective(space.user())), VANISHED * Math.abs(firstObjective));
    double gap = Arena.scoped(() -> gapForSize.applyAsDouble(size));
    return gap == 0 ? 0 : gap / size;
  }

  /** Of the constraint's terms: what b or the domains ask for, and some room. */
  private double forcedSize() {
    State state = space.even();
    double size = state.rightSideNorm();
    for (Stationarity side : even.get().sides()) {
      Variable one = side.variable();
      double nearest =
          Arena.scoped(() -> Domain.project(one.block(), Vec.zeros(one.value().size())).norm());
      size = Math.max(size, side.normBound() * nearest);
    }
    return ROOM * size;
  }

  private double rounding() {
    return Roundoff.ofObjective(space.even(), space.objective(), forced.get());
  }

  /**
   * What the rule kkt compares with its tolerance: the KKT residual in even units, unless the error
   * in the objective or that of one entry in the user's units vetoes it.
   */
  double measure(double tol, double firstObjective) {
    double kkt = kkt(tol);
    veto = "";
    noise = 0;
    if (!(kkt <= tol)) {
      return kkt;
    }
    double allowed = Math.max(SLACK * tol, LEAST_GAP);
    double own = gap(firstObjective, allowed);
    boolean estimated = Double.isNaN(own);
    double excess = (estimated ? estimate(allowed) : own) / allowed;
    veto = estimated ? "the estimated error in the objective is large" : "the duality gap is large";
    if (excess <= 1) {
      excess = worstEntry(estimated, ENTRY_SLACK * allowed) / (ENTRY_SLACK * allowed);
      veto = "in the data's own units, an entry of the KKT conditions is far from met";
    }
    if (excess <= 1 && estimated && Arena.scoped(() -> marching.goesOn(space.user()))) {
      excess = 2;
      veto = "the multiplier is still growing where the constraint is not met";
    }
    noise = excess <= 1 && estimated ? harmfulNoise(Math.max(allowed, Roundoff.MOST)) : 0;
    space.refresh();
    veto = excess > 1 ? veto : "";
    return excess > 1 ? tol * excess : kkt;
  }

  /**
   * The {@link ObjectiveNoise} if it is above that share of an objective that is not 0; otherwise
   * 0.
   */
  private double harmfulNoise(double share) {
    double size = Math.abs(space.objective());
    double found = rounded(share * size);
    return found <= share * size || isNought(estimatedGap + found) ? 0 : found;
  }

  private double rounded(double enough) {
    return Arena.scoped(() -> new ObjectiveNoise(space.even(), even.get().sides()).size(enough));
  }

  /** Whether the objective is small, and cannot be told from 0 with that error. */
  private boolean isNought(double error) {
    return Math.abs(space.objective()) <= Math.min(NOUGHT * unit(), RESOLVED * error);
  }

  /** Why the latest {@link #measure}, though it has passed, shows no solution. */
  Optional<String> doubt() {
    return noise == 0
        ? Optional.empty()
        : Optional.of("rounding alone can move the objective here by " + Numbers.brief(noise, 2));
  }

  /** What vetoed the latest {@link #measure}. */
  Optional<String> veto() {
    return Optional.of(veto).filter(text -> !text.isEmpty());
  }

  /** The size that the data suggests for the objective, or 1 if that is less. */
  private double unit() {
    DataScale scale = even.get().sizes();
    double suggested = scale.primal() * scale.dual();
    return suggested > 0 ? Math.min(suggested, 1) : 1;
  }

  /** The estimated gap over the objective. It follows a call of {@link #kkt}. */
  double estimate(double enough) {
    double size = Math.max(Math.abs(space.objective()), NOUGHT * unit());
    double gap =
        Arena.scoped(
            () -> {
              double found = GapEstimate.of(space.even(), even.get().sides(), rounding());
              return found <= enough * size
                  ? Math.max(found, GapEstimate.ofMending(space.even(), enough * size))
                  : found;
            });
    estimatedGap = gap;
    if (Double.isNaN(gap)) {
      return Double.POSITIVE_INFINITY;
    }
    double own = Math.abs(space.objective());
    boolean matters = gap <= enough * size && gap > enough * own;
    return matters && !isNought(gap + rounded(0)) ? gap / own : gap / size;
  }

  /** A gap of the problem's own leaves only the constraint in doubt. */
  private double worstEntry(boolean withBlocks, double enough) {
    State state = space.user();
    Kkt own = withBlocks && space.even() != state ? user.get() : withUsersRows();
    if (withBlocks && own != even.get()) {
      own.sides().forEach(Stationarity::update);
    }
    return Arena.scoped(
        () -> {
          double worst = WorstEntry.ofConstraint(state, Kkt.FLOOR * own.sizes().primal(), enough);
          for (Stationarity side : withBlocks ? own.sides() : List.<Stationarity>of()) {
            worst =
                Math.max(worst, WorstEntry.of(side, state.multiplier(), own.floor(side), enough));
          }
          return worst;
        });
  }
}
