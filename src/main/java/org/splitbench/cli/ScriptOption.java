package org.splitbench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.foreign.ProblemScript;
import picocli.CommandLine.Option;

/** The --script option. */
final class ScriptOption {
  @Option(
      names = "--script",
      paramLabel = "FILE",
      description = "A .py or .m file with a generator or terms of your own, for the problem.")
  @Nullable String path;

  @Nullable FileRef file() {
    return path == null ? null : ProblemScript.file(Source.parse(Path.of(""), path));
  }
}
