package org.splitbench.model;

import org.splitbench.linalg.Vec;

/** A proximal part that treats each entry alone. */
public interface EntrywiseProx extends Prox {
  double at(double v, double step);

  @Override
  default void apply(Vec v, double step) {
    v.fill(i -> at(v.get(i), step));
  }
}
