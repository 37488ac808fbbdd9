package org.splitbench.term;

import com.google.common.base.Suppliers;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.WeightedSmooth;

/**
 * What an objective is made of. A term stands in the file of its part, which declares its convexity
 * and its structure.
 *
 * <p>Its function gets the data once for each instance, checks it, and makes what the runs can
 * share. The supplier then makes the part for each run.
 */
public sealed interface Term {
  Signature signature();

  /** Whether its weight may be negative. */
  default boolean mayBeSubtracted() {
    return false;
  }

  /** Whether its formula has the sign iota, which a report has to explain. */
  default boolean isIndicator() {
    return false;
  }

  /** One that is used through its proximal map. A block may have one. */
  record ByProx(Signature signature, boolean isIndicator, Function<Call, Supplier<Prox>> parts)
      implements Term {}

  /** One that is used through its gradient. Its part comes with the weight that it still needs. */
  record ByGradient(
      Signature signature, boolean mayBeSubtracted, Function<Call, Supplier<WeightedSmooth>> parts)
      implements Term {}

  static Term proximal(Signature signature, Function<Call, Supplier<Prox>> parts) {
    return new ByProx(signature, false, parts);
  }

  static Term indicator(Signature signature, Function<Call, Supplier<Prox>> parts) {
    return new ByProx(signature, true, parts);
  }

  /** Its part leaves the weight to the sum that it stands in. */
  static Term smooth(Signature signature, Function<Call, Supplier<Smooth>> parts) {
    return new ByGradient(
        signature,
        false,
        call -> {
          Supplier<Smooth> part = parts.apply(call);
          return () -> new WeightedSmooth(call.weight(), part.get());
        });
  }

  /** Its part has the weight in it, of either sign, and serves all runs. */
  static Term signed(Signature signature, Function<Call, Smooth> part) {
    return new ByGradient(
        signature, true, call -> Suppliers.ofInstance(new WeightedSmooth(1, part.apply(call))));
  }
}
