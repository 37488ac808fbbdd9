package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Pooling;
import org.splitbench.base.Rate;
import org.splitbench.experiment.definition.NumberFormat;
import org.splitbench.experiment.definition.TableSpec;
import org.splitbench.experiment.definition.TableSpec.Look;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Standing;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.table.MeasuredCell.Mark;
import org.splitbench.report.table.MeasuredCell.Ours;
import org.splitbench.solve.Status;

/** Makes one number of a cell's runs, and remembers which statistics it has shown. */
final class CellMaker {
  private final boolean mean;
  private final Set<String> statistics = new LinkedHashSet<>();

  CellMaker(boolean mean) {
    this.mean = mean;
  }

  /** For the table's key. */
  List<String> statistics() {
    return List.copyOf(statistics);
  }

  Ours of(List<RunRecord> runs, Metric metric, Look look, @Nullable Rivals rivals) {
    if (metric.isRate()) {
      return rate(runs, metric, look);
    } else if (runs.size() > 1) {
      statistics.add(
          "A number is the %s over the seeds%s."
              .formatted(
                  Names.of(metric.pooling(mean)),
                  switch (look.spread()) {
                    case AUTO, NONE -> "";
                    case RANGE -> ", with the range";
                    case IQR -> ", with the quartiles";
                    case SD -> ", with the standard deviation";
                  }));
    }
    return measured(runs, metric, look, rivals);
  }

  private Ours rate(List<RunRecord> runs, Metric metric, Look look) {
    Rate rate = Sample.rate(runs, metric);
    if (rate.runs() == 0) {
      return Ours.NOTHING;
    }
    DoubleFunction<String> text =
        share -> NumberFormat.apply(look.format().isEmpty() ? "%.2f" : look.format(), share);
    boolean bare = look.spread() == TableSpec.Spread.NONE;
    statistics.add(
        "%s is the share of all runs%s.".formatted(metric, bare ? "" : ", with " + Rate.INTERVAL));
    String interval = " [" + text.apply(rate.from()) + ", " + text.apply(rate.to()) + "]";
    return new Ours(
        rate.share(), text.apply(rate.share()) + (bare ? "" : interval), List.of(), null);
  }

  /** Where cells compete, a cost is shown as it is ranked: up to their target. */
  private Ours measured(List<RunRecord> runs, Metric metric, Look look, @Nullable Rivals rivals) {
    Function<RunRecord, String> remark = run -> rivals == null ? "" : rivals.remark(run);
    boolean cost = metric.isCost();
    Function<RunRecord, Status> ending = run -> cost ? endingOfCost(run, rivals) : run.status();
    List<RunRecord> usual =
        Groups.of(runs, run -> List.of(ending.apply(run), remark.apply(run))).values().stream()
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    Status status = ending.apply(usual.get(0));
    boolean given = metric.kind() == Metric.Kind.GIVEN;
    // The cap cuts a cost short, but any other figure is what it is there.
    List<RunRecord> counted =
        given
            ? runs
            : cost || !look.capped().isEmpty()
                ? usual
                : runs.stream().filter(CellMaker::hasPoint).toList();
    double[] values =
        counted.stream()
            .mapToDouble(
                run -> rivals == null ? run.metric(metric.name()) : rivals.contest().figure(run))
            .filter(v -> !Double.isNaN(v))
            .toArray();
    if (!given && (status.hasNoPoint() || status == Status.FAILED)) {
      return Ours.failed(
          status, usual.size() < runs.size() ? List.of(Mark.SOME_LEFT_OUT) : List.of());
    }
    if (values.length == 0) {
      return Ours.NOTHING;
    }
    boolean capped = !given && status == Status.MAX_ITERATIONS;
    double centre = metric.pooling(mean).of(values);
    List<Mark> marks = new ArrayList<>();
    String words = visible(look, centre) + spread(values, look);
    if (capped && !look.capped().isEmpty()) {
      words = look.capped();
    } else if (capped && cost) {
      marks.add(Mark.CAPPED);
    } else {
      words += remark.apply(usual.get(0));
    }
    if (counted.size() < runs.size()) {
      marks.add(Mark.SOME_LEFT_OUT);
    }
    caveat(usual, metric, rivals != null).ifPresent(marks::add);
    return new Ours(centre, words, marks, null);
  }

  private static boolean hasPoint(RunRecord run) {
    return !run.status().hasNoPoint() && run.status() != Status.FAILED;
  }

  /** A run that reached the target has its cost, however it ended later. */
  private static Status endingOfCost(RunRecord run, @Nullable Rivals rivals) {
    boolean reached = rivals != null && rivals.contest().arrival(run) == Standing.RANKED;
    return reached ? Status.CONVERGED : run.status();
  }

  private static Optional<Mark> caveat(List<RunRecord> runs, Metric metric, boolean competes) {
    if (Contest.isOnTrust(runs.get(0), metric)) {
      return Optional.of(Mark.ON_TRUST);
    } else if (metric.equals(Metric.ITERATIONS)) {
      return runs.get(0).caveats().reconstructed()
          ? Optional.of(Mark.RECONSTRUCTED)
          : Optional.empty();
    }
    boolean marked =
        runs.stream()
            .anyMatch(
                run -> Contest.isMistimed(run, metric) && (competes || run.timing().contended()));
    return marked ? Optional.of(Mark.MISTIMED) : Optional.empty();
  }

  /** A time of 0.00 says nothing, so a value below the format's last place gets one digit. */
  private static String visible(Look look, double value) {
    String text = NumberFormat.apply(look.format(), value);
    return value != 0 && text.matches("-?0\\.0+") ? Numbers.brief(value, 1) : text;
  }

  private static String spread(double[] values, Look look) {
    DoubleFunction<String> at =
        share -> NumberFormat.apply(look.format(), Pooling.quantile(values, share));
    return switch (values.length < 2 ? TableSpec.Spread.NONE : look.spread()) {
      case AUTO, NONE -> "";
      case RANGE -> " [" + at.apply(0) + ", " + at.apply(1) + "]";
      case IQR -> " [" + at.apply(0.25) + ", " + at.apply(0.75) + "]";
      case SD -> " ± " + NumberFormat.apply(look.format(), Math.sqrt(StatUtils.variance(values)));
    };
  }
}
