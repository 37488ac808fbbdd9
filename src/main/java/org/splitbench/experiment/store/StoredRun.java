package org.splitbench.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Sha256;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Json;
import org.splitbench.solve.Status;

/** What the store holds under one key, and what is wrong with it. */
public final class StoredRun {
  static final String RECORD = ".json";

  /** The record's key for the hashes of the other files, by their endings. */
  static final String FILES = "files";

  static final String MISSING = "is missing";
  private static final String FAILS = "fails its checksum";

  private final Path root;
  private final String key;
  private final Map<String, String> hashes = new TreeMap<>();
  private @Nullable RunRecord record;
  private boolean sealed;
  private String fault = "";

  private StoredRun(Path root, String key) {
    this.root = root;
    this.key = key;
  }

  static StoredRun read(Path root, String key) {
    StoredRun run = new StoredRun(root, key);
    try {
      run.fault = run.parse(Files.readAllBytes(root.resolve(run.name(RECORD))));
    } catch (NoSuchFileException e) {
      run.fault = MISSING;
    } catch (IOException | RuntimeException e) {
      run.fault = "is cut short or cannot be read";
    }
    return run;
  }

  private String parse(byte[] bytes) throws IOException {
    Seal seal = Seal.of(new ByteArrayInputStream(bytes));
    JsonObject json = JsonParser.parseString(new String(bytes, UTF_8)).getAsJsonObject();
    if (seal == Seal.BROKEN || (seal == Seal.ABSENT && json.has(FILES))) {
      return FAILS;
    }
    RunRecord found = Migration.record(json);
    if (found.status() == null || found.spec() == null || found.shown().pictures() == null) {
      return "is cut short";
    } else if (!key.equals(found.key())) {
      return "holds the record of the run " + found.key();
    }
    sealed = seal == Seal.WHOLE;
    if (sealed) {
      json.getAsJsonObject(FILES)
          .asMap()
          .forEach((ending, hash) -> hashes.put(ending, hash.getAsString()));
    }
    record = found;
    return "";
  }

  private String name(String ending) {
    return Store.FOLDER + "/" + key + ending;
  }

  /** Its file with that ending, which it must have. */
  public FileRef file(String ending) {
    return new FileRef(
        root.resolve(name(ending)).toAbsolutePath().toString(),
        "",
        requireNonNull(hashes.get(ending)));
  }

  public boolean exists() {
    return !fault.equals(MISSING);
  }

  /** The record, if it has a checksum and that holds. */
  public Optional<RunRecord> sealed() {
    return Optional.ofNullable(sealed ? record : null);
  }

  /** The record, if it can be read, in any format. */
  public Optional<RunRecord> readable() {
    return Optional.ofNullable(record);
  }

  /** A line for each file that is not as this release would have written it. */
  public List<String> damage() {
    return damage(fault.isEmpty() && !sealed ? "has lost its checksum" : fault);
  }

  /** The same for a run that may be of format 1. */
  List<String> visibleDamage() {
    return damage(fault);
  }

  /** The same for the run behind a row of a results file of that format. */
  List<String> damage(RunRecord row, int format) {
    return damage(faultAgainst(row, format));
  }

  private List<String> damage(String ofRecord) {
    if (!ofRecord.isEmpty()) {
      return List.of(name(RECORD) + " " + ofRecord);
    }
    Map<String, String> faults =
        sealed
            ? fileFaults()
            : UnsealedFiles.faults(root.resolve(Store.FOLDER), requireNonNull(record));
    List<String> lines = new ArrayList<>();
    faults.forEach((ending, what) -> lines.add(name(ending) + " " + what));
    return lines;
  }

  private Map<String, String> fileFaults() {
    Map<String, String> faults = new TreeMap<>();
    hashes.forEach(
        (ending, hash) -> {
          Path file = root.resolve(name(ending));
          try {
            if (!Sha256.of(file).equals(hash)) {
              faults.put(ending, FAILS);
            }
          } catch (IOException e) {
            faults.put(ending, Files.exists(file) ? "cannot be read" : MISSING);
          }
        });
    return faults;
  }

  /** The record, if it is sound and is the one that the row was made from. */
  Optional<RunRecord> behind(RunRecord row, int format) {
    return Optional.ofNullable(faultAgainst(row, format).isEmpty() ? record : null);
  }

  private String faultAgainst(RunRecord row, int format) {
    if (record == null) {
      return fault;
    } else if (!sealed && format > 1) {
      return "has lost its checksum";
    }
    // Another experiment may since have made a failed or a cold run again.
    boolean agrees =
        sealed
            || row.status() == Status.FAILED
            || (row.timing().cold()
                ? same(row.result(), record.result())
                : same(row, record.as(row.spec(), !row.shown().curve().columns().isEmpty())));
    return agrees ? "" : "disagrees with the results that were made from it";
  }

  private static boolean same(Object one, Object other) {
    return Json.GSON.toJson(one).equals(Json.GSON.toJson(other));
  }

  /** Whether the record gives reason to doubt these bytes of the file with that ending. */
  boolean disowns(String ending, byte[] bytes) {
    return sealed ? !Sha256.of(bytes).equals(hashes.get(ending)) : exists() && record == null;
  }
}
