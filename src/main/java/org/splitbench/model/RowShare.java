package org.splitbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;

/**
 * What one of several smooth parts adds to an estimate from the rows of them all. A part without
 * rows adds its exact gradient.
 */
public final class RowShare {
  private final Smooth part;
  private final int first;
  private final int own;
  private final int all;
  private double[] held = {};

  private RowShare(Smooth part, int first, int all) {
    this.part = part;
    this.first = first;
    this.all = all;
    own = Sampled.samplesOf(part);
  }

  public static List<RowShare> of(List<Smooth> parts) {
    int all = parts.stream().mapToInt(Sampled::samplesOf).reduce(0, Math::addExact);
    List<RowShare> shares = new ArrayList<>();
    int first = 0;
    for (Smooth part : parts) {
      shares.add(new RowShare(part, first, all));
      first += Sampled.samplesOf(part);
    }
    return shares;
  }

  /** As {@link Sampled#estimate}. */
  public void estimate(Vec v, @Nullable Vec base, int[] rows, Vec out) {
    if (own == 0) {
      exact(v, base, out);
    } else if (own == all) {
      ((Sampled) part).estimate(v, base, rows, out);
    } else {
      int[] mine = Arrays.stream(rows).map(i -> i - first).filter(i -> i >= 0 && i < own).toArray();
      if (mine.length == 0) {
        out.fill(j -> 0);
      } else {
        ((Sampled) part).estimate(v, base, mine, out);
        out.set((double) all / own * mine.length / rows.length, out);
      }
    }
  }

  private void exact(Vec v, @Nullable Vec base, Vec out) {
    if (base == null) {
      part.gradient(v, out);
      return;
    }
    held = held.length == out.size() ? held : new double[out.size()];
    part.gradient(base, out);
    out.read().get(0, held);
    part.gradient(v, out);
    for (int j = 0; j < held.length; j++) {
      out.put(j, out.get(j) - held[j]);
    }
  }

  public double rowLipschitz(Diagonal d) {
    return own == 0 ? part.lipschitz(d) : (double) all / own * ((Sampled) part).rowLipschitz(d);
  }
}
