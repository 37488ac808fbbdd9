package org.splitbench.experiment.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.splitbench.base.InputException;
import org.splitbench.data.Source;
import org.splitbench.data.catalogue.Catalogue;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.foreign.ProblemScript;

/** Finds and hashes the files that definitions name, each once. */
public final class DataFiles {
  /** In a data path, it stands for the seed. */
  public static final String SEED = "{seed}";

  private final Map<Source, FileRef> scripts = new HashMap<>();
  private final Map<String, Optional<FileRef>> known = new HashMap<>();
  private final Map<Path, String> hashes = new HashMap<>();

  /** Empty for a data set of the catalogue that has not been fetched. */
  public Optional<FileRef> find(Path base, String text) {
    return known.computeIfAbsent(base + "\n" + text, key -> look(base, text));
  }

  /** The file of that seed. */
  public Optional<FileRef> find(Path base, String text, long seed) {
    return find(base, isSeeded(base, text) ? text.replace(SEED, Long.toString(seed)) : text);
  }

  /** A path that really holds the mark means that one file. */
  static boolean isSeeded(Path base, String text) {
    if (!text.contains(SEED)) {
      return false;
    }
    Source source = Source.parse(base, text);
    Path marked = source.path();
    while (marked != null && !String.valueOf(marked.getFileName()).contains(SEED)) {
      marked = marked.getParent();
    }
    return marked == null || !Files.exists(marked);
  }

  /** The names of the file's arrays. No generator can stand in for a collection. */
  Collection<String> parts(Path base, String text) {
    FileRef file =
        find(base, text)
            .orElseThrow(
                () ->
                    new InputException(
                        "this collection is not in %s; fetch it with: splitbench datasets fetch %s",
                        Catalogue.folder(),
                        FilenameUtils.getPathNoEndSeparator(
                            text.substring(FileRef.DATASET.length()))));
    return Readers.parts(file.source().path());
  }

  public FileRef script(Path base, String text) {
    return scripts.computeIfAbsent(Source.parse(base, text), ProblemScript::file);
  }

  private Optional<FileRef> look(Path base, String text) {
    if (!text.startsWith(FileRef.DATASET)) {
      Source source = Source.parse(base, text);

      return Optional.of(new FileRef(source.location(), source.part(), hash(source)));
    }
    String[] nameAndPart = text.substring(FileRef.DATASET.length()).split("#", 2);
    if (!Catalogue.builtIn().isPresent(Catalogue.folder(), nameAndPart[0])) {
      return Optional.empty();
    }
    String sha256 = hash(new Source(Catalogue.folder().resolve(nameAndPart[0]), ""));
    return Optional.of(
        new FileRef(
            FileRef.DATASET + nameAndPart[0],
            nameAndPart.length > 1 ? nameAndPart[1] : "",
            sha256));
  }

  private String hash(Source source) {
    return hashes.computeIfAbsent(source.path(), path -> source.sha256());
  }
}
