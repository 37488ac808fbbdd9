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

/**
 * MCP(x) + |y|^2 / 2 + mu |C x + D y|^2 / 2 subject to A x + y = b: an objective that does not
 * separate.
 */
final class CoupledRegression implements Instance {
  static final Problem PROBLEM =
      new Regression.Family(
          "coupled-regression",
          "MCP(x) + |y|^2 / 2 + mu |C x + D y|^2 / 2 with A x + y = b; shows what two-factor-admm"
              + " adds",
          List.of("A", "b", "C", "D"),
          Parameter.nonNegative("weight", "weight of the MCP").orElse("0.1"),
          Parameter.positive("mcp_gamma", "width of the MCP").orElse("3"),
          Parameter.nonNegative("mu", "weight of the coupling term").orElse("1"),
          Regression.rows(24),
          Regression.cols(10),
          Parameter.count("rows", "generator: rows of C and D", 1).orElse("8")) {
        @Override
        public String statementInLatex() {
          return "$P(x)+\\frac{1}{2}\\|y\\|^2+\\frac{\\mu}{2}\\|Cx+Dy\\|^2$ subject to $Ax+y=b$,"
              + " where $P$ is the minimax concave penalty (MCP)";
        }

        @Override
        public Set<Basis> bases(Set<String> given) {
          return given.contains("A") ? Set.of() : Set.of(Basis.TRUTH);
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          return new CoupledRegression(inputs, settings, draws);
        }
      };

  private final Regression data;
  private final Matrix c;
  private final Matrix d;
  private final double mu;

  private final Prox penalty;
  private final Operator identity;

  private CoupledRegression(Inputs inputs, Params settings, Draws draws) {
    boolean given = inputs.hasAll("A", "b", "C", "D");
    data =
        given
            ? Regression.given(inputs)
            : Regression.uniform(settings.count("m"), settings.count("n"), 0.1, 1, draws);
    int m = data.a().rows();
    int n = data.a().cols();
    c = given ? inputs.matrix("C") : gaussian(settings.count("rows"), n, m + n, draws);
    d = given ? inputs.matrix("D") : gaussian(c.rows(), m, m + n, draws);
    if (given) {
      inputs.requireShape("C", c.rows(), n, inputs.describe("A"));
      inputs.requireShape("D", c.rows(), m, inputs.describe("A") + " and " + inputs.describe("C"));
    }
    mu = settings.number("mu");
    penalty = Prox.mcp(settings.number("weight"), settings.number("mcp_gamma"));
    identity = Operator.identity(m);
  }

  private static Matrix gaussian(int rows, int cols, int precision, Draws draws) {
    Vec entries = draws.gaussian(Matrix.entryCount(rows, cols));
    return Matrix.dense(rows, cols, entries.set(1 / Math.sqrt(precision), entries));
  }

  @Override
  public Model model() {
    Model apart =
        new Model(
            Block.plus(data.a()).withProx(penalty),
            Block.plus(identity).withSmooth(Smooth.squaredNorm(1)),
            data.b());
    return mu > 0 ? apart.withCoupling(Smooth.squaredNorm(mu), c, d) : apart;
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.column(state.x().value());
  }

  @Override
  public Optional<Vec> truth() {
    return data.truth();
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("A", data.a(), "b", Matrix.column(data.b()), "C", c, "D", d);
  }
}
