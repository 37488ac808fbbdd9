package org.splitbench.experiment.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.data.Source;
import org.splitbench.data.Text;
import org.splitbench.experiment.definition.BuiltInExperiments;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Layout;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.foreign.ScriptMethod;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.yaml.ClaimParser;
import org.splitbench.experiment.yaml.CommentaryParser;
import org.splitbench.experiment.yaml.Layers;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.experiment.yaml.PresentationParser;
import org.splitbench.experiment.yaml.Vocabulary;
import org.splitbench.experiment.yaml.Yaml;
import org.splitbench.method.Method;
import org.splitbench.problem.Drawn;
import org.splitbench.problem.Problem;

/** Turns an experiment file into a plan. It checks everything that needs no data loaded. */
public final class Planner {
  private static final List<String> TOP_KEYS =
      Names.list(
          "format title about paper artifact plugins readings cases table figures claims tune"
              + " authors changes repeats untested explanations tables styles stress measures"
              + " each paper_title");

  private final Registry registry;
  private final DataFiles files = new DataFiles();

  public Planner(Registry registry) {
    this.registry = registry;
  }

  public Plan plan(Experiment experiment, Scale scale) {
    Node root = Yaml.parse(experiment.file(), experiment.text());
    if (root.find("minimize").isPresent()) {
      throw root.error(
          "this is a problem file, and no experiment; give it with --plugin, or under plugins");
    }
    Layers.checked(root, TOP_KEYS);
    if (root.find("format").filter(node -> node.count(1) > Json.FORMAT).isPresent()) {
      throw root.get("format")
          .error("this release reads experiment files up to format " + Json.FORMAT);
    }
    Registry known = registry.within(experiment);
    for (Node node : root.itemsOf("plugins")) {
      node.resolved(text -> known.load(pluginPath(experiment, text)));
    }
    Map<String, String> reasons = new LinkedHashMap<>();
    Map<Reading, Optional<Node>> readings = new LinkedHashMap<>();
    root.find("readings")
        .ifPresent(all -> all.only(Names.list("printed corrected fitted proposed")));
    for (String name : root.fieldsOf("readings").keySet()) {
      Node layer = Layers.checked(root.get("readings").get(name), List.of("reason"));
      readings.put(Names.constant(Reading.class, "reading", name), Optional.of(layer));
      reasons.put(
          name,
          name.equals("printed") || root.find("changes").isPresent()
              ? layer.textOf("reason", "")
              : layer.get("reason").text());
    }
    if (readings.isEmpty()) {
      readings.put(Reading.PRINTED, Optional.empty());
    }
    List<Condition> cells = new ArrayList<>();
    List<PlannedRun> runs = new ArrayList<>();

    List<Node> used = new ArrayList<>();
    boolean unfetched = false;
    for (Case oneCase : Case.allOf(root, experiment.base(), scale)) {
      for (var reading : readings.entrySet()) {
        Layers layers = new Layers(List.of());
        for (Optional<Node> layer :
            List.of(Optional.of(root), reading.getValue(), oneCase.layer())) {
          if (layer.isPresent()) {
            layers = layers.with(layer.get(), reading.getKey(), scale);
            used.add(layer.get());
          }
        }
        CasePlanner planner = new CasePlanner(known, files, experiment.base(), layers, oneCase);
        planner.addTo(cells, runs, reading.getKey(), oneCase.name(), scale);
        unfetched |= planner.standsIn();
      }
    }
    if (experiment.verb() == Invocation.Verb.SOLVE) {
      runs.replaceAll(run -> run.as(run.spec().madeFor(RunSpec.Purpose.SOLVE)));
    }
    used.forEach(layer -> Layers.checkLabels(layer, Groups.distinct(cells, Condition::label)));
    Set<String> declared = new LinkedHashSet<>();
    known.problems().forEach(problem -> declared.addAll(problem.finalMeasureNames()));
    Vocabulary names = Naming.of(registry, root, cells, runs);
    Outline outline = outline(experiment, root, scale, reasons, cells, runs, names, unfetched);
    warnOfKkt(outline, root, runs);
    return new Plan(
        outline,
        runs,
        root.find("tune")
            .map(node -> Tuning.parse(node, names, experiment.base(), files))
            .orElse(null),
        root.find("stress").map(node -> Stressing.parse(node, root, runs)).orElse(null),
        names,
        root.itemsOf("table").stream()
            .filter(name -> !declared.contains(name.text()) && Naming.isUndeclared(names, name))
            .toList());
  }

  private static Path pluginPath(Experiment experiment, String text) {
    Path beside = Source.parse(experiment.base(), text).path();
    return BuiltInExperiments.problemFile(Path.of(text)).isPresent() ? Path.of(text) : beside;
  }

  private void warnOfKkt(Outline outline, Node root, List<PlannedRun> runs) {
    String kkt = Metric.KKT.name();
    boolean shown =
        root.textsOf("table").contains(kkt)
            || outline.figures().stream()
                .anyMatch(figure -> figure.y().contains(kkt) || figure.metric().equals(kkt));
    for (List<PlannedRun> own :
        shown ? Groups.of(runs, PlannedRun::cell).values() : List.<List<PlannedRun>>of()) {
      RunSpec spec = own.get(0).spec();
      if (ScriptMethod.lacksMultiplier(
          registry.method(spec), registry.problem(spec.instance()), spec.params(), spec.stop())) {
        registry.note(
            "warning: kkt needs the multiplier, which %s does not yield, so it is missing where kkt is shown; obj_err shows every method"
                .formatted(own.get(0).cell().label()));
      }
    }
  }

  private Outline outline(
      Experiment experiment,
      Node root,
      Scale scale,
      Map<String, String> readings,
      List<Condition> cells,
      List<PlannedRun> runs,
      Vocabulary known,
      boolean unfetched) {
    Map<String, String> bibtex = new TreeMap<>();
    Map<String, Presentation.Wording> problems = new TreeMap<>();
    for (List<PlannedRun> own : Groups.of(runs, PlannedRun::cell).values()) {
      RunSpec spec = own.get(0).spec();
      if (spec.plugin() != null) {
        Method method = registry.method(spec);
        bibtex.put(spec.method(), method.bibtex().isBlank() ? method.source() : method.bibtex());
      }
      if (spec.instance().code().findAny().isPresent()) {
        problems.put(
            spec.instance().problem(),
            Presentation.Wording.of(registry.problem(spec.instance()), form(spec.instance())));
      }
    }
    Path file =
        experiment
            .base()
            .resolve(String.valueOf(Path.of(experiment.file()).getFileName()))
            .normalize();
    boolean own = experiment.base().isAbsolute() && Files.isRegularFile(file);
    var origin =
        own ? new Presentation.Origin(file.toString(), PresentationParser.runs(root)) : null;
    Stream<Path> recorded =
        Stream.concat(
            own ? Stream.of(file) : Stream.empty(),
            runs.stream().flatMap(run -> run.spec().ownDataPaths()));
    String folder = Invocation.visible(experiment.base().normalize(), recorded.distinct().toList());
    Outline plain =
        new Outline(
            experiment.name(),
            root.textOf("title", experiment.name()),
            root.textOf("about", ""),
            root.textOf("paper", ""),
            root.textOf("artifact", experiment.name()),
            scale,
            new Invocation(
                experiment.verb(),
                experiment.command(),
                folder,
                Invocation.Searching.NONE,
                unfetched),
            readings,
            cells,
            known.metrics(root, "table"),
            defaultFigures(root, known, runs.stream().anyMatch(run -> run.spec().keepsSolution())),
            root.itemsOf("claims").stream().map(node -> ClaimParser.parse(node, known)).toList(),
            experiment.text(),
            CommentaryParser.parse(root, known),
            new Presentation(List.of(), Map.of(), bibtex, problems, origin),
            known.own());
    return PresentationParser.apply(plain, root, known);
  }

  private Presentation.Form form(InstanceSpec instance) {
    FileRef file = instance.plugin();
    Problem problem = registry.problem(instance);
    if (file == null || !Naming.isStated(problem)) {
      return Presentation.Form.CODE;
    }
    return problem instanceof Drawn.Generating
            || Yaml.parse(file.location(), Text.read(file.source().path())).find("like").isPresent()
        ? Presentation.Form.FILE_WITH_GENERATOR
        : Presentation.Form.FILE;
  }

  private static List<FigureSpec> defaultFigures(Node root, Vocabulary known, boolean solutions) {
    Optional<Node> design =
        Stream.concat(Stream.of(root), root.itemsOf("cases").stream())
            .flatMap(layer -> layer.find("sensitivity").stream())
            .findFirst();
    Metric metric =
        design.flatMap(node -> node.find("metric")).map(known::measure).orElse(Metric.ITERATIONS);
    return design.isEmpty()
        ? FigureSpec.defaults(known.varied(), solutions)
        : List.of(
            new FigureSpec(
                FigureSpec.Kind.SENSITIVITY,
                "",
                List.of(),
                metric,
                List.of(),
                List.of(),
                false,
                false,
                Map.of(),
                Layout.PLAIN));
  }
}
