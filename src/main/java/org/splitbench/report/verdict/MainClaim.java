package org.splitbench.report.verdict;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Sha256;
import org.splitbench.experiment.definition.Explanation;
import org.splitbench.experiment.definition.Outline;

/**
 * One of the few things that a paper sets out to show, with the facts that are its evidence.
 *
 * @param offered the explanations of it in the experiments' files that suit their scale
 */
public record MainClaim(String paper, String text, List<Fact> facts, List<Explanation> offered) {
  public static List<MainClaim> of(List<Verdict> verdicts, List<Outline> outlines) {
    List<Verdict> evidence =
        verdicts.stream().filter(v -> !v.role().main().isEmpty() && v.role().counted()).toList();
    return Groups.of(evidence, v -> List.of(v.paper(), v.role().main())).values().stream()
        .map(own -> of(own.get(0).paper(), own.get(0).role().main(), own, outlines))
        .toList();
  }

  private static MainClaim of(
      String paper, String text, List<Verdict> own, List<Outline> outlines) {
    List<Explanation> offered =
        outlines.stream()
            .filter(outline -> outline.paper().equals(paper))
            .flatMap(
                outline ->
                    outline.commentary().explanations().stream()
                        .filter(
                            one ->
                                one.main().equals(text)
                                    && (one.scale() == null || one.scale() == outline.scale())))
            .toList();
    return new MainClaim(paper, text, Fact.all(own), offered);
  }

  public Tally tally(Fact.View view) {
    return new Tally(facts, view);
  }

  /** The first explanation whose verdicts stand, or else what the facts themselves say. */
  public String explanation() {
    return offered.stream()
        .filter(
            one ->
                one.asPrinted() == tally(Fact.View.AS_PRINTED).conclusion()
                    && one.withOurChanges() == tally(Fact.View.WITH_OUR_CHANGES).conclusion())
        .map(Explanation::text)
        .findFirst()
        .orElseGet(this::fromTheFacts);
  }

  private String fromTheFacts() {
    Tally last = tally(Fact.View.WITH_OUR_CHANGES);
    // A miss says most, and after it whatever most of the facts share.
    List<Verdict> telling =
        Groups.of(last.verdicts().toList(), Verdict::kind).values().stream()
            .max(
                Comparator.comparing((List<Verdict> own) -> own.get(0).finding().isMiss())
                    .thenComparing(List::size))
            .orElseThrow();
    Verdict first = telling.get(0);
    String reason =
        Reason.joined(
            first.finding().reasons().stream()
                .filter(one -> !(one instanceof Reason.Changed))
                .toList());
    return facts.size() == 1
        ? StringUtils.capitalize(reason) + "."
        : "%d of its %d facts %s %s. For “%s”, the reason is: %s."
            .formatted(
                telling.size(),
                facts.size(),
                telling.size() == 1 ? "is" : "are",
                first.kind().words(),
                first.claim(),
                reason);
  }

  public String anchor() {
    return "m-" + Sha256.of(paper + text).substring(0, 10);
  }
}
