package org.splitbench.equilibrate;

import org.splitbench.model.Model;
import org.splitbench.model.State;

/** The user's problem in other units, and the way between an iterate of each. */
public interface Equilibrated {
  Model model();

  /** Sets the user's iterate from this model's. */
  void toUser(State own, State user);

  void fromUser(State user, State own);

  /** Whether the constraint's error is the same in both. */
  default boolean keepsRows() {
    return false;
  }

  /** What was changed, for the result. */
  String describe();

  /** The constraint and the blocks, if they are no longer the user's; and else empty. */
  default String reformulation() {
    return "";
  }
}
