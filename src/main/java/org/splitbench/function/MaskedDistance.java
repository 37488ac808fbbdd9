package org.splitbench.function;

import java.util.Optional;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Smooth;

/** |v - center|^2 / 2 over the entries where the mask is 1. Elsewhere both are 0. */
public record MaskedDistance(Vec center, Vec mask) implements Smooth {
  /** NaN marks the entries that are left out. */
  public static MaskedDistance of(Vec target) {
    return new MaskedDistance(
        Vec.zeros(target.size()).fill(i -> Double.isNaN(target.get(i)) ? 0 : target.get(i)),
        Vec.zeros(target.size()).fill(i -> Double.isNaN(target.get(i)) ? 0 : 1));
  }

  @Override
  public Structure declaredStructure() {
    return Structure.ofMask(mask);
  }

  @Override
  public double value(Vec v) {
    return v.sum(
            i -> {
              double error = v.get(i) - center.get(i);
              return mask.get(i) * error * error;
            })
        / 2;
  }

  @Override
  public void gradient(Vec v, Vec out) {
    out.fill(i -> mask.get(i) * (v.get(i) - center.get(i)));
  }

  @Override
  public double lipschitz() {
    return 1;
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public Optional<Vec> data() {
    return Optional.of(center);
  }
}
