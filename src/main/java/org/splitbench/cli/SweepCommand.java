package org.splitbench.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.plugin.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Run a grid of parameter values.")
final class SweepCommand extends StudyCommand {

  @Option(
      names = "--grid",
      required = true,
      paramLabel = "K=VALUES",
      description =
          "FROM:STEP:TO, log:FROM:TO:COUNT or V1,V2. Write set.K or param.K where both have a K.")
  List<String> grid;

  @Option(
      names = "--warm-start",
      description =
          "Start each point of a grid of one name where the one before ended. It implies"
              + " --solutions.")
  boolean warm;

  @Option(names = "--solutions", description = "Keep every solution, and draw them as a path.")
  boolean solutions;

  @Override
  int execute(ProgressBar progress) throws IOException {
    Registry registry = plugins.registry();
    Map<String, Object> definition = definition(registry);
    Map<String, String> axes = ProblemOptions.pairs("--grid", grid);
    definition.put("title", "Sweep of " + String.join(" and ", axes.keySet()) + " on " + problem);
    definition.put("grid", axes);
    if (warm) {
      definition.put("warm_start", true);
    }
    if (solutions) {
      definition.put("solutions", true);
    }
    return new Pipeline(this, progress, registry, where, figures)
        .run(Invocation.Verb.SWEEP, definition, output);
  }
}
