package org.splitbench.pair;

import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.ExactStep;

/**
 * A variable's share of a stacked block's step. A step depends on the operator only through M'M, so
 * each further plain copy of the variable, as in x - z = 0, only adds the penalty to its shift.
 *
 * @param block its terms and its step, with an operator whose M'M lacks only the copies
 */
public record StackMember(Block block, int copies) {
  /** Null if it is linearised. */
  @Nullable ExactStep step() {
    return block.isDifferentiable() || block.hasStepWithProx() ? block.exactStep() : null;
  }

  boolean isExact() {
    ExactStep step = step();
    return step != null ? step.isExact() : block.isIdentity() && block.evenCurvature().isPresent();
  }

  double gramNorm() {
    return block.gramNorm() + copies;
  }

  /** A penalty that makes its subproblem convex. */
  double leastPenalty() {
    double concavity = block.prox().concavity() - Math.min(0, block.smooth().curvature());
    return Math.max(
        concavity > 0 && gramNorm() > 0
            ? concavity / (block.isIdentity() || copies == 0 ? gramNorm() : copies)
            : 0,
        step() instanceof ComposedStep own ? own.leastPenalty() : 0);
  }

  void prepare() {
    if (step() instanceof ComposedStep step) {
      step.prepare();
    }
  }

  /** As {@link ExactStep#solve}, for all its terms. The scratch is of the value's size. */
  void solve(Vec v, Vec force, double beta, double shift, Vec scratch) {
    double more = shift + copies * beta;
    ExactStep step = step();
    if (step != null) {
      step.solve(v, force.add(-block.ridge(), v), beta, more + block.ridge());
      return;
    }
    double weight = block.smooth().curvature() + beta * block.gramNorm() + more;
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InputException(
          "a block needs a Lipschitz gradient, and a penalty above its concavity");
    }
    double length = weight > 0 ? 1 / weight : 1;
    block.smooth().gradient(v, scratch);
    block.prox().applyTo(1, v.add(-length, scratch), length, force, length, v);
  }

  boolean takesGradientsAlone() {
    ExactStep step = step();
    return step == null
        || block.samples() == 0
        || (step instanceof ComposedStep own && own.takesGradientsAlone());
  }
}
