package org.splitbench.experiment.yaml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;

/**
 * A setting s may be written as set.s, and a parameter beta as param.beta, wherever a file names
 * one. The prefix is needed only where the problem and a method both have the name.
 */
public final class GridNames {
  public static final String SET = "set.";
  public static final String PARAM = "param.";

  private GridNames() {}

  public static String bare(String name) {
    return name.replaceFirst("^(set|param)\\.", "");
  }

  /** The swept name that the node means, as the runs' points have it. */
  public static String swept(Node node, Vocabulary known) {
    return node.resolved(typed -> swept(typed, known));
  }

  public static String swept(String typed, Vocabulary known) {
    return find(typed, known)
        .orElseThrow(() -> Names.unknown("swept parameter", typed, known.varied()));
  }

  /** Empty if nothing of that name is swept. */
  public static Optional<String> find(String typed, Vocabulary known) {
    boolean prefixed = !bare(typed).equals(typed);
    String name = Names.spelled(typed, known.varied());
    if (!known.varied().contains(name) && prefixed && !isOfTheOtherSide(typed, known.metrics())) {
      name = Names.spelled(bare(typed), known.varied());
    }
    if (known.varied().contains(name)) {
      return Optional.of(name);
    }
    return prefixed ? Optional.empty() : withPrefix(typed, known.varied());
  }

  private static boolean isOfTheOtherSide(String typed, List<String> metrics) {
    return !metrics.contains(Names.spelled(typed, metrics))
        && withPrefix(bare(typed), metrics).isPresent();
  }

  /** As a metric is named: s becomes set.s, unless a metric is itself called s. */
  public static String asMetric(String typed, List<String> metrics) {
    return metrics.contains(Names.spelled(typed, metrics))
        ? typed
        : withPrefix(typed, metrics).orElse(typed);
  }

  private static Optional<String> withPrefix(String name, List<String> valid) {
    List<String> found =
        Stream.of(SET, PARAM)
            .map(prefix -> Names.spelled(prefix + name, valid))
            .filter(valid::contains)
            .toList();
    if (found.size() > 1) {
      throw new InputException(
          "both the problem and a method have a parameter %1$s; write set.%1$s or param.%1$s",
          name);
    }
    return found.stream().findFirst();
  }
}
