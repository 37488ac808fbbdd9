package org.splitbench.solve;

import static org.splitbench.solve.RandomTerm.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A convex problem file that is built around its answer: a solution with its multiplier, or a
 * certificate that it has none.
 */
final class RandomProblem {
  final Status answer;
  private final RandomData data;
  private final int rows;
  private final int cols;
  private final List<Side> sides = new ArrayList<>();
  private RealMatrix b;

  private enum Form {
    IDENTITY,
    MATRIX,
    DIFFERENCES,
    GRADIENT
  }

  /** A block. Its operator has its sign. */
  private static final class Side {
    Form form;
    double sign;
    RealMatrix matrix;
    RealMatrix value;
    final List<RandomTerm> terms = new ArrayList<>();

    RealMatrix slope() {
      return terms.stream().map(RandomTerm::slope).reduce(value.scalarMultiply(0), RealMatrix::add);
    }
  }

  RandomProblem(long seed) {
    data = new RandomData(seed);
    answer =
        data.chance(0.7)
            ? Status.CONVERGED
            : data.chance(0.5) ? Status.INFEASIBLE : Status.UNBOUNDED;
    rows = 2 + data.random.nextInt(7);
    cols = answer == Status.CONVERGED && data.chance(0.25) ? data.pick(List.of(2, rows)) : 1;
    int blocks = data.pick(List.of(1, 2, 2, 2, 2, 3, 4));
    for (int k = 0; k < blocks; k++) {
      sides.add(side(k == 0 && (answer == Status.UNBOUNDED || blocks == 1)));
    }
    switch (answer) {
      case INFEASIBLE -> separate();
      case UNBOUNDED -> openRay();
      default -> solve();
    }
  }

  private Side side(boolean withMatrix) {
    Side side = new Side();
    side.sign = data.chance(0.5) ? 1 : -1;
    side.form = withMatrix || data.chance(0.45) ? Form.MATRIX : Form.IDENTITY;
    if (!withMatrix && data.chance(cols > 1 ? 0.25 : 0.1)) {
      side.form = cols > 1 && rows % 2 == 0 && rows > 2 ? Form.GRADIENT : Form.DIFFERENCES;
    }
    RealMatrix plain =
        switch (side.form) {
          case IDENTITY -> MatrixUtils.createRealIdentityMatrix(rows);
          case MATRIX -> data.operator(rows, 2 + data.random.nextInt(7));
          case GRADIENT -> MatrixUtils.createRealMatrix(rows, rows / 2);
          case DIFFERENCES ->
              RandomData.filled(
                  MatrixUtils.createRealMatrix(rows, rows + 1),
                  (i, j) -> j == i + 1 ? 1 : j.equals(i) ? -1 : 0);
        };
    side.matrix = plain.scalarMultiply(side.sign);
    side.value = data.gaussian(plain.getColumnDimension(), cols).scalarMultiply(data.unit);
    return side;
  }

  private RealMatrix apply(Side side, RealMatrix v) {
    int h = rows / 2;
    return side.form != Form.GRADIENT
        ? side.matrix.multiply(v)
        : RandomData.filled(
            MatrixUtils.createRealMatrix(rows, cols),
            (i, j) ->
                side.sign
                    * (i < h
                        ? v.getEntry((i + 1) % h, j) - v.getEntry(i, j)
                        : v.getEntry(i - h, (j + 1) % cols) - v.getEntry(i - h, j)));
  }

  private RealMatrix adjoint(Side side, RealMatrix w) {
    return RandomData.filled(
        side.value,
        (i, j) -> {
          RealMatrix unit = side.value.scalarMultiply(0);
          unit.setEntry(i, j, 1);
          return dot(w, apply(side, unit));
        });
  }

  private void addTerms(Side side, List<String> proximal, List<String> smooth) {
    List<String> names = new ArrayList<>();
    if (!proximal.isEmpty() && data.chance(0.6)) {
      names.add(pick(proximal, RandomTerm.PROXIMAL, LaterTerms.PROXIMAL));
    }
    while (data.chance(0.4) && names.size() < 3) {
      names.add(pick(smooth, RandomTerm.SMOOTH, LaterTerms.SMOOTH));
    }
    for (String name : names) {
      if (fits(name, side.value)) {
        side.terms.add(RandomTerm.of(name, side.value, data).times(data.decades(data.raw ? 2 : 1)));
      }
    }
  }

  /** Where any term will do, a later one may stand in. */
  private String pick(List<String> allowed, List<String> all, List<String> later) {
    return data.pick(
        data.hasLaterTerms && allowed.equals(all) && data.chance(0.7) ? later : allowed);
  }

  private boolean fits(String name, RealMatrix v) {
    return switch (name) {
      case "neg_log_det", "psd", "fantope", "trace" -> v.isSquare();
      case "logistic" -> cols == 1;
      case "isotropic" -> v.getRowDimension() % 2 == 0;
      default -> true;
    };
  }

  private RealMatrix images() {
    return sides.stream()
        .map(side -> apply(side, side.value))
        .reduce(RealMatrix::add)
        .orElseThrow();
  }

  /** Makes M'lambda a subgradient of each block: by lambda, by M, or by one more term. */
  private void solve() {
    sides.forEach(side -> addTerms(side, RandomTerm.PROXIMAL, RandomTerm.SMOOTH));
    Side leading =
        sides.stream().filter(side -> side.form == Form.IDENTITY).findFirst().orElse(null);
    RealMatrix lambda =
        leading == null ? data.gaussian(rows, cols) : leading.slope().scalarMultiply(leading.sign);
    double square = dot(lambda, lambda);
    for (Side side : sides) {
      RealMatrix lacking = adjoint(side, lambda).subtract(side.slope());
      if (side.terms.isEmpty() && data.raw && data.chance(0.6)) {
        // An offset, which the block takes up at no cost.
        side.value.addToEntry(0, 0, data.unit * Math.pow(10, data.between(3, 9)));
      }
      if (lacking.getNorm() == 0) {
        continue;
      }
      if (side.form == Form.MATRIX && cols == 1 && square > 0 && data.chance(0.6)) {
        side.matrix =
            side.matrix.subtract(lambda.multiply(lacking.transpose()).scalarMultiply(1 / square));
      } else {
        side.terms.add(
            data.chance(0.5)
                ? RandomTerm.inner(side.value, lacking, data)
                : RandomTerm.distance(side.value, lacking, data));
      }
    }
    b = images();
  }

  /** Makes y'b greater than y'M v can be anywhere in the blocks' domains. */
  private void separate() {
    RealMatrix y = RandomTerm.map(data.gaussian(rows, 1), t -> data.chance(0.3) ? 0 : t);
    y.setEntry(0, 0, 1);
    for (Side side : sides) {
      if (side.form == Form.MATRIX && data.chance(0.5)) {
        RealMatrix along = y.multiply(adjoint(side, y).transpose());
        side.matrix = side.matrix.subtract(along.scalarMultiply(1 / dot(y, y)));
        addTerms(side, List.of("l1", "l2", "group_norm", "nonnegative"), RandomTerm.SMOOTH);
      } else {
        bound(side, adjoint(side, y));
        addTerms(side, List.of(), RandomTerm.SMOOTH);
      }
    }
    RealMatrix reached = images();
    double gap =
        Math.max(reached.getFrobeniusNorm(), data.unit) * Math.pow(10, data.between(-3, 0));
    b = reached.add(y.scalarMultiply(gap / y.getFrobeniusNorm()));
  }

  /** Puts the value at the corner of a box that lies furthest along w. */
  private void bound(Side side, RealMatrix w) {
    RealMatrix v = side.value;
    if (side.form == Form.MATRIX && data.chance(0.5)) {
      RealMatrix m = side.matrix;
      side.matrix =
          RandomData.filled(m, (i, j) -> m.getEntry(i, j) * (w.getEntry(j, 0) > 0 ? -1 : 1));
      side.value = v.scalarMultiply(0);
      side.terms.add(RandomTerm.of("nonnegative", side.value, data));
      return;
    }
    RealMatrix low =
        RandomData.filled(v, (i, j) -> v.getEntry(i, j) - (w.getEntry(i, j) < 0 ? 0 : data.room()));
    RealMatrix high =
        RandomData.filled(v, (i, j) -> v.getEntry(i, j) + (w.getEntry(i, j) > 0 ? 0 : data.room()));
    side.terms.add(
        new RandomTerm("box(#, %s, %s)".formatted(data.input(low), data.input(high)), 0, w, 0));
  }

  /** Makes a ray that keeps the constraint, and a cost that falls faster than the rest can rise. */
  private void openRay() {
    RealMatrix drift = MatrixUtils.createRealMatrix(rows, 1);
    RealMatrix first = null;
    double rise = 0;
    for (Side side : sides) {
      if (first != null && data.chance(0.4)) {
        addTerms(side, RandomTerm.PROXIMAL, RandomTerm.SMOOTH);
        continue;
      }
      RealMatrix ray = RandomTerm.map(data.gaussian(side.value), Math::abs);
      addTerms(
          side,
          List.of("l1", "l2", "group_norm", "hinge", "nonnegative"),
          List.of("huber", "logistic"));
      // Of these only nonnegative is infinite, and the ray stays in its domain.
      rise +=
          ray.getNorm()
              * side.terms.stream().mapToDouble(RandomTerm::growth).filter(Double::isFinite).sum();
      drift = drift.add(apply(side, ray));
      first = first == null ? ray : first;
    }
    Side side = sides.get(0);
    double square = dot(first, first);
    side.matrix =
        side.matrix.subtract(drift.multiply(first.transpose()).scalarMultiply(1 / square));
    RealMatrix c = data.gaussian(first);
    double slope = -rise - Math.max(rise, first.getNorm()) * Math.pow(10, data.between(-2, 0));
    side.terms.add(
        RandomTerm.inner(
            side.value, c.add(first.scalarMultiply((slope - dot(c, first)) / square)), data));
    b = images();
  }

  double optimum() {
    return sides.stream().flatMap(side -> side.terms.stream()).mapToDouble(RandomTerm::value).sum();
  }

  /** The sum of the sizes of the optimum's terms, which may cancel. */
  double termSizes() {
    return sides.stream()
        .flatMap(side -> side.terms.stream())
        .mapToDouble(term -> Math.abs(term.value()))
        .sum();
  }

  /** The constraint's error at those values, over the size of its terms. */
  double violation(List<double[]> values) {
    RealMatrix error = b.scalarMultiply(-1);
    double size = Math.max(b.getFrobeniusNorm(), 1e-3 * data.unit);
    for (int k = 0; k < sides.size(); k++) {
      double[] entries = values.get(k);
      Side side = sides.get(k);
      int height = side.value.getRowDimension();
      RealMatrix image =
          apply(side, RandomData.filled(side.value, (i, j) -> entries[j * height + i]));
      error = error.add(image);
      size = Math.max(size, image.getFrobeniusNorm());
    }
    return error.getFrobeniusNorm() / size;
  }

  int blocks() {
    return sides.size();
  }

  /** Call it once. */
  String text() {
    List<String> terms = new ArrayList<>();
    StringBuilder constraint = new StringBuilder();
    for (int k = 0; k < sides.size(); k++) {
      Side side = sides.get(k);
      String name = "v" + k;
      side.terms.forEach(term -> terms.add(term.text().replace("#", name)));
      constraint
          .append(side.sign < 0 ? " - " : k == 0 ? "" : " + ")
          .append(
              switch (side.form) {
                case IDENTITY -> name;
                case MATRIX -> data.input(side.matrix.scalarMultiply(side.sign)) + " * " + name;
                case DIFFERENCES -> "differences(" + name + ")";
                case GRADIENT -> "gradient(" + name + ")";
              });
    }
    String right = data.input(b);
    return "name: random\ninputs: %s\nminimize: \"%s\"\nsubject_to: \"%s = %s\"\ndata:\n%s"
        .formatted(
            data.inputs.keySet(),
            terms.isEmpty() ? "0" : String.join(" + ", terms),
            constraint.toString().strip(),
            right,
            data.inputs.entrySet().stream()
                .map(input -> "  %s: %s\n".formatted(input.getKey(), input.getValue()))
                .collect(Collectors.joining()));
  }
}
