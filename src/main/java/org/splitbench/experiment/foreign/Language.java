package org.splitbench.experiment.foreign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between the languages of methods. */
enum Language {
  PYTHON(".py", "SPLITBENCH_PYTHON", "python3"),
  OCTAVE(".m", "SPLITBENCH_OCTAVE", "octave");

  final String ending;
  final String variable;
  private final String usual;

  Language(String ending, String variable, String usual) {
    this.ending = ending;
    this.variable = variable;
    this.usual = usual;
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
    // The method runs in another folder.
    return named.contains("/") ? Path.of(named).toAbsolutePath().toString() : named;
  }

  /** The shown name is that by which the user knows the script. */
  List<String> command(Path host, Path script, String shown) {
    if (this == PYTHON) {
      return List.of(program(), "-B", host.toString(), script.toString(), shown);
    }
    String call =
        "addpath(%s); splitbench_host(%s, %s)"
            .formatted(quoted(host.getParent()), quoted(script), quoted(shown));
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

  private static String quoted(@Nullable Object text) {
    return "'" + String.valueOf(text).replace("'", "''") + "'";
  }
}
