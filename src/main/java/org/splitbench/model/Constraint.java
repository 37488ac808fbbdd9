package org.splitbench.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Residual;

/** The multiplier of a run, and the passes over its residual R = A1 x1 + A2 x2 + ... - b. */
final class Constraint {
  private final List<Variable> blocks;
  private final @Nullable Vec b;
  private final Vec multiplier;
  private final Lazy<Vec> pull;

  /** Where the images after the first are added up; null if there is just one. */
  private final @Nullable Vec later;

  private long addedAt = -1;
  private long measuredAt = -1;
  private double residualNorm;
  private long steppedAt = -1;
  private long steppedTo;
  private double stepLength;
  private @Nullable Diagonal rowFactors;
  private long weighedAt = -1;
  private double weighedNorm;

  Constraint(List<Variable> blocks, @Nullable Vec b) {
    this.blocks = blocks;
    this.b = b;
    int rows = blocks.get(0).block().operator().rows();
    multiplier = Vec.zeros(rows);
    pull = new Lazy<>(() -> Vec.zeros(rows));
    later = blocks.size() == 2 ? null : Vec.zeros(rows);
  }

  Vec multiplier() {
    return multiplier;
  }

  Vec scratch() {
    return pull.get();
  }

  private Vec first() {
    return blocks.get(0).image();
  }

  /** The sum of the images of all blocks but the first. */
  Vec later() {
    if (later == null) {
      return blocks.get(1).image();
    }
    long now = stamps(1);
    if (blocks.size() > 2 && addedAt != now) {
      later.set(1, blocks.get(1).image(), 1, blocks.get(2).image());
      for (int k = 3; k < blocks.size(); k++) {
        later.add(1, blocks.get(k).image());
      }
      addedAt = now;
    }
    return later;
  }

  Vec pull(double beta) {
    if (rowFactors != null && b != null) {
      return Residual.addShared(multiplier, -beta, first(), later(), b, pull.get());
    }
    return b != null
        ? add(multiplier, -beta, pull.get())
        : Residual.add(multiplier, -beta, first(), later(), pull.get());
  }

  Vec add(Vec base, double scale, Vec out) {
    // Before the pass, since out may be a variable's value.
    long measured = stamps(0);
    if (rowFactors != null && b != null && out == multiplier) {
      double[] norms = Residual.addAndMeasure(base, scale, first(), later(), b, rowFactors, out);
      residualNorm = norms[0];
      weighedNorm = norms[1];
      weighedAt = measured;
    } else {
      residualNorm = Residual.addAndMeasure(base, scale, first(), later(), b, out);
    }
    measuredAt = measured;
    if (out == multiplier && base != out) {
      steppedAt = base.stamp();
      stepLength = Math.abs(scale) * residualNorm;
      steppedTo = out.stamp();
    }
    return out;
  }

  double multiplierDistance(Vec base) {
    if (steppedAt == base.stamp() && steppedTo == multiplier.stamp()) {
      return stepLength;
    }
    return base.maxAbs() == 0 ? multiplier.norm() : multiplier.distance(base);
  }

  double residualNorm() {
    if (measuredAt != stamps(0)) {
      residualNorm = Residual.norm(first(), later(), b);
      measuredAt = stamps(0);
    }
    return residualNorm;
  }

  /** From the first call on, each step of the multiplier measures it on the way. */
  double residualNorm(Diagonal factors) {
    if (!factors.equals(rowFactors) || weighedAt != stamps(0)) {
      rowFactors = factors;
      Vec p = first();
      Vec q = later();
      double sum = 0;
      for (int i = 0; i < p.size(); i++) {
        double entry = factors.get(i) * (p.get(i) + q.get(i) - (b == null ? 0 : b.get(i)));
        sum += entry * entry;
      }
      return Math.sqrt(sum);
    }
    return weighedNorm;
  }

  /** Stamps only grow, so their sum changes whenever one does. */
  private long stamps(int from) {
    long sum = 0;
    for (int k = from; k < blocks.size(); k++) {
      sum += blocks.get(k).value().stamp();
    }
    return sum;
  }
}
