package org.splitbench.method;

import org.splitbench.base.Params;
import org.splitbench.model.Instance;
import org.splitbench.model.State;

/** A method whose steps are taken in another process. */
public interface ForeignMethod extends Method {

  /** False if nothing tells what its parameters are. It then takes any that it is given. */
  boolean declaresParameters();

  /** The model that a method is given. */
  enum Given {
    /** The instance's own. */
    OWN,
    /** In a two-block form, or equilibrated at the user's word. The data does not describe it. */
    RESTATED,
    /** Equilibrated by default, so a method that reads a setting must not have it either. */
    RESCALED_UNASKED
  }

  ForeignIteration start(Instance instance, State state, Params params, Given model);

  @Override
  default Iteration start(State state, Params params) {
    throw new IllegalStateException(name() + " needs the instance, for its data and its solution");
  }
}
