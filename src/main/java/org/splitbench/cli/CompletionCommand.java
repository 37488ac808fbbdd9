package org.splitbench.cli;

import java.util.ArrayList;
import org.splitbench.experiment.plugin.BuiltInProblems;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.method.Method;
import org.splitbench.problem.Problem;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh: eval \"$(splitbench completion)\"")
final class CompletionCommand extends Subcommand {
  /** The names that complete an option. */
  static final class MethodNames extends ArrayList<String> {
    private static final long serialVersionUID = 1L;

    MethodNames() {
      super(Methods.ALL.stream().map(Method::name).toList());
    }
  }

  static final class ProblemNames extends ArrayList<String> {
    private static final long serialVersionUID = 1L;

    ProblemNames() {
      super(BuiltInProblems.all().stream().map(Problem::name).toList());
    }
  }

  @Override
  int execute(ProgressBar progress) {
    out().print(picocli.AutoComplete.bash("splitbench", spec.root().commandLine()));
    return 0;
  }
}
