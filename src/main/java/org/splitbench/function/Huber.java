package org.splitbench.function;

import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.model.Smooth;
import org.splitbench.term.Argument;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** The sum of v_i^2 / 2 where |v_i| is at most 1, and of |v_i| - 1/2 elsewhere. */
public record Huber() implements Smooth {
  public static final Term TERM =
      Term.smooth(
          Signature.of("huber", "\\mathrm{huber}(%s)", Argument.variable("v")), call -> Huber::new);

  @Override
  public Structure declaredStructure() {
    return Structure.ofHuber();
  }

  @Override
  public double value(Vec v) {
    return v.sum(
        i -> {
          double size = Math.abs(v.get(i));
          return size <= 1 ? size * size / 2 : size - 0.5;
        });
  }

  @Override
  public void gradient(Vec v, Vec out) {
    Fused.clip(1, v, 0, v, -1, 1, out);
  }

  @Override
  public double lipschitz() {
    return 1;
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public boolean coercive() {
    return true;
  }
}
