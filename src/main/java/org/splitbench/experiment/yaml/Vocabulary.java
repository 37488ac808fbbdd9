package org.splitbench.experiment.yaml;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.problem.Problems;

/** The names that an experiment's figures and claims may refer to. */
public record Vocabulary(
    List<String> cases,
    List<String> labels,
    List<String> varied,
    List<String> readings,
    List<String> metrics,
    List<String> traced) {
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
      Collection<String> traced) {
    return new Vocabulary(
        cells.stream().map(Condition::caseName).distinct().toList(),
        cells.stream().map(Condition::label).distinct().toList(),
        List.copyOf(varied),
        Groups.distinct(cells, cell -> Names.of(cell.reading())),
        Stream.concat(METRICS.stream(), metrics.stream()).distinct().toList(),
        Stream.concat(TRACED.stream(), traced.stream()).distinct().toList());
  }

  public String metric(Node node) {
    return node.oneOf("metric", metrics);
  }
}
