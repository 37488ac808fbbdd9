package org.splitbench.function.exact;

import java.util.Optional;
import org.splitbench.function.EntrywiseProx;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.ExactStep;
import org.splitbench.model.InnerWork;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;

/**
 * The step of a block with a proximal part, by accelerated proximal gradient steps with restarts
 * (O'Donoghue and Candes 2015). It needs no factor. Where the proximal part treats each entry
 * alone, each has a step length of its own.
 */
final class ProximalStep implements ComposedStep {
  private static final int MOST_ITERATIONS = 20_000;

  private final InnerProblem problem;
  private final Prox prox;
  private final Vec weights;
  private final Vec point;
  private final Vec gradient;
  private final Vec next;
  private final Vec move;
  private final Vec residual;

  /** The weights are this multiple of the Hessian's diagonal. It is found by trial. */
  private double stiffness = 1;

  ProximalStep(InnerProblem problem, Prox prox) {
    this.problem = problem;
    this.prox = prox;
    weights = problem.newVector();
    point = problem.newVector();
    gradient = problem.newVector();
    next = problem.newVector();
    move = problem.newVector();
    residual = problem.newVector();
  }

  @Override
  public void solve(Vec v, Vec force, double beta, double shift) {
    problem.pose(v, force, beta, shift);
    stiffness = Math.max(1, stiffness / 2);
    weights.fill(problem::diagonal);
    double top = weights.maxAbs();
    weights.fill(i -> stiffness * (prox instanceof EntrywiseProx ? problem.diagonal(i) : top));
    problem.gradient(point.set(v), gradient);
    int run = 0;
    for (int k = 1; k <= MOST_ITERATIONS; k++) {
      descend();
      problem.gradient(next, residual);
      // What is left is a subgradient of the whole subproblem at the new point.
      residual.fill(i -> residual.get(i) - gradient.get(i) - weights.get(i) * move.get(i));
      double left = problem.lengthOfForce(residual);
      if (!(left > problem.goal(next))) {
        v.set(next);
        problem.finish(k, Double.isFinite(left));
        return;
      }
      if (residual.dot(move) > 0) {
        // The function bends more along the move than the weights allow for.
        stiffness *= 2;
        weights.set(2, weights);
        continue;
      }
      boolean uphill = move.sum(i -> weights.get(i) * move.get(i) * (next.get(i) - v.get(i))) < 0;
      run = uphill ? 0 : run + 1;
      double momentum = run / (run + 3.0);
      problem.gradient(point.set(1 + momentum, next, -momentum, v), gradient);
      v.set(next);
    }
    problem.finish(MOST_ITERATIONS, false);
  }

  private void descend() {
    if (prox instanceof EntrywiseProx each) {
      next.fill(
          i -> each.at(i, point.get(i) - gradient.get(i) / weights.get(i), 1 / weights.get(i)));
    } else {
      prox.applyTo(1, point, -1 / weights.get(0), gradient, 1 / weights.get(0), next);
    }
    move.set(1, next, -1, point);
  }

  @Override
  public boolean coversProx() {
    return true;
  }

  @Override
  public Optional<ExactStep> withProx(Prox other) {
    return Optional.of(new ProximalStep(problem, other));
  }

  @Override
  public boolean isExact() {
    return problem.work().missed() == 0;
  }

  @Override
  public Optional<InnerWork> work() {
    return Optional.of(problem.work());
  }

  @Override
  public boolean isScalable() {
    return true;
  }

  @Override
  public Optional<ExactStep> scaled(Smooth part, Operator scaled, Diagonal d, double ridge) {
    return prox.scaled(d).map(own -> new ProximalStep(problem.scaled(part, scaled, d, ridge), own));
  }
}
