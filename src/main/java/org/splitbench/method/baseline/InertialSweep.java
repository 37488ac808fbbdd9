package org.splitbench.method.baseline;

import java.util.function.Supplier;
import org.splitbench.linalg.Vec;
import org.splitbench.method.Iteration;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;
import org.splitbench.model.Variable;

/**
 * The loop behind the ADMM baselines of Bai, Cui and Wu. With d1 and d2 a block's last two moves,
 * and R = A x + B y - b at the newest values:
 *
 * <pre>
 * x       = prox(x - (grad f1(x) - A'(lambda - beta R) - inertia1 d1 - inertia2 d2) / wx)
 * lambda -= half beta R
 * y       = prox(y - (grad g1(y) - B'(lambda - beta R) - inertia1 d1 - inertia2 d2) / wy)
 * lambda -= full beta R
 * </pre>
 */
record InertialSweep(
    double beta, double wx, double wy, double half, double full, double inertia1, double inertia2) {
  InertialSweep(double beta, double wx, double wy) {
    this(beta, wx, wy, 0, 1, 0, 0);
  }

  InertialSweep dualSteps(double first, double second) {
    return new InertialSweep(beta, wx, wy, first, second, inertia1, inertia2);
  }

  InertialSweep inertia(double last, double beforeLast) {
    return new InertialSweep(beta, wx, wy, half, full, last, beforeLast);
  }

  static Iteration start(State state, Supplier<InertialSweep> settings) {
    InertialSweep first = settings.get();
    boolean inertial = first.inertia1 != 0 || first.inertia2 != 0;
    BlockStep x = new BlockStep(state.x(), inertial);
    BlockStep y = new BlockStep(state.y(), inertial);
    return () -> {
      InertialSweep now = settings.get();
      x.step(state.pull(now.beta), now.wx, now);
      state.updateMultiplier(now.half * now.beta);
      y.step(state.pull(now.beta), now.wy, now);
      state.updateMultiplier(now.full * now.beta);
    };
  }

  private static final class BlockStep {
    private final boolean inertial;
    private final Vec value;
    private final Vec push;
    private final Subproblem subproblem;
    private Vec last;
    private Vec beforeLast;

    BlockStep(Variable variable, boolean inertial) {
      this.inertial = inertial;
      value = variable.value();
      push = inertial ? value.copy() : value;
      last = inertial ? value.copy() : value;
      beforeLast = inertial ? value.copy() : value;
      subproblem = inertial ? variable.subproblem(push) : variable.subproblem();
    }

    void step(Vec pull, double weight, InertialSweep now) {
      if (inertial) {
        push.set(now.inertia1, value, now.inertia2 - now.inertia1, last, -now.inertia2, beforeLast);
        Vec free = beforeLast;
        beforeLast = last;
        last = free.set(value);
      }
      subproblem.linearize(pull, weight);
    }
  }
}
