package org.splitbench.experiment.foreign;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What differs between the languages of scripts. */
enum Language {
  PYTHON(
      ".py",
      "SPLITBENCH_PYTHON",
      "python3",
      "splitbench_method.py",
      "splitbench_host.py",
      "splitbench_script.py"),
  OCTAVE(".m", "SPLITBENCH_OCTAVE", "octave", "splitbench_host.m", "splitbench_script.m");

  final String ending;
  final String variable;
  private final String usual;

  /** The resources that serve a script. The first is started. */
  final ImmutableList<String> host;

  Language(String ending, String variable, String usual, String... host) {
    this.ending = ending;
    this.variable = variable;
    this.usual = usual;
    this.host = ImmutableList.copyOf(host);
  }

  static Optional<Language> of(String file) {
    return Stream.of(values()).filter(language -> file.endsWith(language.ending)).findFirst();
  }

  /** The system property of the variable's name, as in splitbench.python, comes first. */
  String program() {
    String named =
        System.getProperty(
            variable.toLowerCase(Locale.ROOT).replace('_', '.'), System.getenv(variable));
    if (named == null || named.isEmpty()) {
      return usual;
    }
    // The method moves to another folder, where it may start the interpreter again.
    return named.contains("/") ? Path.of(named).toAbsolutePath().toString() : named;
  }

  /**
   * The root holds all that was copied. The shown name is that by which the user knows the script.
   */
  List<String> command(Path hostFolder, Path script, String shown, Path root, String role) {
    if (this == PYTHON) {
      return List.of(
          program(),
          "-B",
          hostFolder.resolve(host.get(0)).toString(),
          script.toString(),
          shown,
          root.toString(),
          role);
    }
    // A function in the user's folder would hide any other of its name.
    String call =
        "cd(%1$s); addpath(%1$s); splitbench_host(%2$s, %3$s, %4$s, %5$s)"
            .formatted(
                quoted(hostFolder), quoted(script), quoted(shown), quoted(root), quoted(role));
    // Neither program can part its own output from the pipes, so a shell moves them.
    List<String> command =
        new ArrayList<>(
            List.of("/bin/sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null 1>&2", "sh", program()));
    command.addAll(
        program().matches("(?i).*matlab[^/]*")
            ? List.of("-batch", call)
            : List.of("--no-gui", "--no-window-system", "--quiet", "--no-history", "--eval", call));
    return command;
  }

  private static String quoted(Object text) {
    return "'" + String.valueOf(text).replace("'", "''") + "'";
  }
}
