package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Pooling;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.NumberFormat;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.TableSpec;
import org.splitbench.experiment.definition.TableSpec.Column;
import org.splitbench.experiment.definition.TableSpec.Look;
import org.splitbench.experiment.definition.TableSpec.Pick;
import org.splitbench.experiment.definition.TableSpec.Row;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Standing;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.table.Cell.Align;
import org.splitbench.report.table.MeasuredCell.Mark;
import org.splitbench.report.table.MeasuredCell.Ours;
import org.splitbench.report.table.Sheet.Line;
import org.splitbench.report.verdict.Verdict;
import org.splitbench.solve.Status;

/**
 * Fills an author's layout with the runs of one reading, and if verdicts are given, with those too.
 */
public final class LaidOut {
  private static final String SIGNS =
      "✓ reproduced, ✗ not reproduced, [✗] missed on a choice of ours, ? inconclusive, – not"
          + " compared. A time has the verdict of its ratio.";

  private final TableSpec spec;
  private final Reading reading;
  private final Pooling pooling;
  private final Map<Condition, List<Sample>> samples;
  private final List<Condition> planned;
  private final List<Verdict> verdicts;
  private final Set<Condition> shown = new LinkedHashSet<>();

  /** What its costs count up to, where they compete. */
  private final Set<String> targets = new LinkedHashSet<>();

  private LaidOut(Results results, TableSpec spec, Reading reading, List<Verdict> verdicts) {
    this.spec = spec;
    this.reading = reading;
    this.verdicts = verdicts;
    planned = results.outline().cells();
    pooling = spec.mean() ? Pooling.MEAN : Pooling.MEDIAN;
    samples = Groups.of(Sample.of(results), Sample::cell);
  }

  public static Sheet alone(Results results, TableSpec spec, Reading reading) {
    return new LaidOut(results, spec, reading, List.of()).sheet(List.of());
  }

  /** With each published number and its verdict. */
  public static Sheet judged(
      Results results, TableSpec spec, Reading reading, List<Verdict> verdicts) {
    return new LaidOut(results, spec, reading, verdicts).sheet(List.of(SIGNS));
  }

  private Sheet sheet(List<String> key) {
    List<Line> lines = new ArrayList<>();
    for (TableSpec.Part part : spec.parts()) {
      head(part, lines);
      List<Row> section = new ArrayList<>();
      boolean ruled = false;
      for (Row row : part.rows()) {
        if (row.isHeading()) {
          body(part, section, ruled, lines);
          ruled = row.text().isEmpty();
          if (!ruled) {
            lines.add(
                new Line(
                    false,
                    !section.isEmpty(),
                    List.of(
                        Cell.of(
                            row.text().get(0),
                            part.columns().stream().mapToInt(Column::span).sum(),
                            Align.LEFT))));
          }
          section.clear();
        } else {
          section.add(row);
        }
      }
      body(part, section, ruled, lines);
    }
    List<String> notes = new ArrayList<>(key);
    if (targets.size() > 1) {
      notes.add("Each group of rivals has one of these targets.");
    }
    notes.addAll(targets);
    notes.addAll(notesOnRuns());
    return new Sheet(spec.name(), Sheet.Form.LAID_OUT, lines, notes);
  }

  private void head(TableSpec.Part part, List<Line> lines) {
    List<Cell> groups = new ArrayList<>();
    for (Column column : part.columns()) {
      boolean joins =
          !groups.isEmpty()
              && !column.group().isEmpty()
              && groups.get(groups.size() - 1).text().equals(column.group());
      groups.add(
          Cell.of(
              column.group(),
              column.span() + (joins ? groups.remove(groups.size() - 1).span() : 0),
              Align.CENTRE));
    }
    boolean later = !lines.isEmpty();
    boolean grouped = groups.stream().anyMatch(cell -> !cell.text().isEmpty());
    if (grouped) {
      lines.add(new Line(true, later, groups));
    }
    lines.add(
        new Line(
            true,
            later && !grouped,
            part.columns().stream()
                .<Cell>map(c -> Cell.of(c.head(), c.span(), c.isText() ? Align.LEFT : Align.NUMBER))
                .toList()));
  }

  private void body(TableSpec.Part part, List<Row> rows, boolean ruled, List<Line> lines) {
    List<Column> columns = part.columns();
    Map<List<Object>, Rivals> known = new HashMap<>();
    boolean startsSection = ruled;
    for (Row row : rows) {
      Iterator<Label> texts = row.text().iterator();
      List<Cell> cells = new ArrayList<>();
      for (Column column : columns) {
        if (column.isText()) {
          cells.add(Cell.of(texts.next(), column.span(), Align.LEFT));
          continue;
        }
        Pick pick = column.pick().or(row.pick());
        Look look = column.look();
        Stream<Pick> others =
            look.acrossRow()
                ? columns.stream().filter(c -> !c.isText()).map(c -> c.pick().or(row.pick()))
                : rows.stream().map(r -> column.pick().or(r.pick()));
        Rivals rivals =
            look.best() == TableSpec.Best.NONE
                ? null
                : known.computeIfAbsent(
                    List.of(look.acrossRow() ? row : column, pick.metric()),
                    key -> rivals(others, pick.measure(), look.best()));
        cells.add(cell(pick, column, rivals));
      }
      lines.add(new Line(false, startsSection, cells));
      startsSection = false;
    }
  }

  private Rivals rivals(Stream<Pick> picks, Metric metric, TableSpec.Best best) {
    List<List<RunRecord>> cells =
        picks.filter(pick -> pick.measure().equals(metric)).map(this::runs).toList();
    Rivals rivals = new Rivals(cells, metric, best, pooling);
    if (rivals.contest().isMistimed()
        || (metric.isCost() && cells.stream().anyMatch(runs -> !runs.isEmpty()))) {
      targets.add(rivals.contest().describe());
    }
    return rivals;
  }

  private List<Sample> samples(Pick pick) {
    return condition(pick).map(samples::get).orElse(List.of());
  }

  private List<RunRecord> runs(Pick pick) {
    return Sample.runs(samples(pick)).toList();
  }

  /** A reading that changes one method alone leaves the others as printed. */
  private Optional<Condition> condition(Pick pick) {
    return Stream.of(reading, Reading.PRINTED)
        .flatMap(
            wanted ->
                planned.stream().filter(c -> c.reading() == wanted && Published.isOf(pick, c)))
        .findFirst();
  }

  private MeasuredCell cell(Pick pick, Column column, @Nullable Rivals rivals) {
    List<Sample> own = samples(pick);
    List<RunRecord> runs = Sample.runs(own).toList();
    own.forEach(s -> shown.add(s.cell()));
    Ours ours =
        runs.isEmpty() ? Ours.NOTHING : measured(runs, pick.measure(), column.look(), rivals);
    return new MeasuredCell(
        own.size() > 1 && !ours.words().isEmpty() ? ours.marked(Mark.POOLED) : ours,
        column.span(),
        rivals != null && rivals.isBest(runs),
        Published.of(pick, condition(pick).orElse(null), column.look(), verdicts));
  }

  /** What the cells alone do not tell of the runs behind them. */
  private List<String> notesOnRuns() {
    List<Sample> all =
        shown.stream().flatMap(c -> samples.getOrDefault(c, List.of()).stream()).toList();
    List<String> notes = new ArrayList<>();
    List<String> printed =
        Groups.distinct(all, s -> s.cell().reading() == reading ? "" : s.cell().label());
    if (!printed.isEmpty()) {
      notes.add(
          "Shown as printed, since this reading does not change them:  "
              + Names.listed(printed)
              + ".");
    }
    List<String> swept = Sample.swept(all);
    if (!swept.isEmpty()) {
      notes.add(
          "The grid is that of "
              + Names.listed(swept)
              + (verdicts.isEmpty() ? "." : "; a published number is judged only as its total."));
    }
    notes.add(Sample.certificates(all));
    notes.remove("");
    return notes;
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
    double[] values =
        (given ? runs : usual)
            .stream()
                .mapToDouble(
                    run ->
                        rivals == null ? run.metric(metric.name()) : rivals.contest().figure(run))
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
    double centre = pooling.of(values);
    List<Mark> marks = new ArrayList<>();
    String words = visible(look, centre) + spread(values, look);
    if (capped && !look.capped().isEmpty()) {
      words = look.capped();
    } else if (capped && cost) {
      marks.add(Mark.CAPPED);
    } else {
      words += remark.apply(usual.get(0));
    }
    if (!given && usual.size() < runs.size()) {
      marks.add(Mark.SOME_LEFT_OUT);
    }
    caveat(usual, metric, rivals != null).ifPresent(marks::add);
    return new Ours(centre, words, marks, null);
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
      case NONE -> "";
      case RANGE -> " [" + at.apply(0) + ", " + at.apply(1) + "]";
      case IQR -> " [" + at.apply(0.25) + ", " + at.apply(0.75) + "]";
      case SD -> " ± " + NumberFormat.apply(look.format(), Math.sqrt(StatUtils.variance(values)));
    };
  }
}
