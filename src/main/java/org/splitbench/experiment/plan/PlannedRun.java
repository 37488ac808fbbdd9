package org.splitbench.experiment.plan;

import java.util.Map;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.RunSpec;

/** A run with its place in an experiment. The expected iterations only serve estimates of time. */
public record PlannedRun(
    Condition cell, Map<String, String> varied, RunSpec spec, int expectedIterations) {
  PlannedRun as(RunSpec other) {
    return new PlannedRun(cell, varied, other, expectedIterations);
  }
}
