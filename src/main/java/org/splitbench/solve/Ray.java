package org.splitbench.solve;

import static org.splitbench.solve.Fall.FURTHEST;
import static org.splitbench.solve.Fall.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.function.Misfit;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Block;
import org.splitbench.model.Prox;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * The certificate of unboundedness: a direction that keeps the constraint and the domains, along
 * which the objective never ceases to {@link Fall}.
 */
final class Ray {
  private final State state;
  private final List<Variable> blocks;
  private final int effort;
  private final List<Vec> gradients = new ArrayList<>();

  /** The effort is the steps of conjugate gradients that may go into one try. */
  Ray(State state, int effort) {
    this.state = state;
    this.effort = effort;
    blocks = state.blocks();
    for (Variable one : blocks) {
      gradients.add(one.value().copy());
      one.gradientOnly()
          .gradientLess(Vec.zeros(one.value().size()), gradients.get(gradients.size() - 1));
    }
  }

  /** Whether the blocks' drift leads to one, or the force that is left on them. */
  boolean isShownBy(List<Vec> drift) {
    List<Vec> force = new ArrayList<>();
    for (int k = 0; k < blocks.size(); k++) {
      Block block = blocks.get(k).block();
      Vec own = gradients.get(k).copy();
      block.operator().adjoint(block.sign(), state.multiplier(), own);
      force.add(block.isDifferentiable() ? own.add(-1, gradients.get(k)) : own.fill(j -> 0));
    }
    return leadsToOne(drift) || leadsToOne(force);
  }

  /** Tries it as it is, and with each block whose operator is I made to follow the others. */
  private boolean leadsToOne(List<Vec> drift) {
    double largest = drift.stream().mapToDouble(Vec::maxAbs).max().orElseThrow();
    double size = blocks.stream().mapToDouble(one -> one.value().maxAbs()).max().orElseThrow();
    if (!(largest > 0 && Double.isFinite(largest + size))) {
      return false;
    }
    // Each try frees its vectors, since a large problem has no room for those of all.
    return IntStream.range(-1, blocks.size())
        .filter(k -> k < 0 || blocks.get(k).block().isIdentity())
        .anyMatch(k -> Arena.scoped(() -> leadsToOne(drift, largest, Math.max(size, largest), k)));
  }

  /** With its largest entry scaled to that size. -1 stands for no follower. */
  private boolean leadsToOne(List<Vec> drift, double largest, double size, int follower) {
    for (double cut : Certificates.CUTS) {
      List<Vec> d = new ArrayList<>();
      for (int k = 0; k < blocks.size(); k++) {
        Vec own = Certificates.cut(drift.get(k), cut * largest);
        d.add(receding(k, own.set(size / largest, own)));
      }
      if (follower >= 0) {
        follow(d, follower);
      }
      if (!Arena.scoped(() -> isPromising(d))) {
        return false;
      } else if (isRayOnceMended(d)) {
        return true;
      }
    }
    return false;
  }

  /** A convex smooth part rises along a ray at least as its gradient says. */
  private boolean isPromising(List<Vec> d) {
    double size = 0;
    double slope = 0;
    for (int k = 0; k < d.size(); k++) {
      Variable one = blocks.get(k);
      size += one.normScale() * d.get(k).norm();
      Vec far = one.value().copy().add(STRIDE, d.get(k));
      Prox prox = one.block().prox();
      slope +=
          gradients.get(k).dot(d.get(k)) + (prox.value(far) - prox.value(one.value())) / STRIDE;
    }
    return (slope < 0 || !state.isConvex()) && image(d).norm() <= Certificates.ROUGH * size;
  }

  private boolean isRayOnceMended(List<Vec> d) {
    for (int round = 0; round <= Certificates.ROUNDS; round++) {
      if (Arena.scoped(() -> keepsConstraint(d) && falls(d) && keepsDomains(d))) {
        return true;
      } else if (round < Certificates.ROUNDS) {
        Arena.run(() -> mend(d));
      }
    }
    return false;
  }

  private void mend(List<Vec> d) {
    nullSpace(d).project(effort);
    double least = Certificates.EXACT * d.stream().mapToDouble(Vec::maxAbs).max().orElseThrow();
    for (int k = 0; k < d.size(); k++) {
      d.get(k).set(receding(k, Certificates.cut(d.get(k), least)));
    }
  }

  /** That of the constraint, and of the matrices in least squares and in convex quadratic forms. */
  private NullSpace nullSpace(List<Vec> d) {
    double[] norms = new double[state.multiplier().size()];
    for (Variable one : blocks) {
      double[] own = one.block().operator().rowNorms(Diagonal.identity(one.value().size()));
      Arrays.setAll(norms, i -> Math.hypot(norms[i], own[i]));
    }
    NullSpace space = new NullSpace(d).equations(NullSpace.evening(norms));
    for (int k = 0; k < d.size(); k++) {
      space.plus(k, blocks.get(k).block().sign(), blocks.get(k).block().operator(), false);
    }
    for (int k = 0; k < d.size(); k++) {
      Structure structure = blocks.get(k).block().structure();
      List<Operator> matrices =
          Stream.concat(
                  structure.fits().stream()
                      .map(Structure.Fit::loss)
                      .filter(Misfit::isQuadratic)
                      .map(Misfit::operator),
                  structure.forms().stream()
                      .filter(form -> form.least() >= 0)
                      .map(Structure.Form::matrix))
              .toList();
      for (Operator m : matrices) {
        space
            .equations(NullSpace.evening(m.rowNorms(Diagonal.identity(m.cols()))))
            .plus(k, 1, m, false);
      }
    }
    return space;
  }

  /** The part of the direction along which the block never leaves its domain. */
  private Vec receding(int k, Vec d) {
    Block block = blocks.get(k).block();
    if (block.isConvex() && block.structure().plain().stream().anyMatch(Ray::isRidge)) {
      return d.fill(j -> 0);
    }
    double least = d.maxAbs() * Math.ulp(1.0) * Math.ulp(1.0);
    Domain.project(block, d.set(FURTHEST, d));
    return Certificates.cut(d.set(1 / FURTHEST, d), least);
  }

  private static boolean isRidge(Structure.Plain piece) {
    return piece.isEven() && piece.weight() * piece.part().curvature() > 0;
  }

  private void follow(List<Vec> d, int follower) {
    d.get(follower).fill(i -> 0);
    Vec rest = image(d);
    d.set(follower, receding(follower, rest.set(-blocks.get(follower).block().sign(), rest)));
  }

  private Vec image(List<Vec> d) {
    Vec sum = Vec.zeros(state.multiplier().size());
    Vec part = sum.copy();
    for (int k = 0; k < d.size(); k++) {
      Block block = blocks.get(k).block();
      block.operator().apply(block.sign(), d.get(k), part);
      sum.add(1, part);
    }
    return sum;
  }

  /** A domain that is not convex may hold a direction from 0, and yet not from the iterate. */
  private boolean keepsDomains(List<Vec> d) {
    for (int k = 0; k < d.size(); k++) {
      Block block = blocks.get(k).block();
      Vec far = blocks.get(k).value().copy().add(STRIDE, d.get(k));
      if (!block.prox().convex()
          && Domain.project(block, far.copy()).distance(far) > Certificates.EXACT * far.norm()) {
        return false;
      }
    }
    return true;
  }

  /** The size of what each row of the constraint adds up. */
  private double[] products(List<Vec> d) {
    double[] products = new double[state.multiplier().size()];
    for (int k = 0; k < d.size(); k++) {
      double[] own = Roundoff.ofProduct(blocks.get(k).block().operator(), d.get(k));
      Arrays.setAll(products, i -> products[i] + own[i]);
    }
    return products;
  }

  private boolean keepsConstraint(List<Vec> d) {
    Vec error = image(d);
    double[] products = products(d);
    return error.sum(i -> Math.abs(error.get(i)) > Certificates.EXACT * products[i] ? 1 : 0) == 0;
  }

  /** A rounding error in the operators can pass for a slope, at the multiplier's price. */
  private boolean falls(List<Vec> d) {
    Vec lambda = state.multiplier();
    double[] products = products(d);
    double priced = lambda.sum(i -> Math.abs(lambda.get(i)) * products[i]);
    return new Fall(state, d).isSteeperThan(Certificates.EXACT * priced);
  }
}
