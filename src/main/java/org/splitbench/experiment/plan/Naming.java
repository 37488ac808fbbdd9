package org.splitbench.experiment.plan;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splitbench.base.Groups;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.foreign.ProblemScript;
import org.splitbench.experiment.foreign.ScriptMethod;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.plugin.Scripting;
import org.splitbench.experiment.yaml.GridNames;
import org.splitbench.experiment.yaml.MeasureParser;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.experiment.yaml.Vocabulary;
import org.splitbench.method.Method;
import org.splitbench.problem.Drawn;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Qualities;
import org.splitbench.problem.text.StatedProblem;
import org.splitbench.solve.Anderson;

/** Gathers the names of the metrics that an experiment's runs will have. */
final class Naming {
  private final Registry registry;
  private final Node root;
  private final Set<String> metrics = new LinkedHashSet<>();
  private final Set<String> traced = new LinkedHashSet<>();
  private final Map<String, Metric> declared = new LinkedHashMap<>();

  private Naming(Registry registry, Node root) {
    this.registry = registry;
    this.root = root;
  }

  static Vocabulary of(Registry registry, Node root, List<Condition> cells, List<PlannedRun> runs) {
    Naming all = new Naming(registry, root);
    List<RunSpec> specs =
        Groups.of(runs, PlannedRun::cell).values().stream().map(own -> own.get(0).spec()).toList();
    for (RunSpec spec : specs) {
      all.addProblem(spec.instance());
      all.addMethod(registry.method(spec));
    }
    all.metrics.addAll(all.traced);
    Vocabulary known =
        MeasureParser.parse(
            root,
            Vocabulary.of(
                cells,
                runs.stream().map(run -> Map.entry(run.cell(), run.varied())),
                all.metrics,
                all.traced,
                new OwnMetrics(List.copyOf(all.declared.values()), Map.of())));
    return known.withCurves(
        root.itemsOf("figures").stream()
            .filter(figure -> figure.textOf("kind", "").equals(Names.of(FigureSpec.Kind.CURVES)))
            .flatMap(figure -> figure.textsOf("y").stream())
            .filter(name -> !known.traced().contains(name) && !Metric.isBuiltIn(name))
            .filter(name -> specs.stream().anyMatch(spec -> all.mayYield(spec, name)))
            .toList());
  }

  private boolean mayYield(RunSpec spec, String curve) {
    return ScriptMethod.mayYield(
        registry.method(spec),
        registry.problem(spec.instance()),
        spec.params(),
        spec.stop(),
        curve);
  }

  private void addProblem(InstanceSpec instance) {
    Problem problem = registry.problem(instance);
    problem.settings().forEach(p -> metrics.add(GridNames.SET + p.name()));
    metrics.addAll(problem.finalMeasureNames());
    traced.addAll(problem.quantities());
    boolean tested = !instance.test().isEmpty() || !root.fieldsOf("test").isEmpty();
    List<Metric> qualities = Qualities.possible(problem, instance.training().keySet(), tested);
    traced.addAll(Metric.names(qualities));
    if (qualities.contains(Metric.PSNR)) {
      Metric.DEGRADED.values().forEach(metric -> metrics.add(metric.name()));
    }
    if (isStated(problem)) {
      metrics.add(Metric.FELL_BACK_AT.name());
    } else if (instance.plugin() != null) {
      // Measures that a plug-in's code does not declare are known only once it has run.
      root.textsOf("table").stream()
          .filter(name -> !root.fieldsOf("measures").containsKey(name))
          .forEach(metrics::add);
    }
    for (String name : Iterables.concat(problem.quantities(), problem.finalMeasureNames())) {
      Metric metric = Metric.own(name);
      declared.putIfAbsent(
          name, problem.higherIsBetter().contains(name) ? metric.higherIsBetter() : metric);
    }
    for (ProblemScript script : Scripting.loaded(instance.scripts(), FileRef::source)) {
      for (Metric metric : script.measures()) {
        if (problem.quantities().contains(metric.name())
            || problem.finalMeasureNames().contains(metric.name())) {
          throw new InputException(
              "%s has a metric %s already; give the script's measure another name",
              problem.name(), metric);
        }
        traced.add(metric.name());
        declared.put(metric.name(), metric);
      }
    }
  }

  private void addMethod(Method method) {
    traced.addAll(method.quantities());
    method.quantities().forEach(name -> declared.putIfAbsent(name, Metric.own(name)));
    Anderson.parametersOf(method).forEach(p -> metrics.add(GridNames.PARAM + p.name()));
  }

  /** Whether only the runs can show that this name is a metric. */
  static boolean isUndeclared(Vocabulary known, Node name) {
    Metric metric = known.measure(name);
    return metric.kind() != Metric.Kind.GIVEN
        && !known.traced().contains(metric.name())
        && !known.own().declared().contains(metric);
  }

  static boolean isStated(Problem problem) {
    return (problem instanceof Drawn.Generating own ? own.plain() : problem)
        instanceof StatedProblem;
  }
}
