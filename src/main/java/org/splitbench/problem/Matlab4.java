package org.splitbench.problem;

/**
 * The random numbers of MATLAB 4 from the seed 0, which later versions give after rand('seed', 0)
 * and randn('seed', 0). Each of those two has a stream of its own.
 */
final class Matlab4 {
  private static final long MODULUS = Integer.MAX_VALUE;

  private long state = 1_144_108_930;

  /** Park and Miller's (1988) minimal standard generator. */
  double uniform() {
    state = state * 16_807 % MODULUS;
    return (double) state / MODULUS;
  }

  /** The polar method, with the second number of each pair thrown away. */
  double gaussian() {
    while (true) {
      double u = 2 * uniform() - 1;
      double v = 2 * uniform() - 1;
      double square = u * u + v * v;
      if (square < 1) {
        return u * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }
}
