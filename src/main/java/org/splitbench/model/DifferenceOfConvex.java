package org.splitbench.model;

import org.splitbench.linalg.Vec;

/** A proximal part that is a convex one minus a convex function c. */
public interface DifferenceOfConvex extends Prox {
  Prox convexPart();

  /**
   * Replaces xi by the z that minimises c*(z) - v'z + r |z - xi|^2 / 2. With r = 0 that is a
   * subgradient of c at v.
   */
  void concaveStep(Vec xi, Vec v, double r);
}
