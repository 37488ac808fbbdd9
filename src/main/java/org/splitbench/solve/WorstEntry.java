package org.splitbench.solve;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * The largest error in one entry of the KKT conditions, over the size of that entry's own terms. In
 * a norm, one large entry hides all the others.
 */
final class WorstEntry {
  /** An entry whose terms are this many times its error shows what size is usual. */
  private static final double RESOLVED = 100;

  /** Where b shows the size of the rows, the floor only has to allow for a b that is nearly 0. */
  private static final double BESIDE_B = 1e-6;

  /** An error that the gap prices too may be this many times as large. */
  private static final double PRICED = 10;

  private WorstEntry() {}

  /**
   * The floor is the size that the data suggests, which one large entry may have inflated. Any
   * value below enough will do, which saves a pass over the operators.
   */
  static double ofConstraint(State state, double floor, double enough) {
    Vec error = Roundoff.residual(state, 0);
    double[] sizes = new double[error.size()];
    double[] noise = new double[error.size()];
    Arrays.setAll(sizes, i -> Roundoff.term(state, i));
    IntToDoubleFunction given = i -> Math.abs(state.rightSide(i));
    double least = state.rightSideNorm() > 0 ? BESIDE_B * Math.min(floor, 1) : floor;
    double usual = usual(error, sizes, i -> 0, given, least);
    // What a block can take up has a price in the gap. Any other row is met, or it is not.
    Vec hard = error.copy();
    for (Variable block : Lists.reverse(state.blocks())) {
      if (block.block().isIdentity() && hard.maxAbs() > 0) {
        Domain.absorb(block, hard);
      }
    }
    double atMostOne = Math.min(usual, 1);
    IntToDoubleFunction units =
        worst(hard, i -> Math.max(sizes[i], BESIDE_B * atMostOne), i -> 0) <= enough
            ? i -> 1
            : unitsOfRows(state);
    DoubleSupplier worst =
        () ->
            Math.max(
                worst(error, i -> Math.max(sizes[i], usual), i -> noise[i]) / PRICED,
                worst(
                    hard,
                    i -> Math.max(sizes[i], units.applyAsDouble(i) * atMostOne),
                    i -> noise[i]));
    // The floor of the KKT residual may lie far above b, so the norms are compared here too.
    double whole =
        state.rightSideNorm() > 0
            ? 2 * error.norm() / Math.max(Math.sqrt(StatUtils.sumSq(sizes)), least)
            : 0;
    double plain = Math.max(whole, worst.getAsDouble());
    if (plain <= enough || whole > enough) {
      return plain;
    }
    for (Variable block : state.blocks()) {
      double[] products = Roundoff.ofProduct(block.block().operator(), block.value());
      Arrays.setAll(noise, i -> noise[i] + RESOLVED * Roundoff.SHARE * products[i]);
    }
    return worst.getAsDouble();
  }

  /**
   * How much smaller each row's coefficients are than the median row's. Those of entries at 0 do
   * not count, since a slack that rests there would hide the others.
   */
  private static IntToDoubleFunction unitsOfRows(State state) {
    double[] norms = new double[state.multiplier().size()];
    for (Variable block : state.blocks()) {
      Vec v = block.value();
      double[] own =
          Roundoff.ofProduct(block.block().operator(), v.copy().fill(j -> v.get(j) == 0 ? 0 : 1));
      Arrays.setAll(norms, i -> Math.hypot(norms[i], own[i]));
    }
    double median = StatUtils.percentile(norms, 50);
    return i -> norms[i] < median ? Math.max(norms[i] / median, BESIDE_B) : 1;
  }

  /** The same for a block's residual. */
  static double of(Stationarity side, Vec lambda, double floor, double enough) {
    Block block = side.variable().block();
    Vec error = side.residual();
    double[] sizes = new double[error.size()];
    Arrays.setAll(
        sizes, j -> Math.max(Math.abs(side.pull().get(j)), Math.abs(side.gradient().get(j))));
    Vec atZero = Vec.zeros(sizes.length);
    block.smooth().gradient(atZero.copy(), atZero);
    IntToDoubleFunction given = j -> Kkt.FLOOR * Math.abs(atZero.get(j));
    double noise = RESOLVED * side.resolution();
    DoubleSupplier worst =
        () -> {
          double usual = Math.min(usual(error, sizes, j -> noise, given, floor), 1);
          return worst(
                  error,
                  j -> Math.max(Math.max(sizes[j], given.applyAsDouble(j)), usual),
                  j -> noise)
              / PRICED;
        };
    double plain = worst.getAsDouble();
    if (plain <= enough) {
      return plain;
    }
    double[] products = Roundoff.ofAdjoint(block.operator(), lambda);
    Arrays.setAll(sizes, j -> Math.max(sizes[j], products[j]));
    return worst.getAsDouble();
  }

  /** The median size, for the entries whose own terms vanish at the solution. */
  private static double usual(
      Vec error,
      double[] sizes,
      IntToDoubleFunction noise,
      IntToDoubleFunction given,
      double floor) {
    double[] known = new double[sizes.length];
    int count = 0;
    for (int i = 0; i < sizes.length; i++) {
      boolean resolved = sizes[i] > RESOLVED * (Math.abs(error.get(i)) + noise.applyAsDouble(i));
      known[count] = Math.max(resolved ? sizes[i] : 0, given.applyAsDouble(i));
      count += known[count] > 0 && Double.isFinite(known[count]) ? 1 : 0;
    }
    return count == 0
        ? floor
        : Math.max(
            new KthSelector().select(Arrays.copyOf(known, count), null, (count - 1) / 2),
            Math.min(floor, 1));
  }

  private static double worst(Vec error, IntToDoubleFunction size, IntToDoubleFunction noise) {
    double worst = 0;
    for (int i = 0; i < error.size(); i++) {
      double own = Math.abs(error.get(i));
      if (own > noise.applyAsDouble(i)) {
        worst = Math.max(worst, own / size.applyAsDouble(i));
      }
    }
    return worst;
  }
}
