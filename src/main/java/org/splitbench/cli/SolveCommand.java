package org.splitbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.data.format.MatrixFormat;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.plan.Plan;
import org.splitbench.experiment.plan.Planner;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.run.LoadedInstance;
import org.splitbench.experiment.run.Task;
import org.splitbench.experiment.run.Worker;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.experiment.yaml.ExperimentWriter;
import org.splitbench.problem.HeldOut;
import org.splitbench.report.page.Report;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Theory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve one problem with one method.")
final class SolveCommand extends WritingCommand {
  private static final String EXPERIMENT = "report";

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
      definition.put("start", SolveFiles.start(start));
    }
    Planner planner = new Planner(registry.withoutGuests());
    RunSpec asked = plan(planner, definition).runs().get(0).spec();
    Preload.drawing(figures.formats);
    try (LoadedInstance loaded = new LoadedInstance(asked.instance(), FileRef::source);
        OutputFolder folder = new OutputFolder(output, progress)) {
      folder.requireFree(Report.FILES);
      folder.requireFree(List.of("trace.csv", "result.json", "solution.csv"));
      // Planned again from its resolved form, so that the stored experiment file works from
      // anywhere.
      Map<String, Object> resolved = ExperimentWriter.of(asked);
      if (asked.startFile() != null) {
        resolved.put("start", SolveFiles.safeStart(asked.startFile(), folder));
      }
      Plan plan = plan(planner, resolved);
      RunSpec run = plan.runs().get(0).spec();
      // What is hashed again must be what has been loaded.
      asked.files().forEach(file -> requireSame(file, run));
      progress.beginRun(run.stop().maxIterations());
      RunRecord record = solve(run, loaded, folder, progress);
      new Results(
              Results.FORMAT,
              plan.outline(),
              List.of(new Results.Row(plan.runs().get(0).cell(), Map.of(), record)))
          .write(folder);
      progress.clear();
      describe(record);
      new Report(folder, List.of(EXPERIMENT), progress).write(false, figures.formats);
      return record.status() == Status.CONVERGED || record.status() == Status.COMPLETED
          ? 0
          : Main.NOT_SOLVED;
    }
  }

  private Plan plan(Planner planner, Map<String, Object> definition) {
    return planner.plan(
        ExperimentWriter.experiment(EXPERIMENT, typed(), definition)
            .typedAs(Invocation.Verb.SOLVE, typed()),
        Scale.QUICK);
  }

  private static void requireSame(FileRef file, RunSpec run) {
    if (run.files().noneMatch(other -> other.identity().equals(file.identity()))) {
      file.requireAt(file.source());
    }
  }

  private RunRecord solve(
      RunSpec run, LoadedInstance loaded, OutputFolder folder, ProgressBar progress)
      throws IOException {
    try {
      return new Worker(FileRef::source, false, progress)
          .run(
              new Task(run, null, 1, timed || run.stop().rule() == Stop.Rule.NONE),
              loaded,
              (made, outcome) -> new SolveFiles(formats).save(folder, loaded, made, outcome));
    } catch (ForeignException e) {
      if (!e.log().isEmpty()) {
        folder.write(SolveFiles.LOG, e.log().getBytes(UTF_8));
        progress.note("log: " + output.resolve(SolveFiles.LOG));
      }
      throw e;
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
    if (!Double.isNaN(record.metric(HeldOut.METRIC))) {
      out().println("test_loss: " + Numbers.brief(record.metric(HeldOut.METRIC), 10));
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
