package org.splitbench.method;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.model.State;

/** A built-in method, from its parts. */
record Named(
    String name,
    String source,
    boolean reconstructed,
    List<Parameter> parameters,
    BiFunction<State, Params, Iteration> starter)
    implements Method {
  @Override
  public Iteration start(State state, Params params) {
    return starter.apply(state, params);
  }

  /** The same loop under another name, with other defaults. */
  Named preset(
      String presetName, String presetSource, boolean rebuilt, Map<String, String> defaults) {
    List<Parameter> changed =
        parameters.stream()
            .map(p -> defaults.containsKey(p.name()) ? p.orElse(defaults.get(p.name())) : p)
            .toList();
    return new Named(presetName, presetSource, rebuilt, changed, starter);
  }
}
