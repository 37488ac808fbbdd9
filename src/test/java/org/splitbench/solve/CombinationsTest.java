package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.linalg.Arena;
import org.splitbench.method.Method;

/**
 * Draws a method, a problem, a kind of data, options and a stopping rule from each seed. For a long
 * hunt, pass -Dcombinations=3000, and -Dfirst=N to start from another seed.
 */
class CombinationsTest {
  private static final int CAP = 6000;

  /** Half of the draws are from these, since most baselines run in the user's units alone. */
  private static final List<Method> ADAPTIVE =
      Stream.concat(
              Methods.ALL.stream().limit(11),
              Stream.of("ProximalGradient.java", "InertialAdmm.java")
                  .map(file -> Path.of("src/test/resources/releases/af6dc46", file))
                  .map(file -> Plugin.of(file).methods().get(0)))
          .toList();

  private static final List<Stop.Rule> PAPERS_RULES =
      Stream.of(Stop.Rule.values()).filter(rule -> new Stop(rule, 1, 1).isOfAPaper()).toList();

  private record Combination(AwkwardInstance problem, Method method, Equilibrate when, Stop stop) {
    /** Empty if the method refuses the problem. */
    Optional<Outcome> run(Map<String, String> params, Equilibrate units, Stop until) {
      try (Outcome outcome = new Driver(problem.instance(), method, params, until, units).run()) {
        return Optional.of(outcome);
      } catch (InputException e) {
        return Optional.empty();
      }
    }

    @Override
    public String toString() {
      return "%s, %s, equilibrate %s, %s"
          .formatted(problem.name(), method.name(), when, stop.describe());
    }
  }

  /** The stochastic ones need a loss with rows, and have such a test of their own. */
  private static final List<Method> DETERMINISTIC =
      Methods.ALL.stream().filter(method -> !Methods.STOCHASTIC.contains(method)).toList();

  static IntStream seeds() {
    int first = Integer.getInteger("first", 0);
    // The rest are finds of long hunts: points at which a paper's rule stops, far from a solution.
    return IntStream.concat(
        IntStream.range(first, first + Integer.getInteger("combinations", 60)),
        IntStream.of(156, 985, 1987, 2850, 4550));
  }

  private static <T> T pick(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }

  private static Combination draw(Random random) {
    Stop.Rule rule = random.nextBoolean() ? Stop.Rule.KKT : pick(PAPERS_RULES, random);
    double tol = rule == Stop.Rule.KKT ? 1e-6 : Math.pow(10, -4 - random.nextInt(3));
    return new Combination(
        AwkwardInstance.draw(random),
        pick(random.nextBoolean() ? ADAPTIVE : DETERMINISTIC, random),
        pick(
            List.of(
                Equilibrate.AUTO,
                Equilibrate.AUTO,
                Equilibrate.AUTO,
                Equilibrate.ON,
                Equilibrate.OFF),
            random),
        new Stop(rule, tol, CAP));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noOptionGivesAFalseResultOrLosesARun(int seed) {
    Arena.run(
        () -> {
          // Neighbouring seeds give java.util.Random nearly equal first draws.
          Random random = new Random(new SplittableRandom(seed).nextLong());
          Combination drawn = draw(random);
          Optional<Outcome> plain = drawn.run(Map.of(), drawn.when, drawn.stop);
          if (plain.isEmpty()) {
            assertThat(drawn.run(Map.of(), Equilibrate.OFF, Stop.after(1)).isPresent())
                .as("%s is refused only because of equilibration", drawn)
                .isFalse();
            return;
          }
          isTrue(drawn, plain.get());
          defaultsChangeNoBit(drawn, random);
          if (seed % 10 == 9) {
            objErrIsTrue(drawn);
          }
          if (plain.get().status() == Status.CONVERGED) {
            String memory = pick(List.of("1", "3", "5", "10"), random);
            Outcome fast =
                drawn.run(Map.of("anderson", memory), drawn.when, drawn.stop).orElseThrow();
            assertThat(fast.status())
                .as("%s, anderson=%s", drawn, memory)
                .isEqualTo(Status.CONVERGED);
            isTrue(drawn, fast);
          } else if (plain.get().status() != Status.STALLED) {
            aFixedPenaltyFailsToo(drawn);
          }
        });
  }

  private static void isTrue(Combination drawn, Outcome run) {
    assertThat(run.notes()).as("%s", drawn).noneMatch(note -> note.contains("Exception"));
    if (run.status() != Status.CONVERGED) {
      assertThat(run.notes()).as("%s", drawn).anyMatch(note -> note.contains("not a solution"));
      return;
    }
    double[] solution = drawn.problem.instance().solution(run.state()).entries().toArray();
    double optimum = drawn.problem.optimum().applyAsDouble(solution);
    if (!Double.isNaN(optimum)) {
      // A paper's rule bounds no error, so there only the test for a stall does.
      double share = drawn.stop.rule() == Stop.Rule.KKT ? 2e-5 : Stall.PLAINLY;
      assertThat(run.objective())
          .as("%s", drawn)
          .isCloseTo(optimum, within(share * Math.abs(optimum) + 1e-12));
    }
  }

  /** Below an optimum of 1, the rule's tolerance may be an absolute one. */
  private static void objErrIsTrue(Combination drawn) {
    Outcome run =
        drawn.run(Map.of(), drawn.when, new Stop(Stop.Rule.OBJ_ERR, 1e-6, CAP)).orElseThrow();
    if (run.status() == Status.CONVERGED) {
      double optimum =
          drawn
              .problem
              .optimum()
              .applyAsDouble(drawn.problem.instance().solution(run.state()).entries().toArray());
      assertThat(Math.abs(run.objective() - optimum) > 1e-5 * Math.abs(optimum) + 1e-6)
          .as("%s, under obj_err: %s for %s", drawn, run.objective(), optimum)
          .isFalse();
    }
  }

  private static void defaultsChangeNoBit(Combination drawn, Random random) {
    Map<String, String> given = new HashMap<>(Map.of("anderson", "0"));
    for (Parameter parameter : drawn.method.parameters()) {
      parameter
          .fallback()
          .filter(value -> random.nextBoolean())
          .ifPresent(value -> given.put(parameter.name(), value));
    }
    assertThat(drawn.run(given, drawn.when, Stop.after(40)).orElseThrow().trace().digest())
        .as("%s, given %s", drawn, given)
        .isEqualTo(drawn.run(Map.of(), drawn.when, Stop.after(40)).orElseThrow().trace().digest());
  }

  private static void aFixedPenaltyFailsToo(Combination drawn) {
    Request request =
        new Request(
            drawn.problem.instance(),
            drawn.method,
            Map.of(),
            drawn.stop,
            drawn.when,
            start -> {},
            null);
    Aids aids = new Aids(new Attempts(request).leader().space().units(), false, false);
    Attempt fixed = new Attempt(request, new Workspace(request, new Views(request), aids));
    do {
      fixed.step();
    } while (fixed.steps() < CAP / 4 && !fixed.hasEnded());
    assertThat(fixed.meetsRule() && fixed.evidenceOfStall().isEmpty())
        .as("%s is lost by its adaptive penalty", drawn)
        .isFalse();
  }
}
