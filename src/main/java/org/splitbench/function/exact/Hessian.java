package org.splitbench.function.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.Grams;
import org.splitbench.linalg.operator.ScaledOperator;

/**
 * A bound on the Hessian of a smooth part: even I + diag(uneven) + huber I + the sum of the
 * squares.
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
  /**
   * weight K'K, or for a form, weight K with a symmetric K.
   *
   * @param concavity how far it bends downward; once it is scaled, at least that far
   */
  record Square(double weight, Operator operator, boolean isForm, double concavity) {
    Square(double weight, Operator operator) {
      this(weight, operator, false, 0);
    }

    Square on(Operator other) {
      return new Square(weight, other, isForm, concavity);
    }

    /** Its share of D H D. */
    Square scaled(Diagonal d) {
      return isForm
          ? new Square(
              weight, ScaledOperator.of(d, operator, d), true, concavity * d.min() * d.min())
          : on(ScaledOperator.of(operator, d));
    }

    /** The upper triangle without the weight, as a band, or for -1, dense. */
    double[] entries(int band) {
      if (isForm) {
        return Grams.ofForm(operator, band);
      }
      return band < 0 ? Grams.ofColumns(operator) : Grams.band(operator, band);
    }
  }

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
    for (Structure.Form form : structure.forms()) {
      squares.add(new Square(form.weight(), form.matrix(), true, Math.max(0, -form.least())));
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

  /** About how far it bends downward, if at all. */
  double concavity() {
    return squares.stream().mapToDouble(Square::concavity).sum() - Math.min(even, 0);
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
    List<Square> turned = squares.stream().map(square -> square.scaled(d)).toList();
    if (uneven == null && (d.isIdentity() || diagonal(0) + ridge == 0)) {
      return new Hessian(diagonal(0) + ridge, null, 0, turned, null, isExact());
    }
    double[] entries = new double[d.size()];
    Arrays.setAll(entries, i -> (diagonal(i) + ridge) * d.get(i) * d.get(i));
    return new Hessian(0, entries, 0, turned, null, isExact());
  }
}
