package org.splitbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.base.Lazy;
import org.splitbench.base.Params;
import org.splitbench.base.Role;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.operator.SideBySide;

/** The iterate of one run: the blocks and the multiplier lambda, all zero at first. */
@Api
public final class State {
  /** Sets a run's draws apart from those that made the instance with the same seed. */
  private static final long OWN_STREAM = 0x6A09E667F3BCC908L;

  private final List<Variable> blocks;
  private final Constraint constraint;
  private final Shared shared;

  /** What a state shares with its swapped view, beside the constraint. */
  private static final class Shared {
    final Model model;
    final Lazy<Double> cap;
    final Lazy<Penalty> penalty;
    boolean warm;
    long seed;
    @Nullable Draws draws;

    Shared(Model model, @Nullable Penalty kept) {
      this.model = model;
      cap = new Lazy<>(model::outlierCap);
      penalty = new Lazy<>(() -> kept != null ? kept : new Penalty(model, cap.get()));
    }
  }

  private State(List<Variable> blocks, Constraint constraint, Shared shared) {
    this.blocks = blocks;
    this.constraint = constraint;
    this.shared = shared;
  }

  @Internal
  public static State of(Model model) {
    return of(model, null);
  }

  /** An iterate of the same problem in other units, which keeps this one's penalty as it is now. */
  @Internal
  public State goingOnWith(Model other) {
    State next = of(other, penalty().underWay());
    next.shared.warm = true;
    next.shared.seed = shared.seed;
    next.shared.draws = shared.draws;
    return next;
  }

  private static State of(Model model, @Nullable Penalty kept) {
    List<Vec> values =
        model.blocks().stream().map(block -> Vec.zeros(block.operator().cols())).toList();
    Coupling h = model.coupling();
    Shared shared = new Shared(model, kept);
    List<Variable> blocks = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      var link = h == null ? null : new Variable.Link(h, k == 0, values.get(0), values.get(1));
      blocks.add(new Variable(model.blocks().get(k), values.get(k), link, shared.penalty));
    }
    return new State(List.copyOf(blocks), new Constraint(blocks, model.b()), shared);
  }

  /** In the order of the constraint. There are two, unless the method takes any number. */
  public List<Variable> blocks() {
    return blocks;
  }

  /** The first block. */
  public Variable x() {
    return blocks.get(0);
  }

  /** The second block. */
  public Variable y() {
    if (blocks.size() < 2) {
      throw new InputException("this problem has one block, so it has no y");
    }
    return blocks.get(1);
  }

  @Internal
  public Model model() {
    return shared.model;
  }

  /** The size above which an entry of the data is an outlier, or infinity. */
  @Internal
  public double outlierCap() {
    return shared.cap.get();
  }

  /** Lambda, for the Lagrangian F - lambda'(A x + B y - b). */
  public Vec multiplier() {
    return constraint.multiplier();
  }

  /** The blocks' values, and then the multiplier. */
  @Internal
  public List<Vec> vectors() {
    return Stream.concat(blocks.stream().map(Variable::value), Stream.of(multiplier())).toList();
  }

  /** Takes the values of another iterate of the same sizes. */
  @Internal
  public void set(List<Vec> vectors) {
    List<Vec> own = vectors();
    for (int k = 0; k < own.size(); k++) {
      own.get(k).set(vectors.get(k));
    }
  }

  /** Whether the run starts where another ended. A method should then keep the multiplier. */
  public boolean isWarm() {
    return shared.warm;
  }

  @Internal
  public void setWarm(boolean warm) {
    shared.warm = warm;
  }

  /**
   * The run's random numbers. They follow from its seed alone, and are independent of those that
   * made the instance. Ask the state that the method was started with, and not a copy.
   */
  public Draws draws() {
    if (shared.draws == null) {
      shared.draws = new Draws(shared.seed ^ OWN_STREAM);
    }
    return shared.draws;
  }

  @Internal
  public boolean hasDraws() {
    return shared.draws != null;
  }

  @Internal
  public long seed() {
    return shared.seed;
  }

  /** The draws begin anew. */
  @Internal
  public void setSeed(long seed) {
    shared.seed = seed;
    shared.draws = null;
  }

  /** A separate iterate with the same values, for a mean or a trial point. Make it once. */
  public State copy() {
    State made = of(shared.model);
    State copy = x().block() == shared.model.x() ? made : made.swapped();
    copy.set(vectors());
    copy.setSeed(shared.seed + OWN_STREAM);
    return copy;
  }

  /** The same iterate with the names x and y exchanged. */
  public State swapped() {
    if (blocks.size() != 2) {
      throw new InputException("only two blocks can be swapped, but there are %d", blocks.size());
    }
    return new State(List.of(y(), x()), constraint, shared);
  }

  /** Swapped if need be, for the papers whose constraint is A x + y = b. */
  public State withIdentityOnY() {
    return !y().block().isIdentity() && x().block().isIdentity() ? swapped() : this;
  }

  /** lambda - beta (A x + B y - b), in a vector that the next call reuses. */
  public Vec pull(double beta) {
    return constraint.pull(beta);
  }

  /** lambda -= step (A x + B y - b). */
  public void updateMultiplier(double step) {
    if (step != 0) {
      addResidual(multiplier(), -step, multiplier());
    }
  }

  /** Sets out to base + scale (A x + B y - b), and returns it. */
  public Vec addResidual(Vec base, double scale, Vec out) {
    return constraint.add(base, scale, out);
  }

  /** |lambda - base|. It costs nothing if {@link #addResidual} has made lambda from that base. */
  public double multiplierDistance(Vec base) {
    return constraint.multiplierDistance(base);
  }

  /** |A x + B y - b|, which is Equ_err. */
  public double residualNorm() {
    return constraint.residualNorm();
  }

  /** The same with its rows multiplied by the factors. */
  @Internal
  public double residualNorm(Diagonal rowFactors) {
    return constraint.residualNorm(rowFactors);
  }

  /**
   * What the stopping rules call B y: the images of all blocks but the first, or of the only one.
   */
  @Internal
  public Vec laterImage() {
    return blocks.size() == 1 ? x().image() : constraint.later();
  }

  /** Sets out to scale (image - b). */
  public Vec lessRightSide(double scale, Vec image, Vec out) {
    Vec b = shared.model.b();
    if (b != null) {
      return out.set(scale, image, -scale, b);
    }
    return scale == 1 && out == image ? out : out.set(scale, image);
  }

  @Internal
  public double rightSideNorm() {
    Vec b = shared.model.b();
    return b == null ? 0 : b.norm();
  }

  /** Entry i of b. */
  @Internal
  public double rightSide(int i) {
    Vec b = shared.model.b();
    return b == null ? 0 : b.get(i);
  }

  /** The terms of all blocks, and the coupling term. */
  public double objective() {
    double sum = terms(x());
    for (int k = 1; k < blocks.size(); k++) {
      sum += terms(blocks.get(k));
    }
    Variable.Link link = x().link();
    return sum + (link == null ? 0 : link.term().value(link.x(), link.y()));
  }

  /** F - lambda'R + beta |R|^2 / 2. It overwrites the pull. */
  public double lagrangian(double beta) {
    Vec residual = addResidual(constraint.scratch().fill(i -> 0), 1, constraint.scratch());
    return objective() - multiplier().dot(residual) + beta / 2 * residual.dot(residual);
  }

  private static double terms(Variable v) {
    return v.block().smooth().value(v.value()) + v.block().prox().value(v.value());
  }

  /** The Lipschitz constant of the coupling term's gradient; 0 without one. */
  public double couplingLipschitz() {
    Coupling h = shared.model.coupling();
    return h == null ? 0 : h.lipschitz();
  }

  /** The spectral norm of [A B]. It is computed anew at every call. */
  public double operatorNorm() {
    return SideBySide.norm(blocks.stream().map(v -> v.block().operator()).toList());
  }

  /** The size that the data suggests for lambda. Call it before the first step. */
  public double typicalMultiplierNorm() {
    return DataScale.of(this).dual();
  }

  public boolean isConvex() {
    Coupling h = shared.model.coupling();
    return blocks.stream().allMatch(v -> v.block().isConvex()) && (h == null || h.convex());
  }

  /** Refuses a problem with a coupling term. */
  public void requireSeparable() {
    if (couplingLipschitz() > 0) {
      throw new InputException("this method needs an objective without a coupling term");
    }
  }

  @Internal
  public Penalty penalty() {
    return shared.penalty.get();
  }

  /**
   * The penalty of that name. Given, it stays fixed. Unset, it adapts, unless a {@link
   * Role#STEP_SIZE} is set or one of the tied parameters has a value: a step size that is safe for
   * one penalty is not for another.
   */
  public Penalty penalty(Params params, String name, String... tied) {
    Penalty penalty = penalty().named(name);
    if (params.has(name)
        || penalty.grows()
        || Arrays.stream(tied).anyMatch(params::has)
        || (params.declareRoles() && params.fixPenalty())) {
      return penalty.fix(params.number(name, penalty.typical()));
    }
    return penalty.adapt();
  }
}
