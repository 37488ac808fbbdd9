package org.splitbench.experiment.definition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * The source files beside a script, which it may load. They are those in its folder, in any
 * language, and in the subfolders that are packages or that one of them names. Other subfolders are
 * not searched, since a script may lie at the top of a home folder.
 *
 * <p>A relative folder on its language's search path holds the user's own code too, of which those
 * modules count that are named. An absolute one is taken for an installed library.
 */
final class ScriptSources {
  private static final Pattern SOURCE =
      Pattern.compile(
          "(?i).*\\.(py[wx]?|pxd|m|jl|r|sh|bash|zsh|bat|cmd|ps1|pl|pm|rb|lua|[cm]?js|ts|awk|tcl"
              + "|sc[ei]|wls?|c|cc|cpp|cxx|cu|h|hpp|f|f90|rs|go)");
  private static final Pattern MODULE =
      Pattern.compile("(?i).*\\.(so|dylib|dll|pyd|oct|mex\\w*|p)");

  /** What makes a folder an installed environment, or one of results. */
  private static final List<String> FOREIGN = List.of("pyvenv.cfg", "conda-meta", ".splitbench");

  private static final Map<String, String> SEARCH_PATHS =
      Map.of("py", "PYTHONPATH", "m", "OCTAVE_PATH");

  private final Set<Path> found = new TreeSet<>();
  private final Set<Path> visited = new HashSet<>();
  private final List<Path> waiting = new ArrayList<>();
  private final List<Path> modules = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private ScriptSources() {}

  /** In order, without the script itself. Empty for a file that is no script. */
  static List<Path> beside(Path script) throws IOException {
    Path real = script.toRealPath();
    if (!SOURCE.matcher(name(script)).matches() && !start(real).startsWith("#!")) {
      return List.of();
    }
    ScriptSources search = new ScriptSources();
    search.add(real);
    // Python looks beside a link's target, and a shell beside the link.
    search.enter(requireNonNull(real.getParent()));
    Path near = requireNonNull(script.toAbsolutePath().getParent()).toRealPath();
    search.enter(near);
    String variable = SEARCH_PATHS.get(FilenameUtils.getExtension(name(script)));
    for (String entry : variable == null ? List.<String>of() : SearchPath.entries(variable)) {
      Optional<Path> folder = SearchPath.ifRelative(entry).filter(Files::isDirectory);
      if (folder.isPresent()) {
        search.offer(folder.get().toRealPath());
      }
    }
    boolean grew = true;
    while (grew) {
      grew = search.takeWhatCounts();
    }
    search.found.remove(real);
    search.found.remove(near.resolve(name(script)));
    return List.copyOf(search.found);
  }

  private boolean takeWhatCounts() throws IOException {
    List<Path> named =
        modules.stream()
            .filter(module -> isImplied(module) || mentions(name(module).split("\\.", 2)[0]))
            .toList();
    modules.removeAll(named);
    waiting.addAll(named);
    List<Path> entries = List.copyOf(waiting);
    waiting.clear();
    boolean grew = false;
    for (Path entry : entries) {
      if (Files.isDirectory(entry) && isSearched(entry)) {
        enter(entry);
        grew = true;
      } else if (Files.isRegularFile(entry) && isCode(entry)) {
        add(entry);
        grew = true;
      } else {
        waiting.add(entry);
      }
    }
    return grew;
  }

  private void enter(Path folder) throws IOException {
    if (visited.add(folder.toRealPath())) {
      waiting.addAll(list(folder));
    }
  }

  /** Unless pip has installed packages into it. */
  private void offer(Path folder) throws IOException {
    List<Path> entries = list(folder);
    if (entries.stream().noneMatch(entry -> name(entry).endsWith(".dist-info"))) {
      modules.addAll(entries);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !name(entry).startsWith(".") && Files.isReadable(entry))
          .sorted()
          .toList();
    } catch (AccessDeniedException e) {
      // A folder that may be passed through but not listed shows us nothing.
      return List.of();
    }
  }

  private void add(Path file) throws IOException {
    if (found.add(file) && (SOURCE.matcher(name(file)).matches() || start(file).startsWith("#!"))) {
      text.append(new String(Files.readAllBytes(file), UTF_8)).append('\n');
    }
  }

  /** Octave and MATLAB search some folders unasked. */
  private static boolean isImplied(Path folder) {
    return name(folder).matches("private|[+@].*");
  }

  /** With genpath, they search all. */
  private boolean isSearched(Path folder) {
    return (isImplied(folder)
            || Files.exists(folder.resolve("__init__.py"))
            || mentions(name(folder))
            || mentions("genpath"))
        && FOREIGN.stream().noneMatch(mark -> Files.exists(folder.resolve(mark)));
  }

  /** Java counts only by name, so that work on a plug-in leaves the scripts' runs valid. */
  private boolean isCode(Path file) throws IOException {
    String name = name(file);
    if (name.matches(".*\\.(java|class|jar)")) {
      return mentions(name.substring(0, name.lastIndexOf('.')));
    }
    return SOURCE.matcher(name).matches()
        || MODULE.matcher(name).matches()
        || (!name.contains(".") && mentions(name) && start(file).matches("(?s)#!.*|\177ELF"));
  }

  private boolean mentions(String name) {
    return text.indexOf(name) >= 0
        && Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)").matcher(text).find();
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4), ISO_8859_1);
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
