package org.splitbench.experiment.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Coupling;
import org.splitbench.model.ExactStep;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;
import org.splitbench.problem.Problem;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/** What every problem must do, built in or not. */
public final class ProblemContract {
  private static final int TRIALS = 10;

  private ProblemContract() {}

  /** On an instance from its generator. */
  public static List<Contract.Result> check(Problem problem) {
    return check(problem, () -> MethodContract.small(problem));
  }

  public static List<Contract.Result> check(Problem problem, Supplier<Instance> build) {
    Contract contract = new Contract(problem.name());
    contract.checkDeclaration(problem.summary(), problem.settings());
    if (contract.check(
            "a seed fixes the instance, and a run leaves it unchanged",
            true,
            () -> repeats(problem, build))
        != Contract.Kind.OK) {
      return contract.results();
    }
    Map<String, Consumer<Block>> parts = new LinkedHashMap<>();
    parts.put("each operator's adjoint is its adjoint", b -> adjoint(b.operator(), new Draws(1)));
    parts.put(
        "each gradient matches its function and its Lipschitz constant",
        b -> gradient(b.smooth(), b.operator().cols(), new Draws(2)));
    parts.put(
        "each proximal map minimises", b -> proximal(b.prox(), b.operator().cols(), new Draws(3)));

    parts.forEach((name, test) -> contract.check(name, false, () -> blocks(build).forEach(test)));
    contract.check("each exact step minimises", false, () -> exactSteps(build.get().model()));
    // With more than two blocks, admm may diverge by its own fault.
    String method = Arena.scoped(() -> blocks(build).size()) > 2 ? "gbs-admm" : "admm";
    contract.check(
        method + " solves it with its defaults", false, () -> solves(method, build.get()));
    return contract.results();
  }

  private static Outcome run(String method, Instance instance, Stop stop) {
    try (Outcome run = new Driver(instance, Methods.named(method), Map.of(), stop).run()) {
      return run;
    }
  }

  private static void solves(String method, Instance instance) {
    Status status = run(method, instance, Stop.kkt(1e-5, Stop.DEFAULT_CAP)).status();
    Contract.require(status == Status.CONVERGED, "it ended as " + Names.of(status));
  }

  private static List<Block> blocks(Supplier<Instance> build) {
    return build.get().model().blocks();
  }

  private static void repeats(Problem problem, Supplier<Instance> build) {
    Instance instance = build.get();
    Contract.require(
        instance.quantities().keySet().equals(Set.copyOf(problem.quantities())),
        "the problem and its instance name different quantities");
    Contract.require(
        !instance.reportsModelObjective() || Arena.scoped(() -> scoresAsItsModel(instance)),
        "reportsModelObjective() is true, but objective() differs from the model's");
    List<String> digests =
        Stream.of(instance, instance, build.get())
            .map(each -> run("admm", each, Stop.after(10)).trace().digest())
            .toList();
    Contract.require(
        digests.get(0).equals(digests.get(1)),
        "a second run on one instance differs from the first");
    Contract.require(
        digests.get(0).equals(digests.get(2)),
        "two instances from one seed differ; take random numbers from the draws");
  }

  private static boolean scoresAsItsModel(Instance instance) {
    State state = State.of(instance.model());
    Draws draws = new Draws(5);
    state.blocks().forEach(block -> block.value().set(draws.gaussian(block.value().size())));
    return Double.compare(instance.objective(state), state.objective()) == 0;
  }

  public static void adjoint(Operator m, Draws draws) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Vec v = draws.gaussian(m.cols());
      Vec w = draws.gaussian(m.rows());
      Vec image = draws.gaussian(m.rows());
      Vec back = draws.gaussian(m.cols());
      m.apply(-2, v, image);
      m.adjoint(1, w, back);
      Contract.require(
          Math.abs(image.dot(w) + 2 * v.dot(back)) <= 1e-10 * image.norm() * w.norm(),
          "(M v)'w differs from v'(M'w)");
    }
  }

  public static void gradient(Smooth f, int size, Draws draws) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Vec v = draws.gaussian(size);
      Vec d = draws.gaussian(size);
      Vec here = Vec.zeros(size);
      Vec there = Vec.zeros(size);
      f.gradient(v, here);
      f.gradient(v.copy().add(1, d), there);
      double h = 1e-5;
      double slope = (f.value(v.copy().add(h, d)) - f.value(v.copy().add(-h, d))) / (2 * h);
      Contract.require(
          Math.abs(slope - here.dot(d))
              <= 1e-6 * here.norm() * d.norm() + 1e-9 * Math.abs(f.value(v)),
          "the gradient differs from a finite difference");
      Contract.require(
          here.distance(there) <= (1 + 1e-9) * f.lipschitz() * d.norm(),
          "the gradient changes faster than lipschitz() says");
    }
  }

  /** No other output of the map, and so no other feasible point tried, may do better. */
  public static void proximal(Prox g, int size, Draws draws) {
    for (int trial = 0; trial < TRIALS; trial++) {
      double step = Math.pow(10, 3 * draws.uniform() - 2);
      Vec v = draws.gaussian(size);
      Vec w = v.copy();
      g.apply(w, step);
      double best = step * g.value(w) + Math.pow(w.distance(v), 2) / 2;
      for (int k = 0; k < 3 * TRIALS; k++) {
        Vec rival = v.copy().add(k % 2 * Math.pow(10, -3 * draws.uniform()), draws.gaussian(size));
        g.apply(rival, step * Math.exp(draws.gaussian() / 2));
        Contract.require(
            best
                <= step * g.value(rival)
                    + Math.pow(rival.distance(v), 2) / 2
                    + 1e-10 * (1 + Math.abs(best)),
            "another point has a lower value of step g(w) + |w - v|^2 / 2");
      }
    }
  }

  /** A step also minimises its block's share of the coupling term, which is quadratic. */
  private static void exactSteps(Model model) {
    Coupling h = model.coupling();
    if (h == null) {
      model.blocks().forEach(block -> exactStep(block, new Draws(4)));
      return;
    }
    Vec x = Vec.zeros(model.x().operator().cols());
    Vec y = Vec.zeros(model.y().operator().cols());
    for (boolean inX : List.of(true, false)) {
      exactStep(
          inX ? model.x() : model.y(),
          new Draws(4),
          move -> {
            Vec bend = Vec.zeros(move.size());
            h.gradient(inX, inX ? move : x, inX ? y : move, bend);
            return bend;
          });
    }
  }

  public static void exactStep(Block block, Draws draws) {
    exactStep(block, draws, move -> Vec.zeros(move.size()));
  }

  private static void exactStep(Block block, Draws draws, UnaryOperator<Vec> coupling) {
    ExactStep step = block.exactStep();
    Operator m = block.operator();
    for (int trial = 0; step != null && step.isExact() && trial < TRIALS; trial++) {
      double beta = Math.exp(draws.gaussian());
      double shift = trial % 2 * draws.uniform();
      Vec v = draws.gaussian(m.cols());
      Vec force = v.copy();
      Vec w = v.copy();
      Vec image = draws.gaussian(m.rows());
      Vec slope = v.copy();
      Vec back = v.copy();
      m.adjoint(1, image, force);
      step.solve(w, force.copy(), beta, shift);
      block.smooth().gradient(w, slope);
      Vec move = w.copy().add(-1, v);
      slope.add(1, coupling.apply(move));
      m.apply(beta, move, image);
      m.adjoint(1, image, back);
      double size = slope.norm() + back.norm() + force.norm();
      Vec left = force.add(-1, slope.add(1, back).add(shift, move));
      if (block.hasStepWithProx()) {
        // What is left must be a subgradient of the proximal part.
        block.prox().apply(left.add(1, w), 1);
        left.add(-1, w);
      }
      // With a column in large units, the last bits of w alone leave this much.
      double rounding = 16 * Math.ulp(w.norm()) * beta * Math.pow(m.normBound(), 2);
      Contract.require(
          left.norm() <= 1e-7 * size + rounding,
          "its result w has gradient(w) + beta M'M (w - v) + shift (w - v) other than the force");
    }
  }
}
