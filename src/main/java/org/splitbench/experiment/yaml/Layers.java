package org.splitbench.experiment.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.solve.Stop;

/**
 * The maps of a definition that apply to one reading and case, from the most general to the most
 * special. A later one overrides an earlier one, key by key.
 */
public record Layers(List<Node> nodes) {
  static final List<String> KEYS =
      Names.list(
          "problem script set data test stand_in methods params for grid warm_start start solutions"
              + " sensitivity stop equilibrate seeds seeds_for first_seed reference diagnostics"
              + " traces expected_iterations skip reduced quick standard full printed corrected"
              + " fitted proposed");

  private static final List<String> NESTED = KEYS.subList(KEYS.indexOf("quick"), KEYS.size());

  /** Checks the keys of a layer and of those inside it. */
  public static Node checked(Node layer, List<String> extraKeys) {
    layer.only(Stream.concat(KEYS.stream(), extraKeys.stream()).toList());
    NESTED.forEach(key -> layer.find(key).ifPresent(inner -> checked(inner, List.of())));
    return layer;
  }

  /** Checks that "for" and "seeds_for" name only methods that exist. */
  public static void checkLabels(Node layer, List<String> labels) {
    Stream.of("for", "seeds_for")
        .flatMap(key -> layer.find(key).stream())
        .flatMap(byLabel -> byLabel.fields().entrySet().stream())
        .forEach(
            entry ->
                entry
                    .getValue()
                    .checked(
                        () -> Names.find("method label", entry.getKey(), labels, same -> same)));
    NESTED.forEach(key -> layer.find(key).ifPresent(inner -> checkLabels(inner, labels)));
  }

  /** A file's root without the keys of the other scales, which define none of this one's runs. */
  static Node forScale(Node layer, Scale scale) {
    if (layer.map() == null) {
      return layer;
    }
    Map<String, Node> kept = new LinkedHashMap<>(layer.map());
    Stream.of(Scale.values()).filter(other -> other != scale).map(Names::of).forEach(kept::remove);
    kept.replaceAll(
        (key, node) ->
            NESTED.contains(key) || key.equals("readings")
                ? forScale(node, scale)
                : key.equals("cases")
                    ? new Node(
                        node.where(),
                        null,
                        node.items().stream().map(one -> forScale(one, scale)).toList(),
                        null)
                    : node);
    return new Node(layer.where(), null, null, kept);
  }

  /** Adds a layer, and then its parts for this reading and scale. */
  public Layers with(Node layer, Reading reading, Scale scale) {
    Layers more = new Layers(Stream.concat(nodes.stream(), Stream.of(layer)).toList());
    for (String key : List.of(Names.of(reading), Names.of(scale))) {
      if (layer.find(key).isPresent()) {
        more = more.with(layer.get(key), reading, scale);
      }
    }
    return more;
  }

  public Optional<Node> last(String key) {
    return nodes.stream()
        .flatMap(node -> node.find(key).stream())
        .reduce((earlier, later) -> later);
  }

  public Node required(String key) {
    return last(key).orElseGet(() -> nodes.get(0).get(key));
  }

  public <T> T value(String key, Function<String, T> parse, T absent) {
    return last(key).map(node -> node.resolved(parse)).orElse(absent);
  }

  public int count(String key, int least, int absent) {
    return last(key).map(node -> node.count(least)).orElse(absent);
  }

  public boolean flag(String key, boolean absent) {
    return last(key).map(Node::flag).orElse(absent);
  }

  public Map<String, Node> merged(String key) {
    Map<String, Node> all = new LinkedHashMap<>();
    nodes.forEach(node -> all.putAll(node.fieldsOf(key)));
    return all;
  }

  /**
   * A method's own parameters stand above the shared ones of every layer; those under "for", above
   * both.
   */
  public Map<String, Node> paramsFor(
      String label, List<String> labels, Map<String, Node> own, List<String> declared) {
    List<Map<String, Node>> rising = new ArrayList<>();
    nodes.forEach(node -> rising.add(node.fieldsOf("params")));
    rising.add(own);
    for (Node node : nodes) {
      Node ofLabel = Names.respelled(node.fieldsOf("for"), labels).get(label);
      if (ofLabel != null) {
        rising.add(ofLabel.fields());
      }
    }
    Map<String, Node> all = new LinkedHashMap<>();
    rising.forEach(params -> all.putAll(Names.respelled(params, declared)));
    return all;
  }

  public Stop stop() {
    Map<String, Node> fields = new HashMap<>();
    for (Node stop : nodes.stream().flatMap(layer -> layer.find("stop").stream()).toList()) {
      stop.only(List.of("iterations", "rule", "tol", "max_iterations", "time_limit"));
      if (stop.find("iterations").isPresent()
          && stop.fields().size() > (stop.find("time_limit").isPresent() ? 2 : 1)) {
        throw stop.error("give iterations, or else rule, tol and max_iterations");
      }
      if (!stop.fields().keySet().equals(Set.of("time_limit"))) {
        fields.remove("iterations");
      }
      fields.putAll(stop.fields());
    }
    Node all = new Node(last("stop").map(Node::where).orElse(""), null, null, fields);
    Double seconds = all.find("time_limit").map(Node::number).orElse(null);
    if (fields.containsKey("iterations")) {
      int count = all.get("iterations").count(1);
      return all.checked(() -> Stop.after(count).within(seconds));
    }
    Stop.Rule rule =
        all.find("rule")
            .map(node -> node.constant(Stop.Rule.class, "stopping rule"))
            .orElse(Stop.Rule.KKT);
    double tol = all.find("tol").map(Node::number).orElse(Stop.DEFAULT_TOL);
    int cap = all.find("max_iterations").map(node -> node.count(1)).orElse(Stop.DEFAULT_CAP);
    return all.checked(() -> new Stop(rule, tol, cap, seconds));
  }
}
