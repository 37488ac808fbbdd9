package org.splitbench.experiment.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.Invocation;

/** Copies the files that splitbench wrote in a folder, less those that show restricted data. */
public final class FolderCopy {
  /** What a solve writes of its solution and its pictures. */
  private static final String SOLVED = "solution[.-][^/]*|[^/]*\\.png";

  private final Path root;
  private final List<Results> experiments;
  private final Predicate<RunRecord> restricted;

  public FolderCopy(Path root, List<Results> experiments, Predicate<RunRecord> restricted) {
    this.root = root;
    this.experiments = experiments;
    this.restricted = restricted;
  }

  /** The records that are in no results: a tuning's trials, and those of earlier commands. */
  public static List<RunRecord> strays(Path root, List<Results> experiments) throws IOException {
    return Damage.unused(root, experiments).stream()
        .flatMap(key -> StoredRun.read(root, key).readable().stream())
        .toList();
  }

  /** Whether figures are left out, so that the copy's report must be drawn again. */
  public boolean hidesPictures() {
    return experiments.stream().anyMatch(this::hides);
  }

  private boolean hides(Results results) {
    return results.rows().stream()
        .map(Results.Row::run)
        .anyMatch(
            run ->
                (!run.shown().pictures().isEmpty() || run.spec().keepsSolution())
                    && restricted.test(run));
  }

  /**
   * Coefficients may travel. A picture or a matrix, such as a low-rank part, is nearly the data.
   */
  private boolean showsSolution() throws IOException {
    for (Results results : experiments) {
      if (results.outline().invocation().verb() == Invocation.Verb.SOLVE) {
        return results.rows().stream().map(Results.Row::run).noneMatch(restricted)
            || (!hides(results) && isColumn(root.resolve("solution.csv")));
      }
    }
    return false;
  }

  private static boolean isColumn(Path table) throws IOException {
    try (Stream<String> lines = Files.exists(table) ? Files.lines(table) : Stream.empty()) {
      return lines.findFirst().filter(line -> !line.contains(",")).isPresent();
    }
  }

  /** Of the stored runs that are in no results, only the trials are copied. */
  public void to(Path target, List<RunRecord> trials) throws IOException {
    Set<String> names = new TreeSet<>(OutputFolder.listed(root));
    names.removeIf(name -> name.startsWith(Store.FOLDER + "/"));
    names.addAll(List.of(OutputFolder.LISTING, Store.MARK));
    Set<String> withheld = new TreeSet<>();
    for (Results results : experiments) {
      for (Results.Row row : results.rows()) {
        String stem = Store.FOLDER + "/" + row.run().key();
        names.addAll(List.of(stem + StoredRun.RECORD, stem + FinishedRun.TRACE));
        endingsThatShowData(row.run())
            .forEach(ending -> (restricted.test(row.run()) ? withheld : names).add(stem + ending));
      }
      String prefix = results.outline().name() + "/";
      // A published copy does not list these.
      Stream.of(
              Results.FILE,
              "tuned.yaml",
              "search.csv",
              "stress.json",
              "counterexample.yaml",
              "cycle.yaml")
          .forEach(name -> names.add(prefix + name));
      if (hides(results)) {
        names.removeIf(name -> name.startsWith(prefix) && !name.matches(Results.KEPT));
      }
    }
    trials.forEach(trial -> names.add(Store.FOLDER + "/" + trial.key() + StoredRun.RECORD));
    // An experiment's folder may have been renamed.
    Results.files(root).forEach(file -> names.add(root.relativize(file).toString()));
    if (!showsSolution()) {
      names.removeIf(name -> name.matches(SOLVED));
    }
    if (experiments.stream()
        .flatMap(results -> results.rows().stream())
        .map(Results.Row::run)
        .anyMatch(restricted)) {
      // With all its blocks, an iterate is nearly the data.
      names.remove("iterate.npz");
    }
    names.removeAll(withheld);
    for (String name : names) {
      // A published copy has its long tables compressed.
      copy(Files.exists(root.resolve(name)) ? name : name + ".gz", target);
    }
    // Closing it strikes from its list what was not copied.
    try (OutputFolder folder = new OutputFolder(target, Progress.SILENT)) {
      if (!withheld.isEmpty()) {
        Withheld.write(folder, withheld);
      }
    }
  }

  private static List<String> endingsThatShowData(RunRecord run) {
    List<String> endings =
        new ArrayList<>(run.shown().pictures().stream().map(FinishedRun::pictureEnding).toList());
    if (run.spec().keepsIterate()) {
      endings.add(FinishedRun.ITERATE);
    }
    if (run.spec().keepsSolution()) {
      endings.add(FinishedRun.SOLUTION);
    }
    return endings;
  }

  private void copy(String name, Path target) throws IOException {
    if (Files.isRegularFile(root.resolve(name))) {
      Path copy = target.resolve(name);
      Files.createDirectories(requireNonNull(copy.getParent()));
      Files.copy(root.resolve(name), copy, StandardCopyOption.REPLACE_EXISTING);
      // The folder may be read-only, and of two edits to the figures the later one wins.
      copy.toFile().setWritable(true);
      Files.setLastModifiedTime(copy, Files.getLastModifiedTime(root.resolve(name)));
    }
  }
}
