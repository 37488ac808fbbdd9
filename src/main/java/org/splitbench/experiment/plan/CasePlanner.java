package org.splitbench.experiment.plan;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Parameter;
import org.splitbench.data.catalogue.Catalogue;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.ReferenceChoice;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.yaml.Grid;
import org.splitbench.experiment.yaml.GridNames;
import org.splitbench.experiment.yaml.Layers;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.method.Method;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Stop;

/** Plans the runs of one case under one reading: methods times grid times seeds. */
final class CasePlanner {
  private static final int MOST_RUNS = 1_000_000;

  private final Registry registry;
  private final Layers layers;
  private final DataFiles files;
  private final Path base;
  private final InstanceSpec common;
  private final Problem problem;
  private final List<MethodEntry> entries = new ArrayList<>();
  private final Set<String> joined = new HashSet<>();
  private final Map<String, String> settings = new TreeMap<>();
  private final Map<String, Node> data = new TreeMap<>();
  private final List<Swept> axes = new ArrayList<>();

  private final Map<Long, Map<String, FileRef>> bySeed = new HashMap<>();
  private final Map<String, String> seeded;
  private final Carrying carrying;
  private boolean standsIn;

  private record Swept(String name, boolean ofProblem, List<String> values) {
    String prefixed() {
      return (ofProblem ? GridNames.SET : GridNames.PARAM) + name;
    }
  }

  CasePlanner(Registry registry, DataFiles files, Path base, Layers layers, Case own) {
    this.registry = registry;
    this.layers = layers;
    this.files = files;
    this.base = base;
    FileRef script =
        layers
            .last("script")
            .map(node -> node.resolved(text -> files.script(base, text)))
            .orElse(null);
    common = layers.required("problem").resolved(name -> registry.instance(name, script));
    problem = registry.problem(common);
    for (Node node : layers.required("methods").items()) {
      MethodEntry entry = MethodEntry.parse(node, registry, base);
      if (entries.stream().anyMatch(other -> other.label().equals(entry.label()))) {
        throw node.error(
            "two methods have the label '" + entry.label() + "'; give one a label of its own");
      }
      entries.add(entry);
    }
    if (entries.isEmpty()) {
      throw layers.required("methods").error("the list of methods is empty");
    }
    layers.merged("set").forEach(this::set);
    Map<String, Node> inputs = Names.respelled(layers.merged("data"), Problems.inputs(problem));
    inputs.putAll(own.inputs(Problems.inputs(problem), text -> files.parts(base, text)));
    readData(inputs, "");
    readData(Names.respelled(layers.merged("test"), Problems.inputs(problem)), InstanceSpec.TEST);
    if (standsIn) {
      data.clear();
      layers.merged("stand_in").forEach(this::set);
    }
    seeded = seeded();
    readGrid();
    carrying = Carrying.parse(layers, axes.size(), files, base);
    for (Method method : registry.joining()) {
      MethodEntry guest = MethodEntry.of(method, registry);
      if (entries.stream().noneMatch(entry -> entry.lists(guest))) {
        entries.add(guest);
        joined.add(guest.label());
      }
    }
  }

  /** Whether a stand-in takes the place of a data set that has not been fetched. */
  boolean standsIn() {
    return standsIn;
  }

  private void set(String typed, Node value) {
    String name = Names.spelled(typed, Parameter.names(problem.settings()));
    value.resolved(text -> Problems.settings(problem, Map.of(name, text), List.of()));
    settings.put(name, value.text());
  }

  /** If a data set has not been fetched, all inputs are left out, and the generator stands in. */
  private void readData(Map<String, Node> inputs, String prefix) {
    for (Map.Entry<String, Node> input : inputs.entrySet()) {
      Node node = input.getValue();
      node.checked(() -> Problems.settings(problem, Map.of(), List.of(input.getKey())));
      if (!prefix.isEmpty() && !problem.inputs().contains(input.getKey())) {
        throw node.unknown("held-out input", input.getKey(), problem.inputs());
      }
      Optional<FileRef> file = file(node, layers.count("first_seed", 0, 0));
      if (file.isEmpty() && layers.last("stand_in").isEmpty()) {
        throw node.error(
            "this data set is not in %s; run 'splitbench datasets fetch', or add a stand_in"
                .formatted(Catalogue.folder()));
      }
      file.ifPresent(found -> data.put(prefix + input.getKey(), node));
      standsIn |= file.isEmpty();
    }
  }

  private Optional<FileRef> file(Node path, long seed) {
    return path.resolved(text -> files.find(base, text, seed));
  }

  private Map<String, FileRef> data(long seed) {
    return new TreeMap<>(
        Maps.transformValues(
            data,
            path ->
                file(path, seed)
                    .orElseThrow(() -> path.error("this data set has not been fetched"))));
  }

  /** The full paths that stand for another file with each seed. */
  private Map<String, String> seeded() {
    return new TreeMap<>(
        Maps.transformValues(
            Maps.filterValues(data, path -> DataFiles.isSeeded(base, path.text())),
            path ->
                path.text().startsWith(FileRef.DATASET)
                    ? path.text()
                    : base.resolve(path.text()).toAbsolutePath().toString()));
  }

  /** A later layer's s replaces an earlier one's set.s. */
  private void readGrid() {
    Map<String, Swept> all = new LinkedHashMap<>();
    layers
        .merged("grid")
        .forEach(
            (key, node) -> {
              Swept axis = axis(key, node);
              all.put(axis.prefixed(), axis);
            });
    axes.addAll(all.values());
  }

  /** Its name in tables. */
  private String column(Swept axis) {
    boolean twice = axes.stream().filter(other -> other.name.equals(axis.name)).count() > 1;
    return twice ? axis.prefixed() : axis.name;
  }

  private Swept axis(String key, Node node) {
    List<Parameter> own = problem.settings();
    List<Parameter> all = new ArrayList<>(own);
    entries.forEach(entry -> all.addAll(entry.parameters()));
    String name = Names.spelled(GridNames.bare(key), Parameter.names(all));
    boolean inProblem = !key.startsWith("param.") && Parameter.names(own).contains(name);
    boolean inMethod =
        !key.startsWith("set.") && entries.stream().anyMatch(entry -> entry.declares(name));
    if (inProblem && inMethod) {
      throw node.error(
          "both the problem and a method have a parameter %1$s; write set.%1$s or param.%1$s"
              .formatted(name));
    } else if (!inProblem && !inMethod) {
      throw node.unknown("parameter", key, Parameter.names(all));
    }
    List<String> values =
        Grid.values(
            node,
            all.stream()
                .filter(p -> p.name().equals(name) && own.contains(p) == inProblem)
                .toList());
    for (String value : values) {
      if (inProblem) {
        node.checked(() -> Problems.settings(problem, Map.of(name, value), List.of()));
      } else {
        entries.stream()
            .filter(entry -> entry.declares(name))
            .forEach(entry -> entry.checked(name, new Node(node.where(), value, null, null)));
      }
    }
    return new Swept(name, inProblem, values);
  }

  void addTo(
      List<Condition> cells, List<PlannedRun> runs, Reading reading, String caseName, Scale scale) {
    boolean skip = layers.flag("skip", false);
    String reduced = standsIn ? "" : layers.value("reduced", text -> "reduced size: " + text, "");
    int seeds = layers.count("seeds", 1, 1);
    double count =
        axes.stream().mapToDouble(axis -> axis.values.size()).reduce(seeds, (a, b) -> a * b)
            * entries.size();
    if (runs.size() + count > MOST_RUNS) {
      String text = "this makes %s runs, but an experiment may have %d at most";
      throw layers
          .nodes()
          .get(0)
          .error(text.formatted(Numbers.exact(runs.size() + count), MOST_RUNS));
    }
    List<String> labels = entries.stream().map(MethodEntry::label).toList();
    for (MethodEntry entry : entries) {
      int own =
          skip
              ? 0
              : Optional.ofNullable(
                      Names.respelled(layers.merged("seeds_for"), labels).get(entry.label()))
                  .map(node -> Math.min(seeds, node.count(0)))
                  .orElse(seeds);
      Condition cell =
          new Condition(
              reading,
              caseName,
              entry.label(),
              own == 0 ? "not run at the " + Names.of(scale) + " scale" : reduced,
              joined.contains(entry.label()));
      cells.add(cell);
      Map<String, String> params = new TreeMap<>();
      if (!joined.contains(entry.label())) {
        layers
            .paramsFor(entry.label(), labels, entry.params(), Parameter.names(entry.parameters()))
            .forEach((name, value) -> params.put(name, entry.checked(name, value)));
      }
      if (entry.kind() == RunSpec.Kind.COMMAND && !carrying.isCold()) {
        registry.note(
            "note: the command " + entry.label() + " chooses its own start, so it runs cold");
      }
      int first = runs.size();
      for (Point point : points(entry, params.keySet(), seeds)) {
        addPoint(runs, cell, entry, params, point, own);
      }
      chain(runs.subList(first, runs.size()), own);
    }
  }

  /** The runs come point by point, so a seed's earlier run lies that many places back. */
  private static void chain(List<PlannedRun> runs, int seeds) {
    for (int k = seeds; k < runs.size() && runs.get(k).spec().keepsIterate(); k++) {
      PlannedRun run = runs.get(k);
      runs.set(k, run.as(run.spec().following(runs.get(k - seeds).spec().key())));
    }
  }

  private List<Point> points(MethodEntry entry, Set<String> fixed, int seeds) {
    Node design = layers.last("sensitivity").orElse(null);
    if (design != null) {
      if (!axes.isEmpty()) {
        throw design.error("a case has a grid or a sensitivity, not both");
      }
      return new SensitivityPlanner(design, problem, entries)
          .points(entry, fixed, settings.keySet(), seeds);
    }
    List<Swept> own =
        axes.stream().filter(axis -> axis.ofProblem || entry.declares(axis.name)).toList();
    List<Point> points = new ArrayList<>();
    for (List<String> values :
        com.google.common.collect.Lists.cartesianProduct(
            own.stream().map(Swept::values).toList())) {
      var point = new Point(new LinkedHashMap<>(), new TreeMap<>(), new TreeMap<>());
      for (int i = 0; i < own.size(); i++) {
        point.varied().put(column(own.get(i)), values.get(i));
        (own.get(i).ofProblem ? point.set() : point.params()).put(own.get(i).name, values.get(i));
      }
      points.add(point);
    }
    return points;
  }

  private void addPoint(
      List<PlannedRun> runs,
      Condition cell,
      MethodEntry entry,
      Map<String, String> fixed,
      Point point,
      int seeds) {
    Map<String, String> set = new TreeMap<>(settings);
    set.putAll(point.set());
    Map<String, String> params = new TreeMap<>(fixed);
    params.putAll(point.params());
    String method = registry.nameOf(entry.method());
    ReferenceChoice reference =
        layers.value("reference", ReferenceChoice::parse, ReferenceChoice.AUTO);
    Stop stop = entry.stop(layers, problem, params, reference, registry);
    Equilibrate equilibrate = layers.value("equilibrate", Equilibrate::named, Equilibrate.AUTO);
    long firstSeed = layers.count("first_seed", 0, 0);
    int expected =
        layers.count(
            "expected_iterations", 1, stop.rule() == Stop.Rule.NONE ? Integer.MAX_VALUE : 1000);
    for (long seed = firstSeed; seed < firstSeed + seeds; seed++) {
      InstanceSpec instance = common.with(set, bySeed.computeIfAbsent(seed, this::data), seed);
      RunSpec spec =
          new RunSpec(
              instance,
              method,
              entry.kind(),
              registry.fileOf(entry.method()),
              entry.program(),
              params,
              stop,
              equilibrate,
              stop.rule() == Stop.Rule.OBJ_ERR && reference.equals(ReferenceChoice.NONE)
                  ? ReferenceChoice.AUTO
                  : reference,
              layers.flag("diagnostics", false),
              layers.flag("traces", true),
              carrying.first(entry.kind()),
              RunSpec.Purpose.EXPERIMENT);
      runs.add(
          new PlannedRun(
              cell, point.varied(), spec, Math.min(expected, stop.maxIterations()), seeded));
    }
  }
}
