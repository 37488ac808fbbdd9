package org.splitbench.experiment.plugin;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.splitbench.base.Params;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.foreign.ProblemScript;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.linalg.Draws;
import org.splitbench.model.Instance;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.NamedProblem;
import org.splitbench.problem.Problem;

/**
 * A problem file whose formulas have not been read. They may call the terms of a script that only
 * an experiment names.
 */
final class Draft extends NamedProblem {
  private final Node root;

  Draft(String name, Node root) {
    super(name, "", List.of());
    this.root = root;
  }

  /** The one that the file names, from the file's own folder. */
  Optional<FileRef> script(FileRef file) {
    Path folder = requireNonNull(file.source().path().toAbsolutePath().getParent());
    return root.find("script")
        .map(node -> node.resolved(text -> ProblemScript.file(Source.parse(folder, text))));
  }

  Problem finish(Scripting scripts) {
    return ProblemFile.problem(name(), root, scripts);
  }

  @Override
  public Instance build(Inputs inputs, Params settings, Draws draws) {
    throw new IllegalStateException("a draft must be finished first");
  }
}
