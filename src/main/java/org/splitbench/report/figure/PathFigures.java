package org.splitbench.report.figure;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitbench.base.Groups;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.experiment.store.Store;
import org.splitbench.report.drawing.Axis;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.Plot;
import org.splitbench.report.drawing.PlottedLine;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.statistics.Sample;
import org.splitbench.solve.Status;

/** The entries of the kept solutions against one swept parameter, for the first seed. */
public final class PathFigures {
  /** More curves cannot be told apart. */
  private static final int MOST_ENTRIES = 60;

  private static final int MOST_NAMED = 14;

  private PathFigures() {}

  /** A figure without panels stands for one whose solutions are not in this folder. */
  public static List<Figure> of(Results results, FigureSpec spec, Path root) {
    List<Sample> samples =
        Sample.of(results, spec).stream()
            .filter(
                s ->
                    Numbers.isNumber(s.varied().getOrDefault(spec.x(), ""))
                        && s.runs().get(0).spec().keepsSolution())
            .toList();
    return Groups.of(samples, s -> title(s, results.outline(), spec)).entrySet().stream()
        .map(path -> figure(path.getKey(), path.getValue(), spec, root))
        .toList();
  }

  private static String title(Sample s, Outline outline, FigureSpec spec) {
    return s.name()
        + " on "
        + s.setting(outline, spec)
        + s.varied().entrySet().stream()
            .filter(e -> !e.getKey().equals(spec.x()))
            .map(e -> ", " + e)
            .collect(Collectors.joining());
  }

  private static Figure absent(String name, String title, List<Sample> samples, FigureSpec spec) {
    List<RunRecord> runs = samples.stream().map(s -> s.runs().get(0)).toList();
    String why =
        runs.stream().allMatch(run -> run.status().hasNoPoint())
            ? " No run has one (" + Sample.statuses(runs) + ")."
            : Figure.ABSENT;
    return new Figure(
        name,
        title + ": the path of the solutions." + why,
        List.of(),
        0,
        List.of(),
        List.of(),
        spec.layout());
  }

  private static Figure figure(String title, List<Sample> samples, FigureSpec spec, Path root) {
    NavigableMap<Double, double[]> points = new TreeMap<>();
    for (Sample s : samples) {
      if (!s.runs().get(0).status().hasNoPoint()) {
        Store.solution(root, s.runs().get(0))
            .ifPresent(
                v -> points.put(Double.valueOf(requireNonNull(s.varied().get(spec.x()))), v));
      }
    }
    String name = "path of " + title;
    if (points.isEmpty()) {
      return absent(name, title, samples, spec);
    }
    double[] largest =
        new double[points.values().stream().mapToInt(v -> v.length).min().orElseThrow()];
    points.values().forEach(v -> Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(v[i]))));
    List<Integer> moving =
        IntStream.range(0, largest.length)
            .filter(i -> largest[i] > 0 || i == 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -largest[i]))
            .toList();
    double[] xs = Doubles.toArray(points.keySet());
    List<PlottedLine> lines = new ArrayList<>();
    List<Figure.Key> legend = new ArrayList<>();
    for (int i : moving.subList(0, Math.min(moving.size(), MOST_ENTRIES))) {
      Style style = Style.numbered(lines.size());
      style =
          Style.plain(
              style.colour(),
              moving.size() <= MOST_NAMED ? style.dash() : Presentation.Dash.SOLID,
              1);
      lines.add(
          PlottedLine.of(
              "entry " + (i + 1),
              style,
              xs,
              points.values().stream().mapToDouble(v -> v[i]).toArray(),
              false));
      legend.add(new Figure.Key(Label.of("entry " + (i + 1)), style));
    }
    Axis y =
        Axis.covering(
            spec.layout().y(),
            0,
            "entries of the solution",
            false,
            lines.stream().flatMapToDouble(PlottedLine::allValues));
    Plot plot =
        Plot.of(
            Figure.title(spec.layout(), 1, title),
            List.of(title, spec.x(), "solution"),
            SweepFigures.axis(spec, xs),
            y,
            lines);

    String shown =
        moving.size() > MOST_ENTRIES
            ? "the %d largest of the %d entries that leave 0".formatted(MOST_ENTRIES, moving.size())
            : "each entry that leaves 0";
    return new Figure(
        name,
        title + ": " + shown + ", for the first seed.",
        List.of(plot),
        0,
        moving.size() <= MOST_NAMED ? legend : List.of(),
        notes(samples, points.size()),
        spec.layout());
  }

  private static List<String> notes(List<Sample> samples, int drawn) {
    List<String> notes = new ArrayList<>(Figure.warnings(samples));
    long unsolved =
        samples.stream()
            .map(s -> s.runs().get(0).status())
            .filter(status -> status != Status.CONVERGED && status != Status.COMPLETED)
            .count();
    if (unsolved > 0 || drawn < samples.size()) {
      notes.add(
          "of %d points, %d did not converge and %d are missing"
              .formatted(samples.size(), unsolved, samples.size() - drawn));
    }
    List<RunRecord> insoluble =
        samples.stream()
            .map(s -> s.runs().get(0))
            .filter(run -> run.status().isCertificate())
            .toList();
    if (!insoluble.isEmpty()) {
      notes.add(
          "no solution exists at %d of them (%s)"
              .formatted(insoluble.size(), Sample.statuses(insoluble)));
    }
    return notes;
  }
}
