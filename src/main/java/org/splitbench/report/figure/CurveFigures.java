package org.splitbench.report.figure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Layout;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.rank.Mistiming;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.drawing.Axis;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.Plot;
import org.splitbench.report.drawing.PlottedLine;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.statistics.Sample;
import org.splitbench.solve.Curve;
import org.splitbench.solve.Status;

/**
 * Convergence curves: a panel for each quantity, and a figure for each case unless they share one.
 */
public record CurveFigures(Outline outline, FigureSpec spec, Map<String, Style> styles) {
  private static final int MOST_LINES = 24;

  public static List<Figure> of(Results results, FigureSpec spec, Map<String, Style> styles) {
    CurveFigures maker = new CurveFigures(results.outline(), spec, styles);
    List<Figure> figures = new ArrayList<>();
    Groups.of(
            Sample.of(results, spec), s -> spec.layout().casePanels() ? "cases" : maker.setting(s))
        .forEach((name, own) -> figures.add(maker.figure(name + " by " + spec.x(), own)));
    return figures.stream().filter(figure -> !figure.panels().isEmpty()).toList();
  }

  private String setting(Sample sample) {
    return sample.setting(outline, spec);
  }

  private record Choice(List<Sample> samples, int xIndex, Metric x, int yIndex, Metric y) {
    List<Sample> drawn() {
      return samples.stream().filter(s -> has(s, y) && has(s, x)).toList();
    }
  }

  private Figure figure(String name, List<Sample> all) {
    List<List<Sample>> cases =
        Groups.of(all, this::setting).values().stream()
            .map(own -> own.stream().limit(MOST_LINES).toList())
            .toList();
    List<Metric> xs =
        Stream.concat(Stream.of(spec.x()), spec.layout().moreX().stream())
            .map(Metric::named)
            .toList();
    Metric error =
        all.stream().anyMatch(s -> has(s, Metric.OBJ_ERR)) ? Metric.OBJ_ERR : Metric.OBJECTIVE;
    List<Metric> ys =
        spec.quantitiesOr(
            List.of(error, Metric.EQU_ERR, Metric.SNR, Metric.TEST_LOSS, Metric.TEST_ACCURACY));
    List<Choice> choices = new ArrayList<>();
    for (int y = 0; y < ys.size(); y++) {
      for (int x = 0; x < xs.size(); x++) {
        for (List<Sample> samples : cases) {
          Choice choice = new Choice(samples, x, xs.get(x), y, ys.get(y));
          if (!choice.drawn().isEmpty()) {
            choices.add(choice);
          }
        }
      }
    }
    // Panels side by side are read against each other, so they have one kind of axis.
    List<Metric> slow = choices.stream().filter(this::hasSlowLine).map(Choice::x).toList();
    List<Figure.Panel> panels =
        choices.stream()
            .<Figure.Panel>map(
                one ->
                    panel(one, choices.size(), slow.contains(one.x))
                        .orAs(otherAxes(one, choices.size())))
            .toList();
    Set<Figure.Key> legend = new LinkedHashSet<>();
    for (List<Sample> samples : cases) {
      for (Sample s : samples) {
        boolean lost = cases.size() == 1 && s.lost() > 0;
        String more = s.point() + (lost ? " (" + s.statuses() + ")" : "");
        legend.add(new Figure.Key(s.shownName(outline).plus(more), style(samples, s)));
      }
    }
    int columns = cases.size() > 1 ? Math.min(3, cases.size()) : 0;
    List<String> notes = notes(all, cases, xs);
    notes.addAll(missing(all, ys));
    if (xs.contains(Metric.EPOCHS) && !Sample.apart(all, Metric.EPOCHS).isEmpty()) {
      notes.add(
          "no epochs are counted, so there is no curve by them, for "
              + Names.listed(Sample.apart(all, Metric.EPOCHS)));
    }
    return new Figure(
        name, caption(all, choices), panels, columns, List.copyOf(legend), notes, spec.layout());
  }

  private List<String> notes(List<Sample> all, List<List<Sample>> cases, List<Metric> xs) {
    List<String> notes = new ArrayList<>(Figure.warnings(all));
    if (xs.contains(Metric.SECONDS) && Sample.runs(all).anyMatch(run -> run.timing().contended())) {
      notes.add("times were taken while other runs shared the machine");
    }
    if (xs.contains(Metric.ITERATION) && !Sample.apart(all, Metric.ITERATIONS).isEmpty()) {
      notes.add(
          StringUtils.uncapitalize(StringUtils.chop(Sample.whyApart(all, Metric.ITERATIONS))));
    }
    if (cases.stream().mapToInt(List::size).sum() < all.size()) {
      int each = all.size() / cases.size();
      notes.add("only the first " + MOST_LINES + " of " + each + " curves are drawn");
    }
    for (Status status : Status.values()) {
      List<String> names =
          Groups.distinct(
              all, s -> s.count(status) > 0 ? s.cell().label() + " on " + setting(s) : "");
      if (cases.size() > 1 && status.hasNoPoint() && !names.isEmpty()) {
        notes.add(Names.of(status) + ": " + String.join("; ", names));
      }
    }
    return notes;
  }

  /** The curves that were asked for, or that a panel has for others, and that cannot be drawn. */
  private List<String> missing(List<Sample> all, List<Metric> quantities) {
    List<String> notes = new ArrayList<>();
    for (Metric quantity : quantities) {
      Predicate<Sample> expected =
          s ->
              !spec.y().isEmpty()
                  || all.stream()
                      .anyMatch(other -> has(other, quantity) && setting(other).equals(setting(s)));
      boolean oneCase = Groups.of(all, this::setting).size() == 1;
      List<String> names =
          Groups.distinct(
              all,
              s ->
                  has(s, quantity) || !expected.test(s)
                      ? ""
                      : s.cell().label() + (oneCase ? "" : " on " + setting(s)));
      if (!names.isEmpty()) {
        notes.add(
            "no "
                + quantity
                + " was recorded, so there is no such curve, for "
                + String.join("; ", names));
      }
    }
    return notes;
  }

  private String caption(List<Sample> all, List<Choice> choices) {
    int seeds = all.get(0).runs().size();
    List<Metric> shown = choices.stream().map(Choice::y).distinct().toList();
    return String.join("; ", Groups.distinct(all, s -> s.setting(outline)))
        + (seeds == 1
            ? ": " + Names.listed(Metric.names(shown)) + " of one run each."
            : ": %s over %d seeds. A run that has stopped keeps its last value, and a curve ends with the median run%s."
                .formatted(
                    PlottedLine.describe(shown, spec.layout()),
                    seeds,
                    shown.stream().anyMatch(Metric::isRate)
                        ? ", or for a rate, with the longest"
                        : ""));
  }

  private Style style(List<Sample> samples, Sample sample) {
    return sample.varied().isEmpty()
        ? requireNonNull(styles.get(sample.cell().label()))
        : Style.numbered(samples.indexOf(sample));
  }

  private static boolean has(Sample sample, Metric quantity) {
    return sample.runs().stream()
        .anyMatch(run -> run.shown().curve().column(quantity.name()).length > 0);
  }

  /** On a linear axis, one slow method would squeeze the others against the edge. */
  private boolean hasSlowLine(Choice choice) {
    double[] ends =
        choice.drawn().stream()
            .map(s -> curves(s, choice))
            .mapToDouble(
                curves -> StatUtils.max(curves.get(curves.size() / 2).column(choice.x.name())))
            .sorted()
            .toArray();
    return ends[ends.length - 1] > 8 * ends[(ends.length - 1) / 2];
  }

  /** The author's keys for the x axis are meant for the one that was asked for. */
  private Stream<Plot> otherAxes(Choice asked, int panels) {
    CurveFigures plain = new CurveFigures(outline, spec.withPlainX(asked.x), styles);
    return Metric.X_AXES.stream()
        .filter(x -> !x.equals(asked.x) && !x.equals(asked.y))
        .map(x -> new Choice(asked.samples, 0, x, asked.yIndex, asked.y))
        .filter(choice -> !choice.drawn().isEmpty())
        .map(choice -> plain.panel(choice, panels, hasSlowLine(choice)));
  }

  private static String caution(Choice choice) {
    List<RunRecord> runs = Sample.runs(choice.drawn()).toList();
    List<String> absent =
        Groups.distinct(choice.samples, s -> has(s, choice.y) && !has(s, choice.x) ? s.name() : "");
    return (Mistiming.of(runs, choice.x).caution()
            + (absent.isEmpty()
                ? ""
                : " There are no " + choice.x + " for " + Names.listed(absent) + "."))
        .strip();
  }

  private Plot panel(Choice choice, int panels, boolean slow) {
    List<Sample> drawn = choice.drawn();
    List<PlottedLine> lines = drawn.stream().map(s -> line(s, choice)).toList();
    Layout layout = spec.layout();
    boolean logX = spec.logX() || (slow && layout.x().range().isEmpty());
    var xs =
        DoubleStream.concat(DoubleStream.of(0), lines.stream().flatMapToDouble(l -> l.values("x")));
    Axis x = Axis.covering(layout.x(), choice.xIndex, choice.x.labelWithUnit(), logX, xs);
    // The range is that of the runs that stayed finite, and of the start of the others.
    boolean allLost = drawn.stream().allMatch(s -> s.lost() > 0);
    DoubleStream.Builder ranged = DoubleStream.builder();
    for (int i = 0; i < lines.size(); i++) {
      boolean whole = allLost || drawn.get(i).lost() == 0;
      (whole ? lines.get(i).allValues() : lines.get(i).values("y").limit(3)).forEach(ranged);
    }
    double[] ys = ranged.build().toArray();
    boolean logY = choice.y.axis().isLog(Axis.isWide(Arrays.stream(ys), 30));
    Axis y =
        Axis.covering(layout.y(), choice.yIndex, choice.y.labelWithUnit(), logY, Arrays.stream(ys));
    String setting = setting(drawn.get(0));
    List<String> names = List.of(setting, choice.x.name(), choice.y.name());
    return Plot.of(Figure.title(layout, panels, setting), names, x, y, lines)
        .cautioned(caution(choice));
  }

  /** The shortest first. */
  private static List<Curve> curves(Sample sample, Choice choice) {
    return sample.runs().stream()
        .map(run -> run.shown().curve())
        .filter(curve -> curve.column(choice.y.name()).length > 0)
        .filter(curve -> curve.column(choice.x.name()).length > 0)
        .sorted(Comparator.comparingDouble(curve -> StatUtils.max(curve.column(choice.x.name()))))
        .toList();
  }

  private PlottedLine line(Sample sample, Choice choice) {
    List<Curve> curves = curves(sample, choice);
    boolean rate = choice.y.isRate();
    Curve leading = curves.get(rate ? curves.size() - 1 : curves.size() / 2);
    double[] xs = leading.column(choice.x.name());
    double[] ys = leading.column(choice.y.name());
    IntStream known = IntStream.range(0, xs.length).filter(i -> !Double.isNaN(ys[i]));
    double[] grid = known.mapToDouble(i -> xs[i]).toArray();
    double[][] across = new double[grid.length][];
    Arrays.setAll(
        across,
        i ->
            // For a rate, the runs that have no curve are added as 0.
            Arrays.copyOf(
                curves.stream()
                    .mapToDouble(c -> c.at(choice.y.name(), choice.x.name(), grid[i]))
                    .toArray(),
                rate ? sample.runs().size() : curves.size()));
    String name = sample.name() + sample.point();
    return PlottedLine.banded(
        name,
        style(choice.samples, sample),
        grid,
        across,
        spec.layout().band(),
        spec.layout().pooling(choice.y),
        false);
  }
}
