package org.splitbench.solve;

import java.util.List;
import java.util.function.Supplier;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.base.Role;
import org.splitbench.linalg.Vec;
import org.splitbench.method.ForeignMethod;
import org.splitbench.method.Iteration;
import org.splitbench.method.Method;
import org.splitbench.method.Review;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;

/** A method whose penalty grows by a factor in each iteration, up to a bound. */
public record Growth(String method, Iteration inner, Penalty penalty) implements Iteration {
  private static final Parameter FACTOR =
      Parameter.number(
          "beta_growth", "factor on the penalty after each iteration", "1 or more", v -> v >= 1);
  private static final Parameter BOUND =
      Parameter.positive("beta_max", "where that growth ends; unset, 1e10 times the first penalty");
  private static final List<Parameter> BOTH = List.of(FACTOR, BOUND);
  private static final double USUAL_RANGE = 1e10;

  /**
   * Every method has the two, unless it has a parameter of either name already, or is a command.
   */
  static List<Parameter> parametersOf(Method method) {
    return hasOwn(method) || (method instanceof ForeignMethod own && !own.declaresParameters())
        ? List.of()
        : BOTH;
  }

  private static boolean hasOwn(Method method) {
    return method.parameters().stream().map(Parameter::name).anyMatch(Growth::isOneOfBoth);
  }

  private static boolean isOneOfBoth(String name) {
    return name.equals(FACTOR.name()) || name.equals(BOUND.name());
  }

  static Iteration start(Method method, State state, Params params) {
    Iteration plain = around(method, state, params, () -> method.start(state, params));
    return isAskedFor(method, params) ? new Growth(method.name(), plain, state.penalty()) : plain;
  }

  /** Makes the penalty grow, if that is asked for. The last argument takes it from the state. */
  public static <T> T around(Method method, State state, Params params, Supplier<T> start) {
    if (!isAskedFor(method, params)) {
      return start.get();
    } else if (!params.has(FACTOR.name())) {
      throw new InputException("beta_max bounds a growing penalty, so give beta_growth too");
    }
    Penalty penalty = state.penalty();
    penalty.growBy(params.number(FACTOR.name()));
    T plain = start.get();
    if (penalty.isSteered()) {
      throw new InputException(
          "%s steers its penalty itself, so it takes no beta_growth", method.name());
    } else if (!penalty.isFixed()) {
      throw unread(method.name());
    }
    // The bound is on the parameter, of which the method may use a multiple.
    double first =
        method.parameters().stream()
            .filter(p -> p.role() == Role.PENALTY && p.name().equals(penalty.name()))
            .mapToDouble(p -> params.number(p.name()))
            .findFirst()
            .orElse(penalty.value());
    penalty.growUpTo(params.number(BOUND.name(), USUAL_RANGE * first) * (penalty.value() / first));
    return plain;
  }

  private static boolean isAskedFor(Method method, Params params) {
    return !hasOwn(method) && (params.has(FACTOR.name()) || params.has(BOUND.name()));
  }

  private static InputException unread(String method) {
    return new InputException(
        "beta_growth cannot apply to %s, which has no penalty or reads it only once; a method must"
            + " get it from state.penalty(params, name), and read its value() in every step",
        method);
  }

  @Override
  public void step() {
    long before = penalty.readings();
    inner.step();
    if (before == penalty.readings() && !penalty.isAdaptive()) {
      throw unread(method);
    }
  }

  /** From the bound on, the run is one with a fixed penalty, and is reviewed as that. */
  @Override
  public void review(Review review) {
    inner.review(review);
    review.require(!penalty.isStillGrowing(), "a penalty that has stopped growing");
  }

  @Override
  public double quantity(String name) {
    return inner.quantity(name);
  }

  @Override
  public List<Vec> carried() {
    return inner.carried();
  }

  @Override
  public boolean stoodStill() {
    return inner.stoodStill();
  }

  @Override
  public boolean eliminatesConstraint() {
    return inner.eliminatesConstraint();
  }
}
