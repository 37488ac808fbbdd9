package org.splitbench.experiment.plan;

import java.util.Map;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.RunSpec;

/**
 * A run with its place in an experiment.
 *
 * @param expectedIterations only serves estimates of time
 * @param seeded the paths of those data files that are others for each seed, with their marks
 */
public record PlannedRun(
    Condition cell,
    Map<String, String> varied,
    RunSpec spec,
    int expectedIterations,
    Map<String, String> seeded) {
  PlannedRun as(RunSpec other) {
    return new PlannedRun(cell, varied, other, expectedIterations, seeded);
  }
}
