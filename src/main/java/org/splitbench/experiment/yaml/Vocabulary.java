package org.splitbench.experiment.yaml;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.problem.Problems;

/** The names that an experiment's figures and claims may refer to. */
public record Vocabulary(
    List<String> cases,
    List<String> labels,
    List<String> varied,
    List<String> readings,
    List<String> metrics,
    List<String> traced,
    OwnMetrics own) {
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
      Collection<String> varied,
      Collection<String> metrics,
      Collection<String> traced,
      OwnMetrics own) {
    return new Vocabulary(
        cells.stream().map(Condition::caseName).distinct().toList(),
        cells.stream().map(Condition::label).distinct().toList(),
        List.copyOf(varied),
        Groups.distinct(cells, cell -> Names.of(cell.reading())),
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

  /** The grid's own name for what the node names. */
  public String swept(Node node) {
    return node.resolved(this::swept);
  }

  /** A name of the grid may be written with or without "set." or "param." before it. */
  public String swept(String name) {
    List<String> alike =
        varied.stream().filter(own -> bare(own).equals(name) || own.equals(bare(name))).toList();
    return varied.contains(name) || alike.size() != 1
        ? Names.find("swept parameter", name, varied, own -> own)
        : alike.get(0);
  }

  private static String bare(String name) {
    return name.replaceFirst("^(set|param)\\.", "");
  }

  public String metric(Node node) {
    return node.oneOf("metric", metrics);
  }
}
