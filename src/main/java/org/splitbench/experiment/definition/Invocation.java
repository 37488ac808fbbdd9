package org.splitbench.experiment.definition;

import java.nio.file.Path;
import java.util.List;

/**
 * How an experiment was asked for.
 *
 * @param verb the command that made its results
 * @param command what a user types to run it, without the output folder; it is only ever shown
 * @param folder where its relative paths start, as far as {@link #visible} lets that be told
 * @param unfetched whether it names a data set that had not been fetched, and got a stand-in
 */
public record Invocation(
    Verb verb, String command, String folder, Searching search, boolean unfetched)
    implements Json.Flat {
  /** The commands that make runs. */
  public enum Verb {
    SOLVE,
    RUN,
    REPLICATE,
    SWEEP,
    TUNE,
    SENSITIVITY,
    STRESS
  }

  /**
   * What it takes to repeat a tuning or a stress test, whose results hold only what it has found.
   *
   * @param tuned whether it was a tuning, whose trials are in the store
   * @param options those of the command line that shaped it
   * @param guests the locations of the plug-ins whose methods joined from the command line
   */
  public record Searching(boolean tuned, List<String> options, List<String> guests) {
    public static final Searching NONE = new Searching(false, List.of(), List.of());
  }

  public boolean isReplication() {
    return verb == Verb.REPLICATE;
  }

  public Invocation after(Searching made) {
    return new Invocation(verb, command, folder, made, unfetched);
  }

  /**
   * The folder, with "_" for each name that the paths of these files do not show. Results get
   * published, so they must tell no more of the machine than where those files were. Empty if there
   * are none.
   */
  public static String visible(Path folder, List<Path> files) {
    for (Path shown = folder; shown != null; shown = shown.getParent()) {
      Path start = shown;
      if (files.stream().anyMatch(file -> file.startsWith(start))) {
        return shown.resolve("_/".repeat(folder.getNameCount() - shown.getNameCount())).toString();
      }
    }
    return "";
  }
}
