package org.splitbench.experiment.definition;

import java.util.Arrays;
import java.util.Optional;
import org.splitbench.base.Names;

/** The folders of built-in experiments that belong to no paper. */
public enum Study {
  COMPARISON("comparison", true),
  COLLECTION("maros-meszaros", false),
  TUNING("tuning", false),
  SENSITIVITY("sensitivity", false),
  STRESS("stress", false);

  private final String folder;
  private final boolean unasked;

  Study(String folder, boolean unasked) {
    this.folder = folder;
    this.unasked = unasked;
  }

  /** Of a built-in experiment, named as FOLDER/EXPERIMENT or as its results are. */
  public static Optional<Study> of(String experiment) {
    return Arrays.stream(values())
        .filter(study -> Names.slug(experiment).startsWith(study.folder + "-"))
        .findFirst();
  }

  /** Whether a replication that names nothing includes that built-in experiment. */
  public static boolean runsUnasked(String experiment) {
    return of(experiment).map(study -> study.unasked).orElse(true);
  }
}
