package org.splitbench.method;

import java.util.List;
import org.splitbench.base.Lazy;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Fused;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Penalty;
import org.splitbench.model.Quartic;
import org.splitbench.model.State;

/**
 * The symmetric Bregman ADMM: Zeng and Zhao (2025), scheme (1.6). With z = A x - b, and D the
 * Bregman distance of the kernel h:
 *
 * <pre>
 * L       = f(x) + g(y) - lambda'(z + y) + beta D(-y, z)
 * x       = argmin L
 * lambda -= alpha beta (h'(z) - h'(-y))
 * y       = argmin L
 * lambda -= beta (h'(z) - h'(-y))
 * </pre>
 *
 * <p>The kernels are even, so -h'(-y) = h'(y). Where the constraint has B y, that stands for y.
 */
final class SbAdmm implements Iteration, Descent {
  static final Named METHOD =
      new Named(
          "sb-admm",
          "Zeng and Zhao (2025): symmetric Bregman ADMM",
          false,
          List.of(
              Parameter.real("alpha", "first multiplier step").orElse("0.1").tuned(-0.9, 0.99),
              Common.BETA,
              Parameter.choice(
                  "kernel",
                  "h; unset, sqrt, or quartic where g has no Lipschitz gradient",
                  "euclidean",
                  "sqrt",
                  "quartic"),
              Parameter.nonNegative(
                  "c", "weight of the kernel's second term; unset, 0.1 for sqrt and 1 for quartic"),
              Common.X_STEP,
              Common.TAU),
          SbAdmm::new);

  private final State state;
  private final Kernel h;
  private final Penalty penalty;
  private final double alpha;
  private final BregmanSteps steps;
  private final Lazy<Vec> oldY;
  private double radius;

  private SbAdmm(State given, Params params) {
    state = Common.identityOnY(given);
    alpha = params.number("alpha");
    boolean steep = Double.isInfinite(state.y().curvature());
    String shape = params.has("kernel") ? params.choice("kernel") : steep ? "quartic" : "sqrt";
    params.record("kernel", shape);
    double c = params.number("c", shape.equals("sqrt") ? 0.1 : shape.equals("quartic") ? 1 : 0);
    h = new Kernel(Names.constant(Kernel.Shape.class, "kernel", shape), c);
    penalty = state.penalty(params, "beta", "tau");
    if (penalty.isAdaptive() && steep && h.shape() == Kernel.Shape.QUARTIC && c > 0) {
      // Here beta h'' follows g'' at every scale of the data, which is the point of this kernel.
      penalty.fix(1 / c);
    }
    oldY = new Lazy<>(state.y().value()::copy);
    steps =
        new BregmanSteps(
            state,
            h,
            params.has("tau") ? params.number("tau") : 0,
            params.choice("x_step").equals("exact"));
  }

  @Override
  public void step() {
    double beta = penalty.value();
    steps.minimizeX(beta);
    steps.updateMultiplier(alpha * beta);
    steps.minimizeY(beta);
    steps.updateMultiplier(beta);
    if (h.shape() == Kernel.Shape.QUARTIC || Double.isInfinite(state.y().curvature())) {
      radius = Math.max(radius, Math.max(steps.z().maxAbs(), state.y().image().maxAbs()));
    }
  }

  /** Of g; where it has no global constant, the one on the range that the iterates have covered. */
  private double lg() {
    Block g = state.y().block();
    return g.isDifferentiable() && g.smooth() instanceof Quartic quartic
        ? quartic.secondDerivative(radius)
        : g.lipschitz();
  }

  @Override
  public void review(Review review) {
    double beta = penalty.value();
    double lh = h.lipschitz(radius);
    review.theorem("Assumption A of Zeng and Zhao (2025)");
    review.separable(state);
    review.require(state.y().block().isIdentity(), "one block has the operator I");
    review.require(Double.isFinite(lg()), "g has a Lipschitz gradient");
    review.require(steps.solvedXExactly(), "the x-step is exact");
    review.fullColumnRank(state.x(), "A");
    review.between(-1 / (2 * lh * lh + 1), "alpha", alpha, 1 / (2 * lh * lh - 1));
    double room = 1 + alpha - 2 * Math.abs(alpha) * lh * lh;
    if (room > 0 && Double.isFinite(lg())) {
      double bound = 2 * lg() * lh * lh * (1 + Math.max(alpha, 0) + Math.abs(alpha) * lh) / room;
      review.above(
          beta,
          bound,
          "beta > 2 L_g L_h^2 (1 + max(alpha, 0) + |alpha| L_h) / (1 + alpha - 2 |alpha| L_h^2)");
    }
  }

  @Override
  public double merit() {
    Vec z = steps.z();
    Vec y = state.y().image();
    Vec lambda = state.multiplier();
    return state.objective()
        + Fused.sum(
            z.size(),
            i ->
                penalty.value() * h.distance(-y.get(i), z.get(i))
                    - lambda.get(i) * (z.get(i) + y.get(i)));
  }

  /** Lemma 3.1: delta D(y_old, y). */
  @Override
  public double promisedDecrease() {
    double beta = penalty.value();
    double lg = lg();
    double lh = h.lipschitz(radius);
    double delta =
        beta / lh
            - lg
            - 2 * Math.abs(alpha) * lh * (lg + beta + lg * lh) / (1 + alpha)
            - 2 * lg * lg * lh * lh / ((1 + alpha) * beta);
    Vec y = state.y().value();
    Vec old = oldY.get();
    double moved = Fused.sum(y.size(), i -> h.distance(old.get(i), y.get(i)));
    old.set(y);
    return delta * moved;
  }
}
