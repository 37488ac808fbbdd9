package org.splitbench.problem.text;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.splitbench.base.Names;
import org.splitbench.term.Argument;
import org.splitbench.term.Dimensions;

/**
 * The shapes of the variables. Each follows from that of the constraint's two sides, which the
 * first input to show it decides.
 */
final class Shapes {
  private static final String MISFIT = "the shapes do not fit: ";

  private final Bindings bindings;
  private final Map<String, Equation.Summand> summands = new HashMap<>();
  private Dimensions sides = Dimensions.UNKNOWN;
  private String because = "";

  Shapes(Equation equation, Objective objective, Bindings bindings) {
    this.bindings = bindings;
    equation.summands().forEach(one -> summands.put(one.variable(), one));
    Expression right = equation.right();
    if (!right.isZero()) {
      learn(Dimensions.of(bindings.input(right.word())), bindings.describe(right.word()));
    }
    equation.summands().forEach(this::fitOperator);
    objective.terms().forEach(one -> fitTerm(one.applied()));
    if (sides.rows() == 0) {
      throw equation
          .summands()
          .get(0)
          .applied()
          .place()
          .error(
              "no input shows the size of the variables; use one in the constraint, or in a term");
    }
    sides = new Dimensions(sides.rows(), Math.max(sides.cols(), 1));
    equation.summands().forEach(this::requireImage);
    objective.terms().forEach(one -> requireSquare(one.applied()));
  }

  Dimensions of(String variable) {
    Equation.Summand one = summand(variable);
    return one.mapping().variable(sides, bindings.call(one.applied()));
  }

  /**
   * The least memory of a run, with any method: for each variable its value and what the steps and
   * the residuals keep of its size, and likewise for the multiplier.
   */
  double leastBytes() {
    double variables = summands.keySet().stream().map(this::of).mapToDouble(Shapes::entries).sum();
    return leastBytes(variables, entries(sides));
  }

  static double leastBytes(double variableEntries, double constraintEntries) {
    return (5 * variableEntries + 2 * constraintEntries) * Double.BYTES;
  }

  private static double entries(Dimensions shape) {
    return (double) shape.rows() * shape.cols();
  }

  void requireLike(Expression place, String variable, String input) {
    require(
        place,
        variable,
        new Argument.Demand(Dimensions.of(bindings.input(input)), bindings.describe(input)));
  }

  /** Takes what is not known yet. */
  private void learn(Dimensions shown, String reason) {
    if (sides.rows() == 0) {
      sides = new Dimensions(shown.rows(), sides.cols());
      because = reason;
    }
    if (sides.cols() == 0) {
      sides = new Dimensions(sides.rows(), shown.cols());
      because = shown.cols() > 1 ? becauseAnd(reason) : because;
    }
  }

  private String becauseAnd(String reason) {
    return because.contains(reason) ? because : because + " and " + reason;
  }

  private void fitOperator(Equation.Summand one) {
    Dimensions shown = one.mapping().shown(bindings.call(one.applied()));
    if (!shown.equals(Dimensions.UNKNOWN)) {
      learn(shown, describeInputs(one));
      requireSide(one, shown.rows(), sides.rows(), "rows");
      requireSide(one, shown.cols(), sides.cols(), "columns");
    }
  }

  private void requireSide(Equation.Summand one, int shown, int known, String side) {
    if (shown != 0 && shown != known) {
      throw one.applied()
          .place()
          .error(
              MISFIT
                  + "%s, so %s must have %d %s, but %s"
                      .formatted(
                          because,
                          Names.listed(one.applied().inputs().toList()),
                          known,
                          side,
                          describeInputs(one)));
    }
  }

  private String describeInputs(Equation.Summand one) {
    return Names.listed(one.applied().inputs().map(bindings::describe).toList());
  }

  private void fitTerm(Applied term) {
    term.signature().arguments().stream()
        .filter(argument -> term.isInput(argument.name()))
        .flatMap(argument -> argument.demand().apply(bindings.call(term)).stream())
        .forEach(demand -> require(term.place(), term.variable(), demand));
  }

  private void require(Expression place, String variable, Argument.Demand demand) {
    Equation.Summand own = summand(variable);
    learn(own.mapping().image(demand.shape(), bindings.call(own.applied())), demand.reason());
    if (!of(variable).meets(demand.shape())) {
      throw place.error(
          MISFIT
              + "%s, which needs %s to be %s; but %s, so the constraint makes it %s"
                  .formatted(
                      demand.reason(),
                      variable,
                      demand.shape(),
                      becauseAnd(describeInputs(own)),
                      of(variable)));
    }
  }

  private void requireImage(Equation.Summand one) {
    if (!one.mapping().image(of(one.variable()), bindings.call(one.applied())).equals(sides)) {
      throw one.applied().place().error(MISFIT + one.mapping().rule() + ", but " + because);
    }
  }

  private void requireSquare(Applied term) {
    Dimensions shape = of(term.variable());
    if (shape.rows() != shape.cols()
        && term.signature().arguments().stream()
            .anyMatch(one -> one.kind() == Argument.Kind.SQUARE_VARIABLE)) {
      throw term.place()
          .error(
              MISFIT
                  + "it needs a square matrix, but %s, so %s is %s"
                      .formatted(because, term.variable(), shape));
    }
  }

  private Equation.Summand summand(String variable) {
    return requireNonNull(summands.get(variable));
  }
}
