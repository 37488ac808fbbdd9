package org.splitbench.report.verdict;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Lazy;
import org.splitbench.base.Metric;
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
import org.splitbench.report.verdict.Reason.Plain;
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
        all.add(verdict(claim, fair.apply(pooled(weight.over(), group)), false));
      }

      group.forEach(finding -> all.add(verdict(claim, fair.apply(finding), group.size() > 1)));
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
    Set<Reason> obstacles = new LinkedHashSet<>();
    Groups.distinct(cells, Condition::notCompared)
        .forEach(why -> obstacles.add(new Reason.Declared(why)));
    Sample.standIns(own).forEach(data -> obstacles.add(new Reason.StandIn(data)));
    Sample.runs(own)
        .filter(run -> run.status() == Status.FAILED)
        .forEach(run -> obstacles.add(new Reason.Failed(run.result().error())));
    Mistiming mistiming = Mistiming.of(Sample.runs(own).toList(), claim.measure());
    if (isOfAnotherMachine(claim)) {
      obstacles.add(Plain.OTHER_MACHINE);
    } else if (mistiming.spoils()) {
      obstacles.add(new Reason.Mistimed(mistiming));
    }
    if (!claim.notCompared().isEmpty()) {
      obstacles.add(new Reason.Declared(claim.notCompared()));
    }
    return obstacles.isEmpty()
        ? finding
        : finding.judged(Kind.NOT_COMPARED, List.copyOf(obstacles));
  }

  private static boolean isOfAnotherMachine(Claim claim) {
    return claim.measure().isTime() && claim.rule().kind() == Claim.Kind.NUMBERS;
  }

  private static Finding pooled(Claim.Over over, List<Finding> parts) {
    Map<Kind, List<String>> byKind = new TreeMap<>();
    Groups.of(parts, Finding::kind)
        .forEach((each, own) -> byKind.put(each, Groups.distinct(own, f -> f.subject().place())));
    Kind kind =
        byKind.size() == 1
            ? parts.get(0).kind()
            : over == Claim.Over.EVERY && byKind.containsKey(Kind.NOT_REPRODUCED)
                ? Kind.NOT_REPRODUCED
                : Kind.INCONCLUSIVE;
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
        kind == Kind.NOT_COMPARED
            ? parts.get(0).reasons()
            : List.of(new Reason.Pooled(over, byKind)),
        parts.stream().allMatch(Finding::automatic),
        Fairness.sharedDoubts(parts));
  }

  private Verdict verdict(Claim claim, Finding finding, boolean part) {
    List<Condition> cells = finding.subject().cells();
    List<Change> changes = changes(claim, cells);
    Optional<Reason> uncounted = whyUncounted(claim, cells.get(0), part, changes);
    List<Reason> reasons = new ArrayList<>(finding.reasons());
    uncounted.ifPresent(why -> reasons.add(new Reason.NotCounted(why)));
    List<String> rebuilt =
        Sample.labels(trial.samples(cells), run -> run.caveats().reconstructed());
    if (!rebuilt.isEmpty()) {
      reasons.add(new Reason.Reconstructed(rebuilt));
    }
    if (finding.kind() != Kind.NOT_COMPARED) {
      List<Sample> own = trial.samples(cells);
      if (Sample.runs(own).anyMatch(run -> run.status().isCertificate())
          && reasons.stream().noneMatch(Reason.Lost.class::isInstance)) {
        reasons.add(new Reason.Insoluble(own));
      }
      List<String> swept = Sample.swept(own);
      // A bound is tested at each point.
      boolean bound =
          claim.rule().kind() == Claim.Kind.AT_MOST || claim.rule().kind() == Claim.Kind.AT_LEAST;
      if (!swept.isEmpty() && (claim.summed() || !bound)) {
        reasons.add(new Reason.OverGrid(claim.summed(), swept));
      }
      changes.forEach(change -> reasons.add(new Reason.Changed(change)));
    }
    return new Verdict(
        outline.paper(),
        outline.artifact(),
        cells.get(0).reading(),
        finding.judged(finding.kind(), reasons),
        new Verdict.Bearing(
            test(claim),
            uncounted.isEmpty() && !finding.automatic(),
            part ? "" : claim.weight().main(),
            changes),
        new Verdict.Evidence(outline.name(), claim.measure(), claim.rule()));
  }

  private Optional<Reason> whyUncounted(
      Claim claim, Condition cell, boolean part, List<Change> changes) {
    boolean ofOneLabel =
        claim.rule().kind().needsTable() && claim.rule().kind() != Claim.Kind.TREND_OF_METHODS;
    String repeats = outline.commentary().repeats().getOrDefault(cell.label(), "");
    if (!claim.weight().notCounted().isEmpty()) {
      return Optional.of(new Reason.Declared(claim.weight().notCounted()));
    } else if (part) {
      return Optional.of(Plain.PART);
    } else if (ofOneLabel && !repeats.isEmpty()) {
      return Optional.of(new Reason.Declared(repeats));
    } else if (changes.stream().anyMatch(change -> change.kind() == Change.Kind.PROPOSITION)) {
      return Optional.of(Plain.PROPOSED);
    }
    return isOfAnotherMachine(claim) ? Optional.of(Plain.TIME_ALONE) : Optional.empty();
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
        subject.unknown(new Reason.Untestable(claim.getValue())),
        new Verdict.Bearing(Verdict.Test.SENTENCE, true, "", List.of()),
        new Verdict.Evidence(outline.name(), Metric.named(""), Claim.Rule.NONE));
  }
}
