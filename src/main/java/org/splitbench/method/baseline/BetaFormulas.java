package org.splitbench.method.baseline;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Params;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;

/** Settings that are formulas in beta. They are worked out again whenever that has grown. */
final class BetaFormulas<T> implements Supplier<T> {
  private final Params params;
  private final Function<Params, T> reader;
  private final @Nullable Penalty penalty;
  private double beta;
  private T settings;

  BetaFormulas(State state, Params params, Function<Params, T> reader) {
    this.params = params;
    this.reader = reader;
    settings = reader.apply(params);
    penalty = params.has("beta_growth") ? state.penalty(params, "beta") : null;
    beta = params.number("beta");
  }

  @Override
  public T get() {
    if (penalty != null && penalty.value() != beta) {
      beta = penalty.value();
      settings = reader.apply(params.with("beta", beta));
    }
    return settings;
  }
}
