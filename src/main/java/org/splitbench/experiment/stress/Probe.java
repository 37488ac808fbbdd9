package org.splitbench.experiment.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.experiment.foreign.ScriptMethod;
import org.splitbench.linalg.Arena;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.problem.Posed;
import org.splitbench.problem.search.Candidate;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.StepMap;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Theory;

/** Tries a method's real code on one small instance. */
record Probe(Method method, Equilibrate equilibrate) {
  /** Less growth than this would not end a run as diverged within the usual cap. */
  static final double GROWS = 1.00015;

  private static final int SHORT = 300;
  private static final int LONGEST_PERIOD = 64;

  /**
   * How the steps behave.
   *
   * @param growth the factor by which they grow in an iteration
   * @param promise the same, without the modes that merely converge slowly; it guides the search
   */
  record Behaviour(double growth, double promise, Theory theory) {}

  /** A run as the user would make it. The period is 0 unless its end repeats. */
  record Run(Status status, int iterations, Behaviour behaviour, int period, boolean blewUp) {}

  /** From the spectral radius where a step is an affine map, and else from a short run. */
  Behaviour read(Candidate candidate) {
    boolean smooth = candidate.isSmooth();
    return Arena.scoped(
            () ->
                smooth && equilibrate == Equilibrate.AUTO
                    ? stepMap(candidate)
                    : Optional.<RealMatrix>empty())
        .flatMap(map -> spectrum(map, candidate))
        .orElseGet(() -> run(candidate, SHORT).behaviour);
  }

  private Optional<RealMatrix> stepMap(Candidate candidate) {
    Instance instance = candidate.build();
    return StepMap.of(instance, on(instance, candidate), candidate.params());
  }

  private Method on(Instance instance, Candidate candidate) {
    return ScriptMethod.on(method, Posed.bare(instance), candidate.params(), Stop.after(1));
  }

  private Optional<Behaviour> spectrum(RealMatrix map, Candidate candidate) {
    double radius = 0;
    double promise = 0;
    try {
      EigenDecomposition values = new EigenDecomposition(map);
      for (int i = 0; i < map.getRowDimension(); i++) {
        double modulus = Math.hypot(values.getRealEigenvalue(i), values.getImagEigenvalue(i));
        radius = Math.max(radius, modulus);
        promise =
            Math.max(promise, modulus > GROWS || values.getRealEigenvalue(i) < 0.9 ? modulus : 0);
      }
    } catch (MathIllegalStateException | MathArithmeticException e) {
      return Optional.empty();
    }
    return Double.isFinite(radius)
        ? Optional.of(new Behaviour(radius, promise, theory(candidate)))
        : Optional.empty();
  }

  /** As far as one step shows it. */
  Theory theory(Candidate candidate) {
    return run(candidate, 1).behaviour.theory;
  }

  Run run(Candidate candidate, int cap) {
    return Arena.scoped(
        () -> {
          Instance instance = candidate.build();
          Driver driver =
              new Driver(
                  instance,
                  on(instance, candidate),
                  candidate.params(),
                  Stop.kkt(Stop.DEFAULT_TOL, cap),
                  equilibrate);
          List<double[]> path = new ArrayList<>(List.of(place(driver.state())));
          State[] followed = {driver.state()};
          IntConsumer follow =
              done -> {
                // The jump to the plain run is no step of the method.
                if (followed[0] != driver.state()) {
                  followed[0] = driver.state();
                  path.clear();
                }
                path.add(place(followed[0]));
              };
          try (Outcome outcome = driver.watchedBy(follow).run()) {
            if (outcome.status().isCertificate()) {
              // No method could converge on it, so the search passes it over.
              throw new InputException("the instance is %s", Names.of(outcome.status()));
            }
            follow.accept(outcome.iterations());
            return judge(outcome, path);
          }
        });
  }

  private static double[] place(State state) {
    return state.vectors().stream().flatMapToDouble(v -> Arrays.stream(v.toArray())).toArray();
  }

  private static double distance(List<double[]> path, int k, int back) {
    return org.apache.commons.math3.util.MathArrays.distance(path.get(k), path.get(k - back));
  }

  private static Run judge(Outcome outcome, List<double[]> path) {
    double[] steps =
        IntStream.range(1, path.size())
            .mapToDouble(k -> distance(path, k, 1))
            .takeWhile(Double::isFinite)
            .toArray();
    int n = steps.length;
    int quarter = Math.max(1, n / 4);
    double before = n < 2 ? 0 : StatUtils.max(steps, n - 2 * quarter, quarter);
    double growth =
        before == 0
            ? 0
            : Math.pow(StatUtils.max(steps, n - quarter, quarter) / before, 1.0 / quarter);
    boolean diverged = outcome.status() == Status.DIVERGED;
    // A NaN that comes out of nowhere is a fault of the arithmetic, and no growth.
    boolean blewUp = diverged && n > 0 && (n == path.size() - 1 || steps[n - 1] > 1e6 * steps[0]);
    // Steps that turn back are on their way to instability; those that carry on are only slow.
    double turn =
        n < 2 || steps[n - 1] == 0 ? 0 : 1 - distance(path, n, 2) / (steps[n - 1] + steps[n - 2]);
    boolean converged = outcome.status() == Status.CONVERGED;
    growth =
        blewUp
            ? Math.max(growth, Math.pow(steps[n - 1] / steps[0], 1.0 / n))
            : converged || diverged ? Math.min(growth, 1) : growth;
    return new Run(
        outcome.status(),
        outcome.iterations(),
        new Behaviour(growth, growth > GROWS ? growth : growth * turn, outcome.theory()),
        converged || diverged ? 0 : period(path),
        blewUp);
  }

  private static int period(List<double[]> path) {
    int last = path.size() - 1;
    if (last < 4 * LONGEST_PERIOD) {
      return 0;
    }
    double step = distance(path, last, 1);
    double size = Arrays.stream(path.get(last)).map(Math::abs).max().orElse(0);
    IntPredicate repeats =
        period ->
            IntStream.rangeClosed(last - LONGEST_PERIOD, last)
                .allMatch(k -> distance(path, k, period) <= 1e-11 * step);
    return step > 1e-4 * Math.max(size, 1e-2)
        ? IntStream.rangeClosed(2, LONGEST_PERIOD).filter(repeats).findFirst().orElse(0)
        : 0;
  }
}
