package org.splitbench.experiment.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.problem.Problems;

/**
 * The names that an experiment's figures and claims may refer to.
 *
 * @param grids for each case, the values of each swept name
 * @param metrics the final figures
 * @param traced the curves
 */
public record Vocabulary(
    List<Condition> cells,
    Map<String, Map<String, Set<String>>> grids,
    List<String> metrics,
    List<String> traced,
    OwnMetrics own) {
  /** What the built-in metrics need that not every experiment has. */
  private static final Map<Metric, String> NEEDS =
      Map.of(
          Metric.REL_ERR, "the input truth",
          Metric.PSNR, "a solution that is a picture, and its truth or original",
          Metric.SSIM, "a solution that is a picture, and its truth or original",
          Metric.TEST_LOSS, "held-out data, under test",
          Metric.TEST_ACCURACY, "held-out data, under test, and a loss with labels");

  public static final List<String> TRACED = Metric.names(Metric.CURVES);

  /** One table may span problems, so it may name the measures of any that is built in. */
  public static final List<String> METRICS =
      Stream.concat(
              Metric.names(Metric.FINAL).stream(),
              Problems.ALL.stream().flatMap(p -> p.finalMeasureNames().stream()))
          .toList();

  /** The usual metrics and curves, and these further ones. */
  public static Vocabulary of(
      List<Condition> cells,
      Stream<Map.Entry<Condition, Map<String, String>>> points,
      Collection<String> metrics,
      Collection<String> traced,
      OwnMetrics own) {
    Map<String, Map<String, Set<String>>> grids = new LinkedHashMap<>();
    points.forEach(
        point -> {
          var grid = grids.computeIfAbsent(point.getKey().caseName(), key -> new LinkedHashMap<>());
          point
              .getValue()
              .forEach(
                  (name, value) ->
                      grid.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(value));
        });
    return new Vocabulary(
        cells,
        grids,
        Stream.concat(METRICS.stream(), metrics.stream()).distinct().toList(),
        Stream.concat(TRACED.stream(), traced.stream()).distinct().toList(),
        own);
  }

  /** The metric of that name, as this experiment means it. */
  public Metric named(String name) {
    return own.named(name);
  }

  /** The final figure that the node names. */
  public Metric measure(Node node) {
    return named(metric(node));
  }

  public List<String> varied() {
    return grids.values().stream().flatMap(grid -> grid.keySet().stream()).distinct().toList();
  }

  /** The values that a swept name takes in those cases. */
  List<String> values(String swept, List<String> inCases) {
    return inCases.stream()
        .flatMap(name -> grids.getOrDefault(name, Map.of()).getOrDefault(swept, Set.of()).stream())
        .distinct()
        .toList();
  }

  public List<String> cases() {
    return cells.stream().map(Condition::caseName).distinct().toList();
  }

  public List<String> labels() {
    return labels(cases());
  }

  List<String> labels(List<String> inCases) {
    return cells.stream()
        .filter(cell -> inCases.contains(cell.caseName()))
        .map(Condition::label)
        .distinct()
        .toList();
  }

  public List<String> readings() {
    return Groups.distinct(cells, cell -> Names.of(cell.reading()));
  }

  public String metric(Node node) {
    return node.resolved(this::metric);
  }

  /** A setting or a parameter may be named without its prefix. */
  public String metric(String typed) {
    return find("metric", GridNames.asMetric(typed, metrics), metrics);
  }

  /** The final figures under that key. */
  public List<String> metrics(Node node, String key) {
    return node.itemsOf(key).stream().map(this::metric).toList();
  }

  String curve(Node node) {
    return node.resolved(typed -> find("quantity", typed, traced));
  }

  private static String find(String kind, String name, List<String> valid) {
    String need = NEEDS.get(Metric.named(name));
    if (need != null && !valid.contains(name)) {
      throw new InputException("no run here has the metric %s, which needs %s", name, need);
    }
    return Names.find(kind, name, valid, same -> same);
  }

  Vocabulary with(Metric metric, String formula, boolean curve) {
    Vocabulary more = curve ? withCurves(List.of(metric.name())) : this;
    return new Vocabulary(
        cells,
        grids,
        Stream.concat(metrics.stream(), Stream.of(metric.name())).toList(),
        more.traced,
        own.with(metric, formula));
  }

  public Vocabulary withCurves(List<String> names) {
    List<String> all = Stream.concat(traced.stream(), names.stream()).distinct().toList();
    return new Vocabulary(cells, grids, metrics, all, own);
  }
}
