package org.splitbench.experiment.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.splitbench.base.Metric;
import org.splitbench.experiment.foreign.ScriptMethod;
import org.splitbench.linalg.Arena;
import org.splitbench.method.ForeignMethod;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.problem.Posed;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Reference;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Trace;

/** What every method must do, built in or not. */
public final class MethodContract {
  private static final List<Problem> PROBLEMS =
      Problems.ALL.stream()
          .filter(problem -> !problem.settingsForChecks().isEmpty())
          .sorted(Comparator.comparing(Problem::name))
          .toList();
  private static final Stop SHORT = Stop.after(25);

  private MethodContract() {}

  /** A problem, with what makes the instance to check on. */
  public record Example(String name, Supplier<Posed> posed) {
    public static Example generated(Problem problem) {
      return new Example(
          problem.name(), () -> Problems.posed(problem, problem.settingsForChecks()));
    }
  }

  public static List<Contract.Result> check(Method method) {
    return check(method, List.of());
  }

  /** The user's own problems serve if the method takes no convex one of ours. */
  public static List<Contract.Result> check(Method method, List<Example> own) {
    Contract contract = new Contract(method.name());
    contract.checkDeclaration(method.source(), method.parameters());
    List<Example> convex =
        behavesOn(PROBLEMS.stream().map(Example::generated).toList(), method, contract);
    if (convex.isEmpty()) {
      convex.addAll(behavesOn(own, method, contract));
    }
    if (convex.isEmpty()) {
      Example rows =
          new Example("sparse logistic regression", () -> Posed.bare(RowsExample.generate()));
      convex.addAll(behavesOn(List.of(rows), method, contract));
    }
    contract.check(
        "it solves a convex problem with its defaults, and converges to nothing but the optimum",
        false,
        () -> {
          Contract.require(
              !convex.isEmpty(),
              "it ran on no convex problem; if it is for one of your own, give that with --plugin"
                  + " and --data");
          List<Double> errors = convex.stream().map(problem -> progress(method, problem)).toList();
          Contract.require(
              errors.stream().anyMatch(share -> share < 0.1),
              "on none of %s did the error fall to a tenth"
                  .formatted(convex.stream().map(Example::name).toList()));
        });
    return contract.results();
  }

  /** Returns the convex problems among those on which it does. */
  private static List<Example> behavesOn(List<Example> problems, Method method, Contract contract) {
    List<Example> convex = new ArrayList<>();
    for (Example problem : problems) {
      contract.check(
          "on "
              + problem.name()
              + ", it repeats bit for bit, leaves the data alone and makes no vector in a step",
          true,
          () -> {
            Posed posed = problem.posed.get();
            Instance instance = posed.instance();
            behaves(ScriptMethod.on(method, posed, Map.of(), SHORT), instance);
            if (State.of(instance.model()).isConvex()) {
              convex.add(problem);
            }
          });
    }
    return convex;
  }

  static Instance small(Problem problem) {
    return Problems.generated(problem, problem.settingsForChecks());
  }

  private static void behaves(Method method, Instance instance) {
    Map<String, List<Double>> before = Contract.snapshot(instance);
    long[] made = new long[SHORT.maxIterations() + 1];
    try (Outcome first =
            new Driver(instance, method, Map.of(), SHORT)
                .watchedBy(k -> made[k] = Arena.vectorsMade())
                .run();
        Outcome second = new Driver(instance, method, Map.of(), SHORT).run()) {
      Contract.require(
          first.trace().digest().equals(second.trace().digest()),
          "two runs differ; is there a static field, a global variable or an unseeded random"
              + " number?");
      Contract.require(before.equals(Contract.snapshot(instance)), "the instance's data changed");
      Contract.require(first.status() != Status.DIVERGED, "it diverged with its defaults");
      Contract.require(
          made[SHORT.maxIterations() - 1] == made[5],
          "step() makes new vectors; make them once, in start()");
    }
  }

  /**
   * The KKT residual after a long run, or without a multiplier Obj_err, as a share of that after
   * one step.
   */
  private static double progress(Method plain, Example problem) {
    Posed posed = problem.posed.get();
    Instance instance = posed.instance();
    Method method = ScriptMethod.on(plain, posed, Map.of(), SHORT);
    Driver first = new Driver(instance, method, Map.of(), Stop.after(1));
    first.run().close();
    // The multiplier of a method that takes batches has their noise.
    boolean kkt = !ScriptMethod.lacksMultiplier(plain, posed) && !first.takesBatches();
    Stop.Rule rule = kkt ? Stop.Rule.KKT : Stop.Rule.OBJ_ERR;
    Reference reference = Reference.compute(instance).orElseThrow();
    double optimum = reference.value();
    String error = (kkt ? Metric.KKT : Metric.CRITERION).name();
    // A script's iteration costs a hundred of ours on these instances.
    IntFunction<Outcome> until =
        cap ->
            new Driver(
                    instance,
                    method,
                    Map.of(),
                    new Stop(rule, 1e-8, cap),
                    Equilibrate.AUTO,
                    reference,
                    start -> {})
                .run();
    try (Outcome start = until.apply(1);
        Outcome run = until.apply(plain instanceof ForeignMethod ? 2000 : 20_000)) {
      Contract.require(
          run.status() != Status.CONVERGED || Trace.objErr(run.objective(), optimum) < 1e-6,
          "on " + problem.name() + " it converged to " + run.objective() + ", not to " + optimum);
      return run.measures().getOrDefault(error, Double.NaN)
          / start.measures().getOrDefault(error, Double.NaN);
    }
  }
}
