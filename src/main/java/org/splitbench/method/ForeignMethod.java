package org.splitbench.method;

import org.splitbench.base.Params;
import org.splitbench.model.Instance;
import org.splitbench.model.State;

/** A method whose steps are taken in another process. */
public interface ForeignMethod extends Method {

  /** False if nothing tells what its parameters are. It then takes any that it is given. */
  boolean declaresParameters();

  /** The state is the instance's own, or that of the equilibrated model. */
  ForeignIteration start(Instance instance, State state, Params params, boolean equilibrated);

  @Override
  default Iteration start(State state, Params params) {
    throw new IllegalStateException(name() + " needs the instance, for its data and its solution");
  }
}
