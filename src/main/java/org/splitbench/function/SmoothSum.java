package org.splitbench.function;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.RowShare;
import org.splitbench.model.RowSum;
import org.splitbench.model.Sampled;
import org.splitbench.model.Smooth;
import org.splitbench.model.WeightedSmooth;

/** A weighted sum of smooth parts. The weights are 0 or more. */
public final class SmoothSum implements Sampled {
  private final List<WeightedSmooth> summands;
  private final List<RowShare> shares;
  private double[] total = {};

  private SmoothSum(List<WeightedSmooth> summands) {
    this.summands = summands;
    shares = RowShare.of(parts().toList());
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
    addUp(k -> summands.get(k).part().gradient(v, out), out);
  }

  @Override
  public List<RowSum> rowSums() {
    return parts().flatMap(part -> Sampled.lossesOf(part).stream()).toList();
  }

  @Override
  public void estimate(Vec v, @Nullable Vec base, int[] rows, Vec out) {
    addUp(k -> shares.get(k).estimate(v, base, rows, out), out);
  }

  @Override
  public double rowLipschitz(Diagonal d) {
    return IntStream.range(0, shares.size())
        .mapToDouble(k -> summands.get(k).weight() * shares.get(k).rowLipschitz(d))
        .sum();
  }

  /** Sets out to the weighted sum of what each summand writes there. */
  private void addUp(IntConsumer write, Vec out) {
    // On the heap, since the first call may come from a scope that ends before the run.
    total = total.length == out.size() ? total : new double[out.size()];
    Arrays.fill(total, 0);
    for (int k = 0; k < summands.size(); k++) {
      write.accept(k);
      double weight = summands.get(k).weight();
      for (int i = 0; i < total.length; i++) {
        total[i] += weight * out.get(i);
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
