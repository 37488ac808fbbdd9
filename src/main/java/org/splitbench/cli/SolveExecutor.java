package org.splitbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Progress;
import org.splitbench.data.Source;
import org.splitbench.data.format.Images;
import org.splitbench.data.format.MatrixFormat;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Parcel;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.foreign.ProblemScript;
import org.splitbench.experiment.run.Executor;
import org.splitbench.experiment.run.LoadedInstance;
import org.splitbench.experiment.run.RunFiles;
import org.splitbench.experiment.run.Task;
import org.splitbench.experiment.run.WarmStart;
import org.splitbench.experiment.run.Worker;
import org.splitbench.experiment.store.FinishedRun;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.experiment.store.Store;
import org.splitbench.linalg.Matrix;
import org.splitbench.model.Instance;
import org.splitbench.model.Picture;
import org.splitbench.model.State;
import org.splitbench.solve.Outcome;

/**
 * Makes the run of a solve, and writes the user's own files while its iterate and trace exist. The
 * store gets the record and the pictures. A fault of the run ends the command.
 */
record SolveExecutor(
    OutputFolder folder, LoadedInstance loaded, List<MatrixFormat> formats, Progress progress)
    implements Executor {
  /** Those that it always writes. */
  static final List<String> FILES = List.of("trace.csv", "result.json", "solution.csv");

  private static final String LOG = "method.log";

  /**
   * The file of an earlier solve's folder that another starts from, or else the file that is named.
   */
  static String start(String named) {
    Source source = Source.parse(Path.of(""), named);
    if (!Files.isDirectory(source.path())) {
      return named;
    }
    return Stream.of(WarmStart.FILE, "solution.csv")
        .map(source.path()::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException("%s holds no result of 'splitbench solve' to start from", named))
        .toString();
  }

  /**
   * A start that this solve would overwrite is kept under a name of its own, so that the run can be
   * made again.
   */
  static String safeStart(FileRef start, OutputFolder folder) throws IOException {
    Path file = start.source().path();
    String name = String.valueOf(file.getFileName());
    String part = start.part().isEmpty() ? "" : "#" + start.part();
    if (!name.matches("iterate\\.npz|solution[.-].*")
        || !Files.isSameFile(requireNonNull(file.getParent()), folder.root())) {
      return start.location() + part;
    }
    String copy =
        "start-" + start.sha256().substring(0, 12) + name.substring(name.lastIndexOf('.'));
    folder.write(copy, Parcel.of(start, start.source()).content());
    return folder.root().resolve(copy) + part;
  }

  @Override
  public void execute(List<Task> tasks, Consumer<FinishedRun> sink) {
    for (Task task : tasks) {
      try {
        sink.accept(new Worker(FileRef::source, false, progress).run(task, loaded, this::save));
      } catch (ForeignException e) {
        if (keep(ProblemScript.endRun() + e.log())) {
          progress.note("log: " + folder.root().resolve(LOG));
        }
        throw e;
      }
    }
  }

  /** False if the method has printed nothing. */
  private boolean keep(String log) {
    try {
      if (!log.isEmpty()) {
        folder.write(LOG, log.getBytes(UTF_8));
      }
      return !log.isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private FinishedRun save(RunRecord record, Outcome outcome) {
    Map<String, byte[]> pictures = new HashMap<>();
    State state = requireNonNull(outcome.state());
    Map<String, Matrix> parts =
        new TreeMap<>(Map.of("solution", loaded.instance().solution(state)));
    Instance instance = loaded.instance();
    instance
        .otherParts(state)
        .forEach((name, part) -> parts.put("solution-" + Names.wideSlug(name), part));
    try {
      withdrawEarlier(record.spec());
      keep(ProblemScript.endRun() + outcome.aside().log());
      if (!outcome.status().hasNoPoint()) {
        folder.write(WarmStart.FILE, WarmStart.save(outcome));
      }
      folder.write("trace.csv", stream -> RunFiles.writeTrace(record, outcome, stream));
      for (MatrixFormat format :
          Stream.concat(Stream.of(MatrixFormat.CSV), formats.stream()).distinct().toList()) {
        for (Map.Entry<String, Matrix> part : parts.entrySet()) {
          folder.write(
              part.getKey() + "." + Names.of(format),
              stream ->
                  format.write(part.getValue(), part.getKey().replaceAll("\\W", "_"), stream));
        }
      }
      for (Picture picture : RunFiles.pictures(outcome, loaded)) {
        byte[] png = Images.png(picture);
        folder.write(
            (picture.isSolution() ? "solution" : Names.slug(picture.name())) + ".png", png);
        pictures.put(FinishedRun.pictureEnding(picture.name()), png);
      }
      folder.write(
          "result.json",
          (Json.PRETTY.toJson(record.as(record.spec(), false)) + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new FinishedRun(record, pictures);
  }

  /** A folder holds one solve. The files that this run reads stay. */
  private void withdrawEarlier(RunSpec run) throws IOException {
    Path root = folder.root();
    folder.withdraw(
        name ->
            name.matches("method\\.log|iterate\\.npz|start-[^/]*|solution[.-][^/]*|[^/]*\\.png")
                && run.files()
                    .noneMatch(
                        input ->
                            input
                                .source()
                                .path()
                                .equals(root.resolve(name).toAbsolutePath().normalize())));
    new Store(folder).removeSolved(root.resolve(SolveCommand.EXPERIMENT).resolve(Results.FILE));
  }
}
