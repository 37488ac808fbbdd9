package org.splitbench.experiment.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks a folder's store against the results that were gathered from it. It changes nothing. */
public final class Damage {
  private Damage() {}

  /** The first of these lines, and the count of the others. */
  public static String inBrief(List<String> lines) {
    return lines.get(0) + (lines.size() > 1 ? " (and " + (lines.size() - 1) + " more)" : "");
  }

  /** A line for each damaged file of these experiments' runs. */
  public static List<String> behind(Path root, List<Results> experiments) {
    Set<String> lines = new LinkedHashSet<>();
    for (Results results : experiments) {

      if (Store.isExpectedIn(root) && results.isFromStore()) {
        for (Results.Row row : results.rows()) {
          lines.addAll(StoredRun.read(root, row.run().key()).damage(row.run(), results.format()));
        }
      }
    }
    Withheld.in(root).forEach(name -> lines.remove(name + " " + StoredRun.MISSING));
    return List.copyOf(lines);
  }

  /** The same for the other stored runs: a tuning's trials, and those of earlier commands. */
  public static List<String> elsewhere(Path root, List<Results> experiments) throws IOException {
    return unused(root, experiments).stream()
        .flatMap(key -> StoredRun.read(root, key).visibleDamage().stream())
        .toList();
  }

  static List<String> unused(Path root, List<Results> experiments) throws IOException {
    Path store = root.resolve(Store.FOLDER);
    if (!Files.isDirectory(store)) {
      return List.of();
    }
    Set<String> used = new HashSet<>();
    experiments.forEach(results -> results.rows().forEach(row -> used.add(row.run().key())));
    try (Stream<Path> files = Files.list(store)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.matches("[0-9a-f]+\\.json"))
          .map(name -> name.replace(StoredRun.RECORD, ""))
          .filter(key -> !used.contains(key))
          .sorted()
          .toList();
    }
  }
}
