package org.splitbench.experiment.foreign;

import java.util.List;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.RunClock;
import org.splitbench.experiment.foreign.Channel.Array;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Coupling;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;
import org.splitbench.model.Variable;

/**
 * Serves a method's calls with the model's own parts. They work on the run's state, and a value
 * that it holds already is not written again, so its image and all else that is known of it stay.
 */
final class Parts {

  private final State state;
  private final List<Variable> variables;
  private final List<Subproblem> steps;
  private final List<Vec> scratch;
  private final List<Vec> coupled;
  private final Vec pull;
  private final Vec zero;
  private long nanos;

  Parts(State state) {
    this.state = state;
    variables = state.blocks();
    steps = variables.stream().map(Variable::subproblem).toList();
    scratch = variables.stream().map(variable -> variable.value().copy()).toList();
    coupled =
        state.model().coupling() == null ? List.of() : scratch.stream().map(Vec::copy).toList();
    zero = Vec.zeros(state.multiplier().size());
    pull = zero.copy();
  }

  List<Variable> variables() {
    return variables;
  }

  static String name(int block) {
    return block < 2 ? "xy".substring(block, block + 1) : "block " + (block + 1);
  }

  /** The time that the parts have taken, without that of moving arrays. */
  double seconds() {
    return nanos * 1e-9;
  }

  /** The first array has the block's index and the call's numbers, and the others its vectors. */
  Vec serve(Channel.Kind kind, List<Array> arrays) {
    if (kind == Channel.Kind.RESIDUAL) {
      if (arrays.size() != 1 + variables.size()) {
        throw new InputException(
            "residual takes %d blocks, but got %d", variables.size(), arrays.size() - 1);
      }
      for (int k = 0; k < variables.size(); k++) {
        take(arrays.get(k + 1), variables.get(k).value(), name(k));
      }
      return timed(() -> state.addResidual(zero, 1, pull), pull);
    }
    Array numbers = arrays.get(0);
    int k = (int) numbers.get(0);
    for (int i = 1; i < numbers.size(); i++) {
      if (!Double.isFinite(numbers.get(i))) {
        throw new InputException(
            "%s needs finite numbers, but got %s", Names.of(kind), numbers.get(i));
      }
    }
    Variable variable = variables.get(k);
    Block block = variable.block();
    Vec value = variable.value();
    Vec out = scratch.get(k);
    if (kind == Channel.Kind.ADJOINT) {
      take(arrays.get(1), pull, "the argument of adjoint");
      return timed(() -> block.operator().adjoint(block.sign(), pull, out), out);
    }
    take(arrays.get(1), value, name(k));
    if (kind == Channel.Kind.GRADIENT && arrays.size() > 2) {
      int[] rows = rows(arrays.get(2), (int) numbers.get(1), block.samples(), name(k));
      return timed(() -> estimate(k, rows, out), out);
    } else if (arrays.size() > 2) {
      take(arrays.get(2), pull, "the pull");
    }
    return switch (kind) {
      case MINIMIZE ->
          timed(() -> steps.get(k).minimize(pull, numbers.get(1), numbers.get(2)), value);
      case LINEARIZE -> timed(() -> steps.get(k).linearize(pull, numbers.get(1)), value);
      case PROX -> timed(() -> block.prox().apply(value, numbers.get(1)), value);
      case GRADIENT -> timed(() -> gradient(k, out), out);
      default -> timed(variable::image, variable.imageStorage());
    };
  }

  /** On the clock: if scoring made them, the next call would have its products for nothing. */
  void makeImages() {
    variables.forEach(variable -> timed(variable::image, pull));
  }

  private void gradient(int k, Vec out) {
    if (state.couplingLipschitz() > 0) {
      steps.get(k).gradient(zero, out);
    } else {
      variables.get(k).block().smooth().gradient(variables.get(k).value(), out);
    }
  }

  /** The coupling term has no rows, and enters exactly. */
  private void estimate(int k, int[] rows, Vec out) {
    variables.get(k).block().gradient(variables.get(k).value(), rows, out);
    Coupling coupling = state.model().coupling();
    if (coupling != null) {
      Vec force = coupled.get(k);
      coupling.gradient(k == 0, state.x().value(), state.y().value(), force);
      out.set(1, out, 1, force);
    }
  }

  /** From the script's own numbering, which begins at the first. */
  private static int[] rows(Array given, int first, int samples, String block) {
    if (samples == 0) {
      throw new InputException(
          "%s has no loss that sums over rows, so its gradient takes none; samples is 0", block);
    } else if (given.size() == 0) {
      throw new InputException("the rows are empty; a gradient needs one or more");
    } else if (Math.min(given.rows(), given.cols()) != 1) {
      throw new InputException("the rows must be a vector, but are %s", shape(given));
    }
    int[] rows = new int[given.size()];
    for (int i = 0; i < rows.length; i++) {
      double row = given.get(i);
      if (!(row >= first && row < first + samples && row == Math.rint(row))) {
        throw new InputException(
            "there is no row %s: the rows are the whole numbers from %d to %d",
            Numbers.exact(row), first, first + samples - 1);
      }
      rows[i] = (int) row - first;
    }
    return rows;
  }

  /** The largest of an estimate from one row; NaN for a block without rows. */
  static double rowLipschitz(Variable variable) {
    Block block = variable.block();
    return block.samples() == 0
        ? Double.NaN
        : block.rowLipschitz() + (variable.curvature() - block.smooth().curvature());
  }

  /** That of {@link #gradient}. */
  static double lipschitz(Variable variable) {
    Smooth smooth = variable.block().smooth();
    return Double.isFinite(smooth.lipschitz())
        ? smooth.lipschitz() + (variable.curvature() - smooth.curvature())
        : smooth.lipschitz();
  }

  private Vec timed(Runnable work, Vec result) {
    RunClock clock = RunClock.current();
    long before = clock.now();
    work.run();
    nanos += clock.now() - before;
    return result;
  }

  /** A row or a column of the vector's size. */
  static void take(Array array, Vec into, String name) {
    if (array.size() != into.size() || Math.min(array.rows(), array.cols()) != 1) {
      throw new InputException(
          "%s must be a vector of %d entries, but is %s", name, into.size(), shape(array));
    }
    requireNumbers(array, name);
    if (!into.read().equals(array.entries())) {
      into.write().put(0, array.entries(), 0, array.size());
    }
  }

  static void requireNumbers(Array array, String name) {
    for (int i = 0; i < array.size(); i++) {
      if (Double.isNaN(array.get(i))) {
        throw new InputException("%s has NaN, first in entry %d of %d", name, i + 1, array.size());
      }
    }
  }

  static String shape(Array array) {
    return array.cols() == 1 ? "one of " + array.rows() : array.rows() + " x " + array.cols();
  }
}
