package org.splitbench.function;

import com.google.common.base.Suppliers;
import java.util.Optional;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Smooth;
import org.splitbench.model.WeightedSmooth;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** |v - center|^2 / 2 over the entries where the mask is 1. Elsewhere both are 0. */
public record MaskedDistance(Vec center, Vec mask) implements Smooth {
  public static final Term DISTANCE =
      new Term.ByGradient(
          Signature.of(
              "distance",
              "\\frac{1}{2}\\|%s - %s\\|^2",
              Argument.variable("v"),
              Argument.array("c").whose(Cells.MAY_BE_EMPTY)),
          false,
          call -> Suppliers.ofInstance(part(call.weight(), call.entries("c"))));

  /** Without an empty cell it needs no mask. */
  private static WeightedSmooth part(double weight, Vec target) {
    return Double.isNaN(target.norm1())
        ? new WeightedSmooth(weight, of(target))
        : new WeightedSmooth(1, new Quadratic(weight, target));
  }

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
