package org.splitbench.problem.text;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splitbench.base.Numbers;
import org.splitbench.base.Params;
import org.splitbench.function.EntryBox;
import org.splitbench.function.Huber;
import org.splitbench.function.L1;
import org.splitbench.function.Linear;
import org.splitbench.function.MaskedDistance;
import org.splitbench.function.NegLogDet;
import org.splitbench.function.Quadratic;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.operator.ColumnWise;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.WeightedSmooth;
import org.splitbench.problem.Inputs;

/**
 * Makes the parts of a variable's terms. What they can share is made once, and the rest for every
 * run.
 */
record TermParts(Function<String, Matrix> data, Params settings, Shapes shapes, Inputs inputs) {
  /** With the weight that it still needs. */
  Supplier<WeightedSmooth> smooth(Objective.Weighted one) {
    double weight = one.weight(settings);
    return switch (one.term()) {
      case SQUARED_NORM -> constant(1, Smooth.squaredNorm(weight));
      case HUBER -> constant(weight, new Huber());
      case INNER -> constant(1, new Linear(weight, entries(one, 0)));
      case DISTANCE -> {
        Vec target = entries(one, 1);
        yield Double.isNaN(target.norm1())
            ? constant(weight, MaskedDistance.of(target))
            : constant(1, new Quadratic(weight, target));
      }
      case LEAST_SQUARES -> {
        Operator m = ColumnWise.of(data.apply(one.argument(0).word()).fastest(), shapes.cols());
        Vec side = entries(one, 2);
        yield () -> new WeightedSmooth(weight, Smooth.leastSquares(m, side));
      }
      default -> {
        Matrix given = data.apply(one.argument(0).word());
        Matrix features = one.term() == Term.LOGISTIC ? given.fastest() : given.toSparse();
        Vec labels = inputs.signs(one.argument(2).word(), entries(one, 2));
        yield () ->
            new WeightedSmooth(
                weight,
                one.term() == Term.LOGISTIC
                    ? Smooth.logistic(features, labels)
                    : Smooth.sigmoid(features, labels));
      }
    };
  }

  private static Supplier<WeightedSmooth> constant(double weight, Smooth part) {
    return () -> new WeightedSmooth(weight, part);
  }

  Supplier<Prox> prox(Objective.Weighted one) {
    double weight = one.weight(settings);
    int rows = shapes.rows(one.variable());
    int cols = shapes.cols();
    return switch (one.term()) {
      case L1 -> () -> Prox.l1(weight);
      case L2 -> () -> Prox.groupNorm(weight, new int[rows * cols]);
      case L1_MINUS_L2 -> () -> Prox.l1MinusL2(weight);
      case GROUP_NORM -> groupNorm(one, weight);
      case NUCLEAR_NORM -> () -> Prox.nuclearNorm(weight, rows, cols);
      case NEG_LOG_DET -> () -> new NegLogDet(weight, rows);
      case NONNEGATIVE -> () -> Prox.box(0, Double.POSITIVE_INFINITY);
      default -> box(one, rows * cols);
    };
  }

  private Supplier<Prox> groupNorm(Objective.Weighted one, double weight) {
    double[] labels = entries(one, 1).toArray();
    if (Arrays.stream(labels).anyMatch(label -> label != (int) label)) {
      throw one.argument(1)
          .error("the groups are whole numbers, one for each entry of " + one.variable());
    }
    int[] groups = Arrays.stream(labels).mapToInt(label -> (int) label).toArray();
    return () -> Prox.groupNorm(weight, groups);
  }

  private Supplier<Prox> box(Objective.Weighted one, int size) {
    Vec low = bound(one, 1, one.inputs().isEmpty() ? 1 : size);
    Vec high = bound(one, 2, low.size());
    for (int i = 0; i < low.size(); i++) {
      if (!(low.get(i) <= high.get(i)
          && low.get(i) < Double.POSITIVE_INFINITY
          && high.get(i) > Double.NEGATIVE_INFINITY)) {
        throw one.call()
            .error(
                "the box from %s to %s holds no number"
                    .formatted(Numbers.brief(low.get(i)), Numbers.brief(high.get(i))));
      }
    }
    return () ->
        one.inputs().isEmpty() ? Prox.box(low.get(0), high.get(0)) : new EntryBox(low, high);
  }

  private Vec bound(Objective.Weighted one, int place, int size) {
    if (one.inputs().contains(one.argument(place).word())) {
      return entries(one, place);
    }
    double value = one.argument(place).value(settings);
    return Vec.zeros(size).fill(i -> value);
  }

  private Vec entries(Objective.Weighted one, int place) {
    return data.apply(one.argument(place).word()).entries();
  }
}
