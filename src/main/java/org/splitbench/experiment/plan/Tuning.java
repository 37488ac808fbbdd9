package org.splitbench.experiment.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splitbench.base.Metric;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.yaml.Node;

/**
 * How an experiment is tuned.
 *
 * @param budget the settings that each method may try on each case
 * @param seeds the training instances on which each setting is run
 * @param proven whether only settings inside the method's theorem may win
 * @param metric the cost that the search minimises, and that ranks the winners
 * @param data inputs to train on, where the experiment's own come from files
 */
public record Tuning(
    int budget, int seeds, boolean proven, String metric, Map<String, FileRef> data) {
  public static final List<String> METRICS =
      Metric.names(List.of(Metric.ITERATIONS, Metric.SECONDS));
  public static final Tuning DEFAULT = new Tuning(40, 3, false, Metric.ITERATIONS.name(), Map.of());

  public boolean isByTime() {
    return Metric.named(metric).isTime();
  }

  static Tuning parse(Node node, Path base, DataFiles files) {
    node.only(List.of("budget", "seeds", "proven", "metric", "data"));
    Map<String, FileRef> data = new TreeMap<>();
    for (Map.Entry<String, Node> input : node.fieldsOf("data").entrySet()) {
      Node file = input.getValue();
      data.put(
          input.getKey(),
          file.resolved(text -> files.find(base, text))
              .orElseThrow(
                  () -> file.error("the data set '" + file.text() + "' has not been fetched")));
    }
    return new Tuning(
        node.find("budget").map(n -> n.count(1)).orElse(DEFAULT.budget),
        node.find("seeds").map(n -> n.count(1)).orElse(DEFAULT.seeds),
        node.find("proven").map(Node::flag).orElse(false),
        node.find("metric").map(n -> n.oneOf("metric", METRICS)).orElse(DEFAULT.metric),
        data);
  }
}
