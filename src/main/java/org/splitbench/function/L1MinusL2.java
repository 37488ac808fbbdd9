package org.splitbench.function;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.model.DifferenceOfConvex;
import org.splitbench.model.FusedStep;
import org.splitbench.model.Prox;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight (|v|_1 - |v|_2). Its proximal map is that of Lou and Yan (2018). */
public record L1MinusL2(double weight) implements DifferenceOfConvex {
  public static final Term TERM =
      Term.proximal(
          Signature.of("l1_minus_l2", "(\\|%1$s\\|_1 - \\|%1$s\\|_2)", Argument.variable("v")),
          call -> () -> new L1MinusL2(call.weight()));

  @Override
  public double value(Vec v) {
    return weight * (v.norm1() - v.norm());
  }

  @Override
  public void apply(Vec v, double step) {
    double threshold = weight * step;
    double norm = Fused.shrunkNorm(v, threshold);
    if (norm != 0) {
      double stretch = stretch(norm, step);
      Fused.shrink(stretch, v, 0, v, stretch * threshold, v);
      return;
    }
    // Nothing passes the threshold: the penalty is 0 on one entry, so the largest stays.
    largestAlone(v, i -> Math.abs(v.get(i)), v);
  }

  /** The map is soft thresholding times this, if that leaves a norm above 0. */
  private double stretch(double shrunkNorm, double step) {
    return 1 + weight * step / shrunkNorm;
  }

  @Override
  public Prox convexPart() {
    return new L1(weight);
  }

  @Override
  public void concaveStep(Vec xi, Vec v, double r) {
    double keep = r == 0 ? 0 : 1;
    double gain = r == 0 ? 1 : 1 / r;
    double norm = Fused.norm(keep, xi, gain, v);
    double scale = norm > (r == 0 ? 0 : weight) ? weight / norm : 1;
    xi.set(scale * keep, xi, scale * gain, v);
  }

  @Override
  public boolean convex() {
    return weight == 0;
  }

  @Override
  public void steepestAtZero(Vec xi, Vec force) {
    largestAlone(force, i -> weight, xi);
  }

  @Override
  public Optional<Prox> scaled(Diagonal d) {
    return Optional.of(new ScaledL1MinusL2(this, d));
  }

  /** Where nothing passes the threshold, the map needs the entries that the sweep has skipped. */
  @Override
  public Optional<FusedStep> fusedWith(Operator operator) {
    return convexPart()
        .fusedWith(operator)
        .map(
            shrink -> {
              Vec before = Vec.zeros(operator.cols());
              return (move, image) -> {
                Vec value = move.value();
                before.set(value);
                double norm = shrink.take(move, image) ? value.norm() : 0;
                if (norm == 0) {
                  value.set(before);
                  return false;
                }
                value.set(stretch(norm, move.length()), value);
                image.set(stretch(norm, move.length()), image);
                return true;
              };
            });
  }

  /** Sets out to zero, but for the entry where v is largest, which gets v's sign and that size. */
  static void largestAlone(Vec v, IntToDoubleFunction size, Vec out) {
    int largest = 0;
    for (int i = 1; i < v.size(); i++) {
      largest = Math.abs(v.get(i)) > Math.abs(v.get(largest)) ? i : largest;
    }
    double kept = Math.signum(v.get(largest)) * size.applyAsDouble(largest);
    out.fill(i -> 0).put(largest, kept);
  }
}
