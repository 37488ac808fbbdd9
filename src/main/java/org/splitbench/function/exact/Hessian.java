package org.splitbench.function.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.ScaledOperator;

/**
 * A bound on the Hessian of a smooth part: even I + diag(uneven) + huber I + the sum of weight K'K.
 *
 * @param written a bound that is written out whole, column-major, and then the only piece
 * @param huber the weight of Huber's loss, whose own Hessian is at most that
 * @param isKnown false if some part entered only by its Lipschitz constant or its largest curvature
 */
record Hessian(
    double even,
    double @Nullable [] uneven,
    double huber,
    List<Square> squares,
    double @Nullable [] written,
    boolean isKnown) {
  /** weight K'K. */
  record Square(double weight, Operator operator) {}

  static Hessian of(Structure structure) {
    double even = 0;
    boolean known = true;
    for (Structure.Plain piece : structure.plain()) {
      even += piece.weight() * piece.part().curvature();
      known &= piece.isEven();
    }
    double[] uneven = null;
    for (Structure.Mask mask : structure.masks()) {
      double[] sum = uneven == null ? new double[mask.entries().size()] : uneven;
      Arrays.setAll(sum, i -> sum[i] + mask.weight() * mask.entries().get(i));
      uneven = sum;
    }
    List<Square> squares = new ArrayList<>();
    for (Structure.Fit fit : structure.fits()) {
      squares.add(new Square(fit.weight() * fit.loss().bend(), fit.loss().operator()));
      known &= fit.loss().isQuadratic();
    }
    return new Hessian(even, uneven, structure.huber(), squares, null, known);
  }

  static Hessian ofBound(double[] written, boolean isKnown) {
    return new Hessian(0, null, 0, List.of(), written, isKnown);
  }

  /** Entry i of its diagonal part, without Huber's loss. */
  double quadratic(int i) {
    return uneven == null ? even : even + uneven[i];
  }

  double diagonal(int i) {
    return quadratic(i) + huber;
  }

  boolean isExact() {
    return isKnown && huber == 0;
  }

  /** D (H + ridge I) D. */
  Hessian scaled(Diagonal d, double ridge) {
    double[] whole = written;
    if (whole != null) {
      int n = d.size();
      double[] bound = new double[n * n];
      Arrays.setAll(
          bound, k -> (whole[k] + (k % (n + 1) == 0 ? ridge : 0)) * d.get(k / n) * d.get(k % n));
      return ofBound(bound, isKnown);
    }
    List<Square> turned =
        squares.stream()
            .map(square -> new Square(square.weight, ScaledOperator.of(square.operator, d)))
            .toList();
    if (uneven == null && (d.isIdentity() || diagonal(0) + ridge == 0)) {
      return new Hessian(diagonal(0) + ridge, null, 0, turned, null, isExact());
    }
    double[] entries = new double[d.size()];
    Arrays.setAll(entries, i -> (diagonal(i) + ridge) * d.get(i) * d.get(i));
    return new Hessian(0, entries, 0, turned, null, isExact());
  }
}
