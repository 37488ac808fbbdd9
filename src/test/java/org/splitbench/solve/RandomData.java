package org.splitbench.solve;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The numbers of one random problem file. Half of the files are in raw units. */
final class RandomData {
  /** Seeds below this keep the problems that they had before the later terms came. */
  static final int FIRST_WITH_LATER_TERMS = 10_000;

  final Random random;
  final boolean hasLaterTerms;
  final boolean raw;

  /** The size of the variables. */
  final double unit;

  final Map<String, String> inputs = new LinkedHashMap<>();

  RandomData(long seed) {
    // Neighbouring seeds give java.util.Random nearly equal first draws.
    random = new Random(new SplittableRandom(seed).nextLong());
    hasLaterTerms = seed >= FIRST_WITH_LATER_TERMS;
    raw = random.nextBoolean();
    unit = raw ? decades(4) : 1;
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  boolean rarely() {
    return raw && chance(0.1);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** A factor within that many powers of ten of 1. */
  double decades(double count) {
    return Math.pow(10, between(-count, count));
  }

  double room() {
    return unit * between(0.1, 3);
  }

  <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  static RealMatrix filled(RealMatrix like, ToDoubleBiFunction<Integer, Integer> entry) {
    RealMatrix made = like.copy();
    for (int i = 0; i < like.getRowDimension(); i++) {
      for (int j = 0; j < like.getColumnDimension(); j++) {
        made.setEntry(i, j, entry.applyAsDouble(i, j));
      }
    }
    return made;
  }

  RealMatrix gaussian(int rows, int cols) {
    return gaussian(MatrixUtils.createRealMatrix(rows, cols));
  }

  RealMatrix gaussian(RealMatrix like) {
    return filled(like, (i, j) -> random.nextGaussian());
  }

  /** Full, sparse or of low rank; in raw units, with uneven rows or columns, or an offset. */
  RealMatrix operator(int rows, int cols) {
    int rank = Math.max(1, Math.min(rows, cols) - 1 - random.nextInt(2));
    RealMatrix full =
        chance(0.25) ? gaussian(rows, rank).multiply(gaussian(rank, cols)) : gaussian(rows, cols);
    RealMatrix m = chance(0.2) ? RandomTerm.map(full, t -> chance(0.5) ? 0 : t) : full;
    if (!raw) {
      return m;
    }
    double[] left = factors(rows, chance(0.3) ? 2 : 0);
    double[] right = factors(cols, chance(0.5) ? 2 : 0);
    double offset = chance(0.15) ? 1000 : 0;
    return filled(m, (i, j) -> left[i] * right[j] * (m.getEntry(i, j) + (j == 0 ? offset : 0)));
  }

  private double[] factors(int count, double spread) {
    double[] factors = new double[count];
    Arrays.setAll(factors, i -> decades(spread));
    return factors;
  }

  /** Returns its name in the file. */
  String input(RealMatrix values) {
    String name = "D" + inputs.size();
    inputs.put(name, Arrays.deepToString(values.getData()));
    return name;
  }
}
