package org.splitbench.solve;

import java.util.Optional;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.model.Instance;

/**
 * The optimum that Obj_err is measured from. It comes from a run of its own, and says how far it
 * can be trusted.
 */
public record Reference(double value, Kind kind, String basis) {

  /** How it is known. */
  public enum Kind {
    CERTIFIED,
    BEST_KNOWN,
    GIVEN
  }

  public static Reference given(double value) {
    return new Reference(value, Kind.GIVEN, "given by the user");
  }

  /** Empty if the problem has no solution, or the run that looks for it fails. */
  public static Optional<Reference> compute(Instance instance) {
    return Optional.ofNullable(ReferenceRun.of(instance).reference());
  }

  public String describe() {
    return Numbers.brief(value, 12) + ", " + Names.of(kind).replace('_', ' ') + " (" + basis + ")";
  }
}
