package org.splitbench.experiment.tune;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation.Wording;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.plan.PlannedRun;
import org.splitbench.experiment.plan.Tuning;
import org.splitbench.experiment.yaml.ExperimentWriter;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.experiment.yaml.Yaml;
import org.splitbench.solve.Status;

/** Collects the tuned settings into an ordinary experiment file. */
final class Winners {
  static final String UNREPEATABLE =
      "Times vary, so a search by seconds does not repeat exactly, and another may find other"
          + " winners.";

  private final Outline outline;
  private final Tuning tuning;
  private final Map<String, Map<String, Object>> cases = new LinkedHashMap<>();
  private final Map<String, List<Object>> methods = new HashMap<>();
  private final Set<String> plugins = new TreeSet<>();
  private final List<String> omissions = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private boolean generated;
  private boolean sweeps;

  Winners(Outline outline, Tuning tuning) {
    this.outline = outline;
    this.tuning = tuning;
  }

  /** The runs are those of one cell, on the held-out seeds. */
  void add(List<PlannedRun> runs, Map<String, String> params) {
    Condition cell = runs.get(0).cell();
    RunSpec spec = runs.get(0).spec();
    List<Object> listed = methods.computeIfAbsent(cell.caseName(), name -> new ArrayList<>());
    listed.add(ExperimentWriter.method(spec, cell.label(), params));
    cases.computeIfAbsent(
        cell.caseName(),
        name -> {
          Map<String, Object> layer = new LinkedHashMap<>(Map.of("name", name));
          layer.putAll(ExperimentWriter.layer(spec, runs.size(), runs.get(0).seeded()));
          layer.put("methods", listed);
          return layer;
        });
    plugins.addAll(ExperimentWriter.plugins(spec));
    generated |= spec.instance().training().isEmpty();
    Wording problem = outline.presentation().problems().get(spec.instance().problem());
    if (spec.instance().training().isEmpty() && problem != null && !problem.mayGenerate()) {
      remarks.add(
          "But the data of %s is written in its file, so it is scored on the instance that it was tuned on."
              .formatted(cell.caseName()));
    }
  }

  /**
   * A method that had one trial, because it has no free parameter or its iterations are no cost.
   */
  void untuned(Condition cell, boolean forItsSweeps) {
    remarks.add(
        forItsSweeps
            ? cell.label() + " was not tuned, since its iterations are no measure of its cost."
            : cell.label()
                + " had no free parameter on "
                + cell.caseName()
                + ", and was not tuned there.");
    sweeps |= forItsSweeps;
  }

  /** A method whose training runs all missed the target, with these statuses. */
  String none(Condition cell, List<Status> endings, boolean defaults) {
    String text =
        "No setting of %s that was tried on %s reached the target (%s), so none wins, and it runs with %s."
            .formatted(
                cell.label(),
                cell.caseName(),
                String.join(", ", Groups.distinct(endings, Names::of)),
                defaults ? "its defaults" : "the first that lay inside its theorem");
    remarks.add(text);
    return text;
  }

  String leaveOut(Condition cell) {
    String text =
        "No setting of %s that was tried on %s lies inside its theorem, so it is left out there."
            .formatted(cell.label(), cell.caseName());
    omissions.add(text);
    return text;
  }

  String yaml() {
    if (cases.isEmpty()) {
      throw new InputException(
          "no setting that was tried lies inside its method's theorem, so there is no winner");
    }
    Map<String, Object> definition = new LinkedHashMap<>(Map.of("format", Json.FORMAT));
    definition.put("title", outline.title());
    String search =
        "%s On each case, each method tried %d settings (its defaults, and then CMA-ES over its"
            + " declared ranges%s) on %s. The winners are scored here on other"
            + " instances. ";
    String held = tuning.proven() ? ", held inside its theorem" : "";
    String drawn = tuning.seeds() + " training instance" + (tuning.seeds() == 1 ? "" : "s");
    String training =
        tuning.data().isEmpty()
            ? drawn
            : "separate training data"
                + (generated ? ", or where a case draws its own, on " + drawn : "");
    String about =
        search.formatted(
                outline.about().strip(),
                tuning.budget(),
                held,
                training
                    + (tuning.metric().isCost()
                        ? ""
                        : ", for the best " + tuning.metric().labelWithUnit()))
            + remarks.stream().map(text -> text + " ").collect(Collectors.joining());
    definition.put(
        "about",
        (about + (tuning.isByTime() ? UNREPEATABLE + " " : "") + String.join(" ", omissions))
            .strip());
    if (!plugins.isEmpty()) {
      definition.put("plugins", List.copyOf(plugins));
    }
    definition.put("cases", List.copyOf(cases.values()));
    // The author's figures and tables may name a method that has been left out.
    Node original = Yaml.parse("", omissions.isEmpty() ? outline.definition() : "{}");
    Yaml.parse("", outline.definition())
        .find("measures")
        .ifPresent(node -> definition.put("measures", node.plain()));
    Stream.of("table", "tables", "styles")
        .forEach(key -> original.find(key).ifPresent(node -> definition.put(key, node.plain())));
    if (tuning.isByTime() && definition.containsKey("table")) {
      definition.put(
          "table",
          Stream.concat(outline.table().stream(), Stream.of(tuning.metric().name()))
              .distinct()
              .toList());
    }
    definition.put("figures", figures(original));
    return Yaml.dump(definition);
  }

  /**
   * The author's, with a profile by the tuned metric. One that names no metric takes it. A method
   * of sweeps needs one by time.
   */
  private List<Object> figures(Node original) {
    List<Object> figures = new ArrayList<>();
    boolean ranked = false;
    for (Node figure : original.itemsOf("figures")) {
      if (figure.textOf("kind", "").equals("profile")
          && figure.textOf("metric", tuning.metric().name()).equals(tuning.metric().name())) {
        Map<Object, Object> profile = new LinkedHashMap<>((Map<?, ?>) figure.plain());
        profile.put("metric", tuning.metric().name());
        figures.add(profile);
        ranked = true;
      } else {
        figures.add(figure.plain());
      }
    }
    if (!ranked) {
      figures.add(new TreeMap<>(Map.of("kind", "profile", "metric", tuning.metric().name())));
    }
    if (sweeps && original.itemsOf("figures").stream().noneMatch(Winners::ranksTime)) {
      figures.add(
          new TreeMap<>(
              Map.of("kind", "profile", "metric", Metric.SECONDS.name(), "name", "time")));
    }
    return figures;
  }

  private static boolean ranksTime(Node figure) {
    return figure.textOf("kind", "").equals("profile")
        && figure.textOf("metric", "").equals(Metric.SECONDS.name());
  }
}
