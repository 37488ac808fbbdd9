package org.splitbench.solve;

import java.util.List;
import org.splitbench.linalg.Vec;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * How far rounding alone can move the objective at an iterate. No iteration lessens it.
 *
 * @param sides as they are at that iterate
 */
record ObjectiveNoise(State state, List<Stationarity> sides) {
  /** Any value below enough will do, which mostly saves the passes over the operators. */
  double size(double enough) {
    double bound = bound();
    return unseen() + (bound <= enough ? bound : Math.hypot(ofConstraint(), ofValues()));
  }

  /** That of the constraint's terms, at the multiplier's price. */
  private double ofConstraint() {
    Vec lambda = state.multiplier();
    double[] terms = new double[lambda.size()];
    for (Variable one : state.blocks()) {
      double[] products = Roundoff.ofProduct(one.block().operator(), one.value());
      for (int i = 0; i < terms.length; i++) {
        terms[i] = Math.max(Math.max(terms[i], products[i]), Roundoff.term(state, i));
      }
    }
    return Math.sqrt(lambda.sum(i -> Math.pow(lambda.get(i) * Math.ulp(terms[i]), 2)));
  }

  private double ofValues() {
    return state.blocks().stream()
        .mapToDouble(
            one ->
                new Roundoff.Probes(one.value().size()).ofValue(one.block().smooth(), one.value()))
        .reduce(0, Math::hypot);
  }

  /** On those two, from norms. */
  private double bound() {
    double terms = state.rightSideNorm();
    double values = 0;
    for (Stationarity side : sides) {
      Variable one = side.variable();
      double size = one.value().norm();
      terms += side.normBound() * size;
      values += (side.gradient().norm() + Math.abs(one.curvature()) * size) * size;
    }
    return Roundoff.SHARE * (terms * state.multiplier().norm() + values);
  }

  /**
   * What the blocks' residuals are too coarse to show. If a share of a proximal term's slope is
   * lost when a step is added to the value, the term may be off by that share squared.
   */
  private double unseen() {
    double sum = 0;
    for (Stationarity side : sides) {
      Vec v = side.variable().value();
      double term = Math.abs(side.variable().block().prox().value(v));
      double lost = Math.min(side.resolution() * v.norm(), term);
      sum += lost == 0 ? 0 : lost * lost / term;
    }
    return sum;
  }
}
