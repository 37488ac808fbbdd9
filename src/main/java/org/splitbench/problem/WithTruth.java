package org.splitbench.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Picture;
import org.splitbench.model.State;

/** An instance with the true solution that the user has given. */
record WithTruth(Instance plain, Optional<Vec> truth) implements Instance {
  static Instance of(Instance plain, Inputs inputs) {
    int[] shape =
        Arena.scoped(
            () -> {
              Matrix solution = plain.solution(State.of(plain.model()));
              return new int[] {solution.rows(), solution.cols()};
            });
    String partner = "the solution is " + shape[0] + " x " + shape[1];
    Vec truth;
    if (Math.min(shape[0], shape[1]) == 1) {
      truth = inputs.vector(Problems.TRUTH, shape[0] * shape[1], partner);
    } else {
      inputs.requireShape(Problems.TRUTH, shape[0], shape[1], partner);
      truth = inputs.matrix(Problems.TRUTH).entries();
    }
    if (truth.maxAbs() == 0) {
      inputs.note("truth is 0, so there is no snr");
    }
    return new WithTruth(plain, Optional.of(truth).filter(known -> known.maxAbs() > 0));
  }

  @Override
  public Model model() {
    return plain.model();
  }

  @Override
  public Optional<Model> modelWithExactSteps() {
    return plain.modelWithExactSteps();
  }

  @Override
  public Matrix solution(State state) {
    return plain.solution(state);
  }

  @Override
  public Map<String, Matrix> otherParts(State state) {
    return plain.otherParts(state);
  }

  @Override
  public Map<String, Matrix> arrays() {
    return plain.arrays();
  }

  @Override
  public void start(State state) {
    plain.start(state);
  }

  @Override
  public double objective(State state) {
    return plain.objective(state);
  }

  @Override
  public boolean reportsModelObjective() {
    return plain.reportsModelObjective();
  }

  @Override
  public double objectiveBeyondModel() {
    return plain.objectiveBeyondModel();
  }

  @Override
  public double dualityGap(State state) {
    return plain.dualityGap(state);
  }

  @Override
  public double gap(State state, double enough) {
    return plain.gap(state, enough);
  }

  @Override
  public Map<String, ToDoubleFunction<State>> quantities() {
    return plain.quantities();
  }

  @Override
  public Map<String, Double> measures(State state) {
    return plain.measures(state);
  }

  @Override
  public double heldOutLoss(State state) {
    return plain.heldOutLoss(state);
  }

  @Override
  public double heldOutAccuracy(State state) {
    return plain.heldOutAccuracy(state);
  }

  @Override
  public double whiteOfSolution() {
    return plain.whiteOfSolution();
  }

  @Override
  public List<Picture> pictures(State state) {
    return plain.pictures(state);
  }
}
