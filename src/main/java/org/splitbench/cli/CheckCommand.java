package org.splitbench.cli;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.plan.DataFiles;
import org.splitbench.experiment.plugin.Contract;
import org.splitbench.experiment.plugin.MethodContract;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.experiment.plugin.ProblemContract;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.plugin.ScriptContract;
import org.splitbench.experiment.run.LoadedInstance;
import org.splitbench.method.Method;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Run the contract suite on a plug-in, or with none, on every built-in method and problem.")
final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A .py, .m, .yaml or .java file, or a jar; --plugin does the same. With --script, also a"
              + " built-in problem.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "NAME=FILE",
      description = "An input to check a problem on. Without any, its generator runs.")
  List<String> data = new ArrayList<>();

  @Option(names = "--set", paramLabel = "K=V", description = "A setting of that problem.")
  List<String> set = new ArrayList<>();

  @Mixin PluginOptions plugins;
  @Mixin ScriptOption script;

  @Override
  int execute(ProgressBar progress) {
    Registry registry = new Registry(err()::println);
    FileRef own = script.file();
    List<Method> methods = new ArrayList<>();
    List<InstanceSpec> problems = new ArrayList<>();
    List<Path> named = Stream.concat(files.stream(), plugins.files.stream()).toList();
    for (Path file : named) {
      if (own != null && !file.toString().contains(".")) {
        problems.add(registry.instance(file.toString(), own));
      } else {
        Plugin plugin = registry.load(file);
        methods.addAll(plugin.methods());
        plugin.problems().forEach(problem -> problems.add(registry.instance(problem, own)));
      }
    }
    if (problems.isEmpty() && !(data.isEmpty() && (set.isEmpty() || own != null))) {
      throw new InputException("--data and --set are for a plug-in that has a problem");
    }
    List<Contract.Result> results = new ArrayList<>();
    if (own != null && problems.isEmpty()) {
      results.addAll(ScriptContract.check(own, ProblemOptions.pairs("--set", set)));
    } else if (named.isEmpty()) {
      methods.addAll(Methods.ALL);
      Problems.ALL.forEach(problem -> problems.add(registry.instance(problem, null)));
    }
    List<LoadedInstance> open = new ArrayList<>();
    try {
      List<MethodContract.Example> examples = new ArrayList<>();
      List<Contract.Result> ofProblems = new ArrayList<>();
      for (InstanceSpec problem : problems) {
        examples.add(check(problem, registry, open, ofProblems));
      }
      methods.forEach(method -> results.addAll(MethodContract.check(method, examples)));
      results.addAll(ofProblems);
    } finally {
      open.forEach(LoadedInstance::close);
    }
    results.forEach(result -> out().println(result.describe()));
    long failed = results.stream().filter(result -> result.kind() == Contract.Kind.FAILED).count();
    long skipped = results.stream().filter(r -> r.kind() == Contract.Kind.SKIPPED).count();
    say("checks: %d ok, %d failed, %d skipped", results.size() - failed - skipped, failed, skipped);
    return failed == 0 ? 0 : Main.FAILED;
  }

  /** Adds to the two lists, and returns the instance that it was checked on. */
  private MethodContract.Example check(
      InstanceSpec common,
      Registry registry,
      List<LoadedInstance> open,
      List<Contract.Result> results) {
    Problem problem = registry.problem(common);
    InstanceSpec instance = instance(common, problem);
    results.addAll(ScriptContract.check(problem, instance));
    if (data.isEmpty() && set.isEmpty()) {
      results.addAll(ProblemContract.check(problem));
      return MethodContract.Example.generated(problem);
    }
    // The contract compares two instances. Bad data is an error here, and no skipped check.
    LoadedInstance one = new LoadedInstance(instance, FileRef::source);
    open.add(one);
    try (LoadedInstance other = new LoadedInstance(instance, FileRef::source)) {
      Iterator<LoadedInstance> turns = Iterables.cycle(one, other).iterator();
      results.addAll(ProblemContract.check(problem, () -> turns.next().instance()));
    }
    return new MethodContract.Example(problem.name(), one::posed);
  }

  private InstanceSpec instance(InstanceSpec common, Problem problem) {
    Map<String, FileRef> files = new TreeMap<>();
    DataFiles finder = new DataFiles();
    Names.respelled(ProblemOptions.pairs("--data", data), Problems.inputs(problem))
        .forEach(
            (name, text) ->
                files.put(
                    name,
                    finder
                        .find(Path.of("").toAbsolutePath(), text, 0)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "%s is not fetched; run 'splitbench datasets fetch'", text))));
    Map<String, String> settings =
        new TreeMap<>(files.isEmpty() ? problem.settingsForChecks() : Map.of());
    settings.putAll(ProblemOptions.pairs("--set", set));
    return common.with(settings, files, 0);
  }
}
