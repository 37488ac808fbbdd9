package org.splitbench.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.function.Box;
import org.splitbench.function.GroupNorm;
import org.splitbench.function.L1;
import org.splitbench.function.L1MinusL2;
import org.splitbench.function.Mcp;
import org.splitbench.function.NuclearNorm;
import org.splitbench.function.Ridge;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;

/** The part of a block that is used through its proximal map. One object serves one run. */
@Api
public interface Prox {
  /** An indicator counts as 0, since iterates never leave its set. */
  double value(Vec v);

  /** Replaces v by the w that minimises step value(w) + |w - v|^2 / 2. */
  void apply(Vec v, double step);

  boolean convex();

  /** Sets out to the proximal map of a x + b y. Overridden where one pass can do both. */
  default void applyTo(double a, Vec x, double b, Vec y, double step, Vec out) {
    apply(out.set(a, x, b, y), step);
  }

  /** Sets out to the proximal map of a x + b y + c z. */
  @Internal
  default void applyTo(double a, Vec x, double b, Vec y, double c, Vec z, double step, Vec out) {
    apply(out.set(a, x, b, y, c, z), step);
  }

  /** The step that this map takes in one pass with that operator, if it has one. */
  @Internal
  default Optional<FusedStep> fusedWith(Operator operator) {
    return Optional.empty();
  }

  /** The part v -> value(D v), if its proximal map is known. */
  @Internal
  default Optional<Prox> scaled(Diagonal d) {
    return Optional.empty();
  }

  /** For the indicator of a box: bounds that hold for every entry. */
  default Optional<Bounds> bounds() {
    return Optional.empty();
  }

  /** Its weight, if it is a multiple of the l1 norm. */
  default OptionalDouble weightOfL1Norm() {
    return OptionalDouble.empty();
  }

  /** A penalty that suits a block with the operator I, this part and that one, if it knows one. */
  @Internal
  default OptionalDouble penaltyBeside(Smooth smooth) {
    return OptionalDouble.empty();
  }

  /** Whether it grows without bound with |v|. */
  default boolean coercive() {
    return false;
  }

  /** The c that makes value(v) + c |v|^2 / 2 convex, where one is known; else 0. */
  default double concavity() {
    return 0;
  }

  /** weight |v|_1. Two of one weight are equal. */
  static Prox l1(double weight) {
    return new L1(nonNegative(weight));
  }

  /** The indicator of low &le; v &le; high. */
  static Prox box(double low, double high) {
    if (!(low <= high && low < Double.POSITIVE_INFINITY && high > Double.NEGATIVE_INFINITY)) {
      throw new InputException("the box from %s to %s holds no number", low, high);
    }
    return new Box(low, high);
  }

  /** weight |v|^2 / 2. A block with it is still differentiable, and may have an exact step. */
  static Prox ridge(double weight) {
    return new Ridge(nonNegative(weight));
  }

  /**
   * Zhang's minimax concave penalty: it starts with that slope, and is flat from gamma times that.
   */
  static Prox mcp(double slope, double gamma) {
    if (!(gamma > 0 && Double.isFinite(gamma))) {
      throw new InputException("the gamma of an MCP must be finite and above 0, but is %s", gamma);
    }
    return new Mcp(nonNegative(slope), gamma);
  }

  /** weight (|v|_1 - |v|_2). It is a {@link DifferenceOfConvex}. */
  static Prox l1MinusL2(double weight) {
    return new L1MinusL2(nonNegative(weight));
  }

  /**
   * weight times the sum of the groups' Euclidean norms. Entries with the same label form a group.
   */
  static Prox groupNorm(double weight, int... labels) {
    return new GroupNorm(nonNegative(weight), labels);
  }

  /** weight times the sum of the singular values of a column-major matrix. */
  static Prox nuclearNorm(double weight, int rows, int cols) {
    return new NuclearNorm(nonNegative(weight), rows, cols);
  }

  private static double nonNegative(double weight) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InputException("the weight of a norm must be 0 or more, but is %s", weight);
    }
    return weight;
  }
}
