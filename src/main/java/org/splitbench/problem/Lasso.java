package org.splitbench.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.splitbench.model.Variable;

/** Bnouhachem and Rassias (2022), problem (6.1): |x - b|^2 / 2 + sigma |y|_1 subject to x = A y. */
record Lasso(Matrix a, Vec b, Vec minusB, double sigma, Optional<Vec> truth) implements Instance {
  static final Problem PROBLEM =
      new Regression.Family(
          "lasso",
          "|A y - b|^2 / 2 + sigma |y|_1, split as x = A y",
          List.of("A", "b"),
          Parameter.nonNegative("sigma", "weight of the l1 norm; unset, from sigma_fraction"),
          Parameter.nonNegative("sigma_fraction", "sigma as a fraction of max |A'b|").orElse("0.1"),
          Regression.STANDARDIZE,
          Regression.rows(900),
          Regression.cols(3000),
          Parameter.count(
              "nonzeros",
              "generator: nonzeros of the signal; unset, 100, or n / 3 if that is less",
              0),
          Parameter.flag("unit_columns", "generator: scale A's columns to norm 1").orElse("true"),
          Regression.NOISE,
          Parameter.flag(
              "matlab4_stream",
              "generator: the numbers of MATLAB 4's seed 0, whatever the seed, as in the script of"
                  + " Boyd et al. (2011)")) {
        @Override
        public String statementInLatex() {
          return "$\\frac{1}{2}\\|x-b\\|^2+\\sigma\\|y\\|_1$ subject to $x=Ay$, for an $m\\times n$"
              + " matrix $A$ and observations $b$";
        }

        @Override
        public Set<Basis> bases(Set<String> given) {
          return given.contains("A") ? Set.of() : Set.of(Basis.TRUTH);
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          Regression data =
              (inputs.hasAll("A", "b") ? Regression.given(inputs) : generate(settings, draws))
                  .standardized(settings, inputs, draws);
          return new Lasso(
              data.a().fastest(),
              data.b(),
              data.b().copy().set(-1, data.b()),
              data.weight(settings, "sigma"),
              data.truth());
        }

        @Override
        public Map<String, String> settingsForChecks() {
          return Map.of("m", "30", "n", "60", "nonzeros", "5");
        }
      };

  private static Regression generate(Params settings, Draws draws) {
    int n = settings.count("n");
    int nonzeros = (int) settings.number("nonzeros", Math.min(100, Math.ceil(n / 3.0)));
    return Regression.gaussian(
        settings.count("m"),
        n,
        nonzeros,
        settings.flag("unit_columns"),
        settings.number("noise"),
        settings.has("matlab4_stream") && settings.flag("matlab4_stream"),
        draws);
  }

  @Override
  public Model model() {
    return new Model(
        Block.plus(Operator.identity(b.size())).withSmooth(Smooth.distanceTo(b)),
        Block.minus(a).withProx(Prox.l1(sigma)));
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.column(state.y().value());
  }

  /** At y alone, so it is never below the optimum. The image of y is -A y. */
  @Override
  public double objective(State state) {
    return Math.pow(state.y().image().distance(minusB), 2) / 2 + sigma * state.y().value().norm1();
  }

  @Override
  public double dualityGap(State state) {
    return gap(state, 0);
  }

  @Override
  public double gap(State state, double enough) {
    Variable y = state.y();
    return LassoGap.at(
        a, sigma, y.value(), Vec.zeros(a.cols()), b.copy().add(1, y.image()), enough);
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("A", a, "b", Matrix.column(b));
  }
}
