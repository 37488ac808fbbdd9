package org.splitbench.solve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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

  private WorstEntry() {}

  /** The floor is the size to take where no entry shows one. */
  static double ofConstraint(State state, double floor) {
    Vec error = Vec.zeros(state.multiplier().size());
    state.addResidual(error, 1, error);
    double[] sizes = new double[error.size()];
    double[] noise = new double[error.size()];
    Arrays.setAll(sizes, i -> Rounding.term(state, i));
    for (Variable block : state.blocks()) {
      double[] products = Rounding.ofProduct(block.block().operator(), block.value());
      Arrays.setAll(noise, i -> noise[i] + RESOLVED * Rounding.SHARE * products[i]);
    }
    return worst(error, sizes, i -> noise[i], i -> Math.abs(state.rightSide(i)), floor);
  }

  static double of(Stationarity side, Vec lambda, double floor) {
    Block block = side.variable().block();
    double[] sizes = Rounding.ofAdjoint(block.operator(), lambda);
    Arrays.setAll(sizes, j -> Math.max(sizes[j], Math.abs(side.gradient().get(j))));
    Vec atZero = Vec.zeros(sizes.length);
    block.smooth().gradient(Vec.zeros(sizes.length), atZero);
    double noise = RESOLVED * side.resolution();
    return worst(
        side.residual(), sizes, j -> noise, j -> Kkt.FLOOR * Math.abs(atZero.get(j)), floor);
  }

  /** Where the terms vanish at the solution, the data's own size counts, or else the usual one. */
  private static double worst(
      Vec error,
      double[] sizes,
      IntToDoubleFunction noise,
      IntToDoubleFunction given,
      double floor) {
    double[] known =
        IntStream.range(0, sizes.length)
            .mapToDouble(
                i ->
                    Math.max(
                        sizes[i] > RESOLVED * (Math.abs(error.get(i)) + noise.applyAsDouble(i))
                            ? sizes[i]
                            : 0,
                        given.applyAsDouble(i)))
            .filter(size -> size > 0 && Double.isFinite(size))
            .toArray();
    double usual =
        known.length == 0
            ? floor
            : Math.max(
                new KthSelector().select(known, null, (known.length - 1) / 2), Math.min(floor, 1));
    return IntStream.range(0, sizes.length)
        .filter(i -> Math.abs(error.get(i)) > noise.applyAsDouble(i))
        .mapToDouble(
            i ->
                Math.abs(error.get(i))
                    / Math.max(Math.max(sizes[i], given.applyAsDouble(i)), usual))
        .max()
        .orElse(0);
  }
}
