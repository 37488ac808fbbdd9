package org.splitbench.experiment.plan;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.experiment.yaml.Vocabulary;

/**
 * How an experiment is tuned.
 *
 * @param budget the settings that each method may try on each case
 * @param seeds the training instances on which each setting is run
 * @param proven whether only settings inside the method's theorem may win
 * @param metric what the search makes best, and what ranks the winners
 * @param data inputs to train on, where the experiment's own come from files, with their held-out
 *     files among them
 */
public record Tuning(
    int budget, int seeds, boolean proven, Metric metric, Map<String, FileRef> data) {
  public static final Tuning DEFAULT = new Tuning(40, 3, false, Metric.ITERATIONS, Map.of());

  public boolean isByTime() {
    return metric.isTime();
  }

  static Tuning parse(Node node, Vocabulary known, Path base, DataFiles files) {
    node.only(Names.list("budget seeds proven metric data test"));
    Map<String, Node> paths = new LinkedHashMap<>(node.fieldsOf("data"));
    node.fieldsOf("test").forEach((name, path) -> paths.put(InstanceSpec.TEST + name, path));
    Map<String, FileRef> data = new TreeMap<>();
    paths.forEach(
        (name, file) ->
            data.put(
                name,
                file.resolved(text -> files.find(base, text))
                    .orElseThrow(
                        () ->
                            file.error(
                                "the data set '" + file.text() + "' has not been fetched"))));
    return new Tuning(
        node.find("budget").map(n -> n.count(1)).orElse(DEFAULT.budget),
        node.find("seeds").map(n -> n.count(1)).orElse(DEFAULT.seeds),
        node.find("proven").map(Node::flag).orElse(false),
        node.find("metric").map(known::measure).orElse(DEFAULT.metric),
        data);
  }
}
