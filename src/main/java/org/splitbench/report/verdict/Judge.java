package org.splitbench.report.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Lazy;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Change;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.rank.Mistiming;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.statistics.Totals;
import org.splitbench.report.verdict.Verdict.Kind;
import org.splitbench.solve.Status;

/** Applies an experiment's rules to its runs. No verdict is ever typed in. */
public final class Judge {
  private final Outline outline;
  private final Trial trial;
  private final Lazy<Trial> totals;

  Judge(Results results) {
    outline = results.outline();
    trial = new Trial(results);
    totals = new Lazy<>(() -> new Trial(Totals.overGrid(results)));
  }

  public static List<Verdict> verdicts(Results results) {
    Judge judge = new Judge(results);
    List<Verdict> all =
        Stream.concat(
                results.outline().claims().stream()
                    .flatMap(claim -> judge.verdicts(claim).stream()),
                results.outline().commentary().untested().entrySet().stream().map(judge::untested))
            .toList();
    // The readings of one claim stand together.
    return Groups.of(all, Verdict::claim).values().stream().flatMap(Judge::withCause).toList();
  }

  /**
   * Where another reading mends a miss, its changes are the likely cause, so the miss names them.
   */
  private static Stream<Verdict> withCause(List<Verdict> readings) {
    Verdict mended =
        new Fact(readings)
            .under(Fact.View.WITH_OUR_CHANGES)
            .filter(v -> v.kind() == Kind.REPRODUCED)
            .orElse(null);
    return readings.stream()
        .map(v -> mended == null || !v.finding().isMiss() ? v : v.mendedBy(mended));
  }

  List<Verdict> verdicts(Claim claim) {
    Trial runs = claim.summed() ? totals.get() : trial;
    Stream<Finding> found =
        switch (claim.rule().kind()) {
          case NUMBERS -> NumberRule.table(claim, runs);
          case RATIO_TO -> RatioRule.table(claim, runs);
          case TREND_OF_CASES, TREND_OF_METHODS -> TrendRule.table(claim, runs);
          case LEAST, MOST -> NumberRule.extreme(claim, runs);
          default -> SentenceRule.cases(claim, runs);
        };
    List<Finding> each =
        found.map(finding -> weighed(claim, unlessPrevented(claim, finding))).toList();
    Claim.Weight weight = claim.weight();
    List<Verdict> all = new ArrayList<>();
    for (List<Finding> group :
        Groups.of(
                each,
                f ->
                    List.of(
                        f.subject().fact(),
                        f.subject().cells().get(0).reading(),
                        weight.over() == Claim.Over.EACH ? f.subject().place() : ""))
            .values()) {
      long run = group.stream().filter(f -> f.kind() != Kind.NOT_COMPARED).count();
      UnaryOperator<Finding> fair =
          f -> weight.over() == Claim.Over.ONE ? Fairness.ofUnnamedCase(f, run, weight.among()) : f;
      if (group.size() > 1) {
        all.add(verdict(claim, fair.apply(pooled(weight.over(), group)), ""));
      }
      String partOf = group.size() > 1 ? "a part of the verdict over all cases" : "";
      group.forEach(finding -> all.add(verdict(claim, fair.apply(finding), partOf)));
    }
    return all;
  }

  private Finding weighed(Claim claim, Finding finding) {
    List<Condition> cells = finding.subject().cells();
    return Fairness.weigh(
        finding, changes(claim, cells), trial.samples(cells), !outline.paper().isEmpty());
  }

  /** What stands in the way of any comparison. */
  private Finding unlessPrevented(Claim claim, Finding finding) {
    List<Condition> cells = finding.subject().cells();
    List<Sample> own = trial.samples(cells);
    boolean timed = claim.measure().isTime();
    List<String> obstacles =
        Stream.of(
                cells.stream().map(Condition::notCompared),
                Sample.standIns(own).stream().map(what -> "stand-in data: " + what),
                Sample.runs(own)
                    .filter(run -> run.status() == Status.FAILED)
                    .map(run -> "a run failed: " + run.result().error()),
                Stream.of(
                    timed && claim.rule().kind() == Claim.Kind.NUMBERS
                        ? "CPU seconds from another machine"
                        : RankingRule.clause(
                            Mistiming.of(Sample.runs(own).toList(), claim.measure()).describe()),
                    claim.notCompared()))
            .flatMap(reasons -> reasons)
            .filter(reason -> !reason.isEmpty())
            .distinct()
            .toList();
    return obstacles.isEmpty()
        ? finding
        : finding.judged(Kind.NOT_COMPARED, String.join("; ", obstacles));
  }

  private static Finding pooled(Claim.Over over, List<Finding> parts) {
    Map<Kind, List<Finding>> byKind = new TreeMap<>(Groups.of(parts, Finding::kind));
    Kind kind =
        byKind.size() == 1
            ? parts.get(0).kind()
            : over == Claim.Over.EVERY && byKind.containsKey(Kind.NOT_REPRODUCED)
                ? Kind.NOT_REPRODUCED
                : Kind.INCONCLUSIVE;
    String reason =
        (over == Claim.Over.EVERY
                ? "it is said of every case: "
                : "the paper does not say which case it used: ")
            + byKind.entrySet().stream()
                .map(
                    e ->
                        e.getKey().text().replace('-', ' ')
                            + " on "
                            + String.join(
                                ", ", Groups.distinct(e.getValue(), f -> f.subject().place())))
                .collect(Collectors.joining("; "));
    Finding.Subject first = parts.get(0).subject();
    var subject =
        new Finding.Subject(
            "",
            first.fact(),
            parts.stream().flatMap(f -> f.subject().cells().stream()).toList(),
            first.published(),
            Double.NaN);
    String measured =
        Double.isNaN(first.number())
            ? ""
            : parts.stream()
                .map(f -> f.measured().isEmpty() ? "none" : f.measured())
                .collect(Collectors.joining("; "));
    return new Finding(
            subject,
            measured,
            Double.NaN,
            kind,
            kind == Kind.NOT_COMPARED ? parts.get(0).reason() : reason,
            parts.stream().allMatch(Finding::automatic))
        .doubted(Fairness.sharedDoubts(parts));
  }

  private Verdict verdict(Claim claim, Finding finding, String partOf) {
    List<Condition> cells = finding.subject().cells();
    List<Change> changes = changes(claim, cells);
    Verdict.Test test = test(claim);
    boolean ofOneLabel =
        claim.rule().kind().needsTable() && claim.rule().kind() != Claim.Kind.TREND_OF_METHODS;
    String uncounted =
        Stream.of(
                claim.weight().notCounted(),
                partOf,
                ofOneLabel
                    ? outline.commentary().repeats().getOrDefault(cells.get(0).label(), "")
                    : "",
                changes.stream().anyMatch(change -> change.kind() == Change.Kind.PROPOSITION)
                    ? "the paper does not say it"
                    : "",
                test == Verdict.Test.TIME && claim.rule().kind() == Claim.Kind.NUMBERS
                    ? "times count as ratios"
                    : "")
            .filter(reason -> !reason.isEmpty())
            .findFirst()
            .orElse("");
    List<String> reasons = new ArrayList<>(List.of(finding.reason()));
    if (!uncounted.isEmpty()) {
      reasons.add("not counted: " + uncounted);
    }
    List<String> rebuilt =
        Groups.distinct(
            trial.samples(cells), s -> s.name().equals(s.cell().label()) ? "" : s.cell().label());
    if (!rebuilt.isEmpty()) {
      reasons.add("reconstructed: " + String.join(", ", rebuilt));
    }
    if (finding.kind() != Kind.NOT_COMPARED) {
      changes.forEach(change -> reasons.add(change.describe()));
    }
    return new Verdict(
        outline.paper(),
        outline.artifact(),
        cells.get(0).reading(),
        finding.judged(finding.kind(), String.join("; ", reasons)),
        new Verdict.Bearing(
            test,
            uncounted.isEmpty() && !finding.automatic(),
            partOf.isEmpty() ? claim.weight().main() : "",
            changes),
        new Verdict.Evidence(outline.name(), claim.metric(), claim.rule()));
  }

  private List<Change> changes(Claim claim, List<Condition> cells) {
    return changes(outline).stream()
        .filter(change -> cells.stream().anyMatch(cell -> change.touches(cell, claim.metric())))
        .toList();
  }

  /** The declared changes, and each reading's reason as a change of the reading's kind. */
  public static List<Change> changes(Outline outline) {
    List<Change> all = new ArrayList<>(outline.commentary().changes());
    for (Reading reading : Reading.values()) {
      String name = Names.of(reading);
      Change.Kind kind =
          switch (reading) {
            case PRINTED -> Change.Kind.ASSUMPTION;
            case CORRECTED -> Change.Kind.CORRECTION;
            case FITTED -> Change.Kind.FIT;
            case PROPOSED -> Change.Kind.PROPOSITION;
          };
      String reason = outline.readings().getOrDefault(name, "");
      boolean undeclared =
          reading != Reading.PRINTED
              && outline.readings().containsKey(name)
              && all.stream()
                  .noneMatch(
                      change ->
                          change.readings().contains(name)
                              && (reading == Reading.CORRECTED || change.kind() == kind));
      if (!reason.isEmpty() || undeclared) {
        all.add(
            new Change(
                kind,
                reason.isEmpty() ? "no reason is given" : reason,
                List.of(name),
                List.of(),
                List.of(),
                List.of(),
                ""));
      }
    }
    return all;
  }

  private static Verdict.Test test(Claim claim) {
    return claim.measure().isTime()
        ? Verdict.Test.TIME
        : switch (claim.rule().kind()) {
          case NUMBERS, LEAST, MOST -> Verdict.Test.NUMBER;
          case RATIO_TO -> Verdict.Test.RATIO;
          case TREND_OF_CASES, TREND_OF_METHODS -> Verdict.Test.TREND;
          default -> Verdict.Test.SENTENCE;
        };
  }

  private Verdict untested(Map.Entry<String, String> claim) {
    var subject = new Finding.Subject("", claim.getKey(), List.of(), "holds", Double.NaN);
    return new Verdict(
        outline.paper(),
        outline.artifact(),
        Reading.PRINTED,
        subject.unknown("no run can test it: " + claim.getValue()),
        new Verdict.Bearing(Verdict.Test.SENTENCE, true, "", List.of()),
        new Verdict.Evidence(outline.name(), "", Claim.Rule.NONE));
  }
}
