package org.splitbench.experiment.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.splitbench.base.Lazy;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.RunningCode;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/** The problems that need no plug-in: those in Java, and the problem file qp. */
public final class BuiltInProblems {
  private static final Lazy<Problem> QP =
      new Lazy<>(
          () -> {
            String text =
                new String(RunningCode.read("org/splitbench/experiment/plugin/qp.yaml"), UTF_8);
            return ProblemFile.parse("qp", text).finish(Scripting.of(List.of(), FileRef::source));
          });

  private BuiltInProblems() {}

  public static List<Problem> all() {
    return Stream.concat(Problems.ALL.stream(), Stream.of(QP.get())).toList();
  }

  public static Problem named(String name) {
    return Names.find("problem", Names.bare(name), all(), Problem::name);
  }
}
