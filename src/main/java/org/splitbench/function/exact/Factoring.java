package org.splitbench.function.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.operator.ColumnWise;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.Grams;
import org.splitbench.linalg.operator.Identity;
import org.splitbench.linalg.operator.RowWise;

/**
 * Chooses how to factor a step's H: as a band, sparse, dense, or for one wide matrix through the
 * smaller Gram matrix.
 */
final class Factoring {
  /** A dense factor of this order takes 200 MB, and about a second. */
  private static final int LARGEST_ORDER = 5000;

  private static final int WIDEST_BAND = 32;

  /** LAPACK multiplies about this many times as fast as a sparse factor does. */
  private static final double DENSE_SPEED = 20;

  /** Below this order, a dense factor takes less time than finding a sparse one's order. */
  private static final int SMALL_ORDER = 100;

  /** So many multiplications take a few hundredths of a second. */
  private static final double LITTLE_WORK = 5e7;

  private final List<Hessian.Square> whole;
  private final List<Hessian.Square> small;
  private final boolean even;
  private final int turned;
  private final int n;

  /** The work is in multiplications at the speed of a sparse factor. */
  record Choice(Supplier<Factors> maker, double factorWork, double solveWork) {}

  Factoring(Operator operator, Hessian hessian) {
    whole =
        Stream.concat(
                hessian.squares().stream(),
                Stream.of(operator)
                    .filter(m -> !(m instanceof Identity))
                    .map(m -> new Hessian.Square(1, m)))
            .toList();
    // Each column of a matrix variable has the same system, or each row has.
    even = hessian.uneven() == null;
    boolean byColumns =
        even && whole.stream().allMatch(one -> one.operator() instanceof ColumnWise);
    boolean byRows = even && whole.size() == 1 && operator instanceof RowWise;
    small =
        byRows
            ? List.of(whole.get(0).on(((RowWise) operator).base()))
            : whole.stream()
                .map(one -> byColumns ? one.on(((ColumnWise) one.operator()).base()) : one)
                .toList();
    turned = byRows ? operator.cols() : 0;
    n = small.get(0).operator().cols();
  }

  /** Empty if every factor would be too large. */
  Optional<Choice> cheapest() {
    int band = small.stream().mapToInt(one -> Grams.bandwidth(one.operator())).max().orElseThrow();
    if (band <= WIDEST_BAND && 4 * band < n) {
      return Optional.of(new Choice(() -> new SquareFactors(small, band, turned), 0, 0));
    }
    Optional<Choice> dense = dense();
    double work = dense.map(Choice::factorWork).orElse(Double.POSITIVE_INFINITY);
    return isSparse() && n >= SMALL_ORDER
        ? sparse().filter(own -> own.factorWork < work).or(() -> dense)
        : dense;
  }

  /** Only a sparse factor takes new weights on the rows without forming K'K again. */
  Optional<Choice> sparseIfAffordable() {
    double entries = small.stream().mapToDouble(one -> (double) one.operator().cost()).sum();
    double limit =
        Math.max(LITTLE_WORK, dense().map(Choice::factorWork).orElse(Double.POSITIVE_INFINITY));
    return isSparse() || entries * Math.min(n, Math.sqrt(entries)) < LITTLE_WORK
        ? sparse().filter(own -> own.factorWork <= limit)
        : Optional.empty();
  }

  /** Whether it is made of sparse matrices alone, though their factor may not fit. */
  boolean isSparse() {
    return turned == 0
        && small.stream()
            .map(one -> Grams.Scaled.of(one.operator()).base())
            .allMatch(
                base ->
                    base instanceof Matrix
                        && !(base instanceof DenseMatrix dense && isLarge(dense)));
  }

  private boolean isLarge(DenseMatrix matrix) {
    return Math.min(matrix.rows(), matrix.cols()) > WIDEST_BAND || small.size() == 1;
  }

  private Optional<Choice> sparse() {
    return SparseSystem.of(small)
        .filter(system -> turned == 0 && system.fits())
        .map(
            system ->
                new Choice(
                    () -> new SparseFactors(system, small),
                    system.plan.work(),
                    2.0 * (double) system.plan.entries()));
  }

  private Optional<Choice> dense() {
    Operator first = small.get(0).operator();
    if (small.size() == 1
        && even
        && turned == 0
        && first.rows() < n
        && first.rows() <= LARGEST_ORDER) {
      return Optional.of(
          ofOrder(() -> new WideFactors(whole.get(0).operator(), first), first.rows()));
    }
    return n <= LARGEST_ORDER
        ? Optional.of(ofOrder(() -> new SquareFactors(small, -1, turned), n))
        : Optional.empty();
  }

  private static Choice ofOrder(Supplier<Factors> maker, double order) {
    return new Choice(maker, order * order * (order / 6 / DENSE_SPEED + 1), order * order / 2);
  }
}
