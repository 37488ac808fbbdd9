package org.splitbench.model;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Vec;

/**
 * How a block is moved, chosen once from its parts.
 *
 * @param solver null where the subproblem is linearised
 * @param exactness whether that has solved each subproblem so far, as against a bound on it
 */
record Stepping(Proximal proximal, @Nullable Solver solver, BooleanSupplier exactness) {
  /** Sets the value v to prox(keep v + length (M'pull + force), length). No force is null. */
  interface Proximal {
    void step(double keep, double length, Vec pull, @Nullable Vec force);
  }

  /** As {@link Subproblem#minimize}, with a further force. */
  interface Solver {
    void step(Vec pull, @Nullable Vec force, double beta, double shift);
  }

  /** For a subproblem that is asked for gradients alone. */
  static final Stepping NONE =
      new Stepping(
          (keep, length, pull, force) -> {
            throw new IllegalStateException("this subproblem takes no step");
          },
          null,
          () -> false);

  boolean isExact() {
    return exactness.getAsBoolean();
  }

  /** The block is the variable's, perhaps with another proximal part. */
  static Stepping of(Variable variable, Block block) {
    Vec value = variable.value();
    ExactStep exact =
        block.isDifferentiable() || block.hasStepWithProx() ? block.exactStep() : null;
    if (exact instanceof ComposedStep composed) {
      composed.prepare();
    }
    Vec total = block.isIdentity() && exact == null ? value : Vec.zeros(value.size());
    Proximal plain =
        block.isIdentity() ? direct(block, value) : throughAdjoint(block, value, total);
    Proximal fastest =
        block
            .prox()
            .fusedWith(block.operator())
            .map(pass -> fused(variable, pass, plain))
            .orElse(plain);
    if (exact != null) {
      boolean known = exact.isExact();
      // Only an inner solver can cease to be exact, by missing its tolerance.
      BooleanSupplier exactness = block.innerWork().isPresent() ? exact::isExact : () -> known;
      return new Stepping(fastest, solver(block, exact, value, total), exactness);
    }
    boolean closed =
        block.isIdentity() && block.evenCurvature().isPresent() && variable.link() == null;
    return new Stepping(fastest, null, () -> closed);
  }

  private static Proximal direct(Block block, Vec value) {
    return (keep, length, pull, force) -> {
      if (force == null) {
        block.prox().applyTo(keep, value, length * block.sign(), pull, length, value);
      } else {
        block
            .prox()
            .applyTo(keep, value, length * block.sign(), pull, length, force, length, value);
      }
    };
  }

  private static Proximal throughAdjoint(Block block, Vec value, Vec total) {
    return (keep, length, pull, force) ->
        block.prox().applyTo(keep, value, length, sum(block, pull, force, total), length, value);
  }

  private static Proximal fused(Variable variable, FusedStep pass, Proximal otherwise) {
    return (keep, length, pull, force) -> {
      var move =
          new FusedStep.Move(variable.value(), keep, length, variable.block().sign(), pull, force);
      // A fused step writes while it still reads the pull.
      if (!variable.holds(pull) && pass.take(move, variable.imageStorage())) {
        variable.imageWritten();
      } else {
        otherwise.step(keep, length, pull, force);
      }
    };
  }

  private static Solver solver(Block block, ExactStep exact, Vec value, Vec total) {
    double ridge = block.ridge();
    RowSum[] uncounted =
        exact instanceof ComposedStep own && own.takesGradientsAlone()
            ? new RowSum[0]
            : Sampled.lossesOf(block.smooth()).toArray(RowSum[]::new);
    return (pull, force, beta, shift) -> {
      for (RowSum loss : uncounted) {
        loss.readOtherwise();
      }
      sum(block, pull, force, total);
      exact.solve(value, ridge == 0 ? total : total.add(-ridge, value), beta, shift + ridge);
    };
  }

  private static Vec sum(Block block, Vec pull, @Nullable Vec force, Vec out) {
    block.operator().adjoint(block.sign(), pull, out);
    return force == null ? out : out.add(1, force);
  }
}
