package org.splitbench.solve;

import java.util.Arrays;
import org.splitbench.equilibrate.RowWeights;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Penalty;

/**
 * The rule of {@link Adaptation}, applied to each row of the constraint as well as to the whole.
 *
 * <p>A row that rests at a bound moves only its multiplier, so its weight in the penalty rises. One
 * that is free has no multiplier, so its weight falls. An equation starts with the highest, as in
 * OSQP (Stellato et al. 2020). A weight is a factor on its row, so with new ones the same method
 * goes on from the same point, on the same problem in other units.
 */
final class RowAdaptation implements Adapting {
  /**
   * The most that a row's factor may differ from its even one, as a power of two. Its weight is the
   * factor's square.
   */
  private static final int RANGE = 5;

  /** That power for a row which constrains nothing, and so is only a proximal term. */
  private static final int IDLE = -10;

  /** The most by which it changes at one look. */
  private static final int STRIDE = 2;

  /** A row is met to this share of its terms at best. */
  private static final double NOISE = 2 * Roundoff.SHARE;

  /**
   * A multiplier that has moved by less than this share raises the penalty no further. A penalty
   * that followed rounding would only enlarge it.
   */
  private static final double SETTLED = 1e-7;

  /** The share of the multiplier that its rounding is brought down to, by this factor at a look. */
  private static final double QUIET = 1e-8;

  private static final double DEEPEST_CUT = 1.0 / 64;

  private final Workspace space;
  private final RowWeights weights;
  private final Diagonal even;
  private final int[] powers;

  /** In the user's units, at the latest look. */
  private final double[] multiplier;

  private final double[] free;
  private int due;

  /** Sets the first weights. */
  RowAdaptation(Workspace space, RowWeights weights) {
    this.space = space;
    this.weights = weights;
    even = space.rowFactors();
    powers = new int[even.size()];
    multiplier = space.user().multiplier().toArray();
    free = free().toArray();
    Arrays.setAll(powers, i -> weights.isEquation(i) ? RANGE : weights.isIdle(i) ? IDLE : 0);
    reweigh();
    due = Adapting.next(0, space.working());
  }

  /** The slacks, row by row. */
  private Vec free() {
    return space.user().blocks().get(weights.free()).image();
  }

  @Override
  public void after(int iteration) {
    if (iteration != due || iteration > LAST_LOOK) {
      return;
    }
    Penalty penalty = space.working().penalty();
    double beta = penalty.value();
    Vec lambda = space.user().multiplier();
    Vec value = free();
    double[] terms =
        Roundoff.ofProduct(weights.matrix(), space.user().blocks().get(1 - weights.free()).value());
    double pulled = 0;
    double moved = 0;
    double noises = 0;
    double prices = 0;
    boolean changed = false;
    for (int i = 0; i < powers.length; i++) {
      double noise = NOISE * terms[i] * beta * Math.scalb(even.get(i), 2 * powers[i]);
      double pull = Math.max(0, Math.abs(lambda.get(i) - multiplier[i]) / even.get(i) - noise);
      double move = Math.abs(value.get(i) - free[i]) * even.get(i);
      pulled += pull * pull;
      moved += move * move;
      noises += noise * noise;
      prices += Math.pow(lambda.get(i) / even.get(i), 2);
      int next = powers[i] == IDLE ? IDLE : towards(powers[i], pull / move / beta);
      changed |= next != powers[i];
      powers[i] = next;
    }
    lambda.read().get(0, multiplier);
    value.read().get(0, free);
    double factor = Math.sqrt(LEAN * Math.sqrt(pulled / moved) / beta);
    double most = pulled > SETTLED * SETTLED * prices ? LARGEST_FACTOR : 1;
    factor = factor > 0 ? Math.max(1 / LARGEST_FACTOR, Math.min(factor, most)) : 1;
    // A multiplier that moves only by rounding comes no nearer, unless a lower penalty lessens
    // that.
    double quieter = QUIET * Math.sqrt(prices / noises);
    penalty.adaptTo(
        beta * (pulled <= noises && quieter < 1 ? Math.max(quieter, DEEPEST_CUT) : factor));
    if (changed) {
      reweigh();
    }
    due = Adapting.next(iteration, space.working());
  }

  /**
   * The power that goes half of the way to the wanted weight, in the logarithm. 0 / 0 says nothing.
   */
  private static int towards(int power, double wanted) {
    // The weight is 2^(2 power), so half of the way is a quarter of the exponents' difference.
    int stride =
        Double.isNaN(wanted) ? 0 : Math.floorDiv(Math.getExponent(wanted) - 2 * power + 2, 4);
    return Math.max(-RANGE, Math.min(power + Math.max(-STRIDE, Math.min(stride, STRIDE)), RANGE));
  }

  private void reweigh() {
    space.weigh(
        () -> weights.times(Diagonal.of(powers.length, i -> Math.scalb(even.get(i), powers[i]))));
  }
}
