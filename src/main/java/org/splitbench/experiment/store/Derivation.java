package org.splitbench.experiment.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.splitbench.base.Metric;
import org.splitbench.base.MetricFormula;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.solve.Curve;

/**
 * Gives runs the values of an experiment's formulas. These are never stored, so they can change.
 */
public final class Derivation {
  private final OwnMetrics metrics;
  private final Map<String, MetricFormula> formulas = new LinkedHashMap<>();

  public Derivation(OwnMetrics metrics) {
    this.metrics = metrics;
    metrics.formulas().forEach((name, text) -> formulas.put(name, new MetricFormula(text)));
  }

  public static Results of(Results results) {
    Derivation own = new Derivation(results.outline().metrics());
    return new Results(
        results.format(),
        results.outline(),
        results.rows().stream()
            .map(row -> new Results.Row(row.cell(), row.varied(), own.of(row.run())))
            .toList());
  }

  public RunRecord of(RunRecord plain) {
    RunRecord run = plain;
    for (Map.Entry<String, MetricFormula> one : formulas.entrySet()) {
      double value = one.getValue().evaluate(run::metric);
      // A run that has lost its figures has not met a condition on them.
      boolean unmet =
          Double.isNaN(value) && run.status().hasNoPoint() && metrics.named(one.getKey()).isRate();
      run = run.with(one.getKey(), unmet ? 0 : value, curve(run, one.getValue()));
    }
    return run;
  }

  /** Empty unless the run has a curve of all that changes in the formula. */
  private double[] curve(RunRecord run, MetricFormula formula) {
    Curve curve = run.shown().curve();
    Map<String, double[]> columns = new HashMap<>();
    for (String name : formula.names()) {
      if (metrics.named(name).kind() != Metric.Kind.GIVEN) {
        columns.put(
            name,
            curve.column(name.equals(Metric.ITERATIONS.name()) ? Metric.ITERATION.name() : name));
      }
    }
    double[] values = new double[columns.values().stream().mapToInt(c -> c.length).min().orElse(0)];
    Arrays.setAll(
        values,
        i ->
            formula.evaluate(
                name -> columns.containsKey(name) ? columns.get(name)[i] : run.metric(name)));
    return values;
  }
}
