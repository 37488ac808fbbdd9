package org.splitbench.experiment.foreign;

import org.splitbench.base.ForeignException;
import org.splitbench.experiment.foreign.ScriptTerm.Function;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Prox;

/** A script's term that has a proximal map, with its weight. */
final class ScriptProx implements Prox {
  /** With so short a step, the caller only asks for the nearest point of the domain. */
  private static final double VANISHING = 1e-50;

  private static final double SHORTEST = 1e-100;

  /** The seconds that an answer to that may take, since a search may never end with such a step. */
  private static final double BRIEF = 20;

  private final Use use;
  private final double weight;
  private final boolean convex;
  private boolean projects = true;
  private boolean mayBeIndicator = true;

  ScriptProx(Use use, double weight, boolean convex) {
    this.use = use;
    this.weight = weight;
    this.convex = convex;
  }

  /**
   * The driver counts an indicator as 0, but the user's may be infinite outside its set, and by
   * rounding even at its own projection. A term that has had other values is no indicator.
   */
  @Override
  public double value(Vec v) {
    double own = use.number(Function.VALUE, v);
    if (own == Double.POSITIVE_INFINITY) {
      own = Arena.scoped(() -> use.number(Function.VALUE, project(v.copy())));
    }
    if (own == Double.POSITIVE_INFINITY) {
      return mayBeIndicator && projects ? 0 : own;
    }
    mayBeIndicator &= own == 0 || Double.isNaN(own);
    return weight * own;
  }

  @Override
  public void apply(Vec v, double step) {
    if (weight * step < VANISHING) {
      project(v);
    } else {
      use.map(Function.PROX, v, v, Interpreter.PATIENCE, weight * step);
    }
  }

  /** A map that takes this point, but not so short a step, is taken to have no bounds. */
  private Vec project(Vec v) {
    try {
      if (projects) {
        use.map(Function.PROX, v, v, BRIEF, SHORTEST);
      }
    } catch (ForeignException e) {
      Arena.run(() -> use.map(Function.PROX, v, v.copy(), BRIEF, 1));
      projects = false;
    }
    return v;
  }

  @Override
  public boolean convex() {
    return convex;
  }
}
