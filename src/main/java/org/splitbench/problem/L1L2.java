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
import org.splitbench.model.DifferenceOfConvex;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/** Tu et al. (2020), problem (52): lambda (|x|_1 - |x|_2) + |y|^2 / 2 subject to A x - y = b. */
record L1L2(Matrix a, Vec b, double weight, Optional<Vec> truth) implements Instance {
  static final Problem PROBLEM =
      new Regression.Family(
          "l1-l2",
          "|A x - b|^2 / 2 + lambda (|x|_1 - |x|_2), split as A x - y = b",
          List.of("A", "b"),
          Parameter.nonNegative("lambda", "weight of the penalty").orElse("0.001"),
          Parameter.nonNegative("lambda_fraction", "lambda as a fraction of max |A'b|"),
          Regression.STANDARDIZE,
          Regression.rows(720),
          Regression.cols(2560),
          Parameter.count("s", "generator: nonzeros of the signal", 0).orElse("ceil(n / 32)"),
          Regression.NOISE) {
        @Override
        public String statementInLatex() {
          return "$\\lambda(\\|x\\|_1-\\|x\\|_2)+\\frac{1}{2}\\|y\\|^2$ subject to $Ax-y=b$, for an"
              + " $m\\times n$ matrix $A$ and observations $b$";
        }

        @Override
        public Set<Basis> bases(Set<String> given) {
          return given.contains("A") ? Set.of() : Set.of(Basis.TRUTH);
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          Regression raw =
              inputs.hasAll("A", "b")
                  ? Regression.given(inputs)
                  : Regression.gaussian(
                      settings.count("m"),
                      settings.count("n"),
                      settings.count("s"),
                      true,
                      settings.number("noise"),
                      draws);
          Regression data = raw.standardized(settings, inputs, draws);
          return new L1L2(
              data.a().fastest(), data.b(), data.weight(settings, "lambda"), data.truth());
        }

        @Override
        public Map<String, String> settingsForChecks() {
          return Map.of("m", "30", "n", "60", "s", "5", "lambda", "0.1");
        }
      };

  @Override
  public Model model() {
    return new Model(
        Block.plus(a).withProx(Prox.l1MinusL2(weight)),
        Block.minus(Operator.identity(b.size())).withSmooth(Smooth.squaredNorm(1)),
        b);
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.column(state.x().value());
  }

  /** At x alone. */
  @Override
  public double objective(State state) {
    Variable x = state.x();
    return Math.pow(x.image().distance(b), 2) / 2 + x.block().prox().value(x.value());
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("A", a, "b", Matrix.column(b));
  }

  /** Of the lasso that has the tangent of |x|_2 in its place. It is 0 at a critical point alone. */
  @Override
  public double gap(State state, double enough) {
    Variable x = state.x();
    Vec tangent = Vec.zeros(a.cols());
    ((DifferenceOfConvex) x.block().prox()).concaveStep(tangent, x.value(), 0);
    return LassoGap.at(a, weight, x.value(), tangent, b.copy().add(-1, x.image()), enough);
  }
}
