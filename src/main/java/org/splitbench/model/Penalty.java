package org.splitbench.model;

import java.util.ArrayList;
import java.util.List;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;

/** A run's penalty parameter. Read it in every step: one that the user left unset adapts. */
@Api
public final class Penalty {
  private final List<Change> changes = new ArrayList<>();
  private final double typical;
  private double least;
  private double value;
  private boolean adaptive;

  /** The value taken after an iteration; iteration 0 is the start. */
  @Internal
  public record Change(int iteration, double penalty) {}

  Penalty(Model model) {
    least = model.leastPenalty();
    typical = Math.max(model.typicalPenalty(), least);
    value = typical;
  }

  public double value() {
    return value;
  }

  /** The size that the model suggests. */
  @Internal
  public double typical() {
    return typical;
  }

  @Internal
  public Penalty fix(double given) {
    value = given;
    adaptive = false;
    changes.clear();
    return this;
  }

  /** Lets the driver change it, from this start and not below the model's or this floor. */
  @Internal
  public Penalty adaptFrom(double start, double floor) {
    value = start;
    least = Math.min(start, Math.max(least, floor));
    adaptive = true;
    changes.clear();
    changes.add(new Change(0, start));
    return this;
  }

  @Internal
  public boolean isAdaptive() {
    return adaptive;
  }

  @Internal
  public void change(int iteration, double proposed) {
    double next = Math.max(proposed, least);
    if (next != value) {
      value = next;
      changes.add(new Change(iteration, next));
    }
  }

  /** Empty for a fixed penalty. */
  @Internal
  public List<Change> changes() {
    return List.copyOf(changes);
  }
}
