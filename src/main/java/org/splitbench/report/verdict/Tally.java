package org.splitbench.report.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.experiment.definition.Explanation;

/**
 * Some facts, each counted once. Every count and every verdict on a main claim is read from one of
 * these.
 */
public record Tally(List<Fact> facts, Fact.View view) {
  public Tally {
    facts = facts.stream().filter(Fact::isCounted).toList();
  }

  public int count(Grade... grades) {
    return (int)
        facts.stream().map(fact -> fact.grade(view)).filter(Set.of(grades)::contains).count();
  }

  public int passed() {
    return count(Grade.REPRODUCED, Grade.FITTED);
  }

  public int missed() {
    return count(Grade.MISSED, Grade.DOUBTED);
  }

  public int tested() {
    return facts.size() - count(Grade.NOT_COMPARED);
  }

  /** A tick needs no miss, at least half of all the facts, and more than half of those tested. */
  public Explanation.Conclusion conclusion() {
    if (tested() == 0) {
      return Explanation.Conclusion.NOT_COMPARED;
    } else if (missed() > 0) {
      return passed() > 0 ? Explanation.Conclusion.PARTLY : Explanation.Conclusion.NOT_REPRODUCED;
    }
    return 2 * passed() >= facts.size() && passed() > count(Grade.INCONCLUSIVE)
        ? Explanation.Conclusion.REPRODUCED
        : Explanation.Conclusion.INCONCLUSIVE;
  }

  /** Whether its conclusion counts a pass that needed a fit. */
  public boolean restsOnAFit() {
    return count(Grade.FITTED) > 0 && conclusion() != Explanation.Conclusion.INCONCLUSIVE;
  }

  /** The choices of ours that its misses rest on; empty if one of them rests on none. */
  public List<Reason> doubts() {
    return Fairness.sharedDoubts(verdicts().map(Verdict::finding).toList());
  }

  /** The same, for printing. */
  public String doubt() {
    return Reason.listed(doubts());
  }

  /** The conclusion with its sign, and with any fit or doubt that it rests on. */
  public String verdict() {
    String doubt = doubt();
    boolean refuted = conclusion() == Explanation.Conclusion.NOT_REPRODUCED;
    return (refuted && !doubt.isEmpty() ? Grade.DOUBTED.sign() : conclusion().sign())
        + " "
        + conclusion().text()
        + (restsOnAFit() ? ", with a fit" : "")
        + (doubt.isEmpty() ? "" : (refuted ? ", on " : "; the misses involve ") + doubt);
  }

  /** Such as "25 of 30 facts tested: 20 ✓, 5 ✗". */
  public String counts() {
    Map<String, Integer> bySign = new LinkedHashMap<>();
    Stream.of(Grade.values())
        .filter(grade -> grade != Grade.NOT_COMPARED && count(grade) > 0)
        .forEach(grade -> bySign.merge(grade.sign(), count(grade), Integer::sum));
    String each =
        bySign.entrySet().stream()
            .map(e -> e.getValue() + " " + e.getKey())
            .collect(Collectors.joining(", "));
    return "%d of %d fact%s tested".formatted(tested(), facts.size(), facts.size() == 1 ? "" : "s")
        + (tested() > 1 ? ": " + each : "");
  }

  public String describe() {
    return verdict() + " (" + counts() + ")";
  }

  Stream<Verdict> verdicts() {
    return facts.stream().flatMap(fact -> fact.under(view).stream());
  }
}
