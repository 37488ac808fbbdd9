package org.splitbench.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;

/**
 * Bai, Cui and Wu, section 4.2: the mean sigmoid loss + rho2 |x|^2 / 2 + rho1 |y|_1 subject to [G;
 * I] x = y, where G has a row e_i - e_j for each edge of a graph on the features.
 */
final class FusedLasso implements Instance {
  static final Problem PROBLEM =
      new NamedProblem(
          "fused-lasso",
          "mean sigmoid loss + rho2 |x|^2 / 2 + rho1 |[G; I] x|_1",
          List.of("features", "labels", "G", "x0", "y0"),
          Parameter.nonNegative("rho1", "weight of the fused penalty; the paper has 1e-6")
              .orElse("1e-4"),
          Parameter.nonNegative("rho2", "weight of the ridge; the paper has 1e-6").orElse("1e-4"),
          Parameter.count(
              "width", "number of features, where a LIBSVM file leaves the last ones out", 1),
          Parameter.positive("graph_penalty", "weight of the graphical lasso that gives G")
              .orElse("0.01"),
          Parameter.nonNegative("graph_threshold", "smallest precision that makes an edge")
              .orElse("0.001"),
          Parameter.count("samples", "generator: number of samples", 2).orElse("4000")) {
        @Override
        public String statementInLatex() {
          return "$\\frac{1}{N}\\sum_{i=1}^N(1+\\exp(b_ia_i^\\top x))^{-1}+\\frac{\\r"
              + "ho_2}{2}\\|x\\|^2+\\r"
              + "ho_1\\|y\\|_1$ subject to $[G;I]\\,x=y$, for $N$ samples with features"
              + " $a_i$ and labels $b_i=\\pm1$, where $G$ is the incidence matrix of a graph"
              + " on the features";
        }

        @Override
        public Set<Basis> bases(Set<String> given) {
          return Set.of(Basis.LABELS);
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          return new FusedLasso(inputs, settings, draws);
        }

        @Override
        public Footprint footprint(Params settings, double fileBytes) {
          double nonzeros = fileBytes > 0 ? fileBytes / 5 : 14 * settings.number("samples");
          return Footprint.vectors(nonzeros, 2, 5e-10);
        }

        @Override
        public Map<String, String> settingsForChecks() {
          return Map.of("samples", "150", "rho1", "0.001", "rho2", "0.01");
        }

        @Override
        public List<String> finalMeasureNames() {
          return List.of("edges");
        }
      };

  /** With more features, the step is linearised. */
  private static final int LARGEST_FACTOR = 1000;

  private final Matrix features;
  private final Supplier<Smooth> losses;
  private final Matrix stacked;
  private final Vec labels;
  private final Matrix graph;
  private final double rho1;
  private final double rho2;
  private final Optional<Vec> x0;
  private final Optional<Vec> y0;

  private FusedLasso(Inputs inputs, Params settings, Draws draws) {
    Classification data =
        inputs.hasAll("features", "labels")
            ? Classification.given(inputs)
            : Classification.generate(settings.count("samples"), inputs, draws);
    int width = settings.has("width") ? settings.count("width") : data.features().cols();
    if (width < data.features().cols()) {
      throw new InputException(
          "width is %d, but the features have %d columns", width, data.features().cols());
    }
    inputs.requireMemory("fused-lasso on " + width + " features", 12.0 * width * Double.BYTES);
    features = data.features().widened(width);
    labels = data.labels();
    losses = Smooth.sigmoidForRuns(features, labels);
    String partner = "the features are " + Raster.shape(features);
    if (inputs.has("G")) {
      inputs.requireShape("G", inputs.matrix("G").rows(), width, partner);
    }
    graph = inputs.has("G") ? inputs.matrix("G") : estimatedGraph(features, settings);
    stacked =
        Matrix.sparse(
            graph.rows() + width,
            width,
            entries -> {
              graph.forEachNonzero(entries);
              IntStream.range(0, width).forEach(j -> entries.accept(graph.rows() + j, j, 1));
            });
    rho1 = settings.number("rho1");
    rho2 = settings.number("rho2");
    x0 = inputs.optionalVector("x0", width, partner);
    y0 = inputs.optionalVector("y0", stacked.rows(), "[G; I] is " + Raster.shape(stacked));
  }

  private static Matrix estimatedGraph(Matrix features, Params settings) {
    double penalty = settings.number("graph_penalty");
    double threshold = settings.number("graph_threshold");
    try {
      return FeatureGraph.of(features, penalty, threshold);
    } catch (InputException e) {
      throw new InputException("%s; give the graph as input G", e.getMessage());
    }
  }

  @Override
  public Model model() {
    Block x = Block.plus(stacked).withSmooth(losses.get()).withProx(Prox.ridge(rho2));
    return new Model(
        features.cols() <= LARGEST_FACTOR ? x.solvedByCholesky() : x,
        Block.minus(Operator.identity(stacked.rows())).withProx(Prox.l1(rho1)));
  }

  @Override
  public void start(State state) {
    x0.ifPresent(state.x().value()::set);
    y0.ifPresent(state.y().value()::set);
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.column(state.x().value());
  }

  @Override
  public Map<String, Double> measures(State state) {
    return Map.of("edges", (double) graph.rows());
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("features", features, "labels", Matrix.column(labels), "G", graph);
  }
}
