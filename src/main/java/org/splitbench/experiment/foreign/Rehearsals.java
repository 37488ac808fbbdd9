package org.splitbench.experiment.foreign;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.experiment.foreign.FirstStep.Ending;
import org.splitbench.experiment.foreign.ScriptMethod.Occasion;
import org.splitbench.linalg.Arena;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Stop;

/** Learns a script's form from its first steps, where a run depends on it, and remembers it. */
final class Rehearsals {
  /** The seconds that a step on a small instance may take, unless the run has a limit. */
  private static final double BRIEF = 10;

  private final Script script;
  private final Map<List<Object>, Boolean> twoBlocks = new HashMap<>();
  private final Set<Problem> unsuspected = new HashSet<>();

  /** By problem and parameters, since a parameter may switch the multiplier off. */
  private final Set<List<Object>> lacking = new HashSet<>();

  private final Map<List<Object>, Optional<Seen>> onSmall = new HashMap<>();

  /** What a first step has yielded beside the blocks. */
  private record Seen(boolean multiplier, Set<String> numbers) {}

  Rehearsals(Script script) {
    this.script = script;
  }

  /** If it takes no small instance, the first step of its run tells. */
  synchronized boolean lacksMultiplier(
      ScriptMethod method, Problem problem, Map<String, String> given, Stop stop) {
    List<Object> key = List.of(problem, Map.copyOf(given));
    if (!lacking.contains(key) && !unsuspected.contains(problem)) {
      if (onSmall(method, problem, given, stop).filter(seen -> !seen.multiplier).isPresent()) {
        lacking.add(key);
      } else {
        unsuspected.add(problem);
      }
    }
    return lacking.contains(key);
  }

  /** The names of the further numbers in its first step; empty if it takes no small instance. */
  synchronized Optional<Set<String>> numbers(
      ScriptMethod method, Problem problem, Map<String, String> given, Stop stop) {
    return onSmall(method, problem, given, stop).map(Seen::numbers);
  }

  /** It is tried on a small instance of the problem, and failing that, of our first one. */
  private Optional<Seen> onSmall(
      ScriptMethod method, Problem problem, Map<String, String> given, Stop stop) {
    return onSmall.computeIfAbsent(
        List.of(problem, Map.copyOf(given)),
        key -> {
          Stop brief = stop.timeLimit() == null ? stop.within(BRIEF) : stop;
          Optional<Seen> seen = Optional.empty();
          for (Problem small : Stream.of(problem, Problems.ALL.get(0)).distinct().toList()) {
            seen = seen.or(() -> Arena.scoped(() -> onGenerated(method, small, given, brief)));
          }
          return seen;
        });
  }

  private Optional<Seen> onGenerated(
      ScriptMethod method, Problem problem, Map<String, String> given, Stop stop) {
    Map<String, String> small = problem.settingsForChecks();
    try {
      return small.isEmpty()
          ? Optional.empty()
          : firstYield(method, new Occasion(Problems.posed(problem, small), given, stop));
    } catch (InputException e) {
      // The problem has no generator.
      return Optional.empty();
    }
  }

  /** Empty if it does not get as far as a yield. */
  synchronized Optional<Boolean> lacksMultiplier(ScriptMethod method, Occasion occasion) {
    return firstYield(method, occasion).map(seen -> !seen.multiplier);
  }

  private Optional<Seen> firstYield(ScriptMethod method, Occasion occasion) {
    boolean ownBlocks = blocks(occasion) == 2 || !needsTwoBlocks(method, occasion);
    FirstStep step = FirstStep.of(method, occasion, ownBlocks);
    script.prepare();
    return step.ending() == Ending.YIELDED
        ? Optional.of(new Seen(step.hasMultiplier(), step.numbers()))
        : Optional.empty();
  }

  /** Whether it fails on the problem's own blocks, and steps x and y of the two-block form. */
  synchronized boolean needsTwoBlocks(ScriptMethod method, Occasion occasion) {
    List<Object> key = List.of(occasion.posed().problem(), blocks(occasion));
    Boolean known = twoBlocks.get(key);
    if (known != null) {
      return known;
    }
    FirstStep own = FirstStep.of(method, occasion, true);
    FirstStep last = own.ending() == Ending.FAILED ? FirstStep.of(method, occasion, false) : own;
    script.prepare();
    if (last.ending() != Ending.YIELDED) {
      // Its run will fail too, and should name the fault of the form in which it gets further.
      return last.ending() == Ending.FAILED && last.calls() >= own.calls();
    }
    boolean two = last != own && !last.listsBlocks();
    twoBlocks.put(key, two);
    return two;
  }

  private static int blocks(Occasion occasion) {
    return occasion.posed().instance().model().blocks().size();
  }
}
