package org.splitbench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.problem.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "stress",
    description = "Search small convex instances for one on which a setting of a method diverges.")
final class StressCommand extends WritingCommand {
  @Option(
      names = "--method",
      completionCandidates = CompletionCommand.MethodNames.class,
      paramLabel = "M",
      description = "The method. It may be left out if a plug-in brings it.")
  @Nullable String method;

  @Option(
      names = "--param",
      paramLabel = "K=V",
      description = "A parameter of the method: a number or a formula.")
  List<String> params = new ArrayList<>();

  @Option(
      names = "--proven",
      description = "Search the instances, and the unset parameters, that its theorem admits.")
  boolean proven;

  @Option(
      names = "--grid",
      paramLabel = "K=VALUES",
      description = "Map one or two parameters: FROM:STEP:TO, log:FROM:TO:COUNT or V1,V2.")
  List<String> grid = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "N",
      description =
          "Instances for each setting; 2000000 in all at most. Default: 3000, or 400 on a grid.")
  @Nullable Integer budget;

  @Option(
      names = "--blocks",
      paramLabel = "N",
      description = "The blocks of each instance: 2 (default) or 3.")
  int blocks = 2;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the search. Default: 0.")
  int seed;

  @Override
  int execute(ProgressBar progress) throws IOException {
    if ((budget != null && budget < 1) || seed < 0) {
      throw new InputException("--budget must be 1 or more, and --seed 0 or more");
    }
    Registry registry = plugins.registry();
    Map<String, String> given = ProblemOptions.pairs("--param", params);
    Map<String, String> axes = new LinkedHashMap<>();
    ProblemOptions.pairs("--grid", grid)
        .forEach(
            (name, values) -> axes.put(name.startsWith("param.") ? name : "param." + name, values));
    Map<String, Object> search = new TreeMap<>(Map.of("proven", proven));
    if (blocks != 2) {
      search.put("blocks", blocks);
    }
    if (budget != null) {
      search.put("budget", budget);
    }
    Map<String, Object> definition =
        new LinkedHashMap<>(
            Map.of("problem", registry.instance(Problems.STRESSED, null).problem()));
    definition.put("title", "Stress test");
    definition.put(
        "methods",
        registry.orGuests(Stream.ofNullable(method).toList()).stream()
            .map(name -> Map.of("method", name, "params", given))
            .toList());
    definition.put("grid", axes);
    definition.put("first_seed", seed);
    definition.put("stress", search);
    return new Pipeline(this, progress, registry.withoutGuests(), new ExecutorOptions(), figures)
        .run(Invocation.Verb.STRESS, definition, output);
  }
}
