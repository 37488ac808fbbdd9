package org.splitbench.experiment.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.io.FileUtils;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.base.Scratch;
import org.splitbench.data.Source;
import org.splitbench.data.format.MatrixFormat;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.FileWatch;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.kernel.Team;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.method.ForeignIteration;
import org.splitbench.method.ForeignMethod;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.problem.Posed;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/**
 * A program that runs by itself, as a method. It is planned, recorded and judged as a script is.
 * But it cannot be stepped: it runs to its end in a fresh folder that holds the instance, and what
 * it leaves there is read afterwards.
 */
public record CommandMethod(RunSpec.External program) implements ForeignMethod {
  private static final int LOG_TAIL = 400;

  /** Makes an outcome of the files that the program has left. */
  public interface Leftovers {
    Outcome read(Path folder, Status status, Instance instance, Stop stop) throws IOException;
  }

  @Override
  public String name() {
    return "external";
  }

  @Override
  public String source() {
    return String.join(" ", program.command());
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public boolean declaresParameters() {
    return false;
  }

  @Override
  public ForeignIteration start(Instance instance, State state, Params params, Given model) {
    throw new InputException("a command runs by itself, so it cannot be stepped");
  }

  /** The locator finds the program's files on this machine. */
  public Outcome run(
      RunSpec spec, Posed posed, Function<FileRef, Source> locator, Leftovers leftovers) {
    double seconds = Math.min(program.timeLimit(), spec.stop().seconds());
    try {
      Path folder = Scratch.folder("external");
      try {
        export(spec, posed, seconds, folder);
        boolean inTime =
            FileWatch.running(
                program.files().values(), locator, () -> execute(locator, seconds, folder));
        return leftovers.read(
            folder, inTime ? Status.COMPLETED : Status.TIME_LIMIT, posed.instance(), spec.stop());
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void export(RunSpec spec, Posed posed, double seconds, Path folder)
      throws IOException {
    Map<String, Matrix> arrays = new HashMap<>();
    for (Map.Entry<String, Matrix> array : posed.data().get().entrySet()) {
      boolean dense = array.getValue() instanceof DenseMatrix;
      arrays.put(
          array.getKey() + (dense ? "" : "_sparse"),
          dense ? array.getValue() : array.getValue().triplets());
    }
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(folder.resolve("instance.mat")))) {
      MatrixFormat.writeMat(arrays, out);
    }
    Map<String, Object> params = new TreeMap<>(spec.params());
    params.replaceAll(
        (name, text) -> Numbers.isNumber((String) text) ? Double.valueOf((String) text) : text);
    Map<String, Object> task =
        new TreeMap<>(
            Map.of(
                "format",
                Json.FORMAT,
                "problem",
                Names.bare(spec.instance().problem()),
                "seed",
                spec.instance().seed(),
                "set",
                posed.settings(),
                "params",
                params,
                "stop",
                spec.stop(),
                "time_limit",
                seconds));
    Files.writeString(folder.resolve("task.json"), Json.PRETTY.toJson(task));
  }

  /** False if the time ran out. */
  private boolean execute(Function<FileRef, Source> locator, double seconds, Path folder) {
    List<String> command = new ArrayList<>();
    for (String word : program.command()) {
      FileRef file = program.files().get(word);
      command.add(file == null ? word : locator.apply(file).path().toAbsolutePath().toString());
    }
    Path log = folder.resolve("log.txt");
    ProcessBuilder builder =
        UserShell.command(command, Team.threads(), Map.of())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    try (ChildProcess child = start(builder, seconds)) {
      child.process().getOutputStream().close();
      boolean inTime = child.await();
      if (inTime && child.process().exitValue() != 0) {
        throw new InputException(
            "the command ended with status %d: %s", child.process().exitValue(), tail(log));
      }
      return inTime;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ChildProcess start(ProcessBuilder builder, double seconds) {
    try {
      return ChildProcess.start(builder, seconds);
    } catch (IOException e) {
      throw new InputException(
          "the command '%s' cannot be started; is it installed?", program.command().get(0));
    }
  }

  private static String tail(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - LOG_TAIL));
      return new String(in.readNBytes(LOG_TAIL), UTF_8).strip().replaceAll("\\s+", " ");
    }
  }
}
