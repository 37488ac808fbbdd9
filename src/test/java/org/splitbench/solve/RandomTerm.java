package org.splitbench.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A convex term of a problem file at a point, worked out without the product's code.
 *
 * @param text with # for the variable
 * @param slope a subgradient there
 * @param growth the most that it rises along a ray, per unit of the ray's l1 norm; infinite if it
 *     is curved or has a domain
 */
record RandomTerm(String text, double value, RealMatrix slope, double growth) {
  static final List<String> PROXIMAL =
      List.of(
          "l1", "l2", "group_norm", "nuclear_norm", "nonnegative", "box", "hinge", "neg_log_det");
  static final List<String> SMOOTH =
      List.of("squared_norm", "least_squares", "distance", "huber", "logistic");
  static final double CURVED = Double.POSITIVE_INFINITY;

  /** A proximal term may move the point, onto its kinks and into its domain. */
  static RandomTerm of(String name, RealMatrix v, RandomData data) {
    return switch (name) {
      case "l1" -> l1(v, data);
      case "l2" -> norms("l2(#)", v, new int[v.getRowDimension()], data);
      case "group_norm" -> groups(v, data);
      case "nuclear_norm" -> nuclear(v);
      case "nonnegative" -> nonnegative(v, data);
      case "box" -> box(v, data);
      case "hinge" -> hinge(v, data);
      case "neg_log_det" -> logDet(v, data);
      case "squared_norm" -> new RandomTerm("squared_norm(#)", dot(v, v) / 2, v.copy(), CURVED);
      case "least_squares" -> squares(v, data);
      case "distance" -> distance(v, data.gaussian(v).scalarMultiply(data.unit), data);
      case "huber" -> huber(v);
      case "logistic" -> logistic(v, data);
      default -> LaterTerms.of(name, v, data);
    };
  }

  RandomTerm times(double weight) {
    return new RandomTerm(
        weight + " * " + text, weight * value, slope.scalarMultiply(weight), weight * growth);
  }

  static RealMatrix map(RealMatrix v, DoubleUnaryOperator f) {
    return RandomData.filled(v, (i, j) -> f.applyAsDouble(v.getEntry(i, j)));
  }

  static double sum(RealMatrix v, DoubleUnaryOperator f) {
    return Arrays.stream(v.getData()).flatMapToDouble(Arrays::stream).map(f).sum();
  }

  static double dot(RealMatrix u, RealMatrix v) {
    return u.transpose().multiply(v).getTrace();
  }

  static void move(RealMatrix v, RealMatrix to) {
    v.setSubMatrix(to.getData(), 0, 0);
  }

  private static RandomTerm l1(RealMatrix v, RandomData data) {
    move(v, map(v, t -> data.chance(0.4) ? 0 : t));
    RealMatrix slope = map(v, t -> t == 0 ? data.between(-1, 1) : Math.signum(t));
    return new RandomTerm("l1(#)", sum(v, Math::abs), slope, 1);
  }

  private static RandomTerm hinge(RealMatrix v, RandomData data) {
    move(v, map(v, t -> data.chance(0.3) ? 1 : t));
    RealMatrix slope = map(v, t -> t == 1 ? data.between(-1, 0) : t < 1 ? -1 : 0);
    return new RandomTerm("hinge(#)", sum(v, t -> Math.max(1 - t, 0)), slope, 1);
  }

  private static RandomTerm groups(RealMatrix v, RandomData data) {
    int[] labels = data.random.ints(v.getRowDimension(), 0, 3).toArray();
    String input = data.input(RandomData.filled(v, (i, j) -> labels[i]));
    return norms("group_norm(#, " + input + ")", v, labels, data);
  }

  private static RandomTerm norms(String text, RealMatrix v, int[] labels, RandomData data) {
    RealMatrix slope = map(v, t -> 0);
    double value = 0;
    for (int label = 0; label < 3; label++) {
      int own = label;
      RealMatrix part = RandomData.filled(v, (i, j) -> labels[i] == own ? v.getEntry(i, j) : 0);
      double norm = part.getFrobeniusNorm();
      if (norm > 0) {
        boolean vanishes = data.chance(0.25);
        slope = slope.add(part.scalarMultiply((vanishes ? data.between(0, 1) : 1) / norm));
        move(v, vanishes ? v.subtract(part) : v);
        value += vanishes ? 0 : norm;
      }
    }
    return new RandomTerm(text, value, slope, 1);
  }

  private static RandomTerm nuclear(RealMatrix v) {
    var svd = new SingularValueDecomposition(v);
    double[] values = svd.getSingularValues();
    double[] slopes = new double[values.length];
    Arrays.setAll(slopes, k -> k == 0 ? 1 : 0.5);
    Arrays.fill(values, 1, values.length, 0);
    move(
        v, svd.getU().multiply(MatrixUtils.createRealDiagonalMatrix(values)).multiply(svd.getVT()));
    RealMatrix slope =
        svd.getU().multiply(MatrixUtils.createRealDiagonalMatrix(slopes)).multiply(svd.getVT());
    return new RandomTerm("nuclear_norm(#)", values[0], slope, 1);
  }

  /** Now and then one entry is held at 0 by a huge cost. */
  private static RandomTerm nonnegative(RealMatrix v, RandomData data) {
    move(v, map(v, t -> Math.max(t, 0)));
    RealMatrix slope = map(v, t -> t > 0 ? 0 : -data.between(0, 1) * (data.rarely() ? 1e9 : 1));
    return new RandomTerm("nonnegative(#)", 0, slope, CURVED);
  }

  private static RandomTerm box(RealMatrix v, RandomData data) {
    RealMatrix slope = map(v, t -> data.chance(0.5) ? 0 : data.between(-1, 1));
    RealMatrix low =
        RandomData.filled(
            v, (i, j) -> v.getEntry(i, j) - (slope.getEntry(i, j) < 0 ? 0 : data.room()));
    RealMatrix high =
        RandomData.filled(
            v, (i, j) -> v.getEntry(i, j) + (slope.getEntry(i, j) > 0 ? 0 : data.room()));
    String text = "box(#, %s, %s)".formatted(data.input(low), data.input(high));
    return new RandomTerm(text, 0, slope, CURVED);
  }

  private static RandomTerm logDet(RealMatrix v, RandomData data) {
    RealMatrix root = data.gaussian(v);
    RealMatrix eye = MatrixUtils.createRealIdentityMatrix(v.getRowDimension());
    move(v, root.multiply(root.transpose()).add(eye).scalarMultiply(data.unit));
    var factors = new LUDecomposition(v, 0);
    RealMatrix slope = factors.getSolver().getInverse().scalarMultiply(-1);
    return new RandomTerm("neg_log_det(#)", -Math.log(factors.getDeterminant()), slope, CURVED);
  }

  private static RandomTerm squares(RealMatrix v, RandomData data) {
    RealMatrix a = data.operator(2 + data.random.nextInt(8), v.getRowDimension());
    RealMatrix image = a.multiply(v);
    RealMatrix target = image.subtract(data.gaussian(image).scalarMultiply(data.unit));
    RealMatrix misfit = image.subtract(target);
    String text = "least_squares(%s, #, %s)".formatted(data.input(a), data.input(target));
    return new RandomTerm(text, dot(misfit, misfit) / 2, a.transpose().multiply(misfit), CURVED);
  }

  /** The one whose gradient is that. */
  static RandomTerm distance(RealMatrix v, RealMatrix slope, RandomData data) {
    String text = "distance(#, %s)".formatted(data.input(v.subtract(slope)));
    return new RandomTerm(text, dot(slope, slope) / 2, slope, CURVED);
  }

  /** Products that cancel by construction leave only our own rounding, so their sum is 0. */
  static RandomTerm inner(RealMatrix v, RealMatrix c, RandomData data) {
    double rounding = 4 * Math.ulp(dot(map(c, Math::abs), map(v, Math::abs)));
    double value = Math.abs(dot(c, v)) <= rounding ? 0 : dot(c, v);
    return new RandomTerm("inner(%s, #)".formatted(data.input(c)), value, c, 0);
  }

  private static RandomTerm huber(RealMatrix v) {
    double value = sum(v, t -> Math.abs(t) <= 1 ? t * t / 2 : Math.abs(t) - 0.5);
    return new RandomTerm("huber(#)", value, map(v, t -> Math.max(-1, Math.min(t, 1))), 1);
  }

  private static RandomTerm logistic(RealMatrix v, RandomData data) {
    int rows = 4 + data.random.nextInt(8);
    RealMatrix a = data.operator(rows, v.getRowDimension()).scalarMultiply(1 / data.unit);
    RealMatrix image = a.multiply(v);
    RealMatrix labels = RandomData.filled(image, (i, j) -> i % 2 == 0 ? 1 : -1);
    RealMatrix margins =
        RandomData.filled(image, (i, j) -> -labels.getEntry(i, j) * image.getEntry(i, j));
    RealMatrix slopes =
        RandomData.filled(
            image,
            (i, j) -> -labels.getEntry(i, j) / (1 + Math.exp(-margins.getEntry(i, j))) / rows);
    return new RandomTerm(
        "logistic(%s, #, %s)".formatted(data.input(a), data.input(labels)),
        sum(margins, t -> Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)))) / rows,
        a.transpose().multiply(slopes),
        a.getNorm() / rows);
  }
}
