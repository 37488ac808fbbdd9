package org.splitbench.solve;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.model.State;

/**
 * The run that was asked for, which all its attempts share.
 *
 * @param from what sets the start, after the instance has
 * @param optimum what the rule obj_err measures from
 */
record Request(
    Instance instance,
    Method method,
    Map<String, String> given,
    Stop stop,
    Equilibrate when,
    Consumer<State> from,
    @Nullable Reference optimum) {
  Request(Instance instance, Method method, Map<String, String> given, Stop stop) {
    this(instance, method, given, stop, Equilibrate.AUTO, start -> {}, null);
  }
}
