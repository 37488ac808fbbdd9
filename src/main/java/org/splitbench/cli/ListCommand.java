package org.splitbench.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Parameter;
import org.splitbench.base.Role;
import org.splitbench.experiment.definition.BuiltInExperiments;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.plugin.BuiltInProblems;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.method.Method;
import org.splitbench.problem.Problem;
import org.splitbench.solve.Anderson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "List the methods, problems and experiments, or the parameters of one.")
final class ListCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "A method or a problem.")
  @Nullable String name;

  @Mixin PluginOptions plugins;
  @Mixin ScriptOption script;

  @Override
  int execute(ProgressBar progress) {
    Registry registry = plugins.registry();
    if (name == null) {
      out().println("Methods");
      registry.methods().forEach(method -> show(method, registry));
      out().println("\nProblems");
      for (Problem listed : registry.problems()) {
        InstanceSpec own =
            registry.instance(
                listed, BuiltInProblems.all().contains(listed) ? null : script.file());
        row(own.problem(), registry.problem(own).summary());
      }
      out().println("\nExperiments");
      BuiltInExperiments.names().forEach(experiment -> out().println("  " + experiment));
      out().println("\n'splitbench list NAME' shows the parameters of a method or a problem.");
      return 0;
    }
    List<String> methods = registry.methods().stream().map(Method::name).toList();
    String known =
        Names.find(
            "method or problem",
            Names.bare(name),
            Stream.concat(methods.stream(), registry.problems().stream().map(Problem::name))
                .toList(),
            same -> same);
    if (methods.contains(known)) {
      show(registry.method(name), registry);
      List<Parameter> parameters = Anderson.parametersOf(registry.method(name));
      show("--param", parameters, Parameter.declareRoles(parameters));
    } else {
      InstanceSpec own = registry.instance(name, script.file());
      Problem problem = registry.problem(own);
      row(own.problem(), problem.summary());
      out().println("\n--data " + String.join(", ", problem.inputs()));
      show("--set", problem.settings(), false);
    }
    return 0;
  }

  private void show(Method method, Registry registry) {
    row(
        registry.nameOf(method),
        (method.reconstructed() ? "(reconstructed) " : "") + method.source());
  }

  private void show(String option, List<Parameter> parameters, boolean roles) {
    out().println("\n" + option);
    for (Parameter p : parameters) {
      String fallback = p.fallback().map(value -> "; default " + value).orElse("");
      String tuned = p.range().map(ListCommand::tuned).orElse("");
      String role =
          roles && p.role() != Role.UNIT_FREE ? "; a " + Names.of(p.role()).replace('_', ' ') : "";
      row(
          p.name(),
          (p.meaning().strip() + " [" + p.domain() + fallback + tuned + role + "]").strip());
    }
  }

  private static String tuned(Parameter.Range r) {
    return "; tuned from " + Numbers.brief(r.low()) + " to " + Numbers.brief(r.high()) + r.unit();
  }

  private void row(String first, String rest) {
    out().printf("  %-19s %s%n", first, rest);
  }
}
