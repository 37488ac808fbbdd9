package org.splitbench.report.page;

import com.google.common.base.Joiner;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.rank.Rounding;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.problem.Problems;
import org.splitbench.report.statistics.PairedRatio;
import org.splitbench.report.statistics.Pairing;
import org.splitbench.report.statistics.Ranking;
import org.splitbench.report.statistics.Sample;

/**
 * Who won an experiment, by how much and how surely, in a sentence for iterations or epochs and one
 * for time.
 */
final class Upshot {
  private static final int MOST_SETTINGS = 200;

  private Upshot() {}

  /**
   * Who competes in an experiment.
   *
   * @param absent the labels that did not run on every case
   */
  private record Field(List<Sample> rivals, List<String> absent) {
    static Field of(List<Sample> all, Outline outline) {
      List<Sample> field = isOfOneMethod(all) ? settings(all) : all;
      Collection<List<Sample>> cases = Groups.of(field, s -> s.setting(outline)).values();
      List<String> absent =
          Groups.distinct(field, s -> s.cell().label()).stream()
              .filter(
                  label ->
                      cases.stream()
                          .anyMatch(
                              own -> own.stream().noneMatch(s -> s.cell().label().equals(label))))
              .toList();
      return new Field(
          field.stream().filter(s -> !absent.contains(s.cell().label())).toList(), absent);
    }

    boolean isContested() {
      return Groups.of(rivals, s -> s.cell().label()).size() > 1;
    }

    Metric count() {
      return Sample.runs(rivals).anyMatch(run -> run.caveats().countsBatches())
          ? Metric.EPOCHS
          : Metric.ITERATIONS;
    }
  }

  /** Empty where nothing competes. */
  static List<String> of(Results results) {
    Outline outline = results.outline();
    List<Sample> all = Sample.of(results);
    boolean searched =
        outline.figures().stream().anyMatch(spec -> spec.kind() == FigureSpec.Kind.SENSITIVITY)
            || isOfStress(results);
    if (searched) {
      return List.of();
    }
    Field field = Field.of(all, outline);
    if (!field.isContested()) {
      return List.of(endings(all));
    }
    List<Sample> rivals = field.rivals;
    List<String> absent = field.absent;
    Metric count = field.count();
    Ranking counted = new Ranking(outline, rivals, count);
    Ranking seconds = new Ranking(outline, rivals, Metric.SECONDS);
    boolean unopposed = counted.methods().size() < 2 && seconds.methods().size() > 1;
    List<String> apart = Sample.apart(rivals, count);
    String lead =
        "By " + count + (apart.isEmpty() ? "" : ", which leaves out " + Names.listed(apart));
    String opening =
        (unopposed ? "" : sentence(counted, lead, "as many"))
            + (seconds.isEmpty() ? "" : dearer(counted, count, rivals));
    return List.of(
        (opening + " " + counted.minima()).strip(),
        sentence(seconds, "By time", "as long") + (seconds.isEmpty() ? "" : seconds.cautions()),
        (counted.isEmpty()
                ? ""
                : counted.note()
                    + " The tables give medians, whose order can differ from that of these means.")
            + (absent.isEmpty()
                ? ""
                : " Left out, for not running on every case: " + Names.listed(absent) + ".")
            + (isOfOneMethod(all) && !(counted.isEmpty() && seconds.isEmpty())
                ? " The best setting was picked on these same instances, so its lead may be smaller"
                    + " on others."
                : ""));
  }

  /** The same in a line, for a list of findings. Empty where nothing competes. */
  static String line(Results results) {
    Field field = Field.of(Sample.of(results), results.outline());
    return Stream.of(field.count(), Metric.SECONDS)
        .map(
            cost ->
                brief(
                    new Ranking(results.outline(), field.rivals, cost),
                    cost.isTime() ? "time" : cost.name()))
        .collect(Collectors.joining(" "))
        .strip();
  }

  private static String brief(Ranking ranking, String cost) {
    return ranking.pairs().stream()
        .limit(1)
        .filter(next -> next.unsolvedByWinner() < next.instances())
        .map(
            next ->
                (next.ratio().hasInterval() && next.ratio().low() > 1
                        ? "By %s, %s is ahead of %s."
                        : "By %s, %s and %s lead, and these runs do not tell them apart.")
                    .formatted(
                        cost, quoted(ranking, next.winner()), quoted(ranking, next.method())))
        .findFirst()
        .orElse("");
  }

  /** Whether its runs are on the problem whose instances a stress test searches. */
  private static boolean isOfStress(Results results) {
    return results.rows().stream()
        .map(row -> Names.bare(row.run().spec().instance().problem()))
        .anyMatch(Problems.STRESSED.name()::equals);
  }

  private static boolean isOfOneMethod(List<Sample> samples) {
    return Groups.of(samples, s -> s.cell().label()).size() == 1;
  }

  /** In a sweep of one method's parameters, its settings compete. */
  private static List<Sample> settings(List<Sample> samples) {
    boolean ofMethod =
        samples.stream()
            .allMatch(
                s ->
                    s.runs().get(0).spec().params().keySet().containsAll(s.varied().keySet())
                        && s.runs().get(0).spec().after().isEmpty());
    if (!ofMethod || Groups.of(samples, Sample::varied).size() > MOST_SETTINGS) {
      return samples;
    }
    return samples.stream()
        .map(
            s -> {
              String label =
                  s.cell().label()
                      + " with "
                      + Joiner.on(", ").withKeyValueSeparator(" = ").join(s.varied());
              return new Sample(
                  new Condition(s.cell().reading(), s.cell().caseName(), label, "", false),
                  Map.of(),
                  s.runs());
            })
        .toList();
  }

  private static String endings(List<Sample> samples) {
    List<RunRecord> runs = Sample.runs(samples).toList();
    RunRecord only = runs.get(0);
    return runs.size() > 1
        ? "The status of the %d runs: %s.".formatted(runs.size(), Sample.statuses(runs))
        : "%s ended as %s after %d iterations%s."
            .formatted(
                samples.get(0).name(),
                Names.of(only.status()),
                only.result().iterations(),
                only.status().isCertificate()
                    ? ""
                    : ", with the objective " + Numbers.brief(only.result().objective(), 10));
  }

  private static String sentence(Ranking ranking, String lead, String more) {
    List<Pairing> pairs = ranking.pairs();
    if (pairs.isEmpty()) {
      return lead + ", there is no winner. " + ranking.note();
    }
    Pairing next = pairs.get(0);
    PairedRatio ratio = next.ratio();
    if (pairs.stream().allMatch(pair -> pair.instances() == 0)) {
      return lead + ", there is no winner, since the methods share no point of the grid.";
    } else if (pairs.stream()
        .allMatch(
            pair ->
                pair.unsolved() == pair.instances()
                    && pair.unsolvedByWinner() == pair.instances())) {
      return lead + ", there is no winner, since no run reached the target.";
    } else if (!Rounding.isBelow(1, ratio.value())) {
      return "%s, %s and %s tie for first place."
          .formatted(lead, quoted(ranking, next.winner()), quoted(ranking, next.method()));
    }
    Pairing last = pairs.get(pairs.size() - 1);
    return "%s, %s is first. Next is %s, which in geometric mean takes %s times %s%s%s%s%s%s"
        .formatted(
            lead,
            quoted(ranking, next.winner()),
            quoted(ranking, next.method()),
            Numbers.brief(ratio.value(), digits(ratio)),
            more,
            certainty(ratio, next.instances()),
            spread(ratio),
            next.unsolved() + next.unsolvedByWinner() == 0
                ? ""
                : " %s left %d unsolved and %s %d; those count as twice the limit, so the ratio is partly a convention."
                    .formatted(
                        quoted(ranking, next.winner()),
                        next.unsolvedByWinner(),
                        quoted(ranking, next.method()),
                        next.unsolved()),
            followers(ranking, pairs),
            pairs.size() == 1
                ? ""
                : last.unsolved() > 0
                    ? " Last is %s, which left %d of %d unsolved."
                        .formatted(
                            quoted(ranking, last.method()), last.unsolved(), last.instances())
                    : " Last is %s, at %s times."
                        .formatted(
                            quoted(ranking, last.method()),
                            Numbers.brief(last.ratio().value(), 3)));
  }

  /** Those between the second and the last, as far as a sentence can hold them. */
  private static String followers(Ranking ranking, List<Pairing> pairs) {
    List<String> next =
        pairs.stream()
            .limit(pairs.size() - 1L)
            .skip(1)
            .limit(4)
            .map(
                pair ->
                    "%s (%s%s)"
                        .formatted(
                            quoted(ranking, pair.method()),
                            Numbers.brief(pair.ratio().value(), 3),
                            pair.unsolved() == 0 ? "" : ", with " + pair.unsolved() + " unsolved"))
            .toList();
    return next.isEmpty()
        ? ""
        : (next.size() == 1 ? " Then comes " : " Then come ") + Names.listed(next) + ".";
  }

  /** A label of several words would run into the sentence. */
  static String quoted(Sample method) {
    return method.cell().label().contains(" ") ? "“" + method.name() + "”" : method.name();
  }

  private static String quoted(Ranking ranking, String name) {
    return quoted(
        ranking.methods().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow());
  }

  /** A count says little where the winner's iteration is far more work than another's. */
  private static String dearer(Ranking ranking, Metric count, List<Sample> samples) {
    ToDoubleFunction<String> each =
        name ->
            StatUtils.geometricMean(
                Sample.runs(samples.stream().filter(s -> s.name().equals(name)).toList())
                    .mapToDouble(
                        run -> run.metric(Metric.SECONDS.name()) / run.metric(count.name()))
                    .filter(Double::isFinite)
                    .toArray());
    return ranking.pairs().stream()
        .limit(1)
        .map(next -> each.applyAsDouble(next.winner()) / each.applyAsDouble(next.method()))
        .filter(ratio -> ratio >= 2)
        .map(
            ratio ->
                " But an %s of the first takes %s times as long as one of the next, so go by the time."
                    .formatted(
                        count.equals(Metric.EPOCHS) ? "epoch" : "iteration",
                        Numbers.brief(ratio, 2)))
        .findFirst()
        .orElse("");
  }

  /** Enough to tell the ratio from 1, and the ends of its interval from each other. */
  private static int digits(PairedRatio ratio) {
    boolean wide = ratio.hasInterval() && Rounding.isBelow(ratio.low(), ratio.high());
    return Math.max(
        Numbers.digitsToTell(List.of("1", "" + ratio.value())),
        wide ? Numbers.digitsToTell(List.of("" + ratio.low(), "" + ratio.high())) : 0);
  }

  private static String certainty(PairedRatio ratio, int instances) {
    if (!ratio.hasInterval()) {
      return ". One seed cannot say how sure that is; run more seeds.";
    } else if (!Rounding.isBelow(ratio.low(), ratio.high())) {
      return ", on each of the %d instances alike.".formatted(instances);
    }
    int digits = digits(ratio);
    return " (95%% interval %s to %s, from %d pairs of runs), so %s."
        .formatted(
            Numbers.brief(ratio.low(), digits),
            Numbers.brief(ratio.high(), digits),
            instances,
            ratio.low() > 1
                ? "the lead is more than chance"
                    + (ratio.hasTwoIntervals() && ratio.overProblems().low() <= 1
                        ? " on these cases, though they do not show it for others"
                        : "")
                : "these runs do not tell the two apart");
  }

  private static String spread(PairedRatio ratio) {
    List<Double> cases = ratio.byCase();
    long behind = cases.stream().filter(each -> Rounding.isBelow(each, 1)).count();
    return cases.size() < 2
        ? ""
        : " From case to case that ratio runs from %s to %s%s."
            .formatted(
                Numbers.brief(Collections.min(cases), 3),
                Numbers.brief(Collections.max(cases), 3),
                behind == 0
                    ? ""
                    : ", and in %d of the %d cases the order is reversed"
                        .formatted(behind, cases.size()));
  }
}
