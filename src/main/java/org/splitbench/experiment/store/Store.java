package org.splitbench.experiment.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.splitbench.base.Sha256;
import org.splitbench.data.AtomicFile;
import org.splitbench.data.format.NpzBytes;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.linalg.Arena;

/**
 * Finished runs, each under its key. The record is written last, with the checksums of the run's
 * other files and its own, so a run is there whole or is known not to be.
 */
public final class Store {
  public static final String FOLDER = "store";

  /** Tells a folder that has lost its store from a copy that was published without one. */
  static final String MARK = OutputFolder.BOOKS + "/has-store";

  private final OutputFolder output;
  private final Path root;
  private final Path folder;

  public Store(OutputFolder output) throws IOException {
    this.output = output;
    root = output.root();
    folder = root.resolve(FOLDER);
    if (Files.isDirectory(folder)) {
      OutputFolder.removeLeftovers(folder);
    }
  }

  static boolean isExpectedIn(Path root) {
    return Files.exists(root.resolve(MARK)) || Files.isDirectory(root.resolve(FOLDER));
  }

  /** Empty also for a record that is damaged. The run's other files are not read. */
  public Optional<RunRecord> find(String key) {
    return StoredRun.read(root, key).sealed();
  }

  public StoredRun read(String key) {
    return StoredRun.read(root, key);
  }

  /** An experiment that drew no curves has left them here. Damaged ones are left out. */
  public List<Results.Row> withCurves(Results results) {
    return results.rows().stream().map(row -> withCurve(row, results.format())).toList();
  }

  private Results.Row withCurve(Results.Row row, int format) {
    RunRecord run = row.run();
    if (!run.spec().traces() || !run.shown().curve().columns().isEmpty()) {
      return row;
    }
    return read(run.key())
        .behind(run, format)
        .map(whole -> new Results.Row(row.cell(), row.varied(), whole.as(run.spec(), true)))
        .orElse(row);
  }

  /** A run's picture as PNG, unless it is missing or damaged. */
  public static byte[] picture(Path root, RunRecord run, String name) throws IOException {
    return file(root, run, FinishedRun.pictureEnding(name));
  }

  /** A run's kept solution, column by column. Empty if it has none here, or a damaged one. */
  public static Optional<double[]> solution(Path root, RunRecord run) {
    try {
      byte[] bytes = file(root, run, FinishedRun.SOLUTION);
      return Arena.scoped(
          () -> NpzBytes.read(bytes).values().stream().findFirst().map(m -> m.entries().toArray()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static byte[] file(Path root, RunRecord run, String ending) throws IOException {
    String file = FOLDER + "/" + run.key() + ending;
    byte[] bytes = Files.readAllBytes(root.resolve(file));
    if (StoredRun.read(root, run.key()).disowns(ending, bytes)
        || OutputFolder.isEdited(root, file)) {
      throw new IOException(file + " is damaged");
    }
    return bytes;
  }

  /**
   * Removes what the store holds of the solve with that results file, which another is to replace.
   * Any other run stays for as long as the folder.
   */
  public void removeSolved(Path results) throws IOException {
    // Before format 3, its pictures were listed as the folder's own, and a run may share them.
    output.withdraw(
        name ->
            name.startsWith(FOLDER + "/")
                && !Files.exists(root.resolve(name.replaceFirst("-.*", StoredRun.RECORD))));
    Optional<Results> earlier =
        Files.exists(results) ? Results.read(results, damage -> {}) : Optional.empty();
    for (Results.Row row :
        earlier.filter(Results::isFromStore).map(Results::rows).orElse(List.of())) {
      if (row.run().spec().purpose() == RunSpec.Purpose.SOLVE) {
        Files.deleteIfExists(folder.resolve(row.run().key() + StoredRun.RECORD));
        for (String picture : row.run().shown().pictures()) {
          Files.deleteIfExists(
              folder.resolve(row.run().key() + FinishedRun.pictureEnding(picture)));
        }
      }
    }
  }

  public void put(FinishedRun run) {
    String key = run.record().key();
    Map<String, String> hashes = new TreeMap<>();
    try {
      if (!Files.exists(root.resolve(MARK))) {
        Files.write(root.resolve(MARK), new byte[0]);
      }
      for (var file : run.files().entrySet()) {
        AtomicFile.write(folder.resolve(key + file.getKey()), out -> out.write(file.getValue()));
        hashes.put(file.getKey(), Sha256.of(file.getValue()));
      }
      JsonElement record = JsonParser.parseString(Json.GSON.toJson(run.record()));
      Map<String, Object> fields = new LinkedHashMap<>(record.getAsJsonObject().asMap());
      fields.put(StoredRun.FILES, hashes);
      AtomicFile.write(folder.resolve(key + StoredRun.RECORD), out -> Seal.write(fields, out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
