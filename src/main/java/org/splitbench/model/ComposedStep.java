package org.splitbench.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.splitbench.linalg.Operator;

/**
 * An exact step that is put together from a block's own parts. It is an interface apart, since a
 * plug-in's {@link ExactStep} may use any names for its own methods.
 */
public interface ComposedStep extends ExactStep {
  /** Does the set-up, before the clock starts. */
  default void prepare() {}

  /** A penalty that makes its subproblem strongly convex; 0 if any does, or none. */
  default double leastPenalty() {
    return 0;
  }

  /** Whether it minimises the block's proximal part too. */
  default boolean coversProx() {
    return false;
  }

  /** The step of the same block with another proximal part, if it covers one and can be had. */
  default Optional<ExactStep> withProx(Prox other) {
    return Optional.empty();
  }

  /** Present, from the start, if it solves by an inner iteration. */
  default Optional<InnerWork> work() {
    return Optional.empty();
  }

  /**
   * Whether all that it learns of a loss, but for a fixed bound on its curvature, comes from its
   * gradients. Only then do epochs describe its work.
   */
  default boolean takesGradientsAlone() {
    return false;
  }

  /** The same step where the operator's rows have other weights; empty if that would be costly. */
  default Optional<ExactStep> onWeightedRows(Operator weighted) {
    return Optional.empty();
  }

  /** About how many iterations take as long as the factor that a new penalty needs. */
  default double refactoringCost() {
    return 0;
  }

  /** Whether {@link #scaled} can give a step. */
  default boolean isScalable() {
    return false;
  }

  /** Whether its block is evened out also where the constraint only equates copies. */
  default boolean scalesWithCopies() {
    return false;
  }

  /** Whether its operator's norm would cost more than many steps, which have no use for it. */
  default boolean needsNoNorm() {
    return false;
  }

  /** What a run's result should say of it. */
  default Stream<String> notes() {
    return Stream.empty();
  }
}
