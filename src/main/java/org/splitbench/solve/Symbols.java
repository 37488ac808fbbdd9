package org.splitbench.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.splitbench.base.Params;
import org.splitbench.method.Method;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/** The facts of a model that a formula in a method's parameter may use. */
public final class Symbols {
  private static final Map<String, ToDoubleFunction<State>> FACTS =
      Map.of(
          "norm_A", s -> s.x().block().operator().norm(),
          "norm_B", s -> s.y().block().operator().norm(),
          "norm_AB", State::operatorNorm,
          "L_f", s -> Math.max(0, s.x().curvature()),
          "L_g", s -> Math.max(0, s.y().curvature()),
          "max_L", s -> s.blocks().stream().mapToDouble(Variable::curvature).reduce(0, Math::max),
          "L_h", State::couplingLipschitz,
          "typical_beta", s -> s.penalty().typical());

  private Symbols() {}

  static Params bind(Method method, Map<String, String> given, Supplier<State> state) {

    Map<String, DoubleSupplier> symbols = new HashMap<>();
    FACTS.forEach((name, fact) -> symbols.put(name, () -> fact.applyAsDouble(state.get())));
    return new Params(method.name(), Anderson.parametersOf(method), given, symbols);
  }

  /** Checks names and plain values, before any data is loaded. */
  public static Params check(Method method, Map<String, String> given) {
    return bind(
        method,
        given,
        () -> {
          throw new IllegalStateException("no symbol is evaluated by a check");
        });
  }
}
