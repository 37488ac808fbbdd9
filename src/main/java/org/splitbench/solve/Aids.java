package org.splitbench.solve;

import java.util.ArrayList;
import java.util.List;

/**
 * The help that one attempt gets.
 *
 * @param accelerated false to ignore a given memory for Anderson acceleration
 * @param adapting false to keep an unset penalty where it starts
 */
record Aids(Units units, boolean accelerated, boolean adapting) {
  /** Every way in which a run may be made, from the most helped to the plainest. */
  static List<Aids> inOrder(Units allowed) {
    List<Aids> all = new ArrayList<>();
    for (Units units : Units.values()) {
      if (!units.isEvenerThan(allowed)) {
        all.add(new Aids(units, true, true));
        all.add(new Aids(units, false, true));
        all.add(new Aids(units, false, false));
      }
    }
    return all;
  }

  /** Whether this goes without something that the attempt uses, and is otherwise the same. */
  boolean isPlainerThan(Attempt first) {
    return units == first.space().aids().units
        && !accelerated
        && (adapting ? first.isAccelerated() : first.isAdapting());
  }

  /** Such as "with a fixed penalty". */
  String lacking(Attempt first) {
    List<String> parts = new ArrayList<>();
    if (first.isAccelerated() && !accelerated) {
      parts.add("without Anderson acceleration");
    }
    if (!adapting) {
      parts.add("with a fixed penalty");
    }
    return String.join(" and ", parts);
  }
}
