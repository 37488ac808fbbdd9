package org.splitbench.experiment.plan;

import java.util.List;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.problem.Problems;

/**
 * How an experiment's settings are searched for counterexamples.
 *
 * @param budget the instances that each setting is tried on
 * @param proven whether the search keeps to the method's theorem, and varies the parameters that
 *     are unset
 * @param blocks how many the instances have, 2 or 3
 */
public record Stressing(int budget, boolean proven, int blocks) {
  private static final int BUDGET = 3000;
  private static final int BUDGET_ON_A_GRID = 400;
  private static final int MOST_INSTANCES = 2_000_000;

  static Stressing parse(Node node, Node root, List<PlannedRun> runs) {
    node.only(List.of("budget", "proven", "blocks"));
    boolean plain =
        runs.stream()
            .allMatch(
                run ->
                    Names.bare(run.spec().instance().problem()).equals(Problems.STRESSED.name())
                        && run.spec().instance().code().findAny().isEmpty()
                        && run.spec().instance().set().isEmpty()
                        && run.spec().kind() != RunSpec.Kind.COMMAND
                        && run.varied().size() <= 2);
    if (!plain || root.find("tune").isPresent() || root.find("claims").isPresent()) {
      throw node.error(
          "stress chooses the instances of the problem "
              + Problems.STRESSED.name()
              + ", so it takes no set, tune, claims or external commands, and a grid of two"
              + " parameters at most");
    }
    int budget =
        node.find("budget")
            .map(n -> n.count(1))
            .orElse(
                runs.stream().allMatch(run -> run.varied().isEmpty()) ? BUDGET : BUDGET_ON_A_GRID);
    if ((long) budget * runs.size() > MOST_INSTANCES) {
      throw node.error(
          "the budget makes %d instances in all, but the limit is %d"
              .formatted((long) budget * runs.size(), MOST_INSTANCES));
    }
    return new Stressing(
        budget,
        node.find("proven").map(Node::flag).orElse(false),
        node.find("blocks")
            .map(n -> Integer.parseInt(n.oneOf("number of blocks", List.of("2", "3"))))
            .orElse(2));
  }
}
