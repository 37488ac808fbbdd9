package org.splitbench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Groups;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.data.format.MatrixFormat;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.plan.Plan;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.plugin.Scripting;
import org.splitbench.experiment.run.LoadedInstance;
import org.splitbench.experiment.run.Runner;
import org.splitbench.experiment.run.Task;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.experiment.yaml.ExperimentWriter;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Theory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve one problem with one method.")
final class SolveCommand extends WritingCommand {
  static final String EXPERIMENT = "report";

  @Parameters(
      paramLabel = "PROBLEM",
      completionCandidates = CompletionCommand.ProblemNames.class,
      description = "See 'splitbench list'.")
  String problem;

  @Option(
      names = "--method",
      completionCandidates = CompletionCommand.MethodNames.class,
      paramLabel = "M",
      description = "The method. It may be left out if a plug-in brings just one.")
  @Nullable String method;

  @Mixin ProblemOptions options;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "Write the solution as npy or mat too, beside the CSV.")
  List<MatrixFormat> formats = new ArrayList<>();

  @Option(
      names = {"--start", "--warm-start"},
      paramLabel = "DIR",
      description = "Start where the solve in that folder ended, or from a file with a solution.")
  @Nullable String start;

  @Option(
      names = "--timed",
      description = "Warm up first, so that the time can be compared. --iterations does so too.")
  boolean timed;

  @Override
  int execute(ProgressBar progress) throws IOException {

    Registry registry = plugins.registry();
    List<String> methods = registry.orGuests(Stream.ofNullable(method).toList());
    if (methods.size() > 1) {
      throw new InputException("--method must pick one of %s", String.join(", ", methods));
    }
    Map<String, Object> definition = options.definition(problem, methods);
    if (start != null) {
      definition.put("start", SolveExecutor.start(start));
    }
    Pipeline pipeline =
        new Pipeline(this, progress, registry.withoutGuests(), new ExecutorOptions(), figures);
    if (!plugins.files.isEmpty()) {
      // Planning may rehearse a script.
      Preload.await();
    }
    Plan first = pipeline.plan(Invocation.Verb.SOLVE, EXPERIMENT, definition);
    RunSpec asked = first.runs().get(0).spec();
    Preload.drawing(figures.formats);
    try (LoadedInstance loaded = new LoadedInstance(asked.instance(), FileRef::source);
        OutputFolder folder = new OutputFolder(output, progress)) {
      Pipeline.requireRoom(folder, List.of(first));
      folder.requireFree(SolveExecutor.FILES);
      // Planned again from its resolved form, so that the stored experiment file works from
      // anywhere.
      Map<String, Object> resolved = ExperimentWriter.of(asked);
      if (asked.startFile() != null) {
        resolved.put("start", SolveExecutor.safeStart(asked.startFile(), folder));
      }
      Plan plan = pipeline.plan(Invocation.Verb.SOLVE, EXPERIMENT, resolved);
      RunSpec run = plan.runs().get(0).spec();
      // What is hashed again must be what has been loaded.
      asked.files().forEach(file -> requireSame(file, run));
      progress.beginRun(run.stop().maxIterations());
      Runner runner =
          new Runner(folder, new SolveExecutor(folder, loaded, formats, progress), progress);
      // It is made even if it is stored, since the store lacks its solution.
      runner.execute(
          List.of(new Task(run, null, 1, timed || run.stop().rule() == Stop.Rule.NONE)),
          made -> progress.clear());
      runner.gather(plan);
      RunRecord record = runner.stored(run);
      describe(record);
      pipeline.report(folder, List.of(plan), false);
      return record.status() == Status.CONVERGED || record.status() == Status.COMPLETED
          ? 0
          : Main.NOT_SOLVED;
    }
  }

  private static void requireSame(FileRef file, RunSpec run) {
    if (run.files().noneMatch(other -> other.identity().equals(file.identity()))) {
      file.requireAt(file.source());
    }
  }

  private void describe(RunRecord record) {
    String name =
        record.spec().method() + (record.caveats().reconstructed() ? " (reconstructed)" : "");
    String ending =
        Names.of(record.status()) + " after " + record.result().iterations() + " iterations";
    String time =
        Numbers.brief(record.timing().seconds(), 3)
            + (record.timing().cold() ? " s (not warmed up; --timed measures it)" : " s");
    say(
        "%s on %s: %s in %s; objective %s",
        name, problem, ending, time, Numbers.brief(record.result().objective(), 10));
    if (!record.caveats().standIn().isEmpty()) {
      out().println("stand-in data: " + record.caveats().standIn());
    }
    out().println("steps: " + record.resolved().splitting().describe());
    List<Metric> shown = new ArrayList<>(Metric.QUALITY);
    shown.addAll(record.caveats().countsBatches() ? List.of(Metric.EPOCHS) : List.of());
    Scripting.loaded(record.spec().instance().scripts(), FileRef::source)
        .forEach(script -> shown.addAll(script.measures()));
    for (String metric : Groups.distinct(shown, Metric::name)) {
      if (!Double.isNaN(record.metric(metric))) {
        out().println(metric + ": " + Numbers.brief(record.metric(metric), 10));
      }
    }
    record.caveats().notes().forEach(note -> out().println("note: " + note));
    if (record.result().reference() != null) {
      out().println("reference optimum: " + record.result().reference().describe());
    }
    if (record.beatsReference()) {
      err().println("warning: the run ends below that reference, so obj_err is not its error");
    }
    if (record.caveats().theory().standing() == Theory.Side.OUTSIDE) {
      err().println("warning: the run lies " + record.caveats().theory().describe());
    } else {
      out().println("theory: " + record.caveats().theory().describe());
    }
    out().println("results: " + output);
  }
}
