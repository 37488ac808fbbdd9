package org.splitbench.function;

import java.nio.DoubleBuffer;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.linalg.kernel.Team;
import org.splitbench.model.Bounds;
import org.splitbench.model.Prox;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The indicator of a box with bounds of its own for each entry. */
public record EntryBox(Vec low, Vec high) implements EntrywiseProx {
  public static final Term BOX =
      Term.indicator(
          Signature.of(
              "box",
              "\\iota(%2$s \\le %1$s \\le %3$s)",
              Argument.variable("v"),
              Argument.numberOrArray("low").whose(Cells.MAY_BE_INFINITE),
              Argument.numberOrArray("high").whose(Cells.MAY_BE_INFINITE)),
          EntryBox::parts);

  private static Supplier<Prox> parts(Call call) {
    boolean plain = !call.isInput("low") && !call.isInput("high");
    Vec low = bound(call, "low", plain ? 1 : call.shape().size());
    return between(low, bound(call, "high", low.size()), plain, "box", call::error);
  }

  /**
   * The indicator of the entries' bounds, once they are checked.
   *
   * @param plain whether the bounds are two numbers, which make a box with faster steps
   * @param noun what an error calls it
   */
  public static Supplier<Prox> between(
      Vec low, Vec high, boolean plain, String noun, Function<String, InputException> error) {
    for (int i = 0; i < low.size(); i++) {
      if (!(low.get(i) <= high.get(i)
          && low.get(i) < Double.POSITIVE_INFINITY
          && high.get(i) > Double.NEGATIVE_INFINITY)) {
        throw error.apply(
            "%sthe %s from %s to %s holds no number"
                .formatted(
                    plain ? "" : "at entry " + (i + 1) + ", ",
                    noun,
                    Numbers.brief(low.get(i)),
                    Numbers.brief(high.get(i))));
      }
    }
    return () -> plain ? new Box(low.get(0), high.get(0)) : new EntryBox(low, high);
  }

  private static Vec bound(Call call, String side, int size) {
    if (call.isInput(side)) {
      return call.entries(side);
    }
    double value = call.number(side);
    return Vec.zeros(size).fill(i -> value);
  }

  @Override
  public double value(Vec v) {
    return 0;
  }

  @Override
  public double at(int i, double v, double step) {
    return Math.min(Math.max(v, low.get(i)), high.get(i));
  }

  @Override
  public Optional<Prox> scaled(Diagonal d) {
    Diagonal back = d.inverse();
    return Optional.of(
        new EntryBox(
            back.multiply(low, Vec.zeros(low.size())), back.multiply(high, Vec.zeros(low.size()))));
  }

  @Override
  public void apply(Vec v, double step) {
    DoubleBuffer from = v.matching(low);
    DoubleBuffer to = v.matching(high);
    DoubleBuffer out = v.write();
    Team.over(
        v.size(),
        (first, end) -> {
          for (int i = first; i < end; i++) {
            out.put(i, Math.min(Math.max(out.get(i), from.get(i)), to.get(i)));
          }
        });
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public Optional<Bounds> bounds() {
    return Optional.of(new Bounds(StatUtils.min(low.toArray()), StatUtils.max(high.toArray())));
  }
}
