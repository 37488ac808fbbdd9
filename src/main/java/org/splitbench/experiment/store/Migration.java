package org.splitbench.experiment.store;

import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.Presentation.Form;
import org.splitbench.experiment.definition.Presentation.Wording;
import org.splitbench.experiment.definition.RunSpec;

/**
 * Infers the facts that formats 1 and 2 did not record. Nothing else guesses them. The words and
 * numbers here are those that the releases wrote, so they must not follow today's. Files are
 * migrated as they are read, and stay as they are.
 */
final class Migration {
  private static final String SWEEPS =
      "an iteration of this method is many sweeps, so compare it by time and not by iterations";
  private static final String RAN_IN = "it ran in ";
  private static final String BAD_INPUT = "bad input: ";

  /** Only a tuning's trials had higher seeds. */
  private static final long LAST_SEED = 2L * Integer.MAX_VALUE;

  /** How far above its folder a relative path is expected to start. */
  private static final int CLIMB = 8;

  private Migration() {}

  /** A record of any format. */
  static RunRecord record(JsonObject run) {
    JsonObject provenance = run.getAsJsonObject("provenance");
    if (provenance != null && provenance.has("definition") && !run.has("counts")) {
      addFacts(run, provenance, provenance.getAsJsonObject("definition"));
    }
    return Json.GSON.fromJson(run, RunRecord.class);
  }

  private static void addFacts(JsonObject run, JsonObject provenance, JsonObject spec) {
    List<String> notes =
        run.getAsJsonArray("notes").asList().stream().map(JsonElement::getAsString).toList();
    long seed = spec.getAsJsonObject("instance").get("seed").getAsLong();
    spec.addProperty("kind", Names.of(kind(spec)));
    spec.addProperty(
        "purpose", Names.of(seed > LAST_SEED ? RunSpec.Purpose.TRIAL : RunSpec.Purpose.EXPERIMENT));
    run.addProperty(
        "counts",
        Names.of(notes.contains(SWEEPS) ? RunRecord.Counts.SWEEPS : RunRecord.Counts.STEPS));
    run.addProperty("bad_input", run.get("error").getAsString().startsWith(BAD_INPUT));
    provenance.addProperty(
        "interpreter",
        notes.stream()
            .filter(note -> note.startsWith(RAN_IN))
            .map(note -> note.substring(RAN_IN.length()))
            .findFirst()
            .orElse(""));
  }

  private static RunSpec.Kind kind(JsonObject spec) {
    if (spec.has("external")) {
      return RunSpec.Kind.COMMAND;
    }
    String plugin =
        spec.has("plugin") ? spec.getAsJsonObject("plugin").get("location").getAsString() : "";
    return plugin.endsWith(".py") || plugin.endsWith(".m")
        ? RunSpec.Kind.SCRIPT
        : RunSpec.Kind.JAVA;
  }

  /** From the text of that file. They keep the number of their format. */
  static Results results(Reader in, Path file) {
    JsonDeserializer<RunRecord> records = (json, type, context) -> record(json.getAsJsonObject());
    JsonDeserializer<Metric> metrics = (json, type, context) -> Metric.own(json.getAsString());
    Results old =
        Json.GSON
            .newBuilder()
            .registerTypeAdapter(RunRecord.class, records)
            .registerTypeAdapter(Metric.class, metrics)
            .create()
            .fromJson(in, Results.class);
    Outline outline = old.outline();
    String typed = outline.command();
    List<RunSpec> runs = old.rows().stream().map(row -> row.run().spec()).toList();
    boolean unfetched =
        outline.definition().contains("dataset:")
            && old.rows().stream().anyMatch(row -> !row.run().caveats().standIn().isEmpty());
    var invocation =
        new Invocation(
            verb(typed), typed, folder(outline, runs), search(typed, runs, file), unfetched);
    List<Results.Row> rows =
        invocation.verb() == Invocation.Verb.SOLVE
            ? old.rows().stream().map(Migration::ofSolve).toList()
            : old.rows();
    Outline shown = outline.shownAs(outline.figures(), withForms(outline.presentation(), runs));
    Outline measured = shown.measuredBy(ownMetrics(rows), outline.table());
    return new Results(old.format(), measured.invokedAs(invocation), rows);
  }

  /** Whatever bears the name of a later built-in metric was a plug-in's own. */
  private static OwnMetrics ownMetrics(List<Results.Row> rows) {
    return new OwnMetrics(
        rows.stream()
            .flatMap(
                row ->
                    Stream.of(row.run().result().measures(), row.run().shown().curve().columns()))
            .flatMap(values -> values.keySet().stream())
            .distinct()
            .map(Metric::own)
            .toList(),
        Map.of());
  }

  private static Presentation withForms(Presentation old, List<RunSpec> runs) {
    Map<String, Wording> problems = new TreeMap<>();
    for (RunSpec run : runs) {
      FileRef file = run.instance().plugin();
      if (file != null) {
        problems.computeIfAbsent(
            run.instance().problem(), name -> withForm(old.problems().get(name), file));
      }
    }
    return new Presentation(old.tables(), old.styles(), old.bibtex(), problems, old.source());
  }

  /** A problem file has a generator if it has taken over the settings of one. */
  private static Wording withForm(@Nullable Wording old, FileRef file) {
    boolean generates =
        old == null || old.meanings().values().stream().anyMatch(m -> m.startsWith("generator: "));
    Form form =
        !file.location().matches("(?i).*\\.ya?ml")
            ? Form.CODE
            : generates ? Form.FILE_WITH_GENERATOR : Form.FILE;
    return old == null
        ? new Wording("", "", Map.of(), form)
        : new Wording(old.latex(), old.summary(), old.meanings(), form);
  }

  private static Results.Row ofSolve(Results.Row row) {
    RunSpec spec = row.run().spec().madeFor(RunSpec.Purpose.SOLVE);
    return new Results.Row(row.cell(), row.varied(), row.run().as(spec, true));
  }

  private static Invocation.Verb verb(String typed) {
    return Stream.of(Invocation.Verb.values())
        .filter(verb -> (typed + " ").startsWith(Names.of(verb) + " "))
        .findFirst()
        .orElse(Invocation.Verb.RUN);
  }

  /** The results of a search list even a guest as their own, so only the command tells. */
  private static Invocation.Searching search(String typed, List<RunSpec> runs, Path file) {
    boolean tuned = Files.exists(file.resolveSibling("tuned.yaml"));
    if (!tuned && !Files.exists(file.resolveSibling("stress.json"))) {
      return Invocation.Searching.NONE;
    }
    return new Invocation.Searching(
        tuned,
        found("(?<= )--(budget[ =]\\d+|proven\\b|metric[ =]\\w+)", typed).toList(),
        runs.stream()
            .flatMap(run -> Stream.ofNullable(run.plugin()))
            .map(FileRef::location)
            .distinct()
            .filter(location -> typed.contains(location.replaceFirst(".*[/\\\\]", "")))
            .toList());
  }

  private static String folder(Outline outline, List<RunSpec> runs) {
    Presentation.Origin origin = outline.presentation().source();
    try {
      if (origin != null) {
        return String.valueOf(Path.of(origin.file()).getParent());
      }
      List<Path> files = runs.stream().flatMap(RunSpec::ownDataPaths).distinct().toList();
      return likeliestFolder(files, writtenPaths(outline.definition(), files));
    } catch (InvalidPathException e) {
      // The paths are another system's, and the results open without them.
      return "";
    }
  }

  /** The words of the definition that end as the path of one of the files does. */
  private static Set<String> writtenPaths(String definition, List<Path> files) {
    // YAML folds a long line at a space, and doubles a quotation mark.
    String text = definition.replaceAll("\\R\\s+", " ").replace("''", "'");
    Set<String> written = new HashSet<>();
    for (Path file : files) {
      for (int start = 0; start < file.getNameCount(); start++) {
        String end = Pattern.quote(file.subpath(start, file.getNameCount()).toString());
        found("(?<![\\w./-])(?:[\\w./-]*/)?" + end + "(?![\\w.-])", text).forEach(written::add);
      }
    }
    return written;
  }

  /** The one from which most of the written paths lead to the files. */
  private static String likeliestFolder(List<Path> files, Set<String> written) {
    Set<Path> folders = new LinkedHashSet<>();
    for (Path file : files) {
      for (Path above = file.getParent(); above != null; above = above.getParent()) {
        for (int depth = 0; depth <= CLIMB; depth++) {
          folders.add(above.resolve("_/".repeat(depth)));
        }
      }
    }
    return folders.stream()
        .max(
            Comparator.comparingLong(
                folder ->
                    written.stream()
                        .filter(path -> files.contains(folder.resolve(path).normalize()))
                        .count()))
        .map(Path::toString)
        .orElse("");
  }

  private static Stream<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group);
  }
}
