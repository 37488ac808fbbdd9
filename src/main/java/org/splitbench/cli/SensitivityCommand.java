package org.splitbench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.solve.Stop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "sensitivity",
    description = "Tell which parameters matter, by their Sobol indices.")
final class SensitivityCommand extends StudyCommand {
  /** Ranges reach settings that never converge, so the usual cap would take long. */
  private static final int CAP = 10_000;

  @Option(
      names = "--vary",
      paramLabel = "K=RANGE",
      description =
          "FROM:TO or log:FROM:TO; K alone takes its declared range. Default: all that declare"
              + " one.")
  List<String> vary = new ArrayList<>();

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "A metric of a run. Default: iterations, with a cap of 10000.")
  String metric = Metric.ITERATIONS.name();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Makes N (parameters + 2) runs a seed, and 200000 at most. Default: 128.")
  int samples = 128;

  @Override
  int execute(ProgressBar progress) throws IOException {
    if (samples < 2) {
      throw new InputException("--samples must be 2 or more, but is %d", samples);
    }
    if (options.iterations == null && options.maxIterations == null) {
      options.maxIterations = CAP;
    }
    Registry registry = plugins.registry();
    Map<String, Object> definition = definition(registry);
    Map<String, String> ranges =
        ProblemOptions.pairs(
            "--vary",
            vary.stream().map(word -> word.contains("=") ? word : word + "=declared").toList());
    definition.put("title", "Sensitivity on " + problem);
    definition.put(
        "sensitivity", new TreeMap<>(Map.of("vary", ranges, "samples", samples, "metric", metric)));
    definition.put("traces", false);
    definition.put("diagnostics", Metric.DIAGNOSTICS.contains(Metric.named(metric)));
    if (!metric.equals(Metric.OBJ_ERR.name())
        && !Stop.Rule.OBJ_ERR
            .name()
            .equalsIgnoreCase(String.valueOf(options.rule).replace('-', '_'))
        && options.reference.equals("auto")) {
      definition.put("reference", "none");
    }
    return new Pipeline(this, progress, registry.withoutGuests(), where, figures)
        .run(Invocation.Verb.SENSITIVITY, definition, output);
  }
}
