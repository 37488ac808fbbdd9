package org.splitbench.problem.text;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.function.SmoothSum;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.State;
import org.splitbench.model.WeightedSmooth;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.LassoForm;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Dimensions;
import org.splitbench.term.Term;

/** A problem file's formulas with their data. */
final class StatedInstance implements Instance {
  private final Equation equation;
  private final Objective objective;
  private final int solution;
  private final Bindings bindings;
  private final Shapes shapes;
  private final List<Side> sides = new ArrayList<>();
  private final @Nullable Vec right;
  private final Optional<Vec> truth;

  /** One variable, with what makes the parts of its terms. */
  private record Side(
      Equation.Summand summand,
      Operator operator,
      Map<Objective.Weighted, Supplier<WeightedSmooth>> smooth,
      Map<Objective.Weighted, Supplier<Prox>> prox,
      Optional<Vec> start) {
    /** Of the chosen terms. */
    Block block(Predicate<Objective.Weighted> chosen) {
      Block bare = summand.negative() ? Block.minus(operator) : Block.plus(operator);
      Block block = bare.withSmooth(SmoothSum.of(made(smooth, chosen)));
      return made(prox, chosen).stream().findFirst().map(block::withProx).orElse(block);
    }

    private static <T> List<T> made(
        Map<Objective.Weighted, Supplier<T>> parts, Predicate<Objective.Weighted> chosen) {
      return parts.entrySet().stream()
          .filter(e -> chosen.test(e.getKey()))
          .map(e -> e.getValue().get())
          .toList();
    }
  }

  StatedInstance(
      Equation equation,
      Objective objective,
      int solution,
      Map<String, Expression> start,
      Optional<Vec> truth,
      Bindings bindings) {
    this.equation = equation;
    this.solution = solution;
    this.objective = objective;
    this.bindings = bindings;
    shapes = new Shapes(equation, objective, bindings);
    String variables =
        Names.listed(
            equation.variables().stream()
                .map(name -> "%s (%s)".formatted(name, shapes.of(name)))
                .toList());
    bindings.inputs().requireMemory("a run on " + variables, shapes.leastBytes());
    for (Equation.Summand one : equation.summands()) {
      Optional<Vec> first =
          Optional.ofNullable(start.get(one.variable())).map(value -> start(one.variable(), value));
      Dimensions shape = shapes.of(one.variable());
      Operator operator = one.mapping().operator(bindings.call(one.applied(), shape, 1));
      Side side = new Side(one, operator, new LinkedHashMap<>(), new LinkedHashMap<>(), first);
      for (Objective.Weighted term : objective.of(one.variable())) {
        Call call =
            bindings.call(term.applied(), shape, objective.weight(term, bindings.settings()));
        if (term.term() instanceof Term.ByProx own) {
          side.prox.put(term, own.parts().apply(call));
        } else {
          side.smooth.put(term, ((Term.ByGradient) term.term()).parts().apply(call));
        }
      }
      sides.add(side);
    }
    bindings.inputs().note("the variables are " + variables);
    right = equation.right().isZero() ? null : bindings.input(equation.right().word()).entries();
    this.truth = truth.filter(known -> known.size() == sides.get(solution).operator.cols());
  }

  private Vec start(String variable, Expression value) {
    if (value.isOneOf(bindings.data().keySet())) {
      shapes.requireLike(value, variable, value.word());
      return bindings.input(value.word()).entries();
    }
    double entry = value.value(bindings.settings());
    if (!Double.isFinite(entry)) {
      throw value.error("a start must be finite");
    }
    return Vec.zeros(shapes.of(variable).size()).fill(i -> entry);
  }

  @Override
  public Model model() {
    List<Block> blocks =
        sides.stream().map(side -> side.block(term -> true).withBestStep()).toList();
    Model model =
        (right == null ? Model.of(blocks) : Model.of(blocks, right))
            .withNames(equation.variables());
    return blocks.stream()
        .mapToDouble(StatedInstance::suitedPenalty)
        .filter(penalty -> penalty > 0)
        .max()
        .stream()
        .mapToObj(model::withPenalty)
        .findFirst()
        .orElse(model);
  }

  /**
   * An exact step need not fear its largest curvature, so its usual one is the better start. 0 if
   * unknown.
   */
  private static double suitedPenalty(Block block) {
    if (!block.isIdentity()) {
      return 0;
    }
    return block
        .prox()
        .penaltyBeside(block.smooth())
        .orElseGet(
            () ->
                block.exactStep() == null
                    ? 0
                    : block
                        .smooth()
                        .curvatures()
                        .map(all -> StatUtils.percentile(all, 50))
                        .orElse(0.0));
  }

  @Override
  public boolean reportsModelObjective() {
    return true;
  }

  @Override
  public void start(State state) {
    for (int k = 0; k < sides.size(); k++) {
      sides.get(k).start.ifPresent(state.blocks().get(k).value()::set);
    }
  }

  @Override
  public double dualityGap(State state) {
    return gap(state, 0);
  }

  @Override
  public double gap(State state, double enough) {
    return LassoForm.of(state.model())
        .map(form -> form.gap(state, objective(state), enough))
        .orElse(Double.NaN);
  }

  private Matrix shaped(State state, int block) {
    Vec value = state.blocks().get(block).value();
    Dimensions shape = shapes.of(sides.get(block).summand.variable());
    return shape.cols() == 1
        ? Matrix.column(value)
        : Matrix.dense(shape.rows(), shape.cols(), value);
  }

  @Override
  public Matrix solution(State state) {
    return shaped(state, solution);
  }

  @Override
  public Map<String, Matrix> otherParts(State state) {
    List<String> names = equation.variables();
    Map<String, Matrix> parts = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      String slug = Names.wideSlug(names.get(k));
      // They become file names, which may not tell S from s.
      boolean alike =
          names.stream().filter(other -> Names.wideSlug(other).equals(slug)).count() > 1;
      if (k != solution) {
        parts.put(names.get(k) + (alike ? "-" + (k + 1) : ""), shaped(state, k));
      }
    }
    return parts;
  }

  @Override
  public Optional<Vec> truth() {
    return truth;
  }

  @Override
  public Map<String, Matrix> arrays() {
    Set<String> matrices =
        Stream.concat(
                equation.summands().stream().map(Equation.Summand::applied),
                objective.terms().stream().map(Objective.Weighted::applied))
            .flatMap(one -> one.inputs(place -> place.kind() == Argument.Kind.MATRIX))
            .collect(Collectors.toSet());
    return Maps.transformEntries(
        bindings.data(),
        (name, m) ->
            Math.min(m.rows(), m.cols()) == 1 && !matrices.contains(name)
                ? Matrix.column(m.entries())
                : m);
  }

  /** The terms that name held-out data, and if the constraint does, those of the other variable. */
  @Override
  public double heldOutLoss(State state) {
    Inputs inputs = bindings.inputs();
    boolean inConstraint = equation.inputs().anyMatch(inputs::isHeldOut);
    if (inConstraint
        && (sides.size() != 2 || !state.blocks().get(1 - solution).block().isIdentity())) {
      throw new InputException(
          "the constraint names it, so the loss is that of the residual which the solution %s"
              + " leaves. That needs two variables, with the coefficients named under solution, as"
              + " x is in A * x - r = b",
          equation.variables().get(solution));
    }
    double loss = 0;
    for (int k = 0; k < sides.size(); k++) {
      boolean all = inConstraint && k != solution;
      Block block =
          sides.get(k).block(term -> all || term.applied().inputs().anyMatch(inputs::isHeldOut));
      Vec value = state.blocks().get(k).value();
      loss += block.smooth().value(value) + block.prox().value(value);
    }
    return loss;
  }
}
