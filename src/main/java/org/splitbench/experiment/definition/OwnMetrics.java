package org.splitbench.experiment.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splitbench.base.Metric;
import org.splitbench.base.MetricFormula;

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

  public OwnMetrics with(Metric metric, String formula) {
    Map<String, String> all = new LinkedHashMap<>(formulas);
    all.put(metric.name(), formula);
    return new OwnMetrics(Stream.concat(declared.stream(), Stream.of(metric)).toList(), all);
  }

  /** Whether that metric is the other, or a formula that rests on it. */
  public boolean uses(String name, Metric other) {
    String formula = formulas.get(name);
    return name.equals(other.name())
        || (formula != null
            && new MetricFormula(formula).names().stream().anyMatch(used -> uses(used, other)));
  }

  /** Those that the runs themselves measure. */
  public OwnMetrics withoutFormulas() {
    return new OwnMetrics(
        declared.stream().filter(metric -> !formulas.containsKey(metric.name())).toList(),
        Map.of());
  }
}
