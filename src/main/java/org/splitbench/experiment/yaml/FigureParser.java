package org.splitbench.experiment.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitbench.base.Formula;
import org.splitbench.base.Metric;
import org.splitbench.base.MetricFormula;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.FigureSpec.Kind;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Layout;

/** Reads the keys of a figure. */
public final class FigureParser {

  private FigureParser() {}

  public static FigureSpec parse(Node node, Vocabulary known) {
    node.only(
        Names.list(
            "kind x y metric cases methods by_case log_x regions name reading panels columns"
                + " width_mm height_mm font_pt title x_label y_label x_range y_range log_y band"
                + " centre"));
    Kind kind = node.get("kind").constant(Kind.class, "kind of figure");

    boolean swept =
        kind == Kind.SWEEP || kind == Kind.PATH || kind == Kind.MAP || kind == Kind.COUNTEREXAMPLES;
    List<String> xs =
        swept
            ? List.of(GridNames.swept(node.get("x"), known))
            : node.allOf("x", "x axis", Metric.names(Metric.X_AXES));
    List<String> y = quantities(node, kind, known);
    boolean logY =
        (kind == Kind.CURVES && y.isEmpty())
            || ((kind == Kind.CURVES || kind == Kind.SWEEP)
                && y.stream().anyMatch(name -> known.named(name).axis() == Metric.Spacing.LOG));
    Layout layout =
        new Layout(
            node.textOf("name", ""),
            node.find("reading").map(n -> n.oneOf("reading", known.readings())).orElse(""),
            xs.stream().skip(1).toList(),
            node.find("panels")
                .filter(
                    n -> n.oneOf("value of panels", List.of("cases", "quantities")).equals("cases"))
                .isPresent(),
            node.find("columns").map(n -> n.count(1)).orElse(0),
            band(node),
            isMean(node),
            kind == Kind.PICTURES
                ? node.itemsOf("metric").stream().map(known::measure).toList()
                : List.of(),
            size(node),
            node.find("title").map(Node::label).orElse(null),
            axis(node, "x", xs.size(), false),
            axis(node, "y", y.size(), logY));
    return new FigureSpec(
        kind,
        xs.isEmpty() ? Metric.ITERATION.name() : xs.get(0),
        y.stream().map(known::named).toList(),
        node.find("metric")
            .filter(one -> kind != Kind.PICTURES)
            .map(known::measure)
            .orElse(Metric.ITERATIONS),
        node.allOf("cases", "case", known.cases()),
        node.allOf("methods", "method label", known.labels()),
        node.find("by_case").map(Node::flag).orElse(false),
        node.find("log_x").map(Node::flag).orElse(false),
        regions(node, known),
        layout);
  }

  private static List<String> quantities(Node node, Kind kind, Vocabulary known) {
    return switch (kind) {
      case MAP, COUNTEREXAMPLES -> List.of(GridNames.swept(node.get("y"), known));
      case PICTURES -> node.textsOf("y");
      case CURVES -> node.itemsOf("y").stream().map(known::curve).toList();
      default -> known.metrics(node, "y");
    };
  }

  static boolean isMean(Node node) {
    return node.find("centre")
        .filter(n -> n.oneOf("centre", List.of("median", "mean")).equals("mean"))
        .isPresent();
  }

  private static Layout.Band band(Node node) {
    String text = node.textOf("band", "true");
    return text.matches("true|false")
        ? (text.equals("true") ? Layout.Band.RANGE : Layout.Band.NONE)
        : node.constantOf("band", Layout.Band.RANGE);
  }

  private static Layout.Size size(Node node) {
    double font = between(node, "font_pt", 4, 36, "points");
    // Below some ten letters a side, the labels leave no room for the plot.
    double least = Math.ceil(3.5 * (font > 0 ? font : 8));
    return new Layout.Size(
        between(node, "width_mm", least, 1000, "millimetres"),
        between(node, "height_mm", least, 1000, "millimetres"),
        font);
  }

  private static double between(Node node, String key, double low, double high, String unit) {
    for (Node given : node.find(key).stream().toList()) {
      if (!Numbers.isNumber(given.text()) || given.number() < low || given.number() > high) {
        throw given.error(
            "%s must be a plain number of %s from %s to %s, but is '%s'"
                .formatted(key, unit, Numbers.brief(low), Numbers.brief(high), given.text()));
      }
    }
    return node.find(key).map(Node::number).orElse(0.0);
  }

  private static Layout.AxisKeys axis(
      Node node, String name, int quantities, boolean logByDefault) {
    List<Label> labels = node.itemsOf(name + "_label").stream().map(Node::label).toList();
    if (labels.size() > 1 && labels.size() != quantities) {
      throw node.get(name + "_label").error("give one label, or one for each item of " + name);
    }
    Boolean log = node.find("log_" + name).map(Node::flag).orElse(null);
    List<Double> range = node.itemsOf(name + "_range").stream().map(Node::number).toList();
    for (Node given : node.find(name + "_range").stream().toList()) {
      if (node.get("kind").text().matches("map|pictures|sensitivity|counterexamples")) {
        throw given.error("this kind of figure takes no range");
      }
      if (range.size() != 2 || range.get(0) >= range.get(1)) {
        throw given.error("a range is [low, high], with low below high");
      }
      if (range.get(0) <= 0 && (log == null ? logByDefault : log)) {
        throw given.error(
            "a log axis cannot show "
                + Numbers.brief(range.get(0))
                + "; start the range above 0, or set log_"
                + name
                + ": false");
      }
    }
    return new Layout.AxisKeys(labels, log, range);
  }

  private static Map<String, List<String>> regions(Node node, Vocabulary known) {
    Map<String, List<String>> regions = new LinkedHashMap<>();
    node.fieldsOf("regions")
        .forEach(
            (name, formulas) ->
                regions.put(
                    name,
                    formulas.items().stream()
                        .map(formula -> formula.resolved(text -> formula(text, known)))
                        .toList()));
    return regions;
  }

  private static String formula(String text, Vocabulary known) {
    String own = MetricFormula.renamed(text, name -> GridNames.find(name, known).orElse(name));
    for (String name : Formula.names(own)) {
      GridNames.swept(name, known);
    }
    Formula.evaluate(own, name -> 1);
    return own;
  }
}
