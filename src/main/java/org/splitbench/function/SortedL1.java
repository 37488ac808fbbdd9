package org.splitbench.function;

import java.util.Arrays;
import java.util.function.Supplier;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.model.Prox;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The norm of SLOPE (Bogdan et al. 2015): the k-th largest |v_i| has the k-th weight. */
public final class SortedL1 implements ConvexPenalty {
  public static final Term TERM =
      Term.proximal(
          Signature.of(
              "slope",
              "\\sum_i {%2$s}_i |%1$s|_{(i)}",
              Argument.variable("v"),
              Argument.array("weights")),
          SortedL1::parts);

  /** They ascend, as the sizes do. */
  private final double[] weights;

  private final double[] sizes;
  private final double[] means;
  private final int[] starts;

  private SortedL1(double[] weights) {
    this.weights = weights;
    sizes = new double[weights.length];
    means = new double[weights.length];
    starts = new int[weights.length];
  }

  private static Supplier<Prox> parts(Call call) {
    Vec given = call.nonNegativeEntries("weights");
    for (int i = 1; i < given.size(); i++) {
      if (given.get(i) > given.get(i - 1)) {
        throw call.error(
            "weights",
            "the weights must not rise, but entry %d is above entry %d".formatted(i + 1, i));
      }
    }
    double[] weights =
        Arrays.stream(given.toArray()).map(w -> call.weight() * w).sorted().toArray();
    return () -> new SortedL1(weights);
  }

  private void sort(Vec v) {
    Arrays.setAll(sizes, i -> Math.abs(v.get(i)));
    Arrays.sort(sizes);
  }

  @Override
  public double value(Vec v) {
    sort(v);
    return Fused.sum(sizes.length, k -> weights[k] * sizes[k]);
  }

  /** Shrinks each size by its weight, and pools the neighbours that this puts out of order. */
  @Override
  public void apply(Vec v, double step) {
    sort(v);
    int top = -1;
    for (int k = 0; k < sizes.length; k++) {
      starts[++top] = k;
      means[top] = sizes[k] - step * weights[k];
      for (; top > 0 && means[top - 1] > means[top]; top--) {
        double share = (k + 1.0 - starts[top]) / (k + 1 - starts[top - 1]);
        means[top - 1] += share * (means[top] - means[top - 1]);
      }
    }
    for (int k = sizes.length - 1; k >= 0; k--) {
      top -= k < starts[top] ? 1 : 0;
      means[k] = means[top];
    }
    v.fill(
        i -> {
          double size = means[Arrays.binarySearch(sizes, Math.abs(v.get(i)))];
          return size <= 0 ? 0 : Math.copySign(size, v.get(i));
        });
  }

  @Override
  public double weight() {
    return weights[weights.length - 1];
  }
}
