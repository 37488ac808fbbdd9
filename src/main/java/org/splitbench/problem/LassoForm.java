package org.splitbench.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.splitbench.function.ResidualFit;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Model;
import org.splitbench.model.State;

/**
 * A model that is a lasso, weight |A v - t|^2 / 2 + sigma |v|_1, in either of its splittings: with
 * a copy of v, or with its image.
 *
 * @param block the place of v, which has the l1 norm
 */
public record LassoForm(int block, Matrix a, Vec t, double weight, double sigma) {
  public static Optional<LassoForm> of(Model model) {
    if (model.equatesCopies() && model.coupling() == null) {
      return ofCopies(model, 0).or(() -> ofCopies(model, 1));
    }
    return ResidualFit.of(model)
        .flatMap(fit -> of(model, fit.block(), fit.a(), fit::target, fit.loss().weight()));
  }

  private static Optional<LassoForm> ofCopies(Model model, int place) {
    Block copy = model.blocks().get(1 - place);
    Structure.Fit fit = copy.structure().leastSquares().orElse(null);
    return copy.isSmoothAlone() && fit != null && fit.loss().operator() instanceof Matrix a
        ? of(model, place, a, fit.loss()::target, fit.weight())
        : Optional.empty();
  }

  /** Empty unless that block has an l1 norm and nothing else. */
  private static Optional<LassoForm> of(
      Model model, int place, Matrix a, Supplier<Vec> t, double weight) {
    Block own = model.blocks().get(place);
    OptionalDouble sigma = own.prox().weightOfL1Norm();
    return sigma.isPresent() && own.isCentredQuadratic() && own.smooth().lipschitz() == 0
        ? Optional.of(new LassoForm(place, a, t.get(), weight, sigma.getAsDouble()))
        : Optional.empty();
  }

  /** A bound on the distance of that objective from the optimum. Any below enough will do. */
  public double gap(State state, double objective, double enough) {
    Vec v = state.blocks().get(block).value();
    Vec residual = Vec.zeros(a.rows());
    a.apply(-1, v, residual);
    double above = weight / 2 * residual.add(1, t).dot(residual) + sigma * v.norm1() - objective;
    // The optimum lies between the objective of v alone and the gap below it.
    double gap =
        weight
            * LassoGap.at(
                a, sigma / weight, v, Vec.zeros(v.size()), residual, (enough + above) / weight);
    return Math.max(above, gap - above);
  }
}
