package org.splitbench.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.method.baseline.Admm;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.State;

/**
 * Decides a problem that has a falling ray: it is unbounded if any point is feasible. The run's own
 * iterates are too far out to show that, so ADMM looks for one without the objective.
 */
final class Feasibility {
  private static final double MET = 1e-9;

  private Feasibility() {}

  /** UNBOUNDED or INFEASIBLE; empty if that many steps do not tell. */
  static Optional<Status> decide(Instance instance, int steps) {
    Instance bare =
        Instance.of(() -> withoutObjective(instance.model()), at -> Matrix.column(at.x().value()));
    Attempts run = new Attempts(new Request(bare, new Admm(), Map.of(), Stop.kkt(MET, steps)));
    State found = State.of(instance.model());
    for (int k = 1; k <= steps && !run.leader().hasEnded(); k += run.step(k) ? 1 : 0) {
      if (Integer.bitCount(k) == 1 && isFeasible(run, found)) {
        return Optional.of(Status.UNBOUNDED);
      }
    }
    return isFeasible(run, found) ? Optional.of(Status.UNBOUNDED) : run.leader().proof();
  }

  private static boolean isFeasible(Attempts run, State found) {
    found.set(run.leader().space().user().vectors());
    found.blocks().forEach(one -> Domain.project(one.block(), one.value()));
    return WorstEntry.ofConstraint(found, 0, MET) <= MET;
  }

  private static Model withoutObjective(Model model) {
    List<Block> blocks = model.blocks().stream().map(Feasibility::withoutObjective).toList();
    return model.with(blocks, model.b(), null).withPenalty(1);
  }

  /** A block that seems to be free gets an exact step. The point is checked in the end anyway. */
  private static Block withoutObjective(Block block) {
    Block bare = block.sign() > 0 ? Block.plus(block.operator()) : Block.minus(block.operator());
    Draws draws = new Draws(0);
    Vec far = Vec.zeros(block.operator().cols());
    for (int j = 0; j < far.size(); j++) {
      far.put(j, 0x1p100 * draws.gaussian());
    }
    boolean free = true;
    for (int side = 0; side < 2; side++) {
      far.set(-1, far);
      free &= Domain.project(block, far.copy()).distance(far) <= MET * far.norm();
    }
    return free ? bare.withBestStep() : bare.withProx(new Indicator(block.prox()));
  }

  /** That of a proximal part's domain. */
  private record Indicator(Prox part) implements Prox {
    @Override
    public double value(Vec v) {
      return 0;
    }

    @Override
    public void apply(Vec v, double step) {
      part.apply(v, Domain.VANISHING_STEP);
    }

    @Override
    public boolean convex() {
      return part.convex();
    }

    @Override
    public Optional<Prox> scaled(Diagonal d) {
      return part.scaled(d).map(Indicator::new);
    }
  }
}
