package org.splitbench.experiment.definition;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.InputException;
import org.splitbench.data.Source;
import org.splitbench.data.catalogue.Catalogue;

/**
 * The files that the key each names: by a path, or by a pattern in which * is any part of a file's
 * name.
 */
public final class Members {
  private Members() {}

  /** Their paths, written as the pattern is, in the order of their names. */
  public static List<String> of(Path base, String pattern) {
    int slash = Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf(File.separatorChar));
    String folder = pattern.substring(0, slash + 1);
    List<String> found =
        candidates(base, folder)
            .map(name -> folder + name)
            .filter(path -> Source.matches(pattern, path))
            .sorted()
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          folder.contains("*")
              ? "%s has a * in the name of a folder; list a pattern for each folder"
              : "no file matches %s",
          pattern);
    }
    return found;
  }

  private static Stream<String> candidates(Path base, String folder) {
    if (folder.startsWith(FileRef.DATASET)) {
      String inside = folder.substring(FileRef.DATASET.length());
      return Catalogue.builtIn().under(StringUtils.chop(inside)).stream()
          .map(entry -> entry.file().substring(inside.length()))
          .filter(name -> !name.contains("/"));
    }
    File[] files =
        Source.parse(base, folder)
            .path()
            .toAbsolutePath()
            .toFile()
            .listFiles(file -> file.isFile() && !file.getName().startsWith("."));
    return Stream.ofNullable(files).flatMap(Arrays::stream).map(File::getName);
  }

  /** That of its case. */
  public static String name(String path) {
    return FilenameUtils.getBaseName(path.replaceFirst("\\.(gz|bz2|xz)$", ""));
  }
}
