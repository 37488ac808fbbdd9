package org.splitbench.equilibrate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitbench.base.Names;
import org.splitbench.function.exact.SplitStep;
import org.splitbench.linalg.Matrix;
import org.splitbench.model.Block;
import org.splitbench.model.Model;
import org.splitbench.model.State;

/**
 * For a block that has a proximal part beside a loss whose columns are nearly dependent. A
 * linearised step would crawl there, so the block's subproblem is solved by an inner iteration.
 */
public record InnerSolves(Model model, List<String> names) implements Equilibrated {
  /** Empty unless the model has such a block. */
  public static Optional<Equilibrated> of(Model user) {
    List<Block> blocks = user.blocks().stream().map(InnerSolves::solved).toList();
    List<String> names =
        IntStream.range(0, blocks.size())
            .filter(k -> blocks.get(k) != user.blocks().get(k))
            .mapToObj(user::name)
            .toList();
    return names.isEmpty() || user.coupling() != null
        ? Optional.empty()
        : Optional.of(new InnerSolves(user.with(blocks, user.b(), null), names));
  }

  private static Block solved(Block block) {
    boolean stiff =
        block.exactStep() == null
            && !block.isDifferentiable()
            && block.isConvex()
            && block.structure().fits().stream()
                .anyMatch(fit -> fit.loss().operator() instanceof Matrix m && Whitening.isStiff(m));
    return stiff ? SplitStep.of(block).map(block::withExactStep).orElse(block) : block;
  }

  @Override
  public void toUser(State own, State user) {
    user.set(own.vectors());
  }

  @Override
  public void fromUser(State user, State own) {
    own.set(user.vectors());
  }

  @Override
  public boolean keepsRows() {
    return true;
  }

  @Override
  public String describe() {
    return "the columns of a loss are nearly dependent, so an inner iteration solves the step of "
        + Names.listed(names);
  }
}
