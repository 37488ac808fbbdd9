package org.splitbench.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;

/**
 * Bai, Cui and Wu, problem (1.2): |x|^2 / 2 + rho |y|^2 / 2 subject to A x + B y = b, x &ge; 0, 0
 * &le; y &le; 1.
 */
record LinearEquations(
    Matrix left, Matrix right, Vec b, double rho, Optional<Vec> x0, Optional<Vec> y0)
    implements Instance {
  static final Problem PROBLEM =
      new NamedProblem(
          "linear-equations",
          "|x|^2 / 2 + rho |y|^2 / 2 with A x + B y = b, x >= 0, 0 <= y <= 1",
          List.of("A", "B", "b", "x0", "y0"),
          Parameter.nonNegative("rho", "weight of y").orElse("0.001"),
          Parameter.count("p", "generator: order of the tridiagonal A and B", 1).orElse("300")) {
        @Override
        public String statementInLatex() {
          return "$\\frac{1}{2}\\|x\\|^2+\\frac{\\r"
              + "ho}{2}\\|y\\|^2$ subject to $Ax+By=b$, $x\\ge0$ and $0\\le y\\le1$";
        }

        @Override
        public Set<Basis> bases(Set<String> given) {
          return Set.of();
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          double rho = settings.number("rho");
          if (inputs.hasAll("A", "B", "b")) {
            Matrix a = inputs.matrix("A");
            Matrix b = inputs.matrix("B");
            inputs.requireShape("B", a.rows(), b.cols(), inputs.describe("A"));
            return new LinearEquations(
                a.fastest(),
                b.fastest(),
                inputs.vector("b", a.rows(), inputs.describe("A")),
                rho,
                inputs.optionalVector("x0", a.cols(), inputs.describe("A")),
                inputs.optionalVector("y0", b.cols(), inputs.describe("B")));
          }
          int p = settings.count("p");
          inputs.requireMemory("linear-equations with p = " + p, 32.0 * p * Double.BYTES);
          Matrix left =
              Matrix.tridiagonal(draws.gaussian(p - 1), draws.gaussian(p), draws.gaussian(p - 1));
          Matrix right =
              Matrix.tridiagonal(draws.gaussian(p - 1), draws.gaussian(p), draws.gaussian(p - 1));
          Vec b = Vec.zeros(p);
          Vec part = Vec.zeros(p);
          left.apply(1, draws.uniform(p), b);
          right.apply(1, draws.uniform(p), part);
          return new LinearEquations(
              left,
              right,
              b.add(1, part),
              rho,
              inputs.optionalVector("x0", p, "p is " + p).or(() -> Optional.of(draws.gaussian(p))),
              inputs.optionalVector("y0", p, "p is " + p).or(() -> Optional.of(draws.gaussian(p))));
        }

        @Override
        public Footprint footprint(Params settings, double fileBytes) {
          return Footprint.vectors(
              fileBytes > 0 ? fileBytes / 150 : settings.number("p"), 25, 5e-9);
        }

        @Override
        public Map<String, String> settingsForChecks() {
          return Map.of("p", "20");
        }
      };

  @Override
  public Model model() {
    return new Model(
        Block.plus(left)
            .withSmooth(Smooth.squaredNorm(1))
            .withProx(Prox.box(0, Double.POSITIVE_INFINITY)),
        Block.plus(right).withSmooth(Smooth.squaredNorm(rho)).withProx(Prox.box(0, 1)),
        b);
  }

  @Override
  public boolean reportsModelObjective() {
    return true;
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
  public Map<String, Matrix> otherParts(State state) {
    return Map.of("y", Matrix.column(state.y().value()));
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of(
        "A",
        left,
        "B",
        right,
        "b",
        Matrix.column(b),
        "x0",
        Matrix.column(x0.orElseGet(() -> Vec.zeros(left.cols()))),
        "y0",
        Matrix.column(y0.orElseGet(() -> Vec.zeros(right.cols()))));
  }

  /**
   * How far the Lagrangian lies above the dual function, and what the constraint's error is worth
   * at the multiplier. The iterate is not feasible, so this is an estimate and no proof.
   */
  @Override
  public double gap(State state, double enough) {
    Vec lambda = state.multiplier();
    return excess(left, state.x().value(), lambda, 1, Double.POSITIVE_INFINITY)
        + excess(right, state.y().value(), lambda, rho, 1)
        + Math.abs(lambda.dot(state.addResidual(Vec.zeros(b.size()), 1, Vec.zeros(b.size()))));
  }

  private static double excess(Matrix m, Vec v, Vec lambda, double weight, double high) {
    Vec pull = Vec.zeros(v.size());
    m.adjoint(1, lambda, pull);
    return v.sum(
        j -> {
          double best = pull.get(j) > 0 ? Math.min(pull.get(j) / weight, high) : 0;
          return (v.get(j) - best) * (weight * (v.get(j) + best) / 2 - pull.get(j));
        });
  }
}
