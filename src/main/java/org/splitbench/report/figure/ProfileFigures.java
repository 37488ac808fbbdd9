package org.splitbench.report.figure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.drawing.Axis;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.Plot;
import org.splitbench.report.drawing.PlottedLine;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.statistics.Ranking;
import org.splitbench.report.statistics.Sample;

/** The performance profile of Dolan and Moré (2002). */
public final class ProfileFigures {
  private ProfileFigures() {}

  public static List<Figure> of(Results results, FigureSpec spec, Map<String, Style> styles) {
    Ranking ranking = new Ranking(results, spec);
    if (ranking.isEmpty()) {
      return List.of();
    }
    Stream<Plot> others =
        Stream.of(Metric.ITERATIONS, Metric.SECONDS, Metric.EPOCHS)
            .filter(cost -> spec.measure().isCost() && !cost.equals(spec.measure()))
            .map(spec::withPlainX)
            .flatMap(
                other ->
                    Stream.of(new Ranking(results, other))
                        .filter(own -> own.methods().size() > 1 && !own.isEmpty())
                        .map(
                            own ->
                                plot(own, other, styles)
                                    .cautioned(
                                        "This is now the profile by "
                                            + other.metric()
                                            + ". "
                                            + own.note())));
    Plot plot = plot(ranking, spec, styles).orAs(others);
    List<Figure.Key> legend =
        ranking.methods().stream()
            .map(
                method ->
                    new Figure.Key(
                        method.shownName(results.outline()),
                        requireNonNull(styles.get(method.cell().label()))))
            .toList();
    String caption =
        "The share of instances%s that each method solves within a given %s of the best method's %s. %s"
            .formatted(
                spec.cases().isEmpty() ? "" : " of " + Names.listed(spec.cases()),
                ranking.isByRatio() ? "multiple" : "distance",
                spec.metric(),
                (ranking.note() + " " + ranking.minima()).strip());
    List<String> notes = Figure.warnings(Sample.of(results, spec));
    return List.of(
        new Figure(
            "profile " + spec.metric(), caption, List.of(plot), 1, legend, notes, spec.layout()));
  }

  private static Plot plot(Ranking ranking, FigureSpec spec, Map<String, Style> styles) {
    List<double[]> ratios =
        IntStream.range(0, ranking.methods().size()).mapToObj(ranking::ratios).toList();
    DoubleStream all = ratios.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    boolean byRatio = ranking.isByRatio();
    double level = byRatio ? 1 : 0;
    double furthest = 1.2 * all.max().orElse(level);
    double widest = byRatio ? Math.max(2, furthest) : furthest > 0 ? furthest : 1;
    String relation = byRatio ? " over the best" : " behind the best";
    String title =
        (byRatio ? spec.measure().label() : spec.measure().labelWithUnit())
            + relation
            + " method's";
    Axis x =
        Axis.covering(
            spec.layout().x(), 0, title, byRatio && widest > 8, DoubleStream.of(level, widest));
    if (x.logarithmic() && spec.layout().x().range().isEmpty()) {
      // A whole further decade would leave much of the plot empty.
      x = new Axis(x.title(), true, 0, Math.max(1, Math.log10(widest)), List.of());
    }
    List<PlottedLine> lines = new ArrayList<>();

    for (Sample method : ranking.methods()) {
      Style style = requireNonNull(styles.get(method.cell().label()));
      lines.add(
          steps(
              method.name(),
              style,
              ratios.get(lines.size()),
              level,
              Math.max(widest, x.value(x.high()))));
    }
    Axis y =
        Axis.covering(spec.layout().y(), 0, "Share of instances", false, DoubleStream.of(0, 1.02));
    String heading = "Performance profile, " + ratios.get(0).length + " instances";
    List<String> names = List.of("profile", spec.metric() + relation, "share");
    return Plot.of(Figure.title(spec.layout(), 1, heading), names, x, y, lines);
  }

  private static PlottedLine steps(
      String name, Style style, double[] ratios, double level, double end) {
    DoubleStream.Builder corners = DoubleStream.builder().add(level);
    Arrays.stream(ratios)
        .filter(r -> r > level && Double.isFinite(r))
        .distinct()
        .forEach(r -> corners.add(Math.nextDown(r)).add(r));
    double[] x = corners.add(end).build().toArray();
    double[] y = new double[x.length];
    Arrays.setAll(
        y, i -> (double) Arrays.stream(ratios).filter(r -> r <= x[i]).count() / ratios.length);
    return PlottedLine.of(name, style, x, y, false);
  }
}
