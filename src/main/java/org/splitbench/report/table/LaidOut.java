package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.TableSpec;
import org.splitbench.experiment.definition.TableSpec.Column;
import org.splitbench.experiment.definition.TableSpec.Look;
import org.splitbench.experiment.definition.TableSpec.Pick;
import org.splitbench.experiment.definition.TableSpec.Row;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.table.Cell.Align;
import org.splitbench.report.table.MeasuredCell.Mark;
import org.splitbench.report.table.MeasuredCell.Ours;
import org.splitbench.report.table.Sheet.Line;
import org.splitbench.report.verdict.Verdict;

/**
 * Fills an author's layout with the runs of one reading, and if verdicts are given, with those too.
 */
public final class LaidOut {
  private static final String SIGNS =
      "✓ reproduced, ✗ not reproduced, [✗] missed on a choice of ours, ? inconclusive, – not"
          + " compared. A time has the verdict of its ratio.";

  private final TableSpec spec;
  private final Reading reading;
  private final OwnMetrics metrics;
  private final CellMaker maker;
  private final Map<Condition, List<Sample>> samples;
  private final List<Condition> planned;
  private final List<Verdict> verdicts;
  private final Set<Condition> shown = new LinkedHashSet<>();

  /** The swept names that some cell pools. */
  private final Set<String> pooled = new LinkedHashSet<>();

  /** What its costs count up to, where they compete. */
  private final Set<String> targets = new LinkedHashSet<>();

  private LaidOut(Results results, TableSpec spec, Reading reading, List<Verdict> verdicts) {
    this.spec = spec;
    this.reading = reading;
    this.verdicts = verdicts;
    planned = results.outline().cells();
    metrics = results.outline().metrics();
    maker = new CellMaker(spec.mean());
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
    List<String> notes = new ArrayList<>(maker.statistics());
    notes.addAll(key);
    if (targets.size() > 1) {
      notes.add("Each group of rivals has one of these targets.");
    }
    notes.addAll(targets);
    notes.addAll(notesOnRuns());
    return new Sheet(
        spec.name(), key.isEmpty() ? Sheet.Form.LAID_OUT : Sheet.Form.JUDGED, lines, notes);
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
            (look.acrossRow() || look.acrossAll() ? columns.stream() : Stream.of(column))
                .filter(c -> !c.isText())
                .flatMap(
                    c ->
                        (look.acrossRow() ? Stream.of(row) : rows.stream())
                            .map(r -> c.pick().or(r.pick())));
        Object among = look.acrossAll() ? rows : look.acrossRow() ? row : column;
        Rivals rivals =
            look.best() == TableSpec.Best.NONE
                ? null
                : known.computeIfAbsent(
                    List.of(among, pick.metric()),
                    key -> rivals(others, metrics.named(pick.metric()), look.best()));
        cells.add(cell(pick, column, rivals));
      }
      lines.add(new Line(false, startsSection, cells));
      startsSection = false;
    }
  }

  private Rivals rivals(Stream<Pick> picks, Metric metric, TableSpec.Best best) {
    List<List<RunRecord>> cells =
        picks.filter(pick -> pick.metric().equals(metric.name())).map(this::runs).toList();
    Rivals rivals = new Rivals(cells, metric, best, metric.pooling(spec.mean()));
    if (rivals.contest().isMistimed()
        || (metric.isCost() && cells.stream().anyMatch(runs -> !runs.isEmpty()))) {
      targets.add(rivals.contest().describe());
    }
    return rivals;
  }

  private List<Sample> samples(Pick pick) {
    return condition(pick).map(samples::get).orElse(List.of()).stream()
        .filter(s -> pick.admits(s.varied()))
        .toList();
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
        runs.isEmpty()
            ? Ours.NOTHING
            : maker.of(runs, metrics.named(pick.metric()), column.look(), rivals);
    pooled.addAll(Sample.swept(own));
    return new MeasuredCell(
        own.size() > 1 && !ours.words().isEmpty() ? ours.marked(Mark.POOLED) : ours,
        column.span(),
        rivals != null && rivals.isBest(runs),
        pick.point().isEmpty()
            ? Published.of(pick, condition(pick).orElse(null), column.look(), verdicts)
            : null);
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
    List<String> swept = List.copyOf(pooled);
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
}
