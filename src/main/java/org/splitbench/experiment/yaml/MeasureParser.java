package org.splitbench.experiment.yaml;

import java.util.List;
import java.util.Map;
import org.splitbench.base.Metric;
import org.splitbench.base.MetricFormula;
import org.splitbench.base.Names;

/** Reads the formulas under the key measures. Each may use those before it. */
public final class MeasureParser {
  private MeasureParser() {}

  /** The names, with those of the formulas. */
  public static Vocabulary parse(Node root, Vocabulary plain) {
    Vocabulary known = plain;
    for (Map.Entry<String, Node> entry : root.fieldsOf("measures").entrySet()) {
      known = with(known, entry.getKey(), entry.getValue());
    }
    return known;
  }

  private static Vocabulary with(Vocabulary known, String name, Node node) {
    node.checked(
        () -> {
          Metric.requireFree(name);
          return name;
        });
    if (known.metrics().contains(name) || known.varied().contains(name)) {
      throw node.error("the name '" + name + "' is taken; give this metric another");
    }
    Node keys =
        node.map() == null
            ? new Node(node.where(), null, null, Map.of("formula", node))
            : node.only(Names.list("formula better label"));
    Node given = keys.get("formula");
    String text = given.resolved(typed -> MetricFormula.renamed(typed, known::metric));
    MetricFormula formula = given.checked(() -> new MetricFormula(text));
    List<Metric> used = formula.names().stream().map(known::named).toList();
    Metric plain =
        Metric.users(name, given.checked(() -> formula.isCondition(n -> known.named(n).isRate())));
    Metric metric =
        plain
            .labelled(keys.textOf("label", name))
            .preferring(keys.constantOf("better", plain.better()))
            .in(
                used.stream().anyMatch(Metric::isTime)
                    ? Metric.Unit.FROM_SECONDS
                    : Metric.Unit.NONE);
    List<Metric> changing = used.stream().filter(one -> one.kind() != Metric.Kind.GIVEN).toList();
    boolean curve =
        !changing.isEmpty()
            && changing.stream()
                .allMatch(one -> one.isCost() || known.traced().contains(one.name()));
    return known.with(metric, text, curve);
  }
}
