package org.splitbench.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Sha256;

/** A file, a folder of images or a pattern of them, and the part of it that follows "#". */
public record Source(Path path, String part) {
  private static final Pattern IMAGE = Pattern.compile("(?i)[^.].*\\.(pgm|png|bmp|jpe?g|tiff?)");

  /** A name that has "#" in it and exists is taken whole. */
  public static Source parse(Path base, String text) {
    try {
      int mark = text.lastIndexOf('#');
      if (mark < 0 || Files.exists(base.resolve(text))) {
        return new Source(base.resolve(text), "");
      }
      return new Source(base.resolve(text.substring(0, mark)), text.substring(mark + 1));
    } catch (InvalidPathException e) {
      throw new InputException("'%s' is not a valid path: %s", text, e.getReason());
    }
  }

  /**
   * The full path. It keeps a ".." that follows a link, since dropping it would name another file.
   */
  public String location() {
    Path full = path.toAbsolutePath();
    for (Path part = full; part != null; part = part.getParent()) {
      if (name(part).equals("..")
          && Files.isSymbolicLink(requireNonNull(part.getParent()).normalize())) {
        return full.toString();
      }
    }
    return full.normalize().toString();
  }

  public boolean isFolder() {
    return Files.isDirectory(path) || (!Files.exists(path) && name(path).contains("*"));
  }

  /** The file, or the images in the order of their names. */
  public List<Path> files() {
    if (!isFolder()) {
      if (!Files.exists(path)) {
        throw new InputException("%s: no such file", path);
      }
      return List.of(path);
    }
    boolean whole = Files.isDirectory(path);
    Path folder = whole ? path : requireNonNull(path.toAbsolutePath().getParent());
    Predicate<String> wanted = whole ? Source::isImageOfFolder : file -> matches(name(path), file);
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> images =
          all.filter(file -> wanted.test(name(file)))
              .sorted(Comparator.comparing(Source::name))
              .toList();
      if (images.isEmpty()) {
        throw new InputException("%s: no PGM, PNG, BMP, JPEG or TIFF images", path);
      }
      return images;
    } catch (IOException e) {
      throw Bytes.unreadable(folder, e);
    }
  }

  /** In the pattern, a * stands for any text. */
  public static boolean matches(String pattern, String name) {
    return name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
  }

  /** Whether a file of that name counts when its whole folder is named. */
  public static boolean isImageOfFolder(String name) {
    // Yale B keeps an unlit picture beside each subject's 64 lightings.
    return IMAGE.matcher(name).matches() && !name.endsWith("_Ambient.pgm");
  }

  /** Of the file's bytes, or of the list of the images' hashes. */
  public String sha256() {
    List<String> hashes = new ArrayList<>();
    for (Path file : files()) {
      try {
        hashes.add(Sha256.of(file));
      } catch (IOException e) {
        throw Bytes.unreadable(file, e);
      }
    }
    return sha256(hashes);
  }

  /** The same, from the hashes of its files. */
  public String sha256(List<String> hashes) {
    return isFolder() ? Sha256.of(String.join("\n", hashes)) : hashes.get(0);
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  @Override
  public String toString() {
    return path + (part.isEmpty() ? "" : "#" + part);
  }
}
