package org.splitbench.solve;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Params;
import org.splitbench.equilibrate.DiagonalScaling;
import org.splitbench.equilibrate.Equilibrated;
import org.splitbench.equilibrate.RowWeights;
import org.splitbench.function.ScaledBand;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.method.ForeignIteration;
import org.splitbench.method.ForeignMethod;
import org.splitbench.method.Iteration;
import org.splitbench.method.Method;
import org.splitbench.model.State;
import org.splitbench.model.StepKind;
import org.splitbench.model.Variable;
import org.splitbench.pair.TwoBlockForm;

/** A started method with its iterate, and the same iterate in the user's units and in even ones. */
final class Workspace {
  private final Request request;
  private final Aids aids;
  private final Views views;
  private final State user;
  private Views.View view;

  /** The method moves the working state, which is the view's own unless it has another form. */
  private State working;

  private final @Nullable TwoBlockForm form;
  private final Params params;
  private Iteration iteration;
  private final Epochs epochs;

  /**
   * The factors on the rows that give the user's Equ_err, if the working iterate can be scored as
   * it is.
   */
  private @Nullable Diagonal scoredAsItIs;

  private boolean behind;
  private boolean mayLag;
  private boolean keepsWeights;

  /** The view that the method has started in. */
  private final Views.View first;

  /** What holds the vectors of the latest weights, and how often they have changed. */
  private @Nullable Arena weighted;

  private int reweighings;

  /** Of a script, before it last started again. */
  private double earlierSeconds;

  private final StringBuilder earlierLog = new StringBuilder();

  Workspace(Request request, Views views, Aids aids) {
    this.request = request;
    this.aids = aids;
    this.views = views;
    Method method = request.method();
    user = views.in(Units.USERS).state();
    view = views.in(aids.units());
    first = view;
    form =
        user.blocks().size() == 2 || method.takesAnyNumberOfBlocks()
            ? null
            : TwoBlockForm.of(view.state());
    State moved = form == null ? view.state() : Views.translated(view.state(), form);
    working = moved;
    params = Symbols.bind(method, request.given(), () -> moved);
    working.setSeed(user.seed());
    epochs = new Epochs(working.model());
    epochs.begin();
    iteration = start();
    epochs.end();
  }

  private Iteration start() {
    return request.method() instanceof ForeignMethod foreign
        ? foreign.start(request.instance(), working, params, given(request))
        : Anderson.start(request.method(), working, params, aids.accelerated());
  }

  private ForeignMethod.Given given(Request asked) {
    boolean rescaled = view.units() != null || (aids.units() != Units.USERS && mayWeighRows());
    if (rescaled && asked.when() == Equilibrate.AUTO) {
      return ForeignMethod.Given.RESCALED_UNASKED;
    }
    return view.units() == null && form == null
        ? ForeignMethod.Given.OWN
        : ForeignMethod.Given.RESTATED;
  }

  /** Empty unless its rows may get weights: the method has stepped exactly, and can start again. */
  Optional<RowWeights> rowWeights() {
    boolean suited =
        !keepsWeights
            && request.when() != Equilibrate.OFF
            && aids.units() != Units.USERS
            && form == null
            && (foreign() == null || given(request) != ForeignMethod.Given.OWN)
            && (view.units() == null || view.units() instanceof DiagonalScaling)
            && working.blocks().stream().allMatch(v -> v.stepKind() == StepKind.EXACT);
    return suited ? RowWeights.of(user.model()) : Optional.empty();
  }

  boolean mayWeighRows() {
    return RowWeights.of(user.model()).isPresent();
  }

  /** For whoever watches the working iterate. */
  void keepWeights() {
    keepsWeights = true;
  }

  /** Those on the rows of the model that the method works on. */
  Diagonal rowFactors() {
    return view.units() instanceof DiagonalScaling scaling
        ? scaling.rows()
        : Diagonal.identity(user.multiplier().size());
  }

  /** Starts the method again in those units, from the same point and with the same penalty. */
  void weigh(Supplier<DiagonalScaling> maker) {
    State from = user();
    if (iteration instanceof ForeignIteration own) {
      own.close();
      earlierSeconds += own.seconds();
      earlierLog.append(own.log());
    }
    Arena before = weighted;
    weighted = Arena.nested();
    weighted.within(
        () -> {
          DiagonalScaling units = maker.get();
          State next = working.goingOnWith(units.model());
          units.fromUser(from, next);
          view = new Views.View(first.kind(), next, units);
          working = next;
          next.pull(0);
          iteration = start();
          scoredAsItIs = mayLag ? units.rows().inverse() : null;
          return next;
        });
    Optional.ofNullable(before).ifPresent(Arena::close);
    reweighings++;
  }

  Aids aids() {
    return aids;
  }

  /** Those that the method works in. They are plainer than the aids' if the data is even. */
  Units units() {
    return view.kind();
  }

  /** The most even units that the method may keep, now that it has started. */
  Units unitsKept() {
    return Units.guessed(request.method(), params, working.penalty(), request.when());
  }

  /** What the instance scores. */
  State user() {
    if (behind) {
      requireNonNull(view.units()).toUser(view.state(), user);
      behind = false;
    }
    return user;
  }

  /**
   * Lets the user's iterate fall behind until it is asked for, where that saves most of an
   * iteration's passes. The caller must then not keep any of its vectors.
   */
  void allowLag() {
    mayLag = !Double.isNaN(request.instance().objectiveBeyondModel());
    if (view.units() instanceof DiagonalScaling scaling
        && form == null
        && scaling.model().blocks().stream().allMatch(block -> block.smooth() instanceof ScaledBand)
        && mayLag) {
      scoredAsItIs = scaling.rows().inverse();
    }
  }

  /**
   * Call it after the parts have been evaluated at other points. A solution that is only a piece of
   * a block may follow its part's latest evaluation.
   */
  void refresh() {
    objective();
  }

  double objective() {
    return behind
        ? working().objective() + request.instance().objectiveBeyondModel()
        : request.instance().objective(user);
  }

  /** In the user's units. */
  double residualNorm() {
    return behind ? working().residualNorm(requireNonNull(scoredAsItIs)) : user.residualNorm();
  }

  /** What the method moves. */
  State working() {
    return working;
  }

  /** Where the KKT residual is taken, whichever units the method has. It is brought up to date. */
  State even() {
    Views.View even = views.in(Units.WHITENED);
    if (even.state() != view.state() && even.units() != null) {
      even.units().fromUser(user(), even.state());
    }
    return even.state();
  }

  /** Whether the run is to do without spectral norms. */
  boolean isByEntries() {
    return request.method().stepsEntryByEntry();
  }

  /** Whether the even units have the user's constraint, row for row. */
  boolean keepsRows() {
    Equilibrated units = views.in(Units.WHITENED).units();
    return units == null || units.keepsRows();
  }

  private boolean isWhitened() {
    return views.in(Units.WHITENED).kind() == Units.WHITENED;
  }

  Params params() {
    return params;
  }

  Iteration iteration() {
    return iteration;
  }

  /** Null for a method in Java. */
  @Nullable ForeignIteration foreign() {
    return iteration instanceof ForeignIteration own ? own : null;
  }

  double foreignSeconds() {
    return iteration instanceof ForeignIteration own ? earlierSeconds + own.seconds() : 0;
  }

  String foreignLog() {
    return iteration instanceof ForeignIteration own ? earlierLog + own.log() : "";
  }

  boolean hasMultiplier() {
    return !(iteration instanceof ForeignIteration own) || own.hasMultiplier();
  }

  /** The rows whose gradient the method has asked for, over all rows; NaN if none are counted. */
  double epochs() {
    return isByEntries() ? Double.NaN : epochs.count();
  }

  boolean hasRows() {
    return epochs.hasRows();
  }

  /** Whether the method has asked for the gradient of chosen rows. */
  boolean takesBatches() {
    return epochs.sawBatches();
  }

  void step() {
    epochs.begin();
    try {
      iteration.step();
    } finally {
      epochs.end();
    }
    if (form != null) {
      form.toUser(working, view.state());
    }
    behind = view.units() != null;
    if (scoredAsItIs == null) {
      user();
    }
  }

  /** How the blocks have been stepped. */
  Splitting splitting() {
    List<StepKind> kinds =
        form != null
            ? form.steps(working.x().stepKind())
            : working.blocks().stream().map(Variable::stepKind).toList();
    return new Splitting(
        IntStream.range(0, kinds.size())
            .mapToObj(
                k ->
                    Splitting.Step.of(
                        user.model().name(k), kinds.get(k), view.state().blocks().get(k).block()))
            .toList(),
        form != null
            ? form.describe()
            : Optional.ofNullable(view.units()).map(Equilibrated::reformulation).orElse(""));
  }

  /** How the method's problem differs from the user's; empty if it does not. */
  Optional<String> equilibration() {
    String weights =
        reweighings == 0
            ? ""
            : "each row has a weight of its own in the penalty, which was set %d times"
                .formatted(reweighings);
    String scaling = Optional.ofNullable(first.units()).map(Equilibrated::describe).orElse("");
    return Optional.of(scaling + (scaling.isEmpty() || weights.isEmpty() ? "" : "; ") + weights)
        .filter(text -> !text.isEmpty());
  }

  /** What equilibration would do for this problem and has not done; empty if nothing. */
  String forgone() {
    Equilibrated units = views.in(Units.WHITENED).units();
    return units == null || units == first.units() || (isByEntries() && !isWhitened())
        ? ""
        : units.describe();
  }
}
