package org.splitbench.function.exact;

import java.util.Optional;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.ExactStep;
import org.splitbench.model.InnerWork;
import org.splitbench.model.Prox;

/**
 * The step of a block that has both a loss and a proximal part, by an inner ADMM between the two.
 * Each solve starts from the multiplier of the one before, so late ones take few rounds.
 */
public final class SplitStep implements ComposedStep {
  /** The inner error may be this share of the step's length. */
  private static final double SHARE = 1e-3;

  private static final int MOST_ROUNDS = 50;

  private final ExactStep smoothStep;
  private final Prox prox;
  private final double gramNorm;
  private final Vec smoothCopy;
  private final Vec proximalCopy;
  private final Vec multiplier;
  private final Vec scratch;
  private InnerWork work = new InnerWork(SHARE, 0, 0, 0);

  private SplitStep(Block block, ExactStep smoothStep) {
    this.smoothStep = smoothStep;
    prox = block.prox();
    gramNorm = block.gramNorm();
    multiplier = Vec.zeros(block.operator().cols());
    smoothCopy = multiplier.copy();
    proximalCopy = multiplier.copy();
    scratch = multiplier.copy();
  }

  /** Empty if the loss has no factor. */
  public static Optional<ExactStep> of(Block block) {
    return FactoredStep.of(block.smooth(), block.operator(), Hessian.of(block.structure()))
        .map(step -> new SplitStep(block, step));
  }

  @Override
  public void solve(Vec v, Vec force, double beta, double shift) {
    double rho = beta * gramNorm + shift;
    Vec u = smoothCopy;
    Vec w = proximalCopy.set(v);
    int rounds = 0;
    boolean met = false;
    while (!met && rounds < MOST_ROUNDS) {
      rounds++;
      scratch.set(1, w, -1, v).set(rho, scratch, 1, force, 1, multiplier);
      smoothStep.solve(u.set(v), scratch, beta, shift + rho);
      scratch.set(w);
      prox.applyTo(1, u, -1 / rho, multiplier, 1 / rho, w);
      double moved = w.distance(scratch);
      multiplier.add(-rho, u.add(-1, w));
      met = Math.max(moved, u.norm()) <= SHARE * w.distance(v);
    }
    work = work.plus(new InnerWork(SHARE, 1, rounds, met ? 0 : 1));
    v.set(w);
  }

  @Override
  public boolean coversProx() {
    return true;
  }

  @Override
  public Optional<InnerWork> work() {
    return Optional.of(work);
  }

  @Override
  public boolean isExact() {
    return smoothStep.isExact();
  }
}
