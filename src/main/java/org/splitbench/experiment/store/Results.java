package org.splitbench.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.data.Bytes;
import org.splitbench.experiment.definition.BuiltInExperiments;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Outline;

/** An experiment with its finished runs: all that a report is drawn from. */
public record Results(int format, Outline outline, List<Row> rows) {
  public static final String FILE = "results.json.gz";

  /**
   * Format 1 has no checksums, here or in the store. Formats 1 and 2 lack the facts that {@link
   * Migration} infers.
   */
  public static final int FORMAT = 3;

  /** Beside an experiment's results, these are what it is defined by or what a search has found. */
  static final String KEPT = ".*(\\.yaml|/search\\.csv|/stress\\.json|/results\\.json\\.gz)";

  /** The pages and tables at the top of a folder, which are made from all its experiments. */
  private static final String SHARED = "(?!trace\\.|solution[.-])[^/]*\\.(html|csv|md|tex)";

  /** One run, in its place. */
  public record Row(Condition cell, Map<String, String> varied, RunRecord run) {}

  /** Whether that metric needs held-out data, and every run is on a stand-in, which has none. */
  public boolean lacksHeldOutFor(String metric) {
    return Stream.of(Metric.TEST_LOSS, Metric.TEST_ACCURACY)
            .anyMatch(heldOut -> outline.metrics().uses(metric, heldOut))
        && rows.stream().noneMatch(row -> row.run().caveats().standIn().isEmpty());
  }

  /** Whether its runs are the winners of a tuning. */
  public boolean isTuned() {
    return outline.invocation().search().tuned();
  }

  /** Before format 3, a solve left no record in the store. */
  boolean isFromStore() {
    return format > 2 || outline.invocation().verb() != Invocation.Verb.SOLVE;
  }

  /** Whether its records name the files beside a script. */
  public boolean listsCodeBeside() {
    return format > 1;
  }

  /** Tables and figures of other results go, since the next report may not have them all. */
  public void write(OutputFolder folder) throws IOException {
    String prefix = outline.name() + "/";
    folder.write(
        prefix + FILE,
        out -> {
          GZIPOutputStream zipped = new GZIPOutputStream(out);
          Seal.write(ImmutableMap.of("format", format, "outline", outline, "rows", rows), zipped);
          zipped.finish();
        },
        name -> name.startsWith(prefix) ? !name.matches(KEPT) : name.matches(SHARED));
  }

  /** Every experiment in a folder: the built-in ones in their order, and the others by name. */
  public static List<Results> readAll(Path root) {
    List<String> order = BuiltInExperiments.names().stream().map(Names::slug).toList();
    return files(root).stream()
        .flatMap(file -> read(file, Results::refuse).stream())
        .sorted(Comparator.comparingInt(results -> order.indexOf(results.outline.name())))
        .toList();
  }

  public static List<Path> files(Path root) {
    try (Stream<Path> folders = Files.list(root)) {
      List<Path> files =
          folders
              .map(folder -> folder.resolve(FILE))
              .filter(Files::isRegularFile)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException("%s holds no splitbench results", root);
      }
      return files;
    } catch (IOException e) {
      throw new InputException("%s is not a folder that can be read", root);
    }
  }

  /** The listener gets a line if the file is damaged. Empty if it cannot be read at all. */
  public static Optional<Results> read(Path file, Consumer<String> listener) {
    try {
      int format = format(file);
      if (format > FORMAT) {
        throw new InputException(
            "%s has format %d, from a later release; this one reads up to format %d",
            file, format, FORMAT);
      }
      try (Reader in = text(file)) {
        Results results =
            format < FORMAT ? Migration.results(in, file) : Json.GSON.fromJson(in, Results.class);
        // These become paths, and the file may come from anyone.
        if (!results.outline.name().equals(Names.slug(results.outline.name()))
            || !results.rows.stream().allMatch(row -> row.run.key().matches("[0-9a-f]+"))) {
          throw new JsonParseException("a name in it is not a plain file name");
        }
        results.fault(file).ifPresent(fault -> listener.accept(damaged(file, fault)));
        return Optional.of(results);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      listener.accept(
          damaged(file, e instanceof IOException cause ? Bytes.reason(cause) : message));
      return Optional.empty();
    }
  }

  private Optional<String> fault(Path file) throws IOException {
    Seal seal;
    try (InputStream in = open(file)) {
      seal = Seal.of(in);
    }
    if (seal == Seal.BROKEN || (seal == Seal.ABSENT && format > 1)) {
      return Optional.of("it fails its checksum");
    }
    Path home = requireNonNull(file.toAbsolutePath().getParent());
    String name = String.valueOf(home.getFileName());
    // A whole file in its right place may have been brought from another folder.
    boolean vouched = seal == Seal.WHOLE && name.equals(outline.name());
    return vouched || !OutputFolder.isEdited(requireNonNull(home.getParent()), name + "/" + FILE)
        ? Optional.empty()
        : Optional.of("it is not the file that was written there");
  }

  private static String damaged(Path file, String fault) {
    return file + " is damaged (" + fault + ")";
  }

  private static void refuse(String damage) {
    throw new InputException("%s; repeat the command that made it", damage);
  }

  private static int format(Path file) throws IOException {
    try (var in = new com.google.gson.stream.JsonReader(text(file))) {
      in.beginObject();
      while (!in.nextName().equals("format")) {
        in.skipValue();
      }
      return in.nextInt();
    }
  }

  private static Reader text(Path file) throws IOException {
    return new BufferedReader(new InputStreamReader(open(file), UTF_8));
  }

  private static InputStream open(Path file) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)), 1 << 14);
  }
}
