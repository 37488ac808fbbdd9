package org.splitbench.function.exact;

import org.splitbench.function.EntrywiseProx;
import org.splitbench.function.blur.FourierStep;
import org.splitbench.linalg.operator.Periodic;
import org.splitbench.model.Block;
import org.splitbench.model.ExactStep;

/** Chooses a block's step from its operator and its terms. */
public final class BestStep {
  private static final String NO_FACTOR =
      "a sparse factor would have more than %d entries, so conjugate gradients solve that step"
          .formatted(SparseSystem.MOST_ENTRIES);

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
    ExactStep step = best.exactStep();
    if (step == null ? block.isIdentity() && block.evenCurvature().isPresent() : step.isExact()) {
      return best;
    }
    InnerProblem problem = InnerProblem.of(block);
    boolean quadratic = block.smooth().isQuadratic() || Hessian.of(block.structure()).isExact();
    return block.withExactStep(
        block.isDifferentiable()
            ? new NewtonStep(problem, quadratic, step)
            : new ProximalStep(problem, block.prox()));
  }

  private static Block bySystem(Block block, Hessian hessian) {
    boolean periodic = block.operator() instanceof Periodic;
    if (FourierStep.suits(block)) {
      return block.solvedByFft();
    }
    return FactoredStep.of(block.smooth(), block.operator(), hessian)
        .map(block::withExactStep)
        .orElseGet(() -> periodic ? block.solvedByFft() : withoutFactor(block, hessian));
  }

  /** Products with sparse matrices are cheap, so conjugate gradients take the factor's place. */
  private static Block withoutFactor(Block block, Hessian hessian) {
    return hessian.isExact() && new Factoring(block.operator(), hessian).isSparse()
        ? block.withExactStep(new NewtonStep(InnerProblem.of(block), true, null).noting(NO_FACTOR))
        : block;
  }
}
