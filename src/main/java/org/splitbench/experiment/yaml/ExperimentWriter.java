package org.splitbench.experiment.yaml;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.solve.Stop;

/** Writes a run back as the parts of an experiment file. */
public final class ExperimentWriter {
  private ExperimentWriter() {}

  /** The experiment that has this one run. */
  public static Map<String, Object> of(RunSpec spec) {
    Map<String, Object> definition = new LinkedHashMap<>(Map.of("format", Json.FORMAT));
    definition.put("title", spec.method() + " on " + spec.instance().problem());
    definition.put("plugins", plugins(spec));
    definition.putAll(layer(spec, 1, Map.of()));
    definition.put("methods", List.of(method(spec, spec.method(), spec.params())));
    return definition;
  }

  public static List<String> plugins(RunSpec spec) {
    return Stream.concat(
            Stream.ofNullable(spec.plugin()), Stream.ofNullable(spec.instance().plugin()))
        .map(FileRef::location)
        .distinct()
        .toList();
  }

  public static Map<String, Object> method(RunSpec spec, String label, Map<String, String> params) {
    Map<String, Object> entry = new LinkedHashMap<>(Map.of("method", spec.method()));
    if (!label.equals(spec.method())) {
      entry.put("label", label);
    }
    entry.put("params", values(params));
    return entry;
  }

  /** The last argument has the paths that stand for a file with each seed. */
  public static Map<String, Object> layer(RunSpec spec, int seeds, Map<String, String> seeded) {
    InstanceSpec instance = spec.instance();
    Map<String, Object> layer = new LinkedHashMap<>(Map.of("problem", instance.problem()));
    // The last is the experiment's own, or one that the problem's file names anyway.
    instance.scripts().forEach(script -> layer.put("script", script.location()));
    layer.put("set", values(instance.set()));
    layer.put("data", paths(instance.training(), seeded, ""));
    layer.put("test", paths(instance.test(), seeded, InstanceSpec.TEST));
    Optional.ofNullable(spec.startFile()).ifPresent(file -> layer.put("start", path(file)));
    layer.put("stop", stop(spec.stop()));
    layer.put("equilibrate", Names.of(spec.equilibrate()));
    layer.put("seeds", seeds);
    layer.put("first_seed", instance.seed());
    layer.put("reference", spec.reference().toString());
    layer.values().removeIf(value -> value instanceof Map<?, ?> map && map.isEmpty());
    return layer;
  }

  private static Map<String, String> paths(
      Map<String, FileRef> files, Map<String, String> seeded, String prefix) {
    return new TreeMap<>(
        Maps.transformEntries(
            files, (name, file) -> seeded.getOrDefault(prefix + name, path(file))));
  }

  private static String path(FileRef file) {
    return file.location() + (file.part().isEmpty() ? "" : "#" + file.part());
  }

  public static Map<String, Object> stop(Stop stop) {
    Map<String, Object> keys =
        new TreeMap<>(
            stop.rule() == Stop.Rule.NONE
                ? Map.of("iterations", stop.maxIterations())
                : Map.of(
                    "rule",
                    Names.of(stop.rule()),
                    "tol",
                    stop.tol(),
                    "max_iterations",
                    stop.maxIterations()));
    if (stop.timeLimit() != null) {
      keys.put("time_limit", stop.timeLimit());
    }
    return keys;
  }

  /** Numbers as numbers, so that they are written without quotes. */
  public static Map<String, Object> values(Map<String, String> texts) {
    Map<String, Object> values = new TreeMap<>();
    texts.forEach(
        (name, text) ->
            values.put(
                name,
                text.matches("-?\\d{1,9}")
                    ? (Object) Integer.valueOf(text)
                    : Numbers.isNumber(text) ? (Object) Double.valueOf(text) : text));
    return values;
  }

  /** One that a command has put together from its options. */
  public static Experiment experiment(String name, String command, Map<String, ?> definition) {
    return new Experiment(
        Names.slug(name), "", Path.of("").toAbsolutePath(), command, Yaml.dump(definition));
  }
}
