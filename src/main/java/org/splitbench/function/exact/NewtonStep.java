package org.splitbench.function.exact;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.ExactStep;
import org.splitbench.model.InnerWork;
import org.splitbench.model.Smooth;

/**
 * The step of a differentiable block by Newton's method, whose systems are solved by conjugate
 * gradients. For a quadratic block one system is the whole step. Products with the Hessian are
 * differences of gradients, so any smooth part will do.
 */
final class NewtonStep implements ComposedStep {
  private static final int MOST_SYSTEMS = 200;
  private static final int MOST_TRIES = 100;
  private static final int MOST_ITERATIONS = 20_000;

  /** Far from the minimum, a system is worth solving to this share of its residual only. */
  private static final double FORCING = 1e-3;

  /** The relative length of a difference, where the Hessian changes along it. */
  private static final double SHORT = 1e-7;

  private final InnerProblem problem;
  private final boolean quadratic;
  private final @Nullable ExactStep bound;
  private final Vec gradient;
  private final Vec direction;
  private final Vec residual;
  private final Vec search;
  private final Vec product;
  private final Vec trial;
  private int iterations;
  private boolean stuck;
  private List<String> notes = List.of();

  /** A step that minimises a bound on the block, if there is one, is the preconditioner. */
  NewtonStep(InnerProblem problem, boolean quadratic, @Nullable ExactStep bound) {
    this.problem = problem;
    this.quadratic = quadratic;
    this.bound = bound;
    gradient = problem.newVector();
    direction = problem.newVector();
    residual = problem.newVector();
    search = problem.newVector();
    product = problem.newVector();
    trial = problem.newVector();
  }

  @Override
  public void solve(Vec v, Vec force, double beta, double shift) {
    problem.pose(v, force, beta, shift);
    problem.gradient(v, gradient);
    iterations = 0;
    stuck = false;
    for (int system = 0;
        system < MOST_SYSTEMS
            && !stuck
            && iterations < MOST_ITERATIONS
            && problem.lengthOfForce(gradient) > problem.goal(v);
        system++) {
      findDirection(v, beta, shift);
      advance(v);
    }
    problem.finish(iterations, problem.lengthOfForce(gradient) <= problem.goal(v));
  }

  private void findDirection(Vec v, double beta, double shift) {
    double size = problem.size(v);
    double goal =
        Math.max(problem.goal(v) / 2, quadratic ? 0 : FORCING * problem.lengthOfForce(gradient));
    residual.set(-1, gradient);
    direction.fill(i -> 0);
    double before = 0;
    // Rounding makes the search directions drift, so a long search starts afresh.
    int most = Math.min(MOST_ITERATIONS - iterations, 50 + 5 * v.size());
    for (int k = 0; k < most && problem.lengthOfForce(residual) > goal; k++) {
      iterations++;
      precondition(v, size, beta, shift);
      double now = residual.dot(trial);
      search.set(1, trial, k == 0 ? 0 : now / before, k == 0 ? trial : search);
      before = now;
      double length = problem.lengthOfMove(search);
      double reach = quadratic ? 0 : problem.reach(v, search);
      problem.bend(
          v, search, (quadratic ? 1 : SHORT) * (reach > 0 ? reach : size / length), product);
      double curvature = search.dot(product);
      if (quadratic && curvature < -1e-8 * length * length) {
        throw new InputException(
            "a subproblem has no minimum with the penalty %s", Numbers.brief(beta));
      } else if (!(curvature > 1e-15 * length * length)) {
        direction.add(1, search);
        return;
      }
      direction.add(now / curvature, search);
      residual.add(-now / curvature, product);
    }
  }

  /** Sets the trial vector to about the inverse Hessian times the residual. */
  private void precondition(Vec v, double size, double beta, double shift) {
    if (bound == null) {
      trial.fill(i -> residual.get(i) / problem.diagonal(i));
      return;
    }
    // The bound's step takes off the slope, whose rounding would drown a small residual.
    double scale = size / problem.lengthOfForce(residual);
    bound.solve(trial.set(v), product.set(1, problem.slope(), scale, residual), beta, shift);
    trial.add(-1, v).set(1 / scale, trial);
  }

  /** Goes to about the lowest point of the line. Near the minimum, only slopes can tell that. */
  private void advance(Vec v) {
    double fall = -gradient.dot(direction);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double t = 1;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      problem.gradient(trial.set(1, v, t, direction), gradient);
      double rise = gradient.dot(direction);
      if ((rise <= FORCING * fall && rise >= -fall / 2)
          || problem.lengthOfForce(gradient) <= problem.goal(trial)) {
        v.set(trial);
        return;
      }
      low = rise < 0 ? t : low;
      high = rise < 0 ? high : t;
      t = Double.isInfinite(high) ? 4 * t : (low + high) / 2;
    }
    // Either rounding hides the slope, or the function falls for ever.
    problem.gradient(v.add(Double.isInfinite(high) ? 1 : low, direction), gradient);
    stuck = true;
  }

  NewtonStep noting(String note) {
    notes = List.of(note);
    return this;
  }

  @Override
  public Stream<String> notes() {
    return notes.stream();
  }

  @Override
  public void prepare() {
    if (bound instanceof ComposedStep step) {
      step.prepare();
    }
  }

  @Override
  public double leastPenalty() {
    return bound instanceof ComposedStep step ? step.leastPenalty() : 0;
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
    return bound == null || (bound instanceof ComposedStep step && step.isScalable());
  }

  @Override
  public boolean scalesWithCopies() {
    return isScalable();
  }

  @Override
  public Optional<ExactStep> scaled(Smooth part, Operator scaled, Diagonal d, double ridge) {
    ExactStep own = bound == null ? null : bound.scaled(part, scaled, d, ridge).orElse(null);
    return Optional.of(new NewtonStep(problem.scaled(part, scaled, d, ridge), quadratic, own));
  }
}
