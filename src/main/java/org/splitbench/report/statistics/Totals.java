package org.splitbench.report.statistics;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Approach;
import org.splitbench.solve.Curve;
import org.splitbench.solve.Status;

/** Adds up the runs that differ only in their point of the grid. */
public final class Totals {
  /** A total has ended as the worst of its runs. */
  private static final List<Status> WORST_FIRST =
      List.of(
          Status.FAILED,
          Status.INFEASIBLE,
          Status.UNBOUNDED,
          Status.DIVERGED,
          Status.TIME_LIMIT,
          Status.MAX_ITERATIONS,
          Status.STALLED,
          Status.COMPLETED,
          Status.CONVERGED);

  private Totals() {}

  public static Results overGrid(Results results) {
    List<Results.Row> rows =
        Groups.of(results.rows(), row -> List.of(row.cell(), row.run().spec().instance().seed()))
            .values()
            .stream()
            .map(
                own ->
                    new Results.Row(
                        own.get(0).cell(),
                        Map.of(),
                        total(own.stream().map(Results.Row::run).toList())))
            .toList();
    return new Results(results.format(), results.outline(), rows);
  }

  private static RunRecord total(List<RunRecord> runs) {
    RunRecord worst =
        Collections.min(
            runs,
            Comparator.comparing((RunRecord run) -> WORST_FIRST.indexOf(run.status()))
                .thenComparing(run -> !Contest.isViolating(run)));
    ToDoubleFunction<String> sum =
        metric -> runs.stream().mapToDouble(run -> run.metric(metric)).sum();
    Approach approach = worst.approach();
    return new RunRecord(
        worst.format(),
        worst.key(),
        new RunRecord.Result(
            worst.status(),
            (int) sum.applyAsDouble(Metric.ITERATIONS.name()),
            sum.applyAsDouble(Metric.OBJECTIVE.name()),
            Maps.toMap(worst.result().measures().keySet(), sum::applyAsDouble),
            null,
            runs.stream().map(run -> run.result().digest()).collect(Collectors.joining()),
            worst.result().error()),
        approach == null
            ? null
            : new Approach(
                approach.size(),
                approach.constraint(),
                approach.bounds(),
                approach.unit(),
                List.of()),
        new RunRecord.Timing(
            sum.applyAsDouble(Metric.SECONDS.name()),
            worst.timing().setup(),
            runs.stream().anyMatch(run -> run.timing().contended()),
            runs.stream().anyMatch(run -> run.timing().cold())),
        worst.resolved(),
        worst.caveats(),
        worst.provenance(),
        new RunRecord.Shown(List.of(), Curve.EMPTY));
  }
}
