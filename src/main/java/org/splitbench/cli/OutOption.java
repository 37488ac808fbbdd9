package org.splitbench.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The --out option, where it is required. */
final class OutOption {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  Path folder;
}
