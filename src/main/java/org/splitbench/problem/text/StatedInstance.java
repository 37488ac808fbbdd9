package org.splitbench.problem.text;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.splitbench.model.Labelled;
import org.splitbench.model.Model;
import org.splitbench.model.Picture;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.model.WeightedSmooth;
import org.splitbench.pair.StackMember;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.LassoForm;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Dimensions;
import org.splitbench.term.Term;

/** A problem file's formulas with their data. */
final class StatedInstance implements Instance {
  private final Formulas formulas;
  private final Bindings bindings;
  private final Shapes shapes;
  private final Arrangement arrangement;
  private final Map<String, Makers> parts = new HashMap<>();
  private final Map<String, Vec> starts = new HashMap<>();
  private final @Nullable Vec multiplier;
  private final @Nullable Vec right;
  private final double constant;
  private final Optional<Vec> truth;

  /** What makes the parts of one variable's terms. A slack's has no term in the objective. */
  private record Makers(
      Map<Objective.Weighted, Supplier<WeightedSmooth>> smooth,
      Map<Objective.Weighted, Supplier<Prox>> prox,
      List<Supplier<Prox>> bounds) {
    /** With the chosen terms. */
    Block on(Block bare, Predicate<Objective.Weighted> chosen) {
      Block block = bare.withSmooth(SmoothSum.of(made(smooth, chosen)));
      return Stream.concat(made(prox, chosen).stream(), bounds.stream().map(Supplier::get))
          .findFirst()
          .map(block::withProx)
          .orElse(block);
    }

    private static <T> List<T> made(
        Map<Objective.Weighted, Supplier<T>> parts, Predicate<Objective.Weighted> chosen) {
      return parts.entrySet().stream()
          .filter(e -> chosen.test(e.getKey()))
          .map(e -> e.getValue().get())
          .toList();
    }
  }

  StatedInstance(Formulas formulas, Optional<Vec> truth, Bindings bindings) {
    this.formulas = formulas;
    this.bindings = bindings;
    Constraints constraints = formulas.constraints();
    shapes = new Shapes(formulas, bindings);
    String variables =
        Names.listed(
            constraints.variables().stream()
                .map(name -> "%s (%s)".formatted(name, shapes.of(name)))
                .toList());
    bindings.inputs().requireMemory("a run on " + variables, shapes.leastBytes());
    arrangement =
        new Arrangement(constraints, formulas.blocks(), formulas.steps(), shapes, bindings);
    formulas
        .start()
        .forEach((name, value) -> starts.put(name, entries(value, shapes.of(name).size())));
    constraints.variables().forEach(name -> parts.put(name, partsOf(name)));
    Knowns knowns = new Knowns(bindings);
    for (Relation one : constraints.all()) {
      Relation.Slack slack = one.slack();
      if (slack != null) {
        parts(slack.name()).bounds.add(knowns.box(one, slack, shapes.of(slack.name()).size()));
      }
    }
    bindings.inputs().note("the variables are " + variables);
    right = knowns.right(constraints, arrangement);
    multiplier = formulas.multiplier() == null ? null : multiplier(formulas.multiplier());
    constant = formulas.objective().constant(bindings);
    this.truth = truth.filter(known -> known.size() == shapes.of(formulas.solution()).size());
  }

  private Makers partsOf(String variable) {
    Makers own = new Makers(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    Dimensions shape = shapes.of(variable);
    for (Objective.Weighted term : formulas.objective().of(variable)) {
      Call call =
          bindings.call(
              term.applied(), shape, formulas.objective().weight(term, bindings.settings()));
      Summand image = term.image();
      if (image != null) {
        Operator m = image.mapping().operator(bindings.call(image.applied(), shape, 1));
        Vec c = bindings.input(term.applied().arguments().get(1).word()).entries();
        Vec target = image.negative() ? c.copy().set(-1, c) : c;
        own.smooth.put(
            term, () -> new WeightedSmooth(call.weight(), Smooth.leastSquares(m, target)));
      } else if (term.term() instanceof Term.ByProx proximal) {
        own.prox.put(term, proximal.parts().apply(call));
      } else {
        own.smooth.put(term, ((Term.ByGradient) term.term()).parts().apply(call));
      }
    }
    return own;
  }

  private Makers parts(String variable) {
    return requireNonNull(parts.get(variable));
  }

  private Vec multiplier(Expression value) {
    Vec entries = entries(value, arrangement.rows());
    if (entries.size() != arrangement.rows()) {
      throw value.error(
          "the multiplier has %d entries, one for each row of the constraints, but %s"
              .formatted(arrangement.rows(), bindings.describe(value.word())));
    }
    return entries;
  }

  private Vec entries(Expression value, int size) {
    if (value.isOneOf(bindings.data().keySet())) {
      return bindings.input(value.word()).entries();
    }
    double entry = value.value(bindings.settings());
    if (!Double.isFinite(entry)) {
      throw value.error("a start must be finite");
    }
    return Vec.zeros(size).fill(i -> entry);
  }

  @Override
  public Model model() {
    return model(arrangement);
  }

  @Override
  public Optional<Model> modelWithExactSteps() {
    return Optional.of(model(arrangement.withExactSteps()));
  }

  private Model model(Arrangement layout) {
    List<List<StackMember>> members =
        layout.members((name, bare) -> parts(name).on(bare, term -> true));
    List<Block> blocks =
        IntStream.range(0, members.size()).mapToObj(k -> layout.block(k, members.get(k))).toList();
    Model model =
        (right == null ? Model.of(blocks) : Model.of(blocks, right)).withNames(arrangement.names());
    double penalty =
        members.stream()
            .flatMap(List::stream)
            .mapToDouble(one -> suitedPenalty(one.block()) / (1 + one.copies()))
            .filter(suited -> suited > 0)
            .max()
            .orElse(0);
    return penalty > 0 ? model.withPenalty(penalty) : model;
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
  public double objective(State state) {
    return state.objective() + constant;
  }

  @Override
  public boolean reportsModelObjective() {
    return constant == 0;
  }

  @Override
  public double objectiveBeyondModel() {
    return constant;
  }

  @Override
  public void start(State state) {
    starts.forEach((name, value) -> arrangement.set(state, name, value));
    if (multiplier != null) {
      state.multiplier().set(multiplier);
    }
  }

  @Override
  public double dualityGap(State state) {
    return gap(state, 0);
  }

  @Override
  public double gap(State state, double enough) {
    return LassoForm.of(state.model())
        .map(form -> form.gap(state, state.objective(), enough))
        .orElse(Double.NaN);
  }

  private Matrix shaped(State state, String variable) {
    Vec value = arrangement.value(state, variable);
    Dimensions shape = shapes.of(variable);
    return shape.cols() == 1
        ? Matrix.column(value)
        : Matrix.dense(shape.rows(), shape.cols(), value);
  }

  @Override
  public Matrix solution(State state) {
    return shaped(state, formulas.solution());
  }

  @Override
  public Map<String, Matrix> otherParts(State state) {
    List<String> names = formulas.constraints().variables();
    Map<String, Matrix> others = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      String slug = Names.wideSlug(names.get(k));
      // They become file names, which may not tell S from s.
      boolean alike =
          names.stream().filter(other -> Names.wideSlug(other).equals(slug)).count() > 1;
      if (!names.get(k).equals(formulas.solution())) {
        others.put(names.get(k) + (alike ? "-" + (k + 1) : ""), shaped(state, names.get(k)));
      }
    }
    return others;
  }

  @Override
  public Optional<Vec> truth() {
    return truth;
  }

  @Override
  public Map<String, Matrix> arrays() {
    Set<String> matrices =
        formulas
            .calls()
            .flatMap(one -> one.inputs(place -> place.kind() == Argument.Kind.MATRIX))
            .collect(Collectors.toSet());
    return Maps.transformEntries(
        bindings.data(),
        (name, m) ->
            Math.min(m.rows(), m.cols()) == 1 && !matrices.contains(name)
                ? Matrix.column(m.entries())
                : m);
  }

  @Override
  public double heldOutLoss(State state) {
    return heldOut(state, (terms, v) -> Stream.of(terms.smooth().value(v) + terms.prox().value(v)))
        .reduce(0.0, Double::sum);
  }

  @Override
  public double heldOutAccuracy(State state) {
    return Labelled.accuracy(heldOut(state, Labelled::margins).toList());
  }

  /** The terms that name held-out data, and if the constraint does, those of the other variable. */
  private <T> Stream<T> heldOut(State state, BiFunction<Block, Vec, Stream<T>> measure) {
    Inputs inputs = bindings.inputs();
    List<String> names = formulas.constraints().variables();
    boolean inConstraint = formulas.constraints().inputs(cells -> true).anyMatch(inputs::isHeldOut);
    Vec solution = solution(state).entries();
    if (inConstraint
        && (names.size() != 2
            || state.blocks().stream()
                .noneMatch(one -> one.value() != solution && one.block().isIdentity()))) {
      throw new InputException(
          "the constraint names it, so the loss is that of the residual which the solution %s"
              + " leaves. That needs two variables and no slack, with the coefficients named under"
              + " solution, as x is in A * x - r = b",
          formulas.solution());
    }
    List<T> measured = new ArrayList<>();
    for (String name : names) {
      boolean all = inConstraint && !name.equals(formulas.solution());
      Vec value = arrangement.value(state, name);
      Block block =
          parts(name)
              .on(
                  Block.plus(Operator.identity(value.size())),
                  term -> all || Objective.inputs(term, cells -> true).anyMatch(inputs::isHeldOut));
      measure.apply(block, value).forEach(measured::add);
    }
    return measured.stream();
  }

  @Override
  public double whiteOfSolution() {
    return formulas.solution().equals(formulas.picture())
        ? new Pictures(bindings).white(shapes.of(formulas.solution()), truth)
        : Double.NaN;
  }

  @Override
  public List<Picture> pictures(State state) {
    String name = formulas.picture();
    return name == null
        ? List.of()
        : new Pictures(bindings).of(shaped(state, name), name.equals(formulas.solution()), truth);
  }
}
