package org.splitbench.method.baseline;

import static org.splitbench.base.Parameter.nonNegative;
import static org.splitbench.base.Parameter.positive;
import static org.splitbench.base.Parameter.real;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.base.Role;
import org.splitbench.method.Method;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * The settings of {@link InertialSweep} that Bai, Cui and Wu compare with. Their defaults are those
 * of that comparison, so they do not adapt.
 */
public final class SweepBaselines {
  public static final List<Method> ALL =
      List.of(
          baseline(
              "lspadmm",
              "Dang and Cui, as quoted by Lu and Wang (2026): linearised symmetric proximal ADMM",
              (s, p) -> linearized(s, p, "alpha_x", "alpha_y").dualSteps(p.number("tau"), 1),
              penalty("1"),
              real("tau", "first multiplier step").orElse("-0.1").tuned(-0.9, 0.99),
              positive("alpha_x", "x weight")
                  .orElse("8 * L_f^2 / ((1 + tau) * beta) + beta * norm_A^2 + L_f"),
              nonNegative("alpha_y", "y weight, beyond the penalty's").orElse("max_L")),
          baseline(
              "tliadmm",
              "after Dang et al.: two-step linear inertial ADMM",
              (s, p) ->
                  linearized(s, p, "alpha_x", "alpha_y")
                      .inertia(p.number("inertia1"), p.number("inertia2")),
              penalty("20"),
              positive("alpha_x", "x weight").orElse("L_f + beta * norm_A^2"),
              nonNegative("alpha_y", "y weight, beyond the penalty's").orElse("max_L"),
              inertia(1, "0.2"),
              inertia(2, "0.2")),
          baseline(
              "ladmm",
              "after Liu, Shen and Gu: linearised ADMM",
              (s, p) -> linearized(s, p, "l_x", "l_y"),
              nonNegative("l_y", "y weight, beyond the penalty's")
                  .orElse("max_L + max_L^2 + 3.001"),
              penalty("3 * l_y^2 + 0.001"),
              positive("l_x", "x weight").orElse("L_f + beta * norm_A^2 + 6 * L_f^2 + 1.001")),
          baseline(
              "pl-admm",
              "after Yashtini: proximal linearised ADMM",
              (s, p) -> proximal(s, p, false).dualSteps(0, p.number("relaxation")),
              penalty("typical_beta"),
              theta("24"),
              positive("relaxation", "multiplier step").orElse("1").tuned(0.1, 1.9)),
          baseline(
              "ipadmm",
              "after Chao, Zhang and Jian: inertial proximal ADMM",
              (s, p) -> proximal(s, p, true).inertia(p.number("inertia"), 0),
              penalty("typical_beta"),
              theta("24"),
              real("inertia", "force on the last move").orElse("1.4")),
          baseline(
              "tiadmm",
              "after Dang et al.: two-step inertial ADMM",
              (s, p) -> proximal(s, p, true).inertia(p.number("inertia1"), p.number("inertia2")),
              penalty("3"),
              theta("6.5"),
              inertia(1, "1.5"),
              inertia(2, "1.5")));

  private SweepBaselines() {}

  private static Method baseline(
      String name,
      String source,
      BiFunction<State, Params, InertialSweep> setting,
      Parameter... parameters) {
    return new Variant(
        name,
        source,
        true,
        List.of(parameters),
        (state, params) ->
            InertialSweep.start(
                state, new BetaFormulas<>(state, params, p -> setting.apply(state, p))));
  }

  private static InertialSweep linearized(
      State state, Params params, String xWeight, String yWeight) {
    double beta = params.number("beta");
    return new InertialSweep(
        beta, params.number(xWeight), beta * state.y().block().gramNorm() + params.number(yWeight));
  }

  /** Adding a quadratic smooth part's curvature makes the step exact in it. */
  private static InertialSweep proximal(State state, Params params, boolean exactInSmooth) {
    double beta = params.number("beta");
    ToDoubleFunction<Variable> weight =
        v ->
            beta * v.block().gramNorm()
                + params.number("theta")
                + (exactInSmooth ? v.curvature() : 0);
    return new InertialSweep(
        beta, weight.applyAsDouble(state.x()), weight.applyAsDouble(state.y()));
  }

  private static Parameter penalty(String value) {
    return Parameter.penalty("beta", "penalty").as(Role.PENALTY).orElse(value);
  }

  private static Parameter theta(String value) {
    return nonNegative("theta", "proximal weight of both blocks").orElse(value).tunedLog(1e-3, 1e2);
  }

  private static Parameter inertia(int which, String value) {
    return real(
            "inertia" + which, which == 1 ? "force on the last move" : "force on the move before")
        .orElse(value);
  }
}
