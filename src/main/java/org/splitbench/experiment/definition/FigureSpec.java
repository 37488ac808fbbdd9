package org.splitbench.experiment.definition;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splitbench.base.Metric;

/**
 * A figure that an experiment asks for. Empty lists mean "all that there are".
 *
 * @param x iteration or seconds for curves, and a swept parameter for a sweep, a path or a map
 * @param y the quantities, a panel each; for a map, the second parameter
 * @param metric what colours a map, or ranks a profile
 * @param byCase whether a sweep draws a curve for each case, not for each method
 * @param regions outlines for a map: each is where all its formulas are above 0
 */
public record FigureSpec(
    Kind kind,
    String x,
    List<String> y,
    String metric,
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
        y,
        Metric.ITERATIONS.name(),
        List.of(),
        List.of(),
        false,
        false,
        Map.of(),
        Layout.PLAIN);
  }

  /** The metric that it names. */
  public Metric measure() {
    return Metric.named(metric);
  }

  /** The metrics of its panels, or those given if it names none. */
  public List<Metric> quantitiesOr(List<Metric> usual) {
    return y.isEmpty() ? usual : y.stream().map(Metric::named).toList();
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
}
