package org.splitbench.experiment.stress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Faults;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.base.Parameter;
import org.splitbench.base.PlatformException;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.plan.Stressing;
import org.splitbench.experiment.tune.Search;
import org.splitbench.linalg.Draws;
import org.splitbench.method.Method;
import org.splitbench.problem.search.Candidate;
import org.splitbench.problem.search.Shrinker;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Theory;

/**
 * Searches for an instance on which one setting diverges: at random, and then by CMA-ES from the
 * most promising.
 */
final class Hunt {
  private static final int REFINED = 6;
  private static final int MIDDLE = 4000;

  /**
   * A theorem may admit few of the instances drawn, so those that it does not get a budget of their
   * own.
   */
  private static final int PASSES = 10;

  private final Probe probe;
  private final RunSpec spec;
  private final Stressing options;
  private final Progress progress;
  private final List<Parameter> open;
  private boolean unstated;
  private boolean outside;
  private int tried;
  private int passedOver;
  private String refusal = "";
  private double worstGrowth;
  private @Nullable Seen worst;
  private @Nullable Candidate find;
  private @Nullable Candidate cycle;
  private @Nullable Candidate latest;

  private record Seen(Candidate candidate, Probe.Behaviour behaviour) {
    double rank() {
      return Math.min(behaviour.promise(), 1) + (isInside(behaviour.theory()) ? 2 : 0);
    }
  }

  private record Lead(Sketch sketch, double[] point, double promise) {}

  Hunt(Method method, RunSpec spec, Stressing options, Progress progress) {
    probe = new Probe(method, spec.equilibrate());
    this.spec = spec;
    this.options = options;
    this.progress = progress;
    open =
        options.proven()
            ? method.parameters().stream()
                .filter(p -> !spec.params().containsKey(p.name()))
                .toList()
            : List.of();
  }

  private static boolean isInside(Theory theory) {
    return theory.standing() == Theory.Side.INSIDE;
  }

  HuntResult run() {
    try {
      search();
      if (unstated) {
        throw new InputException(
            "%s declares no theorem, so there is nothing for proven to search", spec.method());
      }
      return result();
    } catch (PlatformException | InputException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return new HuntResult(
          HuntResult.Kind.FAILED,
          false,
          tried,
          passedOver,
          worstGrowth,
          "the method failed: " + Faults.explain(e),
          latest,
          Theory.NONE);
    } finally {
      progress.advance(options.budget() - tried);
    }
  }

  private boolean isOver(int budget) {
    return unstated
        || find != null
        || tried >= budget
        || passedOver >= PASSES * options.budget() + 100;
  }

  private void search() {
    Draws draws = new Draws(spec.instance().seed());
    List<Lead> leads = new ArrayList<>();
    while (!isOver((2 * options.budget() + 2) / 3)) {
      Sketch sketch = Sketch.draw(draws, options.blocks(), spec.params(), open);
      double[] point = sketch.point(draws);
      leads.add(new Lead(sketch, point, attempt(sketch.at(Search.setting(sketch.free(), point)))));
    }
    leads.sort(Comparator.comparingDouble(lead -> -lead.promise));
    for (int k = 0;
        k < leads.size() && leads.get(k).promise >= 0 && !isOver(options.budget());
        k++) {
      Lead lead = leads.get(k);
      new Search(
              lead.sketch.free(),
              values -> isOver(options.budget()) ? 0 : -attempt(lead.sketch.at(values)))
          .from(
              lead.point,
              Math.max(30, options.budget() / 3 / REFINED),
              () -> isOver(options.budget()));
    }
  }

  /** How promising the instance is; negative if it is passed over. */
  private double attempt(Candidate candidate) {
    latest = candidate;
    Probe.Behaviour behaviour;
    try {
      behaviour = isAdmitted(candidate) ? confirmed(candidate, probe.read(candidate)) : null;
    } catch (InputException e) {
      // What keeps an instance out of the theorem says more than a drawn setting that does not fit
      // it.
      refusal = outside ? refusal : String.valueOf(e.getMessage());
      behaviour = null;
    }
    if (behaviour == null) {
      passedOver++;
      return -1;
    }
    tried++;
    progress.advance(1);
    worstGrowth = Math.max(worstGrowth, behaviour.growth());
    Seen seen = new Seen(candidate, behaviour);
    worst = worst == null || seen.rank() > worst.rank() ? seen : worst;
    return behaviour.promise();
  }

  private boolean isAdmitted(Candidate candidate) {
    Theory theory = options.proven() ? probe.theory(candidate) : Theory.NONE;
    if (options.proven() && theory.standing() == Theory.Side.UNSTATED) {
      unstated = true;
    }
    if (options.proven() && !isInside(theory)) {
      // The nearest miss.
      if (!outside || theory.describe().length() < refusal.length()) {
        refusal = theory.describe();
      }
      outside = true;
      return false;
    }
    return true;
  }

  /** A guide can mislead, by a transient or by rounding. Only a run decides. */
  private Probe.Behaviour confirmed(Candidate candidate, Probe.Behaviour guide) {
    if (guide.growth() > Probe.GROWS) {
      Probe.Run run = probe.run(candidate, MIDDLE);
      run =
          run.status() == Status.MAX_ITERATIONS && run.behaviour().growth() > Probe.GROWS
              ? probe.run(candidate, Stop.DEFAULT_CAP)
              : run;
      find = diverges(run) ? candidate : null;
      return run.behaviour();
    }
    if (cycle == null
        && guide.promise() > 0.25
        && Math.abs(guide.growth() - 1) < 1e-9
        && cycles(candidate)) {
      cycle = candidate;
    }
    return guide;
  }

  private boolean diverges(Probe.Run run) {
    return run.blewUp() && (!options.proven() || isInside(run.behaviour().theory()));
  }

  /** With extreme numbers, the slowest convergence would look like a cycle. */
  private boolean cycles(Candidate candidate) {
    if (!candidate.numbers().allMatch(v -> v == 0 || (Math.abs(v) >= 0.1 && Math.abs(v) <= 100))) {
      return false;
    }
    Probe.Run run = probe.run(candidate, MIDDLE);
    return run.period() > 0 && (!options.proven() || isInside(run.behaviour().theory()));
  }

  private Candidate shrunk(Candidate candidate, Predicate<Candidate> fails) {
    return new Shrinker(
            other -> {
              try {
                return fails.test(other);
              } catch (InputException e) {
                return false;
              }
            },
            open.stream().map(Parameter::name).collect(Collectors.toCollection(TreeSet::new)))
        .shrink(candidate);
  }

  private HuntResult result() {
    if (find != null) {
      int cap =
          Math.min(
              Stop.DEFAULT_CAP,
              Math.max(MIDDLE, 3 * probe.run(find, Stop.DEFAULT_CAP).iterations()));
      Candidate small = shrunk(find, other -> diverges(probe.run(other, cap)));
      Probe.Run run = probe.run(small, Stop.DEFAULT_CAP);
      Theory theory = run.behaviour().theory();
      String kind =
          isInside(theory)
              ? "It lies INSIDE "
                  + theory.theorem()
                  + ": the theorem, or its declared hypotheses, are at fault."
              : theory.standing() == Theory.Side.OUTSIDE
                  ? "That refutes no theorem, since it lies " + theory.describe() + "."
                  : "No theorem is declared.";
      return new HuntResult(
          HuntResult.Kind.DIVERGES,
          true,
          tried,
          passedOver,
          Math.max(worstGrowth, run.behaviour().growth()),
          "found after %d instances: on %s, the steps grow by %s an iteration, and the run diverges after %d. %s"
              .formatted(
                  tried,
                  small.describe(),
                  Numbers.brief(run.behaviour().growth()),
                  run.iterations(),
                  kind),
          small,
          theory);
    }
    if (cycle != null) {
      Candidate small = shrunk(cycle, this::cycles);
      Probe.Run run = probe.run(small, MIDDLE);
      return new HuntResult(
          HuntResult.Kind.CYCLES,
          false,
          tried,
          passedOver,
          worstGrowth,
          "no divergence found in %d instances, but a bounded cycle of period %d on %s"
              .formatted(tried, run.period(), small.describe()),
          small,
          run.behaviour().theory());
    }
    String where = options.proven() ? " inside the theorem" : "";
    String summary =
        tried > 0
            ? "no divergence found in %d instances%s".formatted(tried, where)
            : "nothing could be tested: none of the %d instances that were drawn gave a run%s (the nearest miss: %s)"
                .formatted(passedOver, where, refusal);
    return new HuntResult(
        HuntResult.Kind.NONE_FOUND,
        false,
        tried,
        passedOver,
        worstGrowth,
        summary,
        worst == null ? null : worst.candidate,
        worst == null ? Theory.NONE : worst.behaviour.theory());
  }
}
