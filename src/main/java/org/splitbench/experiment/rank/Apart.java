package org.splitbench.experiment.rank;

import java.util.List;
import org.splitbench.base.Names;

/** Why a run's cost cannot be set against its rivals'. */
public enum Apart {
  SWEEPS("An iteration of %s is many sweeps, so it is ranked by time alone."),
  BATCHES("An iteration of %s is any number of batches, so it is ranked by epochs or by time."),
  NO_EPOCHS("No epochs are counted for %s, whose steps do not rest on gradients of rows alone.");

  private final String sentence;

  Apart(String sentence) {
    this.sentence = sentence;
  }

  /** Empty for no methods. */
  public String describe(List<String> methods) {
    return methods.isEmpty() ? "" : sentence.replace("%s", Names.listed(methods));
  }
}
