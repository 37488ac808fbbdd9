package org.splitbench.method.coordinate;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.function.EntrywiseProx;
import org.splitbench.function.Misfit;
import org.splitbench.function.SmoothSum;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.model.Variable;
import org.splitbench.model.WeightedSmooth;

/**
 * A model as loss(A z) + tilt'z + ridge |z|^2 / 2 + the sum of penalty(z_j).
 *
 * @param other the block that follows from z
 */
record SeparableForm(
    Variable z,
    Variable other,
    Matrix a,
    Loss loss,
    EntrywiseProx penalty,
    double ridge,
    List<Structure.Plain> even) {
  /** A function of u = A z. */
  interface Loss {
    double value(Vec u);

    void gradient(Vec u, Vec out);

    /** The largest curvature. */
    double bound();

    /** Whether the curvature is that everywhere. */
    boolean isQuadratic();
  }

  static Optional<SeparableForm> of(State state) {
    if (state.blocks().size() != 2 || state.couplingLipschitz() > 0) {
      return Optional.empty();
    }
    return of(state, state.x(), state.y()).or(() -> of(state, state.y(), state.x()));
  }

  private static Optional<SeparableForm> of(State state, Variable z, Variable other) {
    Block own = z.block();
    Block rest = other.block();
    if (!(own.prox() instanceof EntrywiseProx penalty)
        || !rest.isIdentity()
        || !rest.isDifferentiable()) {
      return Optional.empty();
    } else if (own.operator() instanceof Matrix a) {
      boolean suits =
          own.evenCurvature().orElse(-1) >= 0
              && rest.lipschitz() > 0
              && Double.isFinite(rest.lipschitz());
      return Optional.of(
              new SeparableForm(
                  z,
                  other,
                  a,
                  new OfImage(state, own.sign(), other),
                  penalty,
                  own.smooth().curvature(),
                  own.structure().plain()))
          .filter(form -> suits);
    }
    return state.model().equatesCopies() ? ofCopy(z, other, penalty) : Optional.empty();
  }

  /** The constraint only says that the other block is z. */
  private static Optional<SeparableForm> ofCopy(Variable z, Variable other, EntrywiseProx penalty) {
    Structure both =
        Structure.ofSum(
            List.of(
                new WeightedSmooth(1, z.block().smooth()),
                new WeightedSmooth(1, other.block().smooth())));
    if (both.fits().size() != 1
        || !both.isEvenBesideFits()
        || both.plain().stream().anyMatch(piece -> piece.part().curvature() < 0)) {
      return Optional.empty();
    }
    Structure.Fit fit = both.fits().get(0);
    double ridge = other.block().ridge() + sum(both.plain()).curvature();
    return fit.loss().operator() instanceof Matrix a
        ? Optional.of(
            new SeparableForm(
                z, other, a, new OfMisfit(fit.weight(), fit.loss()), penalty, ridge, both.plain()))
        : Optional.empty();
  }

  private static Smooth sum(List<Structure.Plain> pieces) {
    return SmoothSum.of(
        pieces.stream().map(piece -> new WeightedSmooth(piece.weight(), piece.part())).toList());
  }

  /** The slope at 0 of the terms beside the loss. Null if that is 0. */
  double @Nullable [] tilt() {
    if (even.stream().allMatch(one -> one.part().declaredStructure().isCentredQuadratic())) {
      return null;
    }
    Vec slope = Vec.zeros(a.cols());
    sum(even).gradient(Vec.zeros(a.cols()), slope);
    return slope.toArray();
  }

  private record OfMisfit(double weight, Misfit fit) implements Loss {
    @Override
    public double value(Vec u) {
      return weight * fit.ofImage(u);
    }

    @Override
    public void gradient(Vec u, Vec out) {
      fit.slopesOfImage(u, out);
      out.set(weight, out);
    }

    @Override
    public double bound() {
      return weight * fit.bend();
    }

    @Override
    public boolean isQuadratic() {
      return fit.isQuadratic();
    }
  }

  /**
   * The other block's terms, at the value that the constraint gives it. That value is overwritten.
   */
  private record OfImage(State state, double sign, Variable other) implements Loss {
    private Vec at(Vec u) {
      double own = other.block().sign();
      Vec b = state.model().b();
      return b == null
          ? other.value().set(-own * sign, u)
          : other.value().set(-own * sign, u, own, b);
    }

    @Override
    public double value(Vec u) {
      return other.block().smooth().value(at(u)) + other.block().prox().value(other.value());
    }

    @Override
    public void gradient(Vec u, Vec out) {
      double turn = -other.block().sign() * sign;
      other.block().smooth().gradient(at(u), out);
      out.set(turn, out, turn * other.block().ridge(), other.value());
    }

    @Override
    public double bound() {
      return other.block().lipschitz();
    }

    @Override
    public boolean isQuadratic() {
      return other.block().evenCurvature().orElse(-1) > 0;
    }
  }
}
