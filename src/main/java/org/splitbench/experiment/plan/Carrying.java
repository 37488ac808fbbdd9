package org.splitbench.experiment.plan;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.yaml.Layers;
import org.splitbench.experiment.yaml.Node;

/**
 * What the runs of a case start from and keep.
 *
 * @param warm whether each point of the grid starts where the one before ended
 */
record Carrying(@Nullable FileRef start, boolean warm, boolean solutions) {
  /** The axes are the names in the case's grid. */
  static Carrying parse(Layers layers, int axes, DataFiles files, Path base) {
    boolean warm = layers.flag("warm_start", false);
    Node root = layers.nodes().get(0);
    if (warm && axes != 1) {
      throw layers
          .required("warm_start")
          .error("warm_start needs a grid of one name, but this one has " + axes);
    }
    for (Node start : layers.last("start").stream().toList()) {
      if (root.find("tune").isPresent() || root.find("stress").isPresent()) {
        throw start.error("start cannot go with tune or stress, which choose other instances");
      }
    }
    if (warm && root.find("stress").isPresent()) {
      throw layers
          .required("warm_start")
          .error("warm_start cannot go with stress, which chooses an instance for each point");
    }
    boolean drawn =
        root.itemsOf("figures").stream()
            .anyMatch(figure -> figure.textOf("kind", "").equalsIgnoreCase("path"));
    FileRef start =
        layers
            .last("start")
            .map(
                node ->
                    node.resolved(text -> files.find(base, text))
                        .orElseThrow(() -> node.error("this data set has not been fetched")))
            .orElse(null);
    return new Carrying(start, warm, layers.flag("solutions", warm || drawn));
  }

  /** Of a run that follows no other. A command chooses its own start. */
  RunSpec.@Nullable Carry first(RunSpec.Kind kind) {
    boolean starts = kind != RunSpec.Kind.COMMAND && (warm || start != null);
    return starts || solutions
        ? new RunSpec.Carry(starts ? start : null, "", starts && warm, solutions)
        : null;
  }

  boolean isCold() {
    return !warm && start == null;
  }
}
