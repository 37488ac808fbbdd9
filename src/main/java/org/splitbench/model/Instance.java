package org.splitbench.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/** A problem with its data. Runs share it, perhaps on several threads, and never change it. */
@Api
public interface Instance {
  /** A new model for one run. Operators may be shared; smooth and proximal parts are new. */
  Model model();

  /** The part of the iterate that is the answer, as a view that follows it. */
  Matrix solution(State state);

  /** Further parts of the answer that do not follow from it, by name. */
  default Map<String, Matrix> otherParts(State state) {
    return Map.of();
  }

  /**
   * The data by the names of the problem's inputs, for a method in another language. Without any,
   * that gets the inputs that the user gave.
   */
  default Map<String, Matrix> arrays() {
    return Map.of();
  }

  /** Sets the starting point, where that is not zero. */
  default void start(State state) {}

  /** The objective that is reported. */
  default double objective(State state) {
    return state.objective();
  }

  /**
   * True promises that {@link #objective} is not overridden. An equilibrated run can then be scored
   * in its own units, which saves passes over long vectors.
   */
  default boolean reportsModelObjective() {
    return false;
  }

  /** The constant by which {@link #objective} exceeds the model's; NaN if that is not known. */
  @Internal
  default double objectiveBeyondModel() {
    return reportsModelObjective() ? 0 : Double.NaN;
  }

  /**
   * The same model with inner solvers for the steps that were linearised only for their cost; empty
   * if it has no such choice.
   */
  @Internal
  default Optional<Model> modelWithExactSteps() {
    return Optional.empty();
  }

  /** The true solution, where it is known, for the SNR and the relative error. */
  default Optional<Vec> truth() {
    return Optional.empty();
  }

  /**
   * Where the solution is a picture, the value that white has in it; otherwise NaN. With a {@link
   * #truth}, it gives the metrics psnr and ssim.
   */
  default double whiteOfSolution() {
    return Double.NaN;
  }

  /** A proven bound on the distance of {@link #objective} from the optimum, or NaN. */
  default double dualityGap(State state) {
    return Double.NaN;
  }

  /**
   * What vetoes convergence: the duality gap, or without one, how far the objective could still
   * fall nearby. Any bound below enough will do, which may save work.
   */
  default double gap(State state, double enough) {
    return dualityGap(state);
  }

  /** Further figures of every iterate, by name. Their time does not count. */
  default Map<String, ToDoubleFunction<State>> quantities() {
    return Map.of();
  }

  /** The instance that has nothing but a model and a solution. */
  static Instance of(Supplier<Model> model, Function<State, Matrix> solution) {
    return of(model, solution, Map.of());
  }

  /** The same with its {@link #arrays}, which a problem with a generator has to name. */
  static Instance of(
      Supplier<Model> model, Function<State, Matrix> solution, Map<String, Matrix> arrays) {
    return new Instance() {
      @Override
      public Map<String, Matrix> arrays() {
        return arrays;
      }

      @Override
      public boolean reportsModelObjective() {
        return true;
      }

      @Override
      public Model model() {
        return model.get();
      }

      @Override
      public Matrix solution(State state) {
        return solution.apply(state);
      }
    };
  }

  /** Further figures of the final iterate, by the names that its problem declares. */
  default Map<String, Double> measures(State state) {
    return Map.of();
  }

  /**
   * The metric test_loss. It is asked of the instance that was built from the held-out data, at the
   * solution that was found without it. Unless it is overridden, it is the sum of the smooth parts.
   */
  default double heldOutLoss(State state) {
    Vec solution = solution(state).entries();
    if (state.blocks().size() != 2
        || state.blocks().stream()
            .noneMatch(v -> v.value() != solution && v.block().isIdentity())) {
      throw new InputException(
          "this problem's other blocks do not follow from its solution, so it has no loss on"
              + " held-out data");
    } else if (state.blocks().stream().allMatch(v -> v.block().smooth().lipschitz() == 0)) {
      throw new InputException("this problem has no smooth loss to take on held-out data");
    }
    return state.blocks().stream().mapToDouble(v -> v.block().smooth().value(v.value())).sum();
  }

  /**
   * The metric test_accuracy, which is asked like {@link #heldOutLoss}. Unless it is overridden, it
   * is the share of right signs in the smooth parts that have labels, or NaN if none has.
   */
  default double heldOutAccuracy(State state) {
    return Labelled.accuracy(
        state.blocks().stream().flatMap(v -> Labelled.margins(v.block(), v.value())).toList());
  }

  /** Images of the data and of the final iterate, for figures of the kind pictures. */
  default List<Picture> pictures(State state) {
    return List.of();
  }
}
