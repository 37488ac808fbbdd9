package org.splitbench.experiment.foreign;

import org.splitbench.experiment.foreign.ScriptTerm.Function;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Smooth;

/** A script's term that has a gradient. */
record ScriptSmooth(BoundTerm use, double lipschitz, boolean convex) implements Smooth {
  @Override
  public double value(Vec v) {
    return use.number(Function.VALUE, v);
  }

  @Override
  public void gradient(Vec v, Vec out) {
    use.map(Function.GRADIENT, v, out, Interpreter.PATIENCE);
  }
}
