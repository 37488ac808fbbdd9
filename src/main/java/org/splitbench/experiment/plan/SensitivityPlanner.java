package org.splitbench.experiment.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.experiment.definition.SobolDesign;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.problem.Problem;

/** Reads the key sensitivity, and places one method's runs on Saltelli's design. */
record SensitivityPlanner(Node node, Problem problem, List<MethodEntry> entries) {
  private static final int SAMPLES = 128;
  private static final int MOST_RUNS = 200_000;

  SensitivityPlanner {
    node.only(List.of("vary", "samples", "metric"));
  }

  /** The setting or parameter that a key of vary names, as it is declared. */
  private String declaredName(String key) {
    List<String> known =
        Stream.concat(
                problem.settings().stream(),
                entries.stream().flatMap(entry -> entry.parameters().stream()))
            .map(Parameter::name)
            .distinct()
            .toList();
    return Names.find("parameter", key.replaceFirst("^(set|param)\\.", ""), known, name -> name);
  }

  List<Point> points(MethodEntry entry, Set<String> fixed, Set<String> settings, int seeds) {
    List<Varied> all = varied(entry, fixed, settings);
    int samples = node.find("samples").map(n -> n.count(2)).orElse(SAMPLES);
    if ((long) samples * (all.size() + 2) * seeds > MOST_RUNS) {
      throw node.error(
          "%d samples of %d parameters make %d runs, but the limit is %d for a method"
              .formatted(
                  samples, all.size(), (long) samples * (all.size() + 2) * seeds, MOST_RUNS));
    }
    List<Point> points = new ArrayList<>();
    for (double[] shares : SobolDesign.points(all.size(), samples)) {
      Point point = new Point(new LinkedHashMap<>(), new TreeMap<>(), new TreeMap<>());
      for (int i = 0; i < shares.length; i++) {
        Varied one = all.get(i);
        String number = one.number(shares[i], 6);
        point.varied().put(one.name(), number);
        (one.ofProblem() ? point.set() : point.params())
            .put(one.name(), number + one.range().unit());
      }
      point.varied().put(SobolDesign.POINT, Integer.toString(points.size()));
      points.add(point);
    }
    return points;
  }

  private List<Varied> varied(MethodEntry entry, Set<String> fixed, Set<String> settings) {
    List<Varied> all = new ArrayList<>();
    for (Map.Entry<String, Node> given : node.fieldsOf("vary").entrySet()) {
      String key = given.getKey();
      Node range = given.getValue();
      String name = range.checked(() -> declaredName(key));
      Optional<Parameter> own =
          entry.parameters().stream()
              .filter(p -> p.name().equals(name) && !key.startsWith("set."))
              .findFirst();
      Optional<Parameter> setting =
          problem.settings().stream()
              .filter(p -> p.name().equals(name) && !key.startsWith("param."))
              .findFirst();
      if (own.isPresent() && setting.isPresent()) {
        throw range.error(
            "both the problem and the method have a parameter %1$s; write set.%1$s or param.%1$s"
                .formatted(name));
      }
      if ((own.isPresent() && fixed.contains(name))
          || (setting.isPresent() && settings.contains(name))
          || all.stream().anyMatch(other -> other.name().equals(name))) {
        throw range.error(name + " is both fixed and varied, or varied twice");
      }
      own.or(() -> setting)
          .ifPresent(p -> all.add(range.resolved(text -> Varied.parse(p, own.isEmpty(), text))));
    }
    if (node.fieldsOf("vary").isEmpty()) {
      entry.parameters().stream()
          .filter(p -> p.range().isPresent() && !fixed.contains(p.name()))
          .map(Varied::declared)
          .forEach(all::add);
    }
    if (all.isEmpty()) {
      throw node.error(entry.label() + " has no parameter to vary; name one, with its range");
    }
    return all;
  }
}
