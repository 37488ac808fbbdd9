package org.splitbench.function;

import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight times the sum of weights_i |v_i|. */
public record WeightedL1(double weight, Vec weights) implements EntrywiseProx {
  public static final Term TERM =
      Term.proximal(
          Signature.of(
              "l1", "\\|%2$s \\odot %1$s\\|_1", Argument.variable("v"), Argument.array("weights")),
          call -> {
            Vec weights = call.nonNegativeEntries("weights");
            return () -> new WeightedL1(call.weight(), weights);
          });

  @Override
  public double value(Vec v) {
    return weight * v.sum(i -> weights.get(i) * Math.abs(v.get(i)));
  }

  @Override
  public double at(int i, double v, double step) {
    return Fused.soft(v, weight * weights.get(i) * step);
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public boolean coercive() {
    return weight * StatUtils.min(weights.toArray()) > 0;
  }
}
