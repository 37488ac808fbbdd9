package org.splitbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.plan.Plan;
import org.splitbench.experiment.plan.Tuning;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.yaml.ExperimentWriter;
import org.splitbench.experiment.yaml.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tune",
    description =
        "Tune methods with equal budgets, and score the winners on instances that the search never"
            + " saw.")
final class TuneCommand extends WritingCommand {
  private static final int HELD_OUT = 10;

  @Parameters(
      paramLabel = "PROBLEM|FILE.yaml",
      description = "A problem, or an experiment whose cases and methods are tuned.")
  String target;

  @Option(
      names = "--method",
      completionCandidates = CompletionCommand.MethodNames.class,
      paramLabel = "M",
      description =
          "With a problem: a method; it may be repeated. Default: the five families and admm.")
  List<String> methods = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "With a problem: the number of held-out instances. Default: 10.")
  @Nullable Integer seeds;

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "The settings that each method may try on each case. Default: 40.")
  @Nullable Integer budget;

  @Option(names = "--proven", description = "Keep every method inside its theorem.")
  boolean proven;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description =
          "The metric that the search makes best, and the ranking compares. Default: iterations.")
  @Nullable String metric;

  @Mixin ProblemOptions options;

  @Mixin ExecutorOptions where;

  @Override
  int execute(ProgressBar progress) throws IOException {
    if (budget != null && budget < 1) {
      throw new InputException("--budget must be 1 or more, but is %d", budget);
    }
    Registry registry = plugins.registry();
    Pipeline pipeline = new Pipeline(this, progress, registry, where, figures);
    Plan plan =
        pipeline
            .plan(List.of(experiment(registry).typedAs(Invocation.Verb.TUNE, typed())), Scale.QUICK)
            .get(0);
    Tuning own = Objects.requireNonNullElse(plan.tuning(), Tuning.DEFAULT);
    Tuning tuning =
        new Tuning(
            budget != null ? budget : own.budget(),
            own.seeds(),
            proven || own.proven(),
            metric == null
                ? own.metric()
                : plan.known().measure(new Node("--metric", metric, null, null)),
            own.data());
    int status =
        pipeline.run(
            List.of(plan.tunedBy(tuning, searchOptions())), output, Pipeline.Purpose.STUDY);
    out().println("winners: " + output.resolve(plan.outline().name()).resolve("tuned.yaml"));
    return status;
  }

  private List<String> searchOptions() {
    return Stream.of(
            budget == null ? "" : "--budget " + budget,
            proven ? "--proven" : "",
            metric == null ? "" : "--metric " + metric)
        .filter(option -> !option.isEmpty())
        .toList();
  }

  private Experiment experiment(Registry registry) {
    if (target.matches("(?i).*\\.ya?ml")) {
      if (options.isUsed() || !methods.isEmpty() || seeds != null) {
        throw new InputException(
            "%s says what to solve, so the options for a problem cannot go with it", target);
      }
      return Experiment.read(Path.of(target));
    }
    List<String> usual =
        Stream.concat(Methods.FAMILIES.stream(), Stream.of(Methods.named("admm")))
            .map(registry::nameOf)
            .toList();
    Map<String, Object> definition =
        options.definition(target, methods.isEmpty() ? usual : methods);
    definition.put("title", "Tuned methods on " + target);
    definition.put("seeds", seeds != null ? seeds : HELD_OUT);
    return ExperimentWriter.experiment("tune", typed(), definition);
  }
}
