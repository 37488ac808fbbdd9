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

/** MCP(x) + sum y_i^4 / 4 subject to A x + y = b: a loss whose gradient is not Lipschitz. */
record QuarticRegression(Matrix a, Vec b, Prox penalty, Optional<Vec> truth) implements Instance {
  static final Problem PROBLEM =
      new Regression.Family(
          "quartic-regression",
          "MCP(x) + sum y^4 / 4 with A x + y = b; shows what the kernels of sb-admm add",
          List.of("A", "b"),
          Parameter.nonNegative("weight", "weight of the MCP").orElse("0.05 * unit^3"),
          Parameter.positive("mcp_gamma", "width of the MCP").orElse("3 / unit^2"),
          Parameter.positive("unit", "poses the same generated problem with b times this")
              .orElse("1"),
          Regression.rows(24),
          Regression.cols(10)) {
        @Override
        public String statementInLatex() {
          return "$P(x)+\\frac{1}{4}\\sum_iy_i^4$ subject to $Ax+y=b$, where $P$ is the minimax"
              + " concave penalty (MCP)";
        }

        @Override
        public Set<Basis> bases(Set<String> given) {
          return given.contains("A") ? Set.of() : Set.of(Basis.TRUTH);
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          Regression data =
              inputs.hasAll("A", "b")
                  ? Regression.given(inputs)
                  : Regression.uniform(
                      settings.count("m"), settings.count("n"), 1, settings.number("unit"), draws);
          return new QuarticRegression(
              data.a().fastest(),
              data.b(),
              Prox.mcp(settings.number("weight"), settings.number("mcp_gamma")),
              data.truth());
        }
      };

  @Override
  public Model model() {
    double typical = b.norm() / Math.sqrt(b.size());
    return new Model(
            Block.plus(a).withProx(penalty),
            Block.plus(Operator.identity(b.size()))
                .withSmooth(Smooth.quartic())
                .solvedBy(QuarticRegression::solveCubic),
            b)
        .withPenalty(3 * typical * typical);
  }

  /** The real root of t^3 + p t = q, in the hyperbolic form, which does not cancel. */
  static void solveCubic(Vec v, Vec force, double beta, double shift) {
    double p = beta + shift;
    double unit = Math.sqrt(p / 3);
    v.fill(
        i -> {
          double q = force.get(i) + p * v.get(i);
          double a = Math.abs(q) / (2 * unit * unit * unit);
          double asinh = Math.log1p(a + a * (a / (1 + Math.hypot(1, a))));
          return Math.copySign(2 * unit * Math.sinh(asinh / 3), q);
        });
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.column(state.x().value());
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("A", a, "b", Matrix.column(b));
  }
}
