package org.splitbench.experiment.definition;

import java.util.List;
import java.util.Map;
import org.splitbench.base.Metric;

/**
 * The metrics that an experiment has beside the built-in ones. They hide any of the same name.
 *
 * @param declared those of its plug-ins, scripts and formulas
 * @param formulas by name, each after those that it uses
 */
public record OwnMetrics(List<Metric> declared, Map<String, String> formulas) {
  public static final OwnMetrics NONE = new OwnMetrics(List.of(), Map.of());

  public Metric named(String name) {
    return declared.stream()
        .filter(metric -> metric.name().equals(name))
        .findFirst()
        .orElseGet(() -> Metric.named(name));
  }

  /** Those that the runs themselves measure. */
  public OwnMetrics withoutFormulas() {
    return new OwnMetrics(
        declared.stream().filter(metric -> !formulas.containsKey(metric.name())).toList(),
        Map.of());
  }
}
