package org.splitbench.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An experiment made ready: every run that it asks for, and how they are to be shown and judged.
 * With a tuning, the runs wait for its winners.
 */
public record Plan(Outline outline, List<PlannedRun> runs, @Nullable Tuning tuning) {}
