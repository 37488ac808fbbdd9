package org.splitbench.experiment.definition;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What an experiment says of its paper, beside the claims.
 *
 * @param repeats the labels whose numbers repeat another's, with the reason
 * @param untested the claims that no run can test, with the reason
 */
public record Commentary(
    String authors,
    String paperTitle,
    List<Change> changes,
    Map<String, String> repeats,
    Map<String, String> untested,
    List<Explanation> explanations) {
  public static final Commentary NONE =
      new Commentary("", "", List.of(), Map.of(), Map.of(), List.of());

  public Commentary {
    paperTitle = Objects.requireNonNullElse(paperTitle, "");
    explanations = Objects.requireNonNullElse(explanations, List.of());
  }
}
