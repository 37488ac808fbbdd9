package org.splitbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.splitbench.base.Names;
import org.splitbench.experiment.Cell;
import org.splitbench.experiment.FigureSpec;
import org.splitbench.experiment.Outline;
import org.splitbench.experiment.Results;
import org.splitbench.experiment.RunRecord;
import org.splitbench.solve.Status;

/** The runs that differ in their seed alone. */
record Sample(Cell cell, Map<String, String> varied, List<RunRecord> runs) {
  /** In the order of the experiment. */
  static List<Sample> of(Results results) {
    Map<List<Object>, Sample> samples = new LinkedHashMap<>();
    for (Results.Row row : results.rows()) {
      samples
          .computeIfAbsent(
              List.of(row.cell(), row.varied()),
              key -> new Sample(row.cell(), row.varied(), new ArrayList<>()))
          .runs
          .add(row.run());
    }
    return List.copyOf(samples.values());
  }

  /** Those of the cases and methods that a figure asks for. */
  static List<Sample> of(Results results, FigureSpec figure) {
    return of(results).stream()
        .filter(
            s ->
                chosen(figure.cases(), s.cell.caseName())
                    && chosen(figure.methods(), s.cell.label()))
        .toList();
  }

  /** An empty list chooses everything. */
  static boolean chosen(List<String> names, String name) {
    return names.isEmpty() || names.contains(name);
  }

  /** Groups in the order of first appearance. */
  static <T, K> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** The values that exist. */
  double[] values(String metric) {
    return runs.stream()
        .mapToDouble(run -> run.metric(metric))
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  double median(String metric) {
    return median(values(metric));
  }

  static double median(double[] values) {
    // Commons Math's median turns an infinite neighbour into NaN.
    double[] sorted =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }

  long count(Status status) {
    return runs.stream().filter(run -> run.status() == status).count();
  }

  boolean allEndedWell() {
    return count(Status.CONVERGED) + count(Status.COMPLETED) == runs.size();
  }

  /** Such as "converged", or "8 converged, 2 max_iterations". */
  String statuses() {
    Map<Status, List<RunRecord>> groups = new TreeMap<>(grouped(runs, RunRecord::status));
    return groups.entrySet().stream()
        .map(e -> (groups.size() == 1 ? "" : e.getValue().size() + " ") + Names.of(e.getKey()))
        .collect(Collectors.joining(", "));
  }

  /** The label, marked if the method is a reconstruction. */
  String name() {
    return cell.label()
        + (runs.stream().anyMatch(RunRecord::reconstructed) ? " (reconstructed)" : "");
  }

  /** The case, with its reading where there are several. */
  String setting(Outline outline) {
    return cell.caseName() + (outline.readings().size() > 1 ? ", " + Names.of(cell.reading()) : "");
  }

  static List<String> standIns(List<Sample> samples) {
    return samples.stream()
        .flatMap(sample -> sample.runs.stream())
        .map(RunRecord::standIn)
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }
}
