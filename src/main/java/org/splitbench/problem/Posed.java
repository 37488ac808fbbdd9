package org.splitbench.problem;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.splitbench.base.Params;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.model.Instance;

/**
 * An instance with what a method in another language is told of it.
 *
 * @param data the instance's arrays, or where it names none, the inputs that were given
 */
public record Posed(
    String problem,
    Instance instance,
    Supplier<Map<String, Matrix>> data,
    Map<String, Object> settings,
    long seed) {
  public static Posed build(Problem problem, Inputs inputs, Params settings, long seed) {
    return build(problem, inputs, settings, seed, new Draws(seed));
  }

  public static Posed build(
      Problem problem, Inputs inputs, Params settings, long seed, Draws draws) {
    Instance built = problem.build(inputs, settings, draws);
    boolean scored = inputs.has(Problems.TRUTH) && !problem.inputs().contains(Problems.TRUTH);
    Instance instance = scored ? WithTruth.of(built, inputs) : built;
    Supplier<Map<String, Matrix>> data =
        () -> {
          Map<String, Matrix> named = instance.arrays();
          return new TreeMap<>(
              named.isEmpty()
                  ? Maps.filterKeys(inputs.arrays(), problem.inputs()::contains)
                  : named);
        };
    return new Posed(problem.name(), instance, data, settings.resolved(), seed);
  }

  /** For an instance that no problem has built. */
  public static Posed bare(Instance instance) {
    return new Posed("", instance, () -> new TreeMap<>(instance.arrays()), Map.of(), 0);
  }
}
