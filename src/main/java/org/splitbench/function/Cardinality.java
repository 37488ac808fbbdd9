package org.splitbench.function;

import java.util.Arrays;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Prox;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The indicator of at most that many nonzeros. Of entries of one size, it keeps the first. */
public final class Cardinality implements Prox {
  public static final Term TERM =
      Term.indicator(
          Signature.of(
              "cardinality",
              "\\iota(\\|%s\\|_0 \\le %s)",
              Argument.variable("v"),
              Argument.count("k")),
          call -> {
            double k =
                call.number("k", t -> t >= 0 && t == Math.rint(t), "a whole number, 0 or more");
            return () -> new Cardinality((int) k, call.shape().size());
          });

  private final int most;
  private final double[] sizes;

  private Cardinality(int most, int size) {
    this.most = Math.min(most, size);
    sizes = new double[size];
  }

  @Override
  public double value(Vec v) {
    return 0;
  }

  @Override
  public void apply(Vec v, double step) {
    int n = sizes.length;
    if (most == n) {
      return;
    }
    Arrays.setAll(sizes, i -> Math.abs(v.get(i)));
    Arrays.sort(sizes);
    double cut = sizes[n - most - 1];
    long ties = Arrays.stream(sizes, n - most, n).filter(size -> size == cut).count();
    for (int i = 0; i < n; i++) {
      double size = Math.abs(v.get(i));
      if (size == cut && ties > 0) {
        ties--;
      } else if (size <= cut) {
        v.put(i, 0);
      }
    }
  }

  @Override
  public boolean convex() {
    return false;
  }
}
