package org.splitbench.model;

import java.util.ArrayList;
import java.util.List;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;
import org.splitbench.base.Params;

/** A run's penalty parameter. Read it in every step: one that the user left unset adapts. */
@Api
public final class Penalty {
  private final List<Change> changes = new ArrayList<>();
  private final double typical;
  private final double least;
  private double value;
  private boolean adaptive;
  private String name = "";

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

  /** Lets the driver change it, from its typical value. */
  @Internal
  public Penalty adapt() {
    value = typical;
    adaptive = true;
    changes.clear();
    changes.add(new Change(0, value));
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
  public List<Change> changes() {
    return List.copyOf(changes);
  }
}
