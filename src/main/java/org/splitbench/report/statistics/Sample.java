package org.splitbench.report.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Rate;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.rank.Apart;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Status;

/** The runs that differ in their seed alone. */
public record Sample(Condition cell, Map<String, String> varied, List<RunRecord> runs) {
  /** In the order of the experiment. */
  public static List<Sample> of(Results results) {
    return Repeats.countedOnce(withRepeats(results));
  }

  static List<Sample> withRepeats(Results results) {
    return Groups.of(results.rows(), row -> List.of(row.cell(), row.varied())).values().stream()
        .map(
            rows ->
                new Sample(
                    rows.get(0).cell(),
                    rows.get(0).varied(),
                    rows.stream().map(Results.Row::run).toList()))
        .toList();
  }

  /** Those of the cases and methods that a figure asks for. */
  public static List<Sample> of(Results results, FigureSpec figure) {
    return of(results).stream()
        .filter(
            s ->
                figure.layout().reading().isEmpty()
                    || figure.layout().reading().equals(Names.of(s.cell.reading())))
        .filter(
            s ->
                chosen(figure.cases(), s.cell.caseName())
                    && chosen(figure.methods(), s.cell.label()))
        .toList();
  }

  /** An empty list chooses everything. */
  public static boolean chosen(List<String> names, String name) {
    return names.isEmpty() || names.contains(name);
  }

  /** The values that exist. */
  public double[] values(Metric metric) {
    return runs.stream()
        .mapToDouble(run -> run.metric(metric.name()))
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  /** One value for all its seeds, or NaN. */
  public double pooled(Metric metric) {
    return metric.isRate() ? rate(metric).share() : metric.pooling().of(all(metric));
  }

  public Rate rate(Metric metric) {
    return rate(runs, metric);
  }

  /** It is of no runs where the problem lacks the metric, and not merely the runs. */
  public static Rate rate(List<RunRecord> runs, Metric metric) {
    double[] all = runs.stream().mapToDouble(run -> run.metric(metric.name())).toArray();
    boolean known =
        Arrays.stream(all).anyMatch(value -> !Double.isNaN(value))
            || runs.stream().anyMatch(run -> run.status() == Status.FAILED);
    return Rate.of(known ? all : new double[0]);
  }

  /** With NaN for a run that has none. */
  public double[] all(Metric metric) {
    return runs.stream().mapToDouble(run -> run.metric(metric.name())).toArray();
  }

  public long count(Status status) {
    return runs.stream().filter(run -> run.status() == status).count();
  }

  /** How many of its runs ended without a point. */
  public long lost() {
    return runs.stream().filter(run -> run.status().hasNoPoint()).count();
  }

  /** How the runs without a point ended, such as "diverged or ended unbounded". */
  public static String losses(List<Sample> samples) {
    return runs(samples)
        .map(RunRecord::status)
        .filter(Status::hasNoPoint)
        .distinct()
        .sorted()
        .map(Sample::fate)
        .collect(Collectors.joining(" or "));
  }

  /** What a run with that status did, as it continues "the run". */
  public static String fate(Status status) {
    return switch (status) {
      case CONVERGED, COMPLETED, DIVERGED, FAILED, STALLED -> Names.of(status);
      case MAX_ITERATIONS -> "reached the cap";
      default -> "ended " + Names.of(status);
    };
  }

  /** A sentence that counts the runs whose instance has no solution; empty if there are none. */
  public static String certificates(List<Sample> samples) {
    List<RunRecord> found = runs(samples).filter(run -> run.status().isCertificate()).toList();
    long all = runs(samples).count();
    if (found.isEmpty()) {
      return "";
    }
    return all == 1
        ? "The run found that its instance has no solution (%s).".formatted(statuses(found))
        : "%d of the %d runs proved that their instance has no solution (%s). That is a right answer, but a ranking counts them as unsolved."
            .formatted(found.size(), all, statuses(found));
  }

  public boolean allEndedWell() {
    return count(Status.CONVERGED) + count(Status.COMPLETED) == runs.size();
  }

  /** Such as "converged", or "8 converged, 2 max_iterations". */
  public String statuses() {
    return statuses(runs);
  }

  public static String statuses(List<RunRecord> runs) {
    Map<Status, List<RunRecord>> groups = new TreeMap<>(Groups.of(runs, RunRecord::status));
    return groups.entrySet().stream()
        .map(e -> (groups.size() == 1 ? "" : e.getValue().size() + " ") + Names.of(e.getKey()))
        .collect(Collectors.joining(", "));
  }

  /** Whether the method is our reconstruction of a baseline. */
  public boolean isReconstructed() {
    return runs.stream().anyMatch(run -> run.caveats().reconstructed());
  }

  /** The label, marked if the method is a reconstruction. */
  public String name() {
    return cell.label() + mark();
  }

  private String mark() {
    return isReconstructed() ? " (reconstructed)" : "";
  }

  /** Its point of the grid, to follow a name: ", beta=2", or nothing. */
  public String point() {
    return varied.entrySet().stream().map(e -> ", " + e).collect(Collectors.joining());
  }

  /** The case, with its reading where there are several. */
  public String setting(Outline outline) {
    return cell.caseName() + (outline.readings().size() > 1 ? ", " + Names.of(cell.reading()) : "");
  }

  /** For a figure: one that has picked its reading need not name it. */
  public String setting(Outline outline, FigureSpec figure) {
    return figure.layout().reading().isEmpty() ? setting(outline) : cell.caseName();
  }

  /** The author's name for the method, or else {@link #name}. */
  public Label shownName(Outline outline) {
    Label given =
        Optional.ofNullable(outline.presentation().styles().get(cell.label()))
            .map(Presentation.Mark::name)
            .orElse(Label.of(cell.label()));
    return given.plus(mark());
  }

  public static Stream<RunRecord> runs(List<Sample> samples) {
    return samples.stream().flatMap(sample -> sample.runs.stream());
  }

  /** Those of the methods that have such a run. */
  public static List<String> labels(List<Sample> samples, Predicate<RunRecord> test) {
    return Groups.distinct(samples, s -> s.runs.stream().anyMatch(test) ? s.cell.label() : "");
  }

  /** The labels whose work that cost does not count, or counts unlike their rivals'. */
  public static List<String> apart(List<Sample> samples, Metric metric) {
    return labels(samples, new Contest(runs(samples).toList(), metric)::isApart);
  }

  /** Why those are not ranked by it; empty if there are none. */
  public static String whyApart(List<Sample> samples, Metric metric) {
    Contest contest = new Contest(runs(samples).toList(), metric);
    return Stream.of(Apart.values())
        .map(
            why ->
                why.describe(labels(samples, run -> contest.apart(run).equals(Optional.of(why)))))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** The swept parameters whose values these samples would mix, if each cell's became one. */
  public static List<String> swept(List<Sample> samples) {
    return Groups.of(samples, Sample::cell).values().stream()
        .flatMap(own -> own.get(0).varied.keySet().stream().filter(name -> differ(own, name)))
        .distinct()
        .toList();
  }

  private static boolean differ(List<Sample> samples, String name) {
    return samples.stream().map(s -> s.varied.get(name)).distinct().count() > 1;
  }

  /** A sentence on the summary's metrics that no run has, but for the excused; or empty. */
  public static String unmeasured(Results results, Predicate<String> excused) {
    List<String> absent =
        results.outline().table().stream()
            .filter(excused.negate())
            .filter(
                name ->
                    results.rows().stream().allMatch(row -> Double.isNaN(row.run().metric(name))))
            .toList();
    return absent.isEmpty() || !results.outline().paper().isEmpty() || results.rows().isEmpty()
        ? ""
        : "No run has "
            + Names.listed(absent)
            + ", so the summary lacks that."
            + (absent.stream()
                    .anyMatch(name -> results.outline().metrics().uses(name, Metric.OBJ_ERR))
                ? " obj_err needs a reference."
                : "");
  }

  public static List<String> standIns(List<Sample> samples) {
    return Groups.distinct(runs(samples).toList(), run -> run.caveats().standIn());
  }
}
