package org.splitbench.function;

import java.util.stream.IntStream;
import org.splitbench.linalg.Vec;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The indicator of entries that are 0 or more, and add up to the total. */
public record Simplex(double total) implements ConvexSet {
  public static final Term TERM =
      Term.indicator(
          Signature.of(
              "simplex", "\\iota(%1$s \\ge 0, \\, \\sum_i {%1$s}_i = 1)", Argument.variable("v")),
          call -> () -> new Simplex(1));

  /** Michelot's method: it raises a level until the entries above it exceed it by the total. */
  @Override
  public void project(Vec v) {
    // Measured from the largest entry, the total is not lost in the rounding of a far point.
    double top = IntStream.range(0, v.size()).mapToDouble(v::get).max().orElseThrow();
    v.fill(i -> v.get(i) - top);
    double level;
    double next = -total;
    do {
      level = next;
      double sum = 0;
      int count = 0;
      for (int i = 0; i < v.size(); i++) {
        if (v.get(i) >= level) {
          sum += v.get(i);
          count++;
        }
      }
      next = (sum - total) / count;
    } while (next > level);
    double found = level;
    v.fill(i -> Math.max(v.get(i) - found, 0));
  }

  @Override
  public boolean coercive() {
    return true;
  }
}
