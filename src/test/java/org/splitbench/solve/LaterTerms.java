package org.splitbench.solve;

import static org.splitbench.solve.RandomData.filled;
import static org.splitbench.solve.RandomTerm.CURVED;
import static org.splitbench.solve.RandomTerm.dot;
import static org.splitbench.solve.RandomTerm.map;
import static org.splitbench.solve.RandomTerm.move;
import static org.splitbench.solve.RandomTerm.sum;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.RealMatrix;

/** More {@link RandomTerm}s, which only the later seeds draw. */
final class LaterTerms {
  static final List<String> PROXIMAL =
      List.of(
          "weighted_l1",
          "slope",
          "l21",
          "isotropic",
          "affine",
          "l1_ball",
          "l2_ball",
          "simplex",
          "psd",
          "fantope");
  static final List<String> SMOOTH = List.of("quadratic", "quadratic", "trace");

  private LaterTerms() {}

  static RandomTerm of(String name, RealMatrix v, RandomData data) {
    int half = v.getRowDimension() / 2;
    return switch (name) {
      case "weighted_l1" -> weighted(v, data);
      case "slope" -> sorted(v, data);
      case "l21" -> norms("l21(#)", v, (i, j) -> v.getColumnVector(j).getNorm());
      case "isotropic" ->
          norms(
              "isotropic(#)",
              v,
              (i, j) -> Math.hypot(v.getEntry(i % half, j), v.getEntry(i % half + half, j)));
      case "affine" -> affine(v, data);
      case "l1_ball" -> ball("l1_ball", RandomTerm.of("l1", v, data), data);
      case "l2_ball" -> ball("l2_ball", RandomTerm.of("l2", v, data), data);
      case "simplex" -> simplex(v, data);
      case "psd", "fantope" -> spectral(name.equals("psd"), v, data);
      case "quadratic" -> quadratic(v, data);
      case "trace" -> new RandomTerm("trace(#)", v.getTrace(), v.power(0), 1);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static RandomTerm weighted(RealMatrix v, RandomData data) {
    RealMatrix signs = RandomTerm.of("l1", v, data).slope();
    RealMatrix weights = map(v, t -> data.chance(0.2) ? 0 : data.decades(1));
    RealMatrix slope = filled(v, (i, j) -> weights.getEntry(i, j) * signs.getEntry(i, j));
    return new RandomTerm("l1(#, %s)".formatted(data.input(weights)), dot(slope, v), slope, 10);
  }

  /** The weight of the k-th largest is 1 / k. */
  private static RandomTerm sorted(RealMatrix v, RandomData data) {
    RealMatrix weights = filled(v, (i, j) -> 1.0 / (j * v.getRowDimension() + i + 1));
    RealMatrix slope =
        map(v, t -> Math.signum(t) / sum(v, s -> Math.abs(s) >= Math.abs(t) ? 1 : 0));
    return new RandomTerm("slope(#, %s)".formatted(data.input(weights)), dot(slope, v), slope, 1);
  }

  private static RandomTerm norms(
      String text, RealMatrix v, ToDoubleBiFunction<Integer, Integer> ofGroup) {
    RealMatrix slope = filled(v, (i, j) -> v.getEntry(i, j) / ofGroup.applyAsDouble(i, j));
    return new RandomTerm(text, dot(slope, v), slope, 1);
  }

  private static RandomTerm affine(RealMatrix v, RandomData data) {
    RealMatrix a = data.operator(2 + data.random.nextInt(4), v.getRowDimension());
    RealMatrix b = a.multiply(v);
    String text = "affine(%s, #, %s)".formatted(data.input(a), data.input(b));
    return new RandomTerm(text, 0, a.transpose().multiply(data.gaussian(b)), CURVED);
  }

  private static RandomTerm ball(String name, RandomTerm norm, RandomData data) {
    boolean inside = data.chance(0.3);
    String text = "%s(#, %s)".formatted(name, norm.value() + (inside ? data.room() : 0));
    return new RandomTerm(text, 0, norm.slope().scalarMultiply(inside ? 0 : 1), CURVED);
  }

  private static RandomTerm simplex(RealMatrix v, RandomData data) {
    v.setEntry(0, 0, data.unit);
    double total = sum(v, t -> Math.max(t, 0));
    move(v, map(v, t -> Math.max(t, 0) / total));
    double level = data.between(-1, 1);
    return new RandomTerm(
        "simplex(#)", 0, map(v, t -> t > 0 ? level : level - data.between(0, 1)), CURVED);
  }

  /** A matrix of rank 1, held by a slope on the other eigenvectors, and by a skew one. */
  private static RandomTerm spectral(boolean isCone, RealMatrix v, RandomData data) {
    RealMatrix u = data.gaussian(v.getRowDimension(), 1);
    RealMatrix along = u.multiply(u.transpose()).scalarMultiply(1 / dot(u, u));
    move(v, along.scalarMultiply(isCone ? data.unit : 1));
    RealMatrix any = data.gaussian(v);
    RealMatrix slope = along.subtract(v.power(0)).add(any).subtract(any.transpose());
    return new RandomTerm(isCone ? "psd(#)" : "fantope(#, 1)", 0, slope, CURVED);
  }

  private static RandomTerm quadratic(RealMatrix v, RandomData data) {
    RealMatrix root = data.operator(2 + data.random.nextInt(8), v.getRowDimension());
    RealMatrix p = root.transpose().multiply(root);
    RealMatrix slope = p.multiply(v);
    return new RandomTerm(
        "quadratic(%s, #)".formatted(data.input(p)), dot(slope, v) / 2, slope, CURVED);
  }
}
