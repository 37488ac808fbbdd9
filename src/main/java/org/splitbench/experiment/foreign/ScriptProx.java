package org.splitbench.experiment.foreign;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.experiment.foreign.ScriptTerm.Function;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Prox;

/** A script's term that has a proximal map, with its weight. */
final class ScriptProx implements Prox {
  /** With so short a step, the caller only asks for the nearest point of the domain. */
  private static final double VANISHING = 1e-50;

  private static final double SHORTEST = 1e-100;

  /** The seconds that an answer to that may take, since a search may never end with such a step. */
  private static final double BRIEF = 20;

  private static final int SAMPLES = 30;

  private final BoundTerm use;
  private final double weight;
  private final boolean convex;
  private boolean projects = true;
  private @Nullable Boolean indicator;

  ScriptProx(BoundTerm use, double weight, boolean convex) {
    this.use = use;
    this.weight = weight;
    this.convex = convex;
  }

  /**
   * The driver counts an indicator as 0, but the user's may be infinite outside its set, and by
   * rounding even at its own projection.
   */
  @Override
  public double value(Vec v) {
    double own = use.number(Function.VALUE, v);
    if (own == Double.POSITIVE_INFINITY) {
      own = Arena.scoped(() -> use.number(Function.VALUE, project(v.copy())));
    }
    if (own == Double.POSITIVE_INFINITY) {
      return projects && isIndicator(v.size()) ? 0 : own;
    }
    return weight * own;
  }

  /** Whether it is 0 wherever it is finite, at some points that its map returns. */
  private boolean isIndicator(int size) {
    if (indicator == null) {
      Draws draws = new Draws(0);
      double[] finite =
          DoubleStream.generate(() -> Arena.scoped(() -> valueOfImage(draws.gaussian(size))))
              .limit(SAMPLES)
              .filter(Double::isFinite)
              .toArray();
      if (finite.length == 0) {
        throw use.fault(
            Function.VALUE,
            "is infinite at the points that prox returns; mend prox, or let value allow for"
                + " rounding");
      }
      indicator = DoubleStream.of(finite).allMatch(value -> value == 0);
    }
    return indicator;
  }

  private double valueOfImage(Vec v) {
    use.map(Function.PROX, v, v, Interpreter.PATIENCE, 1);
    return use.number(Function.VALUE, v);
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
