package org.splitbench.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/** The data of a linear model b = A x + noise: the user's, or drawn with a sparse x. */
record Regression(Matrix a, Vec b, Optional<Vec> truth) {
  static final Parameter STANDARDIZE =
      Parameter.flag("standardize", "centre b, and give A's columns mean 0 and deviation 1")
          .orElse("false");
  static final Parameter NOISE =
      Parameter.nonNegative("noise", "generator: deviation of the noise").orElse("0.01");

  /** A problem whose cost is that of its m x n matrix. */
  abstract static class Family extends NamedProblem {
    Family(String name, String summary, List<String> inputs, Parameter... settings) {
      super(name, summary, inputs, settings);
    }

    @Override
    public Footprint footprint(Params settings, double fileBytes) {
      return Footprint.dense(
          fileBytes > 0 ? fileBytes / Double.BYTES : settings.number("m") * settings.number("n"));
    }
  }

  static Parameter rows(int count) {
    return Parameter.count("m", "generator: rows of A", 1).orElse(Integer.toString(count));
  }

  static Parameter cols(int count) {
    return Parameter.count("n", "generator: columns of A", 1).orElse(Integer.toString(count));
  }

  static Regression given(Inputs inputs) {
    Matrix a = inputs.matrix("A");
    Vec b = inputs.vector("b", a.rows(), inputs.describe("A"));
    // A sparse matrix may be small, and its vectors not.
    inputs.requireMemory(inputs.describe("A") + ", so a run", 5.0 * a.cols() * Double.BYTES);
    return new Regression(a, b, Optional.empty());
  }

  /** Gaussian A, Gaussian entries at random places of x, Gaussian noise. */
  static Regression gaussian(
      int m, int n, int nonzeros, boolean unitColumns, double noise, Draws draws) {
    return gaussian(m, n, nonzeros, unitColumns, noise, false, draws);
  }

  static Regression gaussian(
      int m, int n, int nonzeros, boolean unitColumns, double noise, boolean matlab4, Draws draws) {
    if (nonzeros > n) {
      throw new InputException(
          "the signal cannot have %d nonzeros among n = %d entries", nonzeros, n);
    }
    return draws.shared(
        List.of(m, n, nonzeros, unitColumns, noise, matlab4),
        own ->
            matlab4
                ? drawAsMatlab4(m, n, nonzeros, unitColumns, noise)
                : draw(m, n, nonzeros, unitColumns, noise, own));
  }

  /** By sprandn, randn and randn. The first loses a nonzero for each place that it draws twice. */
  private static Regression drawAsMatlab4(
      int m, int n, int nonzeros, boolean unitColumns, double noise) {
    Matlab4 rand = new Matlab4();
    Matlab4 randn = new Matlab4();
    Vec x = Vec.zeros(n);
    IntStream.generate(() -> (int) (n * rand.uniform()))
        .limit(nonzeros)
        .distinct()
        .sorted()
        .forEachOrdered(place -> x.put(place, randn.gaussian()));
    Vec entries = Vec.zeros(Matrix.entryCount(m, n));
    Vec column = Vec.zeros(m);
    for (int j = 0; j < n; j++) {
      fill(column, randn);
      double norm = unitColumns ? column.norm() : 1;
      for (int i = 0; i < m; i++) {
        entries.put(j * m + i, column.get(i) / norm);
      }
    }
    return observed(Matrix.dense(m, n, entries), x, fill(column, randn), noise);
  }

  private static Vec fill(Vec drawn, Matlab4 randn) {
    for (int i = 0; i < drawn.size(); i++) {
      drawn.put(i, randn.gaussian());
    }
    return drawn;
  }

  private static Regression draw(
      int m, int n, int nonzeros, boolean unitColumns, double noise, Draws draws) {
    Matrix a =
        unitColumns
            ? draws.unitColumns(m, n)
            : Matrix.dense(m, n, draws.gaussian(Matrix.entryCount(m, n)));
    Vec x = Vec.zeros(n);
    for (int place : draws.places(n, nonzeros)) {
      x.put(place, draws.gaussian());
    }
    return observed(a, x, draws.gaussian(m), noise);
  }

  /** Unit columns; a fifth of min(m, n) nonzeros, of size 1 to 2 times the unit; uniform noise. */
  static Regression uniform(int m, int n, double noise, double unit, Draws draws) {
    Matrix a = draws.unitColumns(m, n);
    Vec x = Vec.zeros(n);
    for (int place : draws.places(n, Math.min(n, Math.max(2, Math.min(m, n) / 5)))) {
      x.put(place, unit * Math.copySign(1 + draws.uniform(), draws.gaussian()));
    }
    Vec errors = draws.uniform(m);
    return observed(a, x, errors.fill(i -> 2 * errors.get(i) - 1), unit * noise);
  }

  private static Regression observed(Matrix a, Vec x, Vec errors, double noise) {
    Vec b = Vec.zeros(a.rows());
    a.apply(1, x, b);
    return new Regression(
        a, b.add(noise, errors), x.norm() > 0 ? Optional.of(x) : Optional.empty());
  }

  /**
   * If asked for: a copy with centred b and standard columns. A constant column becomes 0. Held-out
   * data is moved and scaled as the training data was.
   */
  Regression standardized(Params settings, Inputs inputs, Draws draws) {
    if (!settings.flag("standardize")) {
      return this;
    }
    Regression model =
        inputs.training().filter(own -> own.has("A")).map(Regression::given).orElse(this);
    if (model.a.cols() != a.cols()) {
      throw new InputException(
          "%s, but the training data has %d columns", inputs.describe("A"), model.a.cols());
    }
    return draws.shared(List.of(a, b), unused -> standardizedAs(model));
  }

  private Regression standardizedAs(Regression model) {
    int m = a.rows();
    int count = model.a.rows();
    Vec entries = a.entries().copy();
    Vec known = model.a == a ? entries : model.a.entries();
    for (int j = 0; j < a.cols(); j++) {
      int top = j * count;
      double mean = model.b.sum(i -> known.get(top + i)) / count;
      double deviation =
          Math.sqrt(model.b.sum(i -> Math.pow(known.get(top + i) - mean, 2)) / count);
      for (int i = j * m; i < (j + 1) * m; i++) {
        entries.put(
            i, deviation > 1e-13 * Math.abs(mean) ? (entries.get(i) - mean) / deviation : 0);
      }
    }
    double mean = model.b.sum(model.b::get) / count;
    return new Regression(
        Matrix.dense(m, a.cols(), entries),
        Vec.zeros(m).fill(i -> b.get(i) - mean),
        Optional.empty());
  }

  /**
   * The weight of that name, or its fraction of max |A'b|, above which the lasso's solution is 0.
   */
  double weight(Params settings, String name) {
    String fraction = name + "_fraction";
    if (settings.isGiven(name) && settings.isGiven(fraction)) {
      throw new InputException("give %s or %s, not both", name, fraction);
    }
    if (settings.has(name) && !settings.isGiven(fraction)) {
      return settings.number(name);
    }
    Vec correlations = Vec.zeros(a.cols());
    a.adjoint(1, b, correlations);
    double weight = settings.number(fraction) * correlations.maxAbs();
    settings.record(name, weight);
    return weight;
  }
}
