package org.splitbench.experiment.foreign;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.splitbench.experiment.definition.SearchPath;

/** Gives a program that works in a temporary folder what it would find in the user's shell. */
final class UserShell {
  static final List<String> SEARCH_PATHS =
      List.of(
          "PATH",
          "LD_LIBRARY_PATH",
          "DYLD_LIBRARY_PATH",
          "PYTHONPATH",
          "OCTAVE_PATH",
          "MATLABPATH",
          "JULIA_LOAD_PATH",
          "R_LIBS",
          "R_LIBS_USER",
          "PERL5LIB",
          "RUBYLIB",
          "NODE_PATH",
          "CLASSPATH");

  private static final List<String> THREAD_LIMITS =
      List.of(
          "OMP_NUM_THREADS",
          "OPENBLAS_NUM_THREADS",
          "MKL_NUM_THREADS",
          "BLIS_NUM_THREADS",
          "VECLIB_MAXIMUM_THREADS");

  private UserShell() {}

  /**
   * @param threads the limit that the run's record states
   * @param copies for a relative entry of a search path, a folder to search before it
   */
  static ProcessBuilder command(List<String> words, int threads, Map<String, Path> copies) {
    ProcessBuilder builder = new ProcessBuilder(words);
    Map<String, String> environment = builder.environment();
    for (String variable : SEARCH_PATHS) {
      List<String> entries = new ArrayList<>();
      for (String entry : SearchPath.entries(variable)) {
        if (copies.containsKey(entry)) {
          entries.add(copies.get(entry).toString());
        }
        SearchPath.ifRelative(entry).ifPresent(folder -> entries.add(folder.toString()));
        // It stays, since it may be no path to its reader, as "@" is none to Julia.
        entries.add(entry);
      }
      if (!entries.isEmpty()) {
        environment.put(variable, String.join(File.pathSeparator, entries));
      }
    }
    THREAD_LIMITS.forEach(variable -> environment.put(variable, String.valueOf(threads)));
    // Where pyenv looks for the version that "pyenv local" has set.
    environment.putIfAbsent("PYENV_DIR", Path.of("").toAbsolutePath().toString());
    // Python trusts cached code while its source keeps its size and its time to the second.
    environment.put("PYTHONDONTWRITEBYTECODE", "1");
    return builder;
  }
}
