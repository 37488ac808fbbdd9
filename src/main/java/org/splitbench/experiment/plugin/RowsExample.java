package org.splitbench.experiment.plugin;

import java.util.Map;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;

/** A convex problem with rows, to check a stochastic method on: no built-in problem is both. */
record RowsExample(Matrix features, Vec labels) implements Instance {
  static RowsExample generate() {
    Draws draws = new Draws(0);
    Matrix features = Matrix.dense(60, 5, draws.gaussian(300));
    Vec scores = Vec.zeros(60);
    features.apply(1, draws.gaussian(5), scores);
    scores.add(1, draws.gaussian(60));
    return new RowsExample(features, scores.fill(i -> scores.get(i) > 0 ? 1 : -1));
  }

  @Override
  public Model model() {
    Operator identity = Operator.identity(features.cols());
    return new Model(
        Block.plus(identity).withSmooth(Smooth.logistic(features, labels)),
        Block.minus(identity).withProx(Prox.l1(0.03)));
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.column(state.x().value());
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("features", features, "labels", Matrix.column(labels));
  }
}
