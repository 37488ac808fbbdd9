package org.splitbench.method.baseline;

import java.util.List;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.base.Role;
import org.splitbench.linalg.Vec;
import org.splitbench.method.Iteration;
import org.splitbench.method.Method;
import org.splitbench.model.Prox;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;
import org.splitbench.model.Variable;

/**
 * The splitting augmented Lagrangian method of Jian, Huang, Yin and Zhang, with the metric h I.
 * With M the augmented Lagrangian:
 *
 * <pre>
 * x       = argmin f(x) - (lambda - beta R)'A x + l0 |x - x_old|^2 / 2
 * d       = prox(y - grad_y M / h) - y
 * y      += t d       t halves from 1 until M falls by armijo t h |d|^2
 * lambda += s R       its authors' sign: a positive s is a descent in the dual
 * </pre>
 */
public final class Salm {
  private static final List<Parameter> SHARED =
      List.of(
          Parameter.penalty("beta", "penalty").as(Role.PENALTY).orElse("10"),
          Parameter.real("s", "multiplier step; -beta is that of ADMM")
              .as(Role.STEP_SIZE)
              .orElse("1e-5"),
          Parameter.positive("l0", "x weight").as(Role.STEP_SIZE).orElse("beta * norm_A^2 + 0.001"),
          Parameter.positive("h", "y weight").as(Role.STEP_SIZE).orElse("L_g + beta * norm_B^2"));

  public static final Method WITH_SEARCH =
      new Variant(
          "salm-psils",
          "Jian, Huang, Yin and Zhang: splitting ALM with a line search",
          false,
          Stream.concat(
                  SHARED.stream(),
                  Stream.of(
                      Parameter.positive("armijo", "share of the decrease required")
                          .as(Role.UNIT_FREE)
                          .orElse("0.1")))
              .toList(),
          (state, params) -> start(state, params, params.number("armijo")));
  public static final Method FULL_STEP =
      new Variant(
          "salm-psilsf",
          "Jian, Huang, Yin and Zhang: splitting ALM with full steps",
          false,
          SHARED,
          (state, params) -> start(state, params, 0));

  private static final double SHORTEST = 1e-10;

  private record Weights(double beta, double s, double l0, double h) {}

  private Salm() {}

  private static Iteration start(State state, Params params, double armijo) {
    BetaFormulas<Weights> weights =
        new BetaFormulas<>(
            state,
            params,
            p -> new Weights(p.number("beta"), p.number("s"), p.number("l0"), p.number("h")));
    Variable y = state.y();
    if (armijo > 0 && !(y.block().evenCurvature().isPresent() && state.couplingLipschitz() == 0)) {
      throw new InputException(
          "the line search of salm-psils needs a quadratic smooth part in y; salm-psilsf does not");
    }
    if (y.block().prox().bounds().isPresent()) {
      y.block().prox().apply(y.value(), 1);
    }
    Subproblem xStep = state.x().subproblem();
    Subproblem yStep = y.subproblem();
    Prox prox = y.block().prox();
    Vec oldY = y.value().copy();
    Vec oldImage = y.image().copy();
    Vec gradient = oldY.copy();
    Vec direction = oldY.copy();
    return new Iteration() {
      @Override
      public void step() {
        Weights now = weights.get();
        xStep.minimize(state.pull(now.beta), 0, now.l0);
        if (armijo > 0) {
          search(state.pull(now.beta), now.beta, now.h);
        } else {
          yStep.linearize(state.pull(now.beta), now.h);
        }
        state.updateMultiplier(-now.s);
      }

      /** M is quadratic along d, apart from the proximal part, which is convex or an indicator. */
      private void search(Vec pull, double beta, double h) {
        oldY.set(y.value());
        oldImage.set(y.image());
        yStep.gradient(pull, gradient);
        prox.applyTo(1, oldY, -1 / h, gradient, 1 / h, y.value());
        double dd = direction.set(1, y.value(), -1, oldY).dot(direction);
        double slope = gradient.dot(direction) + prox.value(y.value()) - prox.value(oldY);
        double curvature = y.curvature() * dd + beta * Math.pow(y.image().distance(oldImage), 2);
        double t = 1;
        while (t > SHORTEST && slope + t * curvature / 2 > -armijo * h * dd) {
          t /= 2;
        }
        if (t < 1) {
          y.value().set(1, oldY, t, direction);
        }
      }
    };
  }
}
