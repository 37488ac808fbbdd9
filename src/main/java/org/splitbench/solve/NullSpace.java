package org.splitbench.solve;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;

/**
 * The vectors, in several parts, that meet some homogeneous equations. A drift nears them only as
 * fast as its method converges, so conjugate gradients take it the rest of the way.
 */
final class NullSpace {
  private final List<Vec> parts;
  private final List<Vec> weights = new ArrayList<>();
  private final List<Entry> summands = new ArrayList<>();

  /** sign M times a part, or with M' if it is turned, in one group of equations. */
  private record Entry(int group, int part, double sign, Operator m, boolean turned) {
    void apply(boolean back, Vec in, Vec out) {
      if (turned == back) {
        m.apply(sign, in, out);
      } else {
        m.adjoint(sign, in, out);
      }
    }
  }

  /** The parts will be changed in place. Their entries that are 0 stay so. */
  NullSpace(List<Vec> parts) {
    this.parts = parts;
  }

  /** Opens a group of equations, each with a weight that evens it out, or 0 to leave it out. */
  NullSpace equations(Vec weight) {
    weights.add(weight);
    return this;
  }

  /** Adds to the latest group. */
  NullSpace plus(int part, double sign, Operator m, boolean turned) {
    summands.add(new Entry(weights.size() - 1, part, sign, m, turned));
    return this;
  }

  /** Moves the parts toward the nearest such vector, by the method CGLS. */
  void project(int steps) {
    List<Vec> free = mapped(parts, t -> t == 0 ? 0 : 1);
    List<Vec> move = mapped(parts, t -> 0);
    List<Vec> inParts = mapped(parts, t -> 0);
    List<Vec> error = mapped(weights, t -> 0);
    List<Vec> direction = mapped(weights, t -> 0);
    List<Vec> inGroups = mapped(weights, t -> 0);
    double before = Double.POSITIVE_INFINITY;
    double floor = Math.pow(Roundoff.SHARE, 2) * square(parts);
    for (int step = 0; step < steps; step++) {
      product(false, parts, inGroups, error, weights);
      double now = square(error);
      if (!(now > floor)) {
        return;
      }
      for (int g = 0; g < error.size(); g++) {
        Vec own = error.get(g);
        Vec weight = weights.get(g);
        direction
            .get(g)
            .set(now / before, direction.get(g), 1, own.fill(i -> own.get(i) * weight.get(i)));
      }
      product(true, direction, inParts, move, free);
      double length = now / square(move);
      for (int k = 0; k < parts.size() && Double.isFinite(length); k++) {
        parts.get(k).add(-length, move.get(k));
      }
      before = now;
    }
  }

  private void product(
      boolean back, List<Vec> in, List<Vec> scratch, List<Vec> out, List<Vec> factors) {
    out.forEach(one -> one.fill(i -> 0));
    for (Entry one : summands) {
      int to = back ? one.part : one.group;
      one.apply(back, in.get(back ? one.group : one.part), scratch.get(to));
      DoubleBuffer sum = out.get(to).write();
      DoubleBuffer factor = factors.get(to).read();
      DoubleBuffer image = scratch.get(to).read();
      for (int i = 0; i < sum.limit(); i++) {
        sum.put(i, sum.get(i) + factor.get(i) * image.get(i));
      }
    }
  }

  private static List<Vec> mapped(List<Vec> all, DoubleUnaryOperator f) {
    return all.stream().map(v -> v.copy().fill(i -> f.applyAsDouble(v.get(i)))).toList();
  }

  private static double square(List<Vec> all) {
    return all.stream().mapToDouble(v -> v.dot(v)).sum();
  }

  /** The weights of equations whose coefficients have those norms. */
  static Vec evening(double[] norms) {
    return Vec.zeros(norms.length).fill(i -> norms[i] > 0 ? 1 / norms[i] : 0);
  }
}
