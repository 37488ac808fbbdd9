package org.splitbench.experiment.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.plan.Plan;
import org.splitbench.experiment.plan.PlannedRun;
import org.splitbench.experiment.plan.Stressing;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.yaml.ExperimentWriter;
import org.splitbench.experiment.yaml.Yaml;
import org.splitbench.problem.Problems;
import org.splitbench.problem.search.Candidate;
import org.splitbench.solve.Equilibrate;

/**
 * Hunts for a counterexample to every setting of a plan. What it comes to goes back as an ordinary
 * experiment.
 */
public record Stresser(Registry registry, OutputFolder folder, Progress progress) {
  private static final String PROBLEM =
      "Each setting was tried on up to %d small convex problems: minimise p |x|²/2 + q |y|²/2, with"
          + " an l1 norm or a box on each block, subject to A x + B y = b, from the start x0, y0. A"
          + " counterexample is one on which the method diverges; the manual's page on problems has"
          + " the other settings of %s.";

  private static final int SHOWN_ITERATIONS = 2000;

  private record Hunted(PlannedRun setting, HuntResult result) {
    String name() {
      return setting.cell().label()
          + (setting.cell().caseName().equals(Problems.STRESSED.name())
              ? ""
              : ", " + setting.cell().caseName())
          + setting.varied().entrySet().stream().map(e -> ", " + e).collect(Collectors.joining())
          + (setting.spec().instance().seed() == 0
              ? ""
              : ", seed " + setting.spec().instance().seed());
    }
  }

  /**
   * Writes stress.json, and counterexample.yaml or cycle.yaml if there are any. The listener gets a
   * line for each result.
   */
  public Experiment search(Plan plan, Stressing options, Consumer<String> listener)
      throws IOException {
    Outline outline = plan.outline();
    String prefix = outline.name().equals("stress") ? "" : outline.name() + "/";
    folder.requireFree(
        Stream.of("stress.json", "counterexample.yaml", "cycle.yaml")
            .map(name -> prefix + name)
            .toList());
    progress.begin((double) options.budget() * plan.runs().size());
    List<Hunted> all = new ArrayList<>();
    for (PlannedRun run : plan.runs()) {
      progress.describe(
          "stressing "
              + run.cell().label()
              + (run.varied().isEmpty() ? "" : " at " + run.varied()));
      all.add(
          new Hunted(
              run, new Hunt(registry.method(run.spec()), run.spec(), options, progress).run()));
    }
    folder.write(
        prefix + "stress.json", (Json.PRETTY.toJson(summary(all, options)) + "\n").getBytes(UTF_8));
    List<String> axes =
        all.stream().flatMap(one -> one.setting.varied().keySet().stream()).distinct().toList();
    long found = all.stream().filter(one -> one.result.found()).count();
    long untested = all.stream().filter(one -> !one.result.isTested()).count();
    long tested = all.size() - untested;
    String settings = tested + (tested == 1 ? " setting" : " settings");
    String rest = untested == 0 ? "" : "; %d more could not be tested".formatted(untested);
    String tally =
        tested == 0
            ? "No setting could be tested."
            : found == 0
                ? "No counterexample was found for the %s%s.".formatted(settings, rest)
                : "Counterexamples were found for %d of %s%s.".formatted(found, settings, rest);
    List<String> lines =
        new ArrayList<>(
            axes.isEmpty()
                ? all.stream().map(one -> one.name() + ": " + one.result.message()).toList()
                : List.of(
                    "counterexamples were found for %d of %d settings, in up to %d instances each%s"
                        .formatted(found, tested, options.budget(), rest)));
    String about =
        Stream.concat(
                Stream.of(
                    (outline.about().strip() + " " + tally).strip(),
                    PROBLEM.formatted(options.budget(), Problems.STRESSED.name())),
                axes.isEmpty() ? lines.stream() : Stream.empty())
            .map(line -> line.endsWith(".") ? line : line + ".")
            .collect(Collectors.joining("\n"));
    for (HuntResult.Kind kind : List.of(HuntResult.Kind.DIVERGES, HuntResult.Kind.CYCLES)) {
      String file =
          prefix + (kind == HuntResult.Kind.DIVERGES ? "counterexample.yaml" : "cycle.yaml");
      List<Hunted> own = all.stream().filter(one -> one.result.outcome() == kind).toList();
      if (own.isEmpty()) {
        folder.withdraw(file);
      } else {
        folder.write(
            file,
            Yaml.dump(
                    definition(
                        kind == HuntResult.Kind.DIVERGES ? "Counterexamples" : "Bounded cycles",
                        "",
                        own,
                        List.of()))
                .getBytes(UTF_8));
        lines.add(
            "run it with: splitbench run "
                + Experiment.quoted(folder.root().resolve(file).toString())
                + " --out DIR");
      }
    }
    lines.forEach(listener);
    return new Experiment(
        outline.name(),
        "",
        folder.root(),
        outline.command(),
        Yaml.dump(definition(outline.title(), about, all, axes)));
  }

  private static Map<String, Object> summary(List<Hunted> all, Stressing options) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of("format", Json.FORMAT));
    json.put("found", all.stream().anyMatch(one -> one.result.found()));
    json.put(
        "outcome",
        all.stream()
            .map(one -> one.result.outcome())
            .min(
                Comparator.comparing((HuntResult.Kind kind) -> kind != HuntResult.Kind.FAILED)
                    .thenComparing(kind -> kind))
            .orElseThrow());
    json.put("proven", options.proven());
    json.put("blocks", options.blocks());
    json.put("budget", options.budget());
    json.put("budget_spent", all.stream().mapToInt(one -> one.result.instances()).sum());
    json.put(
        "worst_growth",
        all.stream().mapToDouble(one -> one.result.worstGrowth()).max().orElseThrow());
    List<Object> settings = new ArrayList<>();
    for (Hunted one : all) {
      Map<String, Object> entry = new LinkedHashMap<>(Map.of("name", one.name()));
      entry.put("method", one.setting.spec().method());
      entry.put("params", one.setting.spec().params());
      entry.put("seed", one.setting.spec().instance().seed());
      entry.putAll(
          com.google.gson.JsonParser.parseString(Json.GSON.toJson(one.result))
              .getAsJsonObject()
              .asMap());
      settings.add(entry);
    }
    json.put("settings", settings);
    return json;
  }

  private static Map<String, Object> definition(
      String title, String about, List<Hunted> all, List<String> axes) {
    Map<String, Object> definition = new LinkedHashMap<>(Map.of("format", Json.FORMAT));
    definition.put("title", title);
    definition.put("about", about);
    definition.put("problem", all.get(0).setting.spec().instance().problem());
    definition.put("reference", "none");
    definition.put(
        "plugins",
        all.stream()
            .flatMap(one -> ExperimentWriter.plugins(one.setting.spec()).stream())
            .distinct()
            .toList());
    definition.values().removeIf(value -> value.equals("") || value.equals(List.of()));
    definition.put("cases", all.stream().map(one -> layer(one, axes.isEmpty())).toList());
    List<String> broken =
        all.stream()
            .filter(one -> one.result.outcome().compareTo(HuntResult.Kind.NONE_FOUND) < 0)
            .map(Hunted::name)
            .limit(12)
            .toList();
    Map<String, Object> figure =
        new TreeMap<>(
            axes.isEmpty()
                ? Map.of(
                    "kind",
                    "curves",
                    "y",
                    Metric.names(List.of(Metric.EQU_ERR, Metric.OBJECTIVE)),
                    "cases",
                    broken)
                : Map.of(
                    "kind", "counterexamples", "x", axes.get(0), "y", axes.get(axes.size() - 1)));
    definition.put("figures", axes.isEmpty() && broken.isEmpty() ? List.of() : List.of(figure));
    return definition;
  }

  private static Map<String, Object> layer(Hunted one, boolean plain) {
    RunSpec spec = one.setting.spec();
    Candidate instance = one.result.instance();
    Map<String, Object> layer = new LinkedHashMap<>(Map.of("name", one.name()));
    layer.put("set", ExperimentWriter.values(instance == null ? Map.of() : instance.set()));
    layer.put(
        "methods",
        List.of(
            ExperimentWriter.method(
                spec,
                one.setting.cell().label(),
                instance == null ? spec.params() : instance.params())));
    if (spec.equilibrate() != Equilibrate.AUTO) {
      layer.put("equilibrate", Names.of(spec.equilibrate()));
    }
    if (!one.result.found() && one.result.outcome() != HuntResult.Kind.FAILED) {
      layer.put("stop", Map.of("max_iterations", SHOWN_ITERATIONS));
    }
    if (instance == null) {
      layer.put("skip", true);
    }
    if (!plain) {
      Map<String, Object> grid = new LinkedHashMap<>();
      one.setting.varied().forEach((name, value) -> grid.put("param." + name, List.of(value)));
      layer.put("grid", grid);
      layer.put("traces", false);
    }
    return layer;
  }
}
