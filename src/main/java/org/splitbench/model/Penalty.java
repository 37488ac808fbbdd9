package org.splitbench.model;

import java.util.ArrayList;
import java.util.List;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;
import org.splitbench.base.Params;
import org.splitbench.linalg.Arena;

/** A run's penalty parameter. Read it in every step: it may adapt, or grow. */
@Api
public final class Penalty {
  /** A steered penalty stays within this factor of its start, unless the data itself spans more. */
  private static final double REACH = 1e6;

  /** The driver's rule may go this much further, since an offset in the data misleads the start. */
  private static final double FURTHER = 1e6;

  private final List<PenaltyChange> changes = new ArrayList<>();
  private final double typical;
  private final double least;
  private final double withoutOutliers;
  private final double highest;
  private double value;
  private int iteration;
  private boolean fixed;
  private boolean adaptive;
  private boolean steered;
  private boolean underWay;
  private String name = "";
  private double growth = Double.NaN;
  private double bound;
  private long readings;

  Penalty(Model model, double cap) {
    least = Arena.scoped(model::leastPenalty);
    typical = Math.max(model.typicalPenalty(Double.POSITIVE_INFINITY), least);
    withoutOutliers = Math.max(Arena.scoped(() -> model.typicalPenalty(cap)), least);
    highest = Math.max(withoutOutliers * REACH, model.stiffness());
    value = typical;
  }

  public double value() {
    readings++;
    return value;
  }

  /** The size that the model suggests. */
  @Internal
  public double typical() {
    return typical;
  }

  /** The same for the data with its outliers cut off, which is never less. */
  @Internal
  public double withoutOutliers() {
    return withoutOutliers;
  }

  /** Whether the method has set it for good. */
  @Internal
  public boolean isFixed() {
    return fixed;
  }

  /** Holds it at this value for the whole run. Call it before the first step. */
  public Penalty fix(double given) {
    fixed = true;
    value = given;
    adaptive = false;
    changes.clear();
    return this;
  }

  /** Lets the driver change it, from its typical value. */
  @Internal
  public Penalty adapt() {
    if (underWay) {
      return this;
    }
    value = typical;
    adaptive = true;
    changes.clear();
    changes.add(new PenaltyChange(0, value));
    return this;
  }

  /**
   * Takes the changes from the driver and leaves them to {@link #change}, from the present value.
   * Call it before the first step.
   */
  public Penalty steer() {
    steered = true;
    adaptive = true;
    if (!underWay) {
      changes.clear();
      changes.add(new PenaltyChange(0, value));
    }
    return this;
  }

  @Internal
  public boolean isSteered() {
    return steered;
  }

  /** Whether it may change during the run, by the driver or by the method. */
  public boolean isAdaptive() {
    return adaptive || !changes.isEmpty();
  }

  /** Asks for growth, before the method starts, which then gets the penalty as a given one. */
  @Internal
  public void growBy(double factor) {
    growth = factor;
  }

  @Internal
  public void growUpTo(double most) {
    bound = most;
  }

  @Internal
  public boolean grows() {
    return growth >= 1;
  }

  @Internal
  public boolean isStillGrowing() {
    return growth > 1 && value < bound;
  }

  /** How often its value has been asked for. */
  @Internal
  public long readings() {
    return readings;
  }

  /** Of its parameter; empty if the method has named none. */
  @Internal
  public String name() {
    return name;
  }

  /**
   * Moves a penalty that the method steers, and records that. It stays within a factor of about 1e6
   * of the model's typical penalty, and high enough for convex subproblems.
   */
  public void change(double proposed) {
    if (!steered) {
      throw new IllegalStateException("call steer() in start() before changing the penalty");
    }
    adaptTo(proposed);
  }

  /** Changes are recorded under the number of the latest iteration to begin. */
  @Internal
  public void beginIteration() {
    if (iteration > 0 && isStillGrowing()) {
      // The first value and the latest tell all the others.
      PenaltyChange first = changes.isEmpty() ? new PenaltyChange(0, value) : changes.get(0);
      value = Math.min(value * growth, bound);
      changes.clear();
      changes.add(first);
      changes.add(new PenaltyChange(iteration, value));
    }
    iteration++;
  }

  @Internal
  public void adaptTo(double proposed) {
    double room = steered ? 1 : FURTHER;
    double lowest = Math.max(least, typical / REACH / room);
    double next = Math.min(Math.max(proposed, lowest), highest * room);
    if (next != value) {
      value = next;
      changes.add(new PenaltyChange(iteration, next));
    }
  }

  /** A method that starts again keeps its value and its history. */
  Penalty underWay() {
    underWay = true;
    return this;
  }

  Penalty named(String parameter) {
    name = parameter;
    return this;
  }

  /** Records an adapted value under its name, unless the method has recorded its own. */
  @Internal
  public void recordIn(Params params) {
    if (!name.isEmpty() && !params.resolved().containsKey(name)) {
      params.record(name, value);
    }
  }

  /** Empty for a fixed penalty. */
  @Internal
  public List<PenaltyChange> changes() {
    return List.copyOf(changes);
  }
}
