package org.splitbench.method.baseline;

import java.util.function.Function;
import java.util.function.Supplier;
import org.splitbench.base.Params;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;

/** Settings that are formulas in beta. They are worked out again whenever that has grown. */
final class Formulas<T> implements Supplier<T> {
  private final Params params;
  private final Function<Params, T> reader;
  private final Penalty penalty;
  private double beta;
  private T settings;

  Formulas(State state, Params params, Function<Params, T> reader) {
    this.params = params;
    this.reader = reader;
    settings = reader.apply(params);
    penalty = state.penalty().grows() ? state.penalty(params, "beta") : state.penalty();
    beta = penalty.value();
  }

  @Override
  public T get() {
    if (penalty.value() != beta) {
      beta = penalty.value();
      settings = reader.apply(params.with("beta", beta));
    }
    return settings;
  }
}
