package org.splitbench.function.exact;

import org.splitbench.function.EntrywiseProx;
import org.splitbench.function.blur.FourierStep;
import org.splitbench.linalg.operator.Periodic;
import org.splitbench.model.Block;

/** Chooses a block's step from its operator and its terms. */
public final class BestStep {
  private BestStep() {}

  /** The block itself, where its proximal map is the exact step already, or none can be had. */
  public static Block of(Block block) {
    if (!Double.isFinite(block.smooth().curvature())
        || (block.isIdentity() && block.evenCurvature().isPresent())) {
      return block;
    }
    Hessian hessian = Hessian.of(block.structure());
    if (block.isIdentity() && hessian.squares().isEmpty()) {
      return hessian.isKnown() && block.isConvex() && block.prox() instanceof EntrywiseProx prox
          ? block.withExactStep(new EntrywiseStep(block, hessian, prox))
          : block;
    }
    return block.isDifferentiable() ? bySystem(block, hessian) : block;
  }

  /** With the best step where that is exact, and else with an inner solver. */
  public static Block exact(Block block) {
    Block best = of(block);
    return best.exactStep() != null || block.isDifferentiable()
        ? best
        : SplitStep.of(block).map(block::withExactStep).orElse(best);
  }

  private static Block bySystem(Block block, Hessian hessian) {
    boolean periodic = block.operator() instanceof Periodic;
    boolean blurred = FourierStep.blurredFit(block).isPresent();
    if ((periodic && hessian.squares().isEmpty())
        || (blurred && (periodic || block.isIdentity()))) {
      return block.solvedByFft();
    }
    return FactoredStep.of(block.smooth(), block.operator(), hessian)
        .map(block::withExactStep)
        .orElseGet(() -> periodic ? block.solvedByFft() : block);
  }
}
