package org.splitbench.experiment.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Parameter;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.ReferenceChoice;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.foreign.CommandMethod;
import org.splitbench.experiment.foreign.ScriptMethod;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.yaml.Layers;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.method.ForeignMethod;
import org.splitbench.method.Method;
import org.splitbench.problem.Problem;
import org.splitbench.solve.Anderson;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Symbols;

/** One item of an experiment's list of methods: a name, or a map with a label and parameters. */
record MethodEntry(
    String label, Method method, Map<String, Node> params, Optional<Node> timeLimit) {
  private static final double DEFAULT_TIME_LIMIT = 600;

  static MethodEntry parse(Node node, Registry registry, Path base) {
    if (node.scalar() != null) {
      return of(node.resolved(registry::method), registry);
    }
    node.only(List.of("method", "label", "params", "command", "time_limit"));
    if (node.find("command").isEmpty()) {
      Method method = node.get("method").resolved(registry::method);
      return new MethodEntry(
          node.textOf("label", registry.labelOf(method)),
          method,
          node.fieldsOf("params"),
          node.find("time_limit"));
    }
    List<String> command = node.get("command").texts();
    double limit = node.find("time_limit").map(Node::number).orElse(DEFAULT_TIME_LIMIT);
    if (node.find("method").isPresent()
        || node.get("command").list() == null
        || command.isEmpty()
        || limit <= 0) {
      throw node.error(
          "an external method has a label, a command as a list of words, and a time_limit above 0,"
              + " but no method");
    }
    Map<String, FileRef> files = new TreeMap<>();
    for (String word : command) {
      Source source = node.checked(() -> Source.parse(base, word));
      if (source.part().isEmpty() && Files.isRegularFile(source.path())) {
        files.put(word, node.checked(() -> FileRef.ofCode(source.path())));
      }
    }
    return new MethodEntry(
        node.get("label").text(),
        new CommandMethod(new RunSpec.External(command, files, limit)),
        node.fieldsOf("params"),
        Optional.empty());
  }

  static MethodEntry of(Method method, Registry registry) {
    return new MethodEntry(registry.labelOf(method), method, Map.of(), Optional.empty());
  }

  RunSpec.Kind kind() {
    if (method instanceof CommandMethod) {
      return RunSpec.Kind.COMMAND;
    }
    return method instanceof ForeignMethod ? RunSpec.Kind.SCRIPT : RunSpec.Kind.JAVA;
  }

  RunSpec.@Nullable External program() {
    return method instanceof CommandMethod command ? command.program() : null;
  }

  List<Parameter> parameters() {
    return Anderson.parametersOf(method);
  }

  private boolean takesAnyParameter() {
    return method instanceof ForeignMethod foreign && !foreign.declaresParameters();
  }

  /** A method that declares none has the parameters that its entry lists. */
  boolean declares(String name) {
    return takesAnyParameter()
        ? params.containsKey(name)
        : Parameter.names(parameters()).contains(name);
  }

  /** The text of a value that the method takes for that parameter. */
  String checked(String name, Node value) {
    if (!takesAnyParameter()) {
      value.resolved(text -> Symbols.check(method, Map.of(name, text)));
    }
    return value.text();
  }

  boolean lists(MethodEntry other) {
    return label.equals(other.label) || method.equals(other.method);
  }

  /**
   * The case's, with this method's own time limit, and a rule that the method can be stopped by.
   */
  Stop stop(
      Layers layers,
      Problem problem,
      Map<String, String> given,
      ReferenceChoice reference,
      Registry registry) {
    Stop common = layers.stop();
    Stop stop =
        timeLimit
            .map(
                node -> {
                  double seconds = node.number();
                  return node.checked(() -> common.within(seconds));
                })
            .orElse(common);
    Node place = layers.last("stop").orElse(layers.nodes().get(0));
    if (!stop.suitsSolutionAlone() && ScriptMethod.lacksMultiplier(method, problem, given, stop)) {
      if (registry.isForShipped()) {
        registry.note("note: " + stop.lacking(label) + ", so obj_err stops it");
        return new Stop(Stop.Rule.OBJ_ERR, stop.tol(), stop.maxIterations(), stop.timeLimit());
      }
      place.checked(
          () -> {
            stop.requireSolutionEnough(label);
            return stop;
          });
    }
    if (stop.rule() == Stop.Rule.OBJ_ERR && reference.equals(ReferenceChoice.NONE)) {
      throw place.error(
          "the rule obj_err measures from the reference optimum, so that cannot be none");
    }
    return stop;
  }
}
