package org.splitbench.solve;

import java.util.List;
import java.util.function.Function;
import org.splitbench.model.State;

/**
 * Metrics of an iterate that are taken together, off the clock, and may cost more than a step.
 *
 * @param values one for each name, and NaN for one that is missing
 */
public record Gauge(List<String> names, Function<State, double[]> values) {}
