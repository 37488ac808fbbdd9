package org.splitbench.solve;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.model.DataScale;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * The relative KKT residual: the largest of the constraint's error and the blocks' proximal
 * gradient residuals, each over the size of its terms. It depends on the iterate and the model
 * only, so it means the same for every method. An entry as large as an outlier of the data is
 * measured against itself, and so cannot hide the others.
 */
final class Kkt {
  /** Terms that vanish at the solution are measured against this share of the data's size. */
  static final double FLOOR = 1e-3;

  private static final double BLIND = 1e-3;

  private final State state;
  private final DataScale sizes;
  private final Lazy<List<Stationarity>> sides;

  Kkt(State state, boolean withoutNorms) {
    this.state = state;
    sides =
        new Lazy<>(
            () ->
                state.blocks().stream()
                    .map(v -> new Stationarity(state, v, withoutNorms))
                    .toList());
    sizes = DataScale.withoutOutliers(state);
  }

  double primal() {
    Vec[] images = state.blocks().stream().map(Variable::image).toArray(Vec[]::new);
    double floor = FLOOR * sizes.primal();
    if (Double.isInfinite(sizes.cap())) {
      double size = Math.max(state.rightSideNorm(), floor);
      for (Vec image : images) {
        size = Math.max(size, image.norm());
      }
      return ratio(state.residualNorm(), size);
    }
    IntToDoubleFunction error =
        i -> {
          double sum = 0;
          for (Vec image : images) {
            sum += image.get(i);
          }
          return sum - state.rightSide(i);
        };
    IntToDoubleFunction size =
        i -> {
          double largest = Math.abs(state.rightSide(i));
          for (Vec image : images) {
            largest = Math.max(largest, Math.abs(image.get(i)));
          }
          return largest;
        };
    return capped(images[0].size(), error, size, sizes.cap(), floor);
  }

  /** A residual within that share of |M| |lambda| is rounding, and counts as 0. */
  double dual(double rounding) {
    return sides.get().stream().mapToDouble(side -> residual(side, rounding)).max().orElseThrow();
  }

  /** |error| / |size|, after each entry above the cap has been scaled down to it. */
  private static double capped(
      int count, IntToDoubleFunction error, IntToDoubleFunction size, double cap, double floor) {
    double errors =
        Fused.sum(
            count,
            i -> Math.pow(error.applyAsDouble(i) / Math.max(1, size.applyAsDouble(i) / cap), 2));
    double total = Fused.sum(count, i -> Math.pow(Math.min(size.applyAsDouble(i), cap), 2));
    return ratio(Math.sqrt(errors), Math.max(Math.sqrt(total), floor));
  }

  private static double ratio(double error, double size) {
    return error == 0 ? 0 : error / size;
  }

  private double residual(Stationarity side, double rounding) {
    side.update();
    Vec pull = side.pull();
    double error = side.residual().norm();
    double floor = floor(side);
    double size = Math.max(Math.max(pull.norm(), side.gradient().norm()), floor);
    // So far out that a step is lost in rounding, any point would pass.
    if (!side.isDirect() && side.resolution() > BLIND * size) {
      return ratio(Math.max(error, side.resolution()), size);
    } else if (error < rounding * side.norm() * state.multiplier().norm()) {
      return 0;
    }
    return Double.isInfinite(sizes.cap())
        ? ratio(error, size)
        : capped(
            pull.size(),
            side.residual()::get,
            i -> Math.abs(pull.get(i)),
            sizes.cap() * state.penalty().withoutOutliers() * side.norm(),
            floor);
  }

  /** Where all the data lies in bounds, only the iterate suggests a size. */
  double floor(Stationarity side) {
    double dual =
        sizes.dual() > 0
            ? sizes.dual()
            : state.penalty().withoutOutliers() * side.variable().image().norm();
    return FLOOR * dual * side.norm();
  }

  DataScale sizes() {
    return sizes;
  }

  /** As {@link #dual} has last measured them. */
  List<Stationarity> sides() {
    return sides.get();
  }
}
