package org.splitbench.experiment.definition;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splitbench.base.Metric;

/**
 * A figure that an experiment asks for. Empty lists mean "all that there are".
 *
 * @param x iteration, seconds or epochs for curves, and a swept parameter for a sweep, a path or a
 *     map
 * @param quantities a panel each; for a map, the second parameter
 * @param measure what colours a map, or ranks a profile
 * @param byCase whether a sweep draws a curve for each case, not for each method
 * @param regions outlines for a map: each is where all its formulas are above 0
 */
public record FigureSpec(
    Kind kind,
    String x,
    @SerializedName("y") List<Metric> quantities,
    @SerializedName("metric") Metric measure,
    List<String> cases,
    List<String> methods,
    boolean byCase,
    boolean logX,
    Map<String, List<String>> regions,
    Layout layout) {
  public FigureSpec {
    layout = Objects.requireNonNullElse(layout, Layout.PLAIN);
  }

  /** The kinds of figure. */
  public enum Kind {
    CURVES,
    SWEEP,
    MAP,
    PICTURES,
    PROFILE,
    SENSITIVITY,
    COUNTEREXAMPLES,
    PATH
  }

  public static FigureSpec of(Kind kind, String x, List<String> y) {
    return new FigureSpec(
        kind,
        x,
        y.stream().map(Metric::named).toList(),
        Metric.ITERATIONS,
        List.of(),
        List.of(),
        false,
        false,
        Map.of(),
        Layout.PLAIN);
  }

  /** The names of its quantities. */
  public List<String> y() {
    return Metric.names(quantities);
  }

  /** The name of its metric. */
  public String metric() {
    return measure.name();
  }

  /** The metrics of its panels, or those given if it names none. */
  public List<Metric> quantitiesOr(List<Metric> usual) {
    return quantities.isEmpty() ? usual : quantities;
  }

  /** What is drawn when the file does not say. */
  public static List<FigureSpec> defaults(List<String> varied, boolean solutions) {
    if (solutions && varied.size() == 1) {
      return List.of(
          of(Kind.SWEEP, varied.get(0), List.of()), of(Kind.PATH, varied.get(0), List.of()));
    }
    return switch (varied.size()) {
      case 0 ->
          List.of(
              of(Kind.CURVES, Metric.ITERATION.name(), List.of()),
              of(Kind.PICTURES, "", List.of()));
      case 2 -> List.of(of(Kind.MAP, varied.get(0), List.of(varied.get(1))));
      default -> varied.stream().map(name -> of(Kind.SWEEP, name, List.of())).toList();
    };
  }

  /** By that metric, without the author's keys for the x axis. */
  public FigureSpec withPlainX(Metric other) {
    return new FigureSpec(
        kind, x, quantities, other, cases, methods, byCase, logX, regions, layout.withPlainX());
  }
}
