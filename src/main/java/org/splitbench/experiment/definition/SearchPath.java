package org.splitbench.experiment.definition;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A variable of the environment that lists folders, such as PYTHONPATH. */
public final class SearchPath {
  private SearchPath() {}

  public static List<String> entries(String variable) {
    String value = System.getenv(variable);
    return value == null || value.isEmpty()
        ? List.of()
        : Splitter.on(File.pathSeparatorChar).splitToList(value);
  }

  /** What a relative entry means in the user's shell. An empty one is the current folder. */
  public static Optional<Path> ifRelative(String entry) {
    try {
      Path path = Path.of(entry);
      return path.isAbsolute() ? Optional.empty() : Optional.of(path.toAbsolutePath());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
