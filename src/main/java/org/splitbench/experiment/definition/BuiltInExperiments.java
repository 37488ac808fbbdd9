package org.splitbench.experiment.definition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.splitbench.base.Lazy;
import org.splitbench.base.Names;
import org.splitbench.base.Scratch;
import org.splitbench.base.Sha256;

/** The experiment files that ship in the jar, named as PAPER/EXPERIMENT. */
public final class BuiltInExperiments {
  private static final String FOLDER = "org/splitbench/experiments/";

  private static final Lazy<Path> PROBLEM_FILES =
      new Lazy<>(BuiltInExperiments::unpackProblemFiles);

  private BuiltInExperiments() {}

  /** The comparison first, and then each paper's tables before its figures. */
  public static List<String> names() {
    Comparator<String> order =
        Comparator.<String, Boolean>comparing(
                name -> !Study.of(name).equals(Optional.of(Study.COMPARISON)))
            .thenComparing(name -> name.replace("/table", "/ table"));
    return RunningCode.files(FOLDER).stream()
        .filter(file -> file.endsWith(".yaml") && !isProblemFile(file))
        .map(file -> file.substring(FOLDER.length(), file.length() - ".yaml".length()))
        .sorted(order)
        .toList();
  }

  private static boolean isProblemFile(String file) {
    return file.contains("/problems/");
  }

  /** The problem file of a paper that has this path, built-in/PAPER/problems/NAME.yaml. */
  public static Optional<FileRef> problemFile(Path path) {
    String location = path.normalize().toString().replace('\\', '/');
    String file = FOLDER + Names.bare(location);
    return location.startsWith(Names.BUILT_IN)
            && isProblemFile(file)
            && RunningCode.files(FOLDER).contains(file)
        ? Optional.of(new FileRef(location, "", Sha256.of(RunningCode.read(file))))
        : Optional.empty();
  }

  /** Where a copy of such a file lies while this process runs. */
  static Path unpacked(String location) {
    return PROBLEM_FILES.get().resolve(Names.bare(location));
  }

  private static Path unpackProblemFiles() {
    try {
      Path folder = Scratch.folder("problems");
      for (String file : RunningCode.files(FOLDER)) {
        if (isProblemFile(file)) {
          FileUtils.writeByteArrayToFile(
              folder.resolve(file.substring(FOLDER.length())).toFile(), RunningCode.read(file));
        }
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The entries that the papers keep beside their experiments. */
  public static String bibtex() {
    return RunningCode.files(FOLDER).stream()
        .filter(file -> file.endsWith(".bib"))
        .map(file -> "\n" + new String(RunningCode.read(file), UTF_8))
        .collect(Collectors.joining());
  }

  /** With nothing asked for: the comparison and the papers. */
  public static List<Experiment> select(List<String> asked, Scale scale) {
    List<String> all = names();
    Set<String> chosen = new LinkedHashSet<>();
    if (asked.isEmpty()) {
      all.stream().filter(Study::runsUnasked).forEach(chosen::add);
    }
    for (String wanted : asked) {
      String plain = wanted.toLowerCase(Locale.ROOT).replaceFirst("(\\.yaml|/)$", "");
      List<String> found =
          all.stream().filter(name -> name.equals(plain) || name.startsWith(plain + "/")).toList();
      if (found.isEmpty()) {
        throw Names.unknown(
            "paper or experiment",
            wanted,
            wanted.contains("/")
                ? all
                : all.stream()
                    .map(name -> name.substring(0, name.indexOf('/')))
                    .distinct()
                    .toList());
      }
      chosen.addAll(found);
    }
    return chosen.stream().map(name -> load(name, scale)).toList();
  }

  /** Whether it is one of these, unedited, wherever it was read from. */
  public static boolean ships(Experiment experiment) {
    return names().stream()
        .anyMatch(name -> load(name, Scale.QUICK).text().equals(experiment.text()));
  }

  private static Experiment load(String name, Scale scale) {
    String text = new String(RunningCode.read(FOLDER + name + ".yaml"), UTF_8);
    return new Experiment(
        Names.slug(name),
        "experiments/" + name + ".yaml",
        Path.of(Names.BUILT_IN + name.substring(0, name.indexOf('/'))),
        Invocation.Verb.REPLICATE,
        "replicate " + name + " --scale " + Names.of(scale),
        text);
  }
}
