package org.splitbench.function;

import java.util.function.Supplier;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.model.Prox;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/**
 * Zhang's minimax concave penalty: weight |t| - t^2 / (2 gamma) up to gamma weight, then constant.
 */
public record Mcp(double weight, double gamma) implements EntrywiseProx {
  public static final Term TERM =
      Term.proximal(
          Signature.of(
              "mcp",
              "\\mathrm{MCP}_{%2$s, %3$s}(%1$s)",
              Argument.variable("v"),
              Argument.number("lam"),
              Argument.number("gamma")),
          Mcp::parts);

  /** A multiple of the penalty is one with a steeper slope and the same knee. */
  private static Supplier<Prox> parts(Call call) {
    double lam = call.nonNegative("lam");
    double gamma = call.number("gamma", t -> t > 0, "above 0");
    double slope = call.weight() * lam;
    return () -> slope == 0 ? new Ridge(0) : new Mcp(slope, gamma / call.weight());
  }

  @Override
  public double value(Vec v) {
    return Fused.sum(
        v.size(),
        i -> {
          double t = Math.min(Math.abs(v.get(i)), gamma * weight);
          return t * (weight - t / (2 * gamma));
        });
  }

  @Override
  public double at(int i, double v, double step) {
    if (step >= gamma) {
      return Math.abs(v) <= weight * Math.sqrt(step * gamma) ? 0 : v;
    }
    return Math.abs(v) > gamma * weight ? v : Fused.soft(v, weight * step) / (1 - step / gamma);
  }

  @Override
  public boolean convex() {
    return weight == 0;
  }

  @Override
  public double concavity() {
    return 1 / gamma;
  }
}
