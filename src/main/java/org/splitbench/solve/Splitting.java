package org.splitbench.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.model.Block;
import org.splitbench.model.InnerWork;
import org.splitbench.model.StepKind;

/**
 * How a run has stepped each of the problem's blocks.
 *
 * @param reformulation the two-block form that the method was given, or empty
 */
public record Splitting(List<Step> steps, String reformulation) {
  /** Of a command, a failed run, or a record that does not say. */
  public static final Splitting UNKNOWN = new Splitting(List.of(), "");

  /** One block. The work is null unless an inner solver has taken its steps. */
  public record Step(String block, StepKind kind, @Nullable InnerWork work) {
    public Step(String block, StepKind kind) {
      this(block, kind, null);
    }

    static Step of(String name, StepKind kind, Block block) {
      InnerWork work = block.innerWork().filter(done -> done.steps() > 0).orElse(null);
      return new Step(name, work != null && work.missed() > 0 ? StepKind.INEXACT : kind, work);
    }

    private String describe() {
      return block
          + (kind == StepKind.OWN ? " is set by the method itself" : " is " + Names.of(kind));
    }
  }

  /** Such as "x is exact, y is linearised"; empty if nothing is known. */
  public String describe() {
    return steps.stream().map(Step::describe).collect(Collectors.joining(", "));
  }

  /** A sentence for each block that has an inner solver. */
  List<String> describeWork() {
    List<String> said = new ArrayList<>();
    for (Step step : steps) {
      InnerWork work = step.work;
      if (work != null) {
        said.add(
            "the inner solver of %s took %s iterations in %s steps, with the tolerance %s%s"
                .formatted(
                    step.block,
                    work.iterations(),
                    work.steps(),
                    Numbers.brief(work.tolerance()),
                    work.missed() == 0 ? "" : ", which it missed in " + work.missed()));
      }
    }
    return said;
  }

  /** With the reformulation, if there is one. */
  public String toSentence() {
    return describe()
        + (reformulation.isEmpty()
            ? ""
            : "; the problem is reformulated with two blocks, where " + reformulation);
  }
}
