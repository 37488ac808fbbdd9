package org.splitbench.solve;

import org.splitbench.base.Faults;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;

/** Why a method has not run on an equilibrated model. */
sealed interface Refusal {
  /** It has said that the model is not for it. That is in order, and the result is silent. */
  record Declared(String reason) implements Refusal {
    @Override
    public String describe() {
      return "the method refuses the equilibrated model (" + reason + ")";
    }
  }

  /**
   * It has broken. Released plug-ins cast to parts that only the user's model has, so the run goes
   * on there; but the cause may as well be a bug, so the result names it.
   */
  record Fault(String explanation) implements Refusal {
    @Override
    public String describe() {
      return "the method fails on the equilibrated model (" + explanation + ")";
    }
  }

  static Refusal of(RuntimeException e) {
    boolean declared =
        e instanceof InputException
            || (e instanceof ForeignException own && own.kind() == ForeignException.Kind.REFUSAL);
    return declared ? new Declared(String.valueOf(e.getMessage())) : new Fault(Faults.explain(e));
  }

  String describe();
}
