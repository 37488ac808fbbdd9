package org.splitbench.experiment.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Scratch;
import org.splitbench.data.Bytes;
import org.splitbench.data.Source;
import org.splitbench.data.catalogue.Catalogue;
import org.splitbench.experiment.definition.FileRef;

/**
 * Finds the files that a folder's results name: in the bundle if the folder is one, else where they
 * were, else where they would be had they moved with the folder. Checksums decide.
 */
public final class FileFinder implements AutoCloseable {
  private final Path root;
  private final BundleIndex index;
  private final Consumer<String> notes;
  private final Map<FileRef, FileRef> found = new HashMap<>();
  private @Nullable Path scratch;

  /** The listener hears of each file that has moved. */
  public FileFinder(Path root, Consumer<String> notes) throws IOException {
    this.root = root.toRealPath();
    this.notes = notes;
    index = BundleIndex.read(root);
  }

  public BundleIndex index() {
    return index;
  }

  /**
   * With the location that it has here, until this is closed. If it has none, the error says why.
   */
  public FileRef find(FileRef file) {
    FileRef here =
        found.computeIfAbsent(
            file.whole(),
            whole -> index.find(whole).map(this::bundled).orElseGet(() -> loose(whole)));
    return new FileRef(here.location(), file.part(), file.sha256(), file.beside());
  }

  /** Refuses an input whose copies in the bundle are not those that were packed. */
  public void check(BundleIndex.Input input) {
    inside(input.path());
    for (BundleIndex.Member member : input.members()) {
      Path file = inside(member.path());
      if (Files.isRegularFile(file)) {
        if (!new Source(file, "").sha256().equals(member.sha256())) {
          throw changed(member.path());
        }
      } else if (!member.withheld()) {
        throw new InputException("%s is missing", member.path());
      }
    }
  }

  /** A path of the index. The bundle may come from anyone. */
  public Path inside(String name) {
    try {
      return requireInside(root.resolve(name).normalize(), name);
    } catch (InvalidPathException e) {
      throw new InputException("%s names '%s', which is no path here", BundleIndex.FILE, name);
    }
  }

  private Path requireInside(Path path, String name) {
    Path own = root.resolve(BundleIndex.FOLDER);
    Path existing = path;
    while (path.startsWith(own) && !Files.exists(existing)) {
      existing = requireNonNull(existing.getParent());
    }
    try {
      if (!path.startsWith(own) || !existing.toRealPath().startsWith(own)) {
        throw new InputException("%s leads outside the bundle, so it is not read", name);
      }
    } catch (IOException e) {
      throw Bytes.unreadable(path, e);
    }
    return path;
  }

  private FileRef bundled(BundleIndex.Input input) {
    check(input);
    Path path = inside(input.path());
    if (input.withheld().stream().anyMatch(member -> !Files.exists(inside(member.path())))) {
      path = completed(input);
    } else {
      Source source = new Source(path, "");
      Stream.concat(source.files().stream(), input.file().besideAt(source).values().stream())
          .forEach(file -> requireInside(file, file.toString()));
      // Many programs that unpack an archive drop the run bits.
      input.members().stream()
          .filter(BundleIndex.Member::executable)
          .map(member -> inside(member.path()))
          .filter(file -> !Files.isExecutable(file))
          .forEach(file -> file.toFile().setExecutable(true));
    }
    return require(at(input.file(), path));
  }

  /**
   * A temporary copy, with the withheld files from the data folder under the names that they had.
   */
  private Path completed(BundleIndex.Input input) {
    List<Catalogue.Entry> absent =
        input.withheld().stream()
            .map(BundleIndex.Member::origin)
            .filter(entry -> !Files.exists(Catalogue.folder().resolve(entry.file())))
            .toList();
    if (!absent.isEmpty()) {
      throw unfetched(input.file().location(), Catalogue.namesOf(absent));
    }
    try {
      if (scratch == null) {
        scratch = Scratch.folder("data");
      }
      for (BundleIndex.Member member : input.members()) {
        Path from = inside(member.path());
        Path copy = scratch.resolve(root.relativize(from));
        if (member.withheld()) {
          Catalogue.builtIn().isPresent(Catalogue.folder(), member.origin().file());
          from = Catalogue.folder().resolve(member.origin().file());
        }
        Files.createDirectories(requireNonNull(copy.getParent()));
        Files.copy(from, copy, StandardCopyOption.REPLACE_EXISTING);
      }
      return scratch.resolve(root.relativize(inside(input.path())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private FileRef loose(FileRef file) {
    if (file.location().startsWith(FileRef.DATASET)) {
      String name = file.location().substring(FileRef.DATASET.length());
      if (!Catalogue.builtIn().isPresent(Catalogue.folder(), name)) {
        throw unfetched(file.location(), List.of(name));
      }
      return require(file);
    }
    InputException first = null;
    for (FileRef candidate : candidates(file)) {
      try {
        require(candidate);
        if (!candidate.equals(file)) {
          notes.accept(file.location() + " was found at " + candidate.location());
        }
        return candidate;
      } catch (InputException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
    return require(file);
  }

  /**
   * Of its own path, and of each end of that from each folder above the results, those that exist.
   */
  private List<FileRef> candidates(FileRef file) {
    Set<FileRef> all = new LinkedHashSet<>(List.of(file));
    Path old = file.source().path().normalize();
    for (int start = 0; start < old.getNameCount(); start++) {
      for (Path above = root; above != null; above = above.getParent()) {
        all.add(at(file, above.resolve(old.subpath(start, old.getNameCount()))));
      }
    }
    return all.stream().filter(candidate -> exists(candidate.source())).toList();
  }

  private static boolean exists(Source source) {
    try {
      return (Files.exists(source.path()) || source.isFolder()) && !source.files().isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  private static FileRef at(FileRef file, Path path) {
    return new FileRef(path.toString(), "", file.sha256(), file.beside());
  }

  private static FileRef require(FileRef file) {
    Optional<Path> other = file.differenceAt(file.source());
    if (other.isPresent()) {
      throw changed(
          other.get().equals(file.source().path()) ? file.location() : other.get().toString());
    }
    return file;
  }

  private static InputException changed(String name) {
    return new InputException("%s no longer has the recorded SHA-256", name);
  }

  private static InputException unfetched(String location, List<String> names) {
    return new InputException(
        "%s needs data that is not in %s (to get it, run: splitbench datasets fetch %s)",
        location, Catalogue.folder(), String.join(" ", names));
  }

  @Override
  public void close() {
    if (scratch != null) {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }
}
