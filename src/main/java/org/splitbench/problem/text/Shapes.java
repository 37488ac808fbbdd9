package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.splitbench.base.Names;
import org.splitbench.term.Argument;
import org.splitbench.term.Dimensions;

/**
 * The shapes of the variables. Each follows from that of a constraint's sides, which the first
 * input to show it decides, and passes on to the other constraints that the variable stands in.
 */
final class Shapes {
  private static final String MISFIT = "the shapes do not fit: ";

  private final Bindings bindings;
  private final List<Sides> constraints = new ArrayList<>();
  private final Map<String, List<Use>> uses = new HashMap<>();

  /** What is known of one constraint's shape, and why. */
  private static final class Sides {
    Dimensions shape = Dimensions.UNKNOWN;
    String because = "";

    /** Takes what is not known yet. */
    void learn(Dimensions shown, String reason) {
      if (shape.rows() == 0 && shown.rows() != 0) {
        because = and(reason);
        shape = new Dimensions(shown.rows(), shape.cols());
      }
      if (shape.cols() == 0 && shown.cols() != 0) {
        because = shown.cols() > 1 ? and(reason) : because;
        shape = new Dimensions(shape.rows(), shown.cols());
      }
    }

    String and(String reason) {
      return because.contains(reason)
          ? because
          : because.isEmpty() ? reason : because + " and " + reason;
    }
  }

  private record Use(Summand summand, Sides sides) {}

  Shapes(Formulas formulas, Bindings bindings) {
    Constraints all = formulas.constraints();
    Objective objective = formulas.objective();
    this.bindings = bindings;
    for (Relation one : all.all()) {
      constraints.add(sides(one.summands(), one.arrays().toList()));
    }
    for (Objective.Weighted term : objective.terms()) {
      if (term.image() == null) {
        fitTerm(term.applied());
      } else {
        sides(List.of(term.image()), List.of(term.applied().arguments().get(1)));
      }
    }
    formulas
        .start()
        .forEach(
            (variable, value) -> {
              if (value.isOneOf(bindings.data().keySet())) {
                requireLike(value, variable, value.word());
              }
            });
    spread();
    for (int k = 0; k < constraints.size(); k++) {
      constraints.get(k).learn(new Dimensions(0, 1), "");
      spread();
    }
    for (String variable : all.variables()) {
      requireKnown(first(variable));
    }
    all.variables().forEach(variable -> uses(variable).forEach(this::requireImage));
    objective.terms().forEach(one -> requireSquare(one.applied()));
  }

  private Sides sides(List<Summand> summands, List<Expression> arrays) {
    Sides sides = new Sides();
    for (Expression array : arrays) {
      Dimensions own = Dimensions.of(bindings.input(array.word()));
      sides.learn(own, bindings.describe(array.word()));
      if (!own.equals(sides.shape)) {
        throw array.error(MISFIT + sides.because + ", but " + bindings.describe(array.word()));
      }
    }
    for (Summand one : summands) {
      uses(one.variable()).add(new Use(one, sides));
      fitOperator(one, sides);
    }
    return sides;
  }

  Dimensions of(String variable) {
    return variable(first(variable));
  }

  Dimensions ofConstraint(int place) {
    return constraints.get(place).shape;
  }

  /**
   * The least memory of a run, with any method: for each variable its value and what the steps and
   * the residuals keep of its size, and likewise for the multiplier.
   */
  double leastBytes() {
    double variables = uses.keySet().stream().map(this::of).mapToDouble(Shapes::entries).sum();
    return leastBytes(variables, constraints.stream().mapToDouble(one -> entries(one.shape)).sum());
  }

  static double leastBytes(double variableEntries, double constraintEntries) {
    return (5 * variableEntries + 2 * constraintEntries) * Double.BYTES;
  }

  private static double entries(Dimensions shape) {
    return (double) shape.rows() * shape.cols();
  }

  private void requireLike(Expression place, String variable, String input) {
    require(
        place,
        variable,
        new Argument.Demand(Dimensions.of(bindings.input(input)), bindings.describe(input)));
  }

  /** Until no constraint has anything left to teach another. */
  private void spread() {
    for (int round = 0; round < 2 * uses.size(); round++) {
      for (List<Use> all : uses.values()) {
        for (Use from : all.size() > 1 ? all : List.<Use>of()) {
          Dimensions known = variable(from);
          all.forEach(to -> to.sides.learn(image(to, known), from.sides.because));
        }
      }
    }
  }

  private Dimensions variable(Use use) {
    Summand one = use.summand;
    return partly(
        shape -> one.mapping().variable(shape, bindings.call(one.applied())), use.sides.shape);
  }

  private Dimensions image(Use use, Dimensions variable) {
    Summand one = use.summand;
    return partly(shape -> one.mapping().image(shape, bindings.call(one.applied())), variable);
  }

  /** A side of the result is known if it is the same whatever stands in for the unknown ones. */
  private static Dimensions partly(UnaryOperator<Dimensions> rule, Dimensions given) {
    Dimensions one = rule.apply(filled(given, 4));
    Dimensions other = rule.apply(filled(given, 8));
    return new Dimensions(
        one.rows() == other.rows() ? one.rows() : 0, one.cols() == other.cols() ? one.cols() : 0);
  }

  private static Dimensions filled(Dimensions shape, int side) {
    return new Dimensions(
        shape.rows() == 0 ? side : shape.rows(), shape.cols() == 0 ? side : shape.cols());
  }

  private void fitOperator(Summand one, Sides sides) {
    Dimensions shown = one.mapping().shown(bindings.call(one.applied()));
    sides.learn(shown, describeInputs(one));
    requireSide(one, sides, shown.rows(), sides.shape.rows(), "rows");
    requireSide(one, sides, shown.cols(), sides.shape.cols(), "columns");
  }

  private void requireSide(Summand one, Sides sides, int shown, int known, String side) {
    if (shown != 0 && shown != known) {
      throw one.applied()
          .place()
          .error(
              MISFIT
                  + "%s, so %s must have %d %s, but %s"
                      .formatted(
                          sides.because,
                          Names.listed(one.applied().inputs().toList()),
                          known,
                          side,
                          describeInputs(one)));
    }
  }

  private String describeInputs(Summand one) {
    return Names.listed(one.applied().inputs().map(bindings::describe).toList());
  }

  private void fitTerm(Applied term) {
    term.signature().arguments().stream()
        .filter(argument -> term.isInput(argument.name()))
        .flatMap(argument -> argument.demand().apply(bindings.call(term)).stream())
        .forEach(demand -> require(term.place(), term.variable(), demand));
  }

  private void require(Expression place, String variable, Argument.Demand demand) {
    for (Use use : uses(variable)) {
      use.sides.learn(image(use, demand.shape()), demand.reason());
      Dimensions made = variable(use);
      Dimensions wanted = demand.shape();
      if (!made.meets(wanted)) {
        throw place.error(
            MISFIT
                + "%s, which needs %s to be %s; but %s, so the constraint makes it %s"
                    .formatted(
                        demand.reason(),
                        variable,
                        wanted,
                        use.sides.and(describeInputs(use.summand)),
                        made));
      }
    }
  }

  private void requireKnown(Use use) {
    if (use.sides.shape.rows() == 0) {
      throw use.summand
          .applied()
          .place()
          .error(
              "no input shows the size of the variables; use one in a constraint, in a term or as a"
                  + " start");
    }
  }

  private void requireImage(Use use) {
    Summand one = use.summand;
    Dimensions shape = of(one.variable());
    Dimensions own = variable(use);
    if (!own.equals(shape)) {
      throw one.applied()
          .place()
          .error(
              MISFIT
                  + "%s, so %s is %s; but %s, so here it is %s"
                      .formatted(
                          first(one.variable()).sides.because,
                          one.variable(),
                          shape,
                          use.sides.and(describeInputs(one)),
                          own));
    } else if (!image(use, shape).equals(use.sides.shape)) {
      throw one.applied()
          .place()
          .error(MISFIT + one.mapping().rule() + ", but " + use.sides.because);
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
                      .formatted(first(term.variable()).sides.because, term.variable(), shape));
    }
  }

  private List<Use> uses(String variable) {
    return uses.computeIfAbsent(variable, name -> new ArrayList<>());
  }

  private Use first(String variable) {
    return uses(variable).get(0);
  }
}
