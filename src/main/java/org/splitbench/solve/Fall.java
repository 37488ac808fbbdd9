package org.splitbench.solve;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Coupling;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * Tells whether the objective falls along a direction from the iterate, at every distance up to
 * 1e60 times the direction's length.
 */
final class Fall {
  static final double FURTHEST = 0x1p200;
  static final double STRIDE = 0x1p10;

  /** The slope must be this share of the terms that it is the sum of. */
  private static final double MARGIN = 1e-8;

  /** Or this share, where rounding hides a curvature: it hides a slope of its square root too. */
  private static final double WIDE_MARGIN = 1e-6;

  /** The rounding of a value may be this many times what a few probes show. */
  private static final double DOUBT = 8;

  private final State state;
  private final List<Variable> blocks;
  private final List<Vec> d;
  private final List<Vec> shuffled;
  private final List<Vec> points;
  private final List<Roundoff.Probes> probes;

  /** Of each convex smooth part: its slope is at least this from here on. */
  private final double[] floors;

  /** The sum of the sizes of the products in the slope, which decides its rounding. */
  private double products;

  Fall(State state, List<Vec> d) {
    this.state = state;
    this.d = d;
    blocks = state.blocks();
    Draws draws = new Draws(0);
    shuffled = d.stream().map(Vec::copy).toList();
    points = d.stream().map(Vec::copy).toList();
    probes = d.stream().map(own -> new Roundoff.Probes(own.size())).toList();
    floors = new double[d.size()];
    for (int k = 0; k < d.size(); k++) {
      Vec own = d.get(k);
      for (int j = 0; j < own.size(); j++) {
        shuffled.get(k).put(j, own.get(j) * Math.abs(draws.gaussian()));
      }
      Vec gradient = own.copy();
      blocks.get(k).block().smooth().gradient(Vec.zeros(own.size()), gradient);
      products += own.sum(j -> Math.abs(own.get(j) * gradient.get(j)));
      floors[k] = gradient.dot(own);
    }
  }

  /** Whether the slope is below -least everywhere, by more than rounding explains. */
  boolean isSteeperThan(double least) {
    for (double length = STRIDE; length <= FURTHEST; length *= STRIDE) {
      double slope = ofCoupling(length);
      double doubt = 0;
      for (int k = 0; k < d.size(); k++) {
        Smooth smooth = blocks.get(k).block().smooth();
        double rounding = DOUBT * probes.get(k).ofValue(smooth, point(k, d, 2 * length)) / length;
        slope += ofSmooth(k, length, rounding) + ofProx(k, length);
        doubt += rounding;
      }
      double margin = Math.max(MARGIN * products, Math.min(doubt, WIDE_MARGIN * products));
      if (!(slope < -least - margin)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Far along the null space of a quadratic form its value is all rounding, of either sign. A
   * convex part then keeps the greatest slope that it has shown; any other is taken at its worst,
   * and so is every part over the first stride, where the fall must be seen.
   */
  private double ofSmooth(int k, double length, double rounding) {
    Smooth smooth = blocks.get(k).block().smooth();
    double along = slope(t -> smooth.value(point(k, d, t)), length);
    // A direction that lies in the null space of a loss only to rounding meets its curvature in the
    // end. So it is allowed a tiny share of the slope along the same entries in other proportions.
    double across = slope(t -> smooth.value(point(k, shuffled, t)), length);
    double slope = along - Math.pow(Certificates.EXACT, 2) * Math.abs(across);
    floors[k] = Math.max(floors[k], slope - rounding);
    return widened(smooth.convex() && length > STRIDE ? floors[k] : slope + rounding);
  }

  private double ofProx(int k, double length) {
    return widened(slope(t -> blocks.get(k).block().prox().value(point(k, d, t)), length));
  }

  private double ofCoupling(double length) {
    Coupling h = state.model().coupling();
    return h == null ? 0 : widened(slope(t -> h.value(point(0, d, t), point(1, d, t)), length));
  }

  private static double widened(double slope) {
    return slope + MARGIN * Math.abs(slope);
  }

  /** From that far along the ray to twice as far. */
  private static double slope(DoubleUnaryOperator term, double length) {
    return (term.applyAsDouble(2 * length) - term.applyAsDouble(length)) / length;
  }

  /** It lasts until the block's next point. */
  private Vec point(int k, List<Vec> direction, double length) {
    return points.get(k).set(blocks.get(k).value()).add(length, direction.get(k));
  }
}
