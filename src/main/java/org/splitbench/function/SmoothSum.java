package org.splitbench.function;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Smooth;
import org.splitbench.model.WeightedSmooth;

/** A weighted sum of smooth parts. The weights are 0 or more. */
public final class SmoothSum implements Smooth {
  private final List<WeightedSmooth> summands;
  private double[] total = {};

  private SmoothSum(List<WeightedSmooth> summands) {
    this.summands = summands;
  }

  /** A single part with the weight 1 stays itself, and so keeps its fast paths. */
  public static Smooth of(List<WeightedSmooth> summands) {
    List<WeightedSmooth> kept = summands.stream().filter(one -> one.weight() != 0).toList();
    if (kept.isEmpty()) {
      return Smooth.squaredNorm(0);
    }
    return kept.size() == 1 && kept.get(0).weight() == 1 ? kept.get(0).part() : new SmoothSum(kept);
  }

  private double sum(ToDoubleFunction<Smooth> figure) {
    double sum = 0;
    for (WeightedSmooth one : summands) {
      sum += one.weight() * figure.applyAsDouble(one.part());
    }
    return sum;
  }

  private Stream<Smooth> parts() {
    return summands.stream().map(WeightedSmooth::part);
  }

  @Override
  public Structure declaredStructure() {
    return Structure.ofSum(summands);
  }

  @Override
  public double value(Vec v) {
    return sum(part -> part.value(v));
  }

  @Override
  public void gradient(Vec v, Vec out) {
    // On the heap, since the first call may come from a scope that ends before the run.
    total = total.length == v.size() ? total : new double[v.size()];
    Arrays.fill(total, 0);
    for (WeightedSmooth one : summands) {
      one.part().gradient(v, out);
      for (int i = 0; i < total.length; i++) {
        total[i] += one.weight() * out.get(i);
      }
    }
    out.write().put(0, total);
  }

  @Override
  public double lipschitz() {
    return sum(Smooth::lipschitz);
  }

  @Override
  public double lipschitz(Diagonal d) {
    return sum(part -> part.lipschitz(d));
  }

  @Override
  public double curvature() {
    return sum(Smooth::curvature);
  }

  @Override
  public Optional<double[]> curvatures() {
    return parts()
        .flatMap(part -> part.curvatures().stream())
        .findFirst()
        .map(
            first -> {
              double[] all = new double[first.length];
              for (WeightedSmooth one : summands) {
                double[] own = one.part().curvatures().orElse(null);
                double even = own == null ? Math.max(0, one.part().curvature()) : 0;
                Arrays.setAll(all, i -> all[i] + one.weight() * (own == null ? even : own[i]));
              }
              return all;
            });
  }

  @Override
  public boolean convex() {
    return parts().allMatch(Smooth::convex);
  }

  @Override
  public long cost() {
    return parts().mapToLong(Smooth::cost).sum();
  }

  @Override
  public Optional<Vec> data() {
    return parts().flatMap(part -> part.data().stream()).findFirst();
  }
}
