package org.splitbench.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitbench.base.Formula;
import org.splitbench.base.Names;

/**
 * A figure that an experiment asks for. Empty lists mean "all that there are".
 *
 * @param x iteration or seconds for curves, and a swept parameter for a sweep or a map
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
    Map<String, List<String>> regions) {
  /** The kinds of figure. */
  public enum Kind {
    CURVES,
    SWEEP,
    MAP,
    PICTURES,
    PROFILE
  }

  private static final List<String> TRACED =
      List.of("objective", "obj_err", "equ_err", "opt_err", "snr", "criterion");

  public static FigureSpec of(Kind kind, String x, List<String> y) {
    return new FigureSpec(kind, x, y, "iterations", List.of(), List.of(), false, false, Map.of());
  }

  static FigureSpec parse(Node node, Vocabulary known) {
    node.only(
        List.of("kind", "x", "y", "metric", "cases", "methods", "by_case", "log_x", "regions"));
    Kind kind = node.get("kind").constant(Kind.class, "kind of figure");
    Map<String, List<String>> regions = new LinkedHashMap<>();
    node.fieldsOf("regions")
        .forEach(
            (name, formulas) -> {
              formulas
                  .texts()
                  .forEach(
                      text ->
                          formulas.checked(
                              () ->
                                  Formula.evaluate(
                                      text,
                                      variable -> {
                                        if (!known.varied().contains(variable)) {
                                          throw Names.unknown(
                                              "swept parameter", variable, known.varied());
                                        }
                                        return Math.PI;
                                      })));
              regions.put(name, formulas.texts());
            });
    boolean swept = kind == Kind.SWEEP || kind == Kind.MAP;
    String x =
        swept
            ? node.get("x").oneOf("swept parameter", known.varied())
            : node.find("x")
                .map(n -> n.oneOf("x axis", List.of("iteration", "seconds")))
                .orElse("iteration");
    List<String> y =
        kind == Kind.MAP
            ? List.of(node.get("y").oneOf("swept parameter", known.varied()))
            : kind == Kind.PICTURES
                ? node.textsOf("y")
                : node.allOf("y", "quantity", kind == Kind.CURVES ? TRACED : known.metrics());
    return new FigureSpec(
        kind,
        x,
        y,
        node.find("metric").map(n -> n.oneOf("metric", known.metrics())).orElse("iterations"),
        node.allOf("cases", "case", known.cases()),
        node.allOf("methods", "method label", known.labels()),
        node.find("by_case").map(Node::flag).orElse(false),
        node.find("log_x").map(Node::flag).orElse(false),
        regions);
  }

  /** What is drawn when the file does not say. */
  static List<FigureSpec> defaults(List<String> varied) {
    return switch (varied.size()) {
      case 0 -> List.of(of(Kind.CURVES, "iteration", List.of()), of(Kind.PICTURES, "", List.of()));
      case 2 -> List.of(of(Kind.MAP, varied.get(0), List.of(varied.get(1))));
      default -> varied.stream().map(name -> of(Kind.SWEEP, name, List.of())).toList();
    };
  }
}
