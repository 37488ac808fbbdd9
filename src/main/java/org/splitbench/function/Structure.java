package org.splitbench.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Smooth;
import org.splitbench.model.WeightedSmooth;

/**
 * What a smooth part declares itself to be: a sum of pieces of the kinds that an exact step, an
 * equilibration, coordinate descent or a gap can use.
 *
 * @param huber the weight of Huber's loss
 * @param distance the whole part, if it is a squared distance and nothing else
 */
public record Structure(
    List<Plain> plain,
    List<Fit> fits,
    List<Mask> masks,
    List<Form> forms,
    double huber,
    @Nullable Quadratic distance) {
  /** A piece whose Hessian is at most its curvature times I, or if it is even, exactly that. */
  public record Plain(double weight, Smooth part, boolean isEven) {}

  /** weight times a loss of M v. */
  public record Fit(double weight, Misfit loss) {}

  /** A piece whose Hessian is weight times the diagonal matrix of these entries. */
  public record Mask(double weight, Vec entries) {}

  /** A piece whose Hessian is weight times a symmetric matrix, and has that least eigenvalue. */
  public record Form(double weight, Operator matrix, double least) {}

  /** Of a part that tells nothing but its curvature, and whether that is the same everywhere. */
  public static Structure ofPlain(Smooth part, boolean isEven) {
    return new Structure(
        List.of(new Plain(1, part, isEven)), List.of(), List.of(), List.of(), 0, null);
  }

  static Structure ofDistance(Quadratic part) {
    return new Structure(
        List.of(new Plain(1, part, true)), List.of(), List.of(), List.of(), 0, part);
  }

  static Structure ofFit(Misfit loss) {
    return new Structure(List.of(), List.of(new Fit(1, loss)), List.of(), List.of(), 0, null);
  }

  static Structure ofMask(Vec entries) {
    return new Structure(List.of(), List.of(), List.of(new Mask(1, entries)), List.of(), 0, null);
  }

  public static Structure ofForm(Form form) {
    return new Structure(List.of(), List.of(), List.of(), List.of(form), 0, null);
  }

  static Structure ofHuber() {
    return new Structure(List.of(), List.of(), List.of(), List.of(), 1, null);
  }

  public static Structure ofSum(List<WeightedSmooth> summands) {
    List<Plain> plain = new ArrayList<>();
    List<Fit> fits = new ArrayList<>();
    List<Mask> masks = new ArrayList<>();
    List<Form> forms = new ArrayList<>();
    double huber = 0;
    for (WeightedSmooth one : summands) {
      double weight = one.weight();
      Structure own = one.part().declaredStructure();
      own.plain.forEach(
          piece -> plain.add(new Plain(weight * piece.weight, piece.part, piece.isEven)));
      own.fits.forEach(piece -> fits.add(new Fit(weight * piece.weight, piece.loss)));
      own.masks.forEach(piece -> masks.add(new Mask(weight * piece.weight, piece.entries)));
      own.forms.forEach(
          piece -> forms.add(new Form(weight * piece.weight, piece.matrix, weight * piece.least)));
      huber += weight * own.huber;
    }
    return new Structure(plain, fits, masks, forms, huber, null);
  }

  /** The Hessian, of that order, as a sparse matrix. Empty if it varies, or has a loss of M v. */
  public Optional<Matrix> asMatrix(int n) {
    boolean known =
        fits.isEmpty()
            && huber == 0
            && plain.stream().allMatch(Plain::isEven)
            && forms.stream().allMatch(form -> form.matrix instanceof Matrix);
    if (!known) {
      return Optional.empty();
    }
    double even = evenCurvature();
    return Optional.of(
        Matrix.sparse(
            n,
            n,
            entries -> {
              for (int i = 0; i < n; i++) {
                double sum = even;
                for (Mask mask : masks) {
                  sum += mask.weight * mask.entries.get(i);
                }
                entries.accept(i, i, sum);
              }
              forms.forEach(
                  form ->
                      ((Matrix) form.matrix)
                          .forEachNonzero(
                              (i, j, value) -> entries.accept(i, j, form.weight * value)));
            }));
  }

  /** The multiple of I that its even pieces add to the Hessian. */
  public double evenCurvature() {
    return plain.stream()
        .filter(Plain::isEven)
        .mapToDouble(piece -> piece.weight * piece.part.curvature())
        .sum();
  }

  /** How far the forms together can bend downward. */
  public double concavityOfForms() {
    return forms.stream().mapToDouble(form -> Math.max(0, -form.least)).sum();
  }

  /** Whether the Hessian is the same multiple of I everywhere. */
  public boolean isEven() {
    return fits.isEmpty() && isEvenBesideFits();
  }

  public boolean isEvenBesideFits() {
    return masks.isEmpty()
        && forms.isEmpty()
        && huber == 0
        && plain.stream().allMatch(Plain::isEven);
  }

  /** Whether the gradient is a multiple of the value. */
  public boolean isCentredQuadratic() {
    return distance != null && distance.center() == null;
  }

  /** The whole part, if it is weight |M v - t|^2 / 2 and nothing else. */
  public Optional<Fit> leastSquares() {
    return fits.size() == 1
            && plain.isEmpty()
            && isEvenBesideFits()
            && fits.get(0).loss.isQuadratic()
        ? Optional.of(fits.get(0))
        : Optional.empty();
  }
}
