package org.splitbench.problem.text;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitbench.function.EntryBox;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Prox;

/** The values of what a constraint has beside its variables. */
record Knowns(Bindings bindings) {
  /** The right sides, one below the other; null if they are all 0. */
  @Nullable Vec right(Constraints constraints, Arrangement arrangement) {
    List<Relation> all = constraints.all();
    if (all.stream().allMatch(one -> one.right().isEmpty())) {
      return null;
    }
    Vec whole = Vec.zeros(arrangement.rows());
    for (int c = 0; c < all.size(); c++) {
      Vec own = sum(all.get(c).right(), arrangement.top(c + 1) - arrangement.top(c));
      if (!Double.isFinite(own.maxAbs())) {
        throw all.get(c).written().clause().error("only a bound of an inequality may be infinite");
      }
      whole.copyFrom(own, arrangement.top(c));
    }
    return whole;
  }

  /** The indicator of a slack's bounds. */
  Supplier<Prox> box(Relation relation, Relation.Slack slack, int size) {
    boolean plain = relation.bounds().noneMatch(Relation.Known::isInput);
    Vec low = bound(slack.low(), plain ? 1 : size, Double.NEGATIVE_INFINITY);
    Vec high = bound(slack.high(), low.size(), Double.POSITIVE_INFINITY);
    if (!plain) {
      // Files of quadratic programmes write no bound as 1e20.
      List.of(low, high)
          .forEach(
              side ->
                  side.fill(
                      i ->
                          side.get(i)
                              * (Math.abs(side.get(i)) > 1e19 ? Double.POSITIVE_INFINITY : 1)));
    }
    return EntryBox.between(low, high, plain, "range", relation.written().clause()::error);
  }

  private Vec bound(@Nullable List<Relation.Known> parts, int size, double absent) {
    return parts == null ? Vec.zeros(size).fill(i -> absent) : sum(parts, size);
  }

  private Vec sum(List<Relation.Known> parts, int size) {
    Vec sum = Vec.zeros(size);
    for (Relation.Known one : parts) {
      double sign = one.negative() ? -1 : 1;
      Vec entries = one.isInput() ? bindings.input(one.value().word()).entries() : null;
      double number = entries == null ? one.value().value(bindings.settings()) : 0;
      sum.fill(i -> sum.get(i) + sign * (entries == null ? number : entries.get(i)));
    }
    return sum;
  }
}
