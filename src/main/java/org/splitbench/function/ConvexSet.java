package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.model.Prox;

/** The indicator of a closed convex set. Its proximal map is the projection, whatever the step. */
interface ConvexSet extends Prox {
  /** The result lies in the set to its own rounding, however far away v was. */
  void project(Vec v);

  @Override
  default double value(Vec v) {
    return 0;
  }

  @Override
  default void apply(Vec v, double step) {
    project(v);
  }

  @Override
  default boolean convex() {
    return true;
  }
}
