package org.splitbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Picture;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;

/** Bai, Cui and Wu, section 4.3: |X|_* + rho (|Y|_1 - h(Y)) subject to X + Y = C. */
final class Rpca implements Instance {
  static final Problem PROBLEM =
      new NamedProblem(
          "rpca",
          "|X|_* + rho (|Y|_1 - h(Y)) with X + Y = C; images enter as columns, scaled to 0..1",
          List.of("C", "x0", "y0", "lambda0"),
          Parameter.nonNegative("rho", "weight of Y; unset, 1 / sqrt(max(rows, columns))"),
          Parameter.choice(
                  "model",
                  "h is 0, |Y|_F, or the paper's |Y|_F^2, which is unbounded below",
                  "l1",
                  "l1-minus-l2",
                  "l1-minus-squared")
              .orElse("l1"),
          Parameter.count(
                  "start_rank",
                  "above 0: X starts as C cut to this rank, Y as the rest, lambda as X",
                  0)
              .orElse("0"),
          Parameter.count(
                  "stride",
                  "of a folder of images, keep every this-many-th row and column of pixels",
                  1)
              .orElse("1"),
          Parameter.positive("white", "the value that a white pixel takes").orElse("1"),
          Parameter.count("height", "generator: height of a face", 2).orElse("48"),
          Parameter.count("width", "generator: width of a face", 2).orElse("42"),
          Parameter.count("lights", "generator: number of lightings", 1).orElse("64")) {
        @Override
        public String statementInLatex() {
          return "$\\|X\\|_*+\\r"
              + "ho(\\|Y\\|_1-h(Y))$ subject to $X+Y=C$, for a data matrix $C$, where $h$ is"
              + " $0$ in the model l1, $\\|Y\\|_F$ in l1-minus-l2, and $\\|Y\\|_F^2$ in"
              + " l1-minus-squared";
        }

        @Override
        public Set<Basis> bases(Set<String> given) {
          return Set.of();
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          return new Rpca(inputs, settings, draws);
        }

        @Override
        public Footprint footprint(Params settings, double fileBytes) {
          double entries =
              fileBytes > 0
                  ? fileBytes / Math.pow(settings.number("stride"), 2)
                  : settings.number("height")
                      * settings.number("width")
                      * settings.number("lights");
          return Footprint.vectors(entries, 16, 8e-9);
        }

        @Override
        public Map<String, String> settingsForChecks() {
          return Map.of("height", "6", "width", "5", "lights", "8");
        }

        @Override
        public List<String> finalMeasureNames() {
          return List.of("rank");
        }
      };

  /** The images of the paper's Figure 5, counted from 1. */
  private static final int[] SHOWN = {4, 18, 46};

  private final Faces faces;
  private final Matrix c;
  private final double rho;
  private final String variant;
  private final Optional<Vec> x0;
  private final Optional<Vec> y0;
  private final Optional<Vec> lambda0;

  private Rpca(Inputs inputs, Params settings, Draws draws) {
    faces =
        inputs.has("C")
            ? Faces.given(inputs, "C", settings.count("stride"), settings.number("white"))
            : Faces.generate(
                settings.count("height"),
                settings.count("width"),
                settings.count("lights"),
                settings.number("white"),
                inputs,
                draws);
    c = faces.columns();
    inputs.requireMemory(
        "rpca on a " + Raster.shape(c) + " matrix", 13.0 * c.rows() * c.cols() * Double.BYTES);
    rho = settings.number("rho", 1 / Math.sqrt(Math.max(c.rows(), c.cols())));
    variant = settings.choice("model");
    int rank = settings.count("start_rank");
    Optional<Vec> cut = rank == 0 ? Optional.empty() : Optional.of(c.truncated(rank).entries());
    x0 = given(inputs, "x0").or(() -> cut);
    y0 = given(inputs, "y0").or(() -> cut.map(x -> c.entries().copy().add(-1, x)));
    lambda0 = given(inputs, "lambda0").or(() -> cut);
  }

  private Optional<Vec> given(Inputs inputs, String name) {
    if (!inputs.has(name)) {
      return Optional.empty();
    }
    inputs.requireShape(name, c.rows(), c.cols(), "C is " + Raster.shape(c));
    return Optional.of(inputs.matrix(name).entries());
  }

  @Override
  public Model model() {
    Operator identity = Operator.identity(c.entries().size());
    Smooth concave =
        switch (variant) {
          case "l1-minus-l2" -> new NegativeNorm(rho);
          case "l1-minus-squared" -> Smooth.squaredNorm(-2 * rho);
          default -> Smooth.squaredNorm(0);
        };
    return new Model(
        Block.plus(identity).withProx(Prox.nuclearNorm(1, c.rows(), c.cols())),
        Block.plus(identity).withSmooth(concave).withProx(Prox.l1(rho)),
        c.entries());
  }

  @Override
  public void start(State state) {
    x0.ifPresent(state.x().value()::set);
    y0.ifPresent(state.y().value()::set);
    // lambda0 is in the paper's sign, which is the opposite of the model's.
    lambda0.ifPresent(lambda -> state.multiplier().set(-1, lambda));
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.dense(c.rows(), c.cols(), state.x().value());
  }

  /**
   * (X, C - X) is feasible, and so is lambda, scaled to |lambda|_2 &le; 1 and max |lambda| &le;
   * rho.
   */
  @Override
  public double dualityGap(State state) {
    if (!state.isConvex()) {
      return Double.NaN;
    }
    Vec x = state.x().value();
    Vec lambda = state.multiplier().copy();
    Prox.box(-rho, rho).apply(lambda, 1);
    double lower = lambda.dot(c.entries()) / Math.max(1, singularValues(lambda)[0]);
    double upper = state.x().block().prox().value(x) + rho * c.entries().copy().add(-1, x).norm1();
    return Math.max(upper, objective(state)) - Math.min(lower, objective(state));
  }

  /** The rank, with MATLAB's tolerance. */
  @Override
  public Map<String, Double> measures(State state) {
    double[] values = singularValues(state.x().value());
    double noise = Math.max(c.rows(), c.cols()) * Math.ulp(values[0]);
    return Map.of("rank", (double) Arrays.stream(values).filter(value -> value > noise).count());
  }

  private double[] singularValues(Vec matrix) {
    return Matrix.dense(c.rows(), c.cols(), matrix).singularValues();
  }

  @Override
  public List<Picture> pictures(State state) {
    List<Picture> pictures = new ArrayList<>();
    int[] shown =
        c.cols() >= SHOWN[2]
            ? SHOWN
            : IntStream.of(1, (c.cols() + 1) / 2, c.cols()).distinct().toArray();
    for (int image : faces.height() == 0 ? new int[0] : shown) {
      pictures.add(faces.picture("image " + image, c.entries(), image - 1, 0));
      pictures.add(faces.picture("low-rank " + image, state.x().value(), image - 1, 0));
      pictures.add(faces.picture("sparse " + image, state.y().value(), image - 1, 0.5));
    }
    return pictures;
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("C", c);
  }
}
