package org.splitbench.experiment.foreign;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Arena;
import org.splitbench.method.ForeignIteration;
import org.splitbench.method.ForeignMethod;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Stop;

/**
 * A script's first step, made to see what it does. Its interpreter ends with it, so that what it
 * leaves in a global variable reaches no run.
 */
final class FirstStep implements ForeignMethod {
  private final ScriptMethod method;
  private final ScriptMethod.Occasion occasion;
  private final boolean ownBlocks;
  private @Nullable ScriptRun run;
  private Ending ending = Ending.YIELDED;

  /** How it went. */
  enum Ending {
    YIELDED,
    FAILED,
    /** It has declined the model, or has run out of time, which says nothing of its form. */
    GAVE_UP
  }

  private FirstStep(ScriptMethod method, ScriptMethod.Occasion occasion, boolean ownBlocks) {
    this.method = method;
    this.occasion = occasion;
    this.ownBlocks = ownBlocks;
  }

  /** On the problem's own blocks, or else on its two-block form. */
  static FirstStep of(ScriptMethod method, ScriptMethod.Occasion occasion, boolean ownBlocks) {
    FirstStep step = new FirstStep(method, occasion, ownBlocks);
    Arena.run(step::make);
    return step;
  }

  private void make() {
    Stop once = Stop.after(1).within(occasion.stop().timeLimit());
    try {
      new Driver(occasion.posed().instance(), this, occasion.given(), once, Equilibrate.OFF)
          .run()
          .close();
    } catch (ForeignException e) {
      ending = e.kind() == ForeignException.Kind.FAULT ? Ending.FAILED : Ending.GAVE_UP;
    } catch (InputException e) {
      // Once it has started, it has asked a two-block form for the data.
      ending = run == null ? Ending.FAILED : Ending.GAVE_UP;
    }
  }

  Ending ending() {
    return ending;
  }

  boolean hasMultiplier() {
    return run != null && run.hasMultiplier();
  }

  boolean listsBlocks() {
    return run != null && run.listsBlocks();
  }

  Set<String> numbers() {
    return run == null ? Set.of() : run.numbers().keySet();
  }

  /** How far it got. */
  int calls() {
    return run == null ? 0 : run.calls();
  }

  @Override
  public ForeignIteration start(Instance instance, State state, Params params, Given model) {
    run = method.begin(occasion.posed(), state, params, model, Interpreter::dismiss);
    return run;
  }

  @Override
  public boolean takesAnyNumberOfBlocks() {
    return ownBlocks;
  }

  @Override
  public String name() {
    return method.name();
  }

  @Override
  public String source() {
    return method.source();
  }

  @Override
  public List<Parameter> parameters() {
    return method.parameters();
  }

  @Override
  public boolean declaresParameters() {
    return true;
  }
}
