package org.splitbench.report.verdict;

import static java.util.stream.Collectors.joining;
import static org.splitbench.base.Numbers.brief;

import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Change;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Mistiming;
import org.splitbench.report.statistics.Sample;

/** One ground of a verdict. The rules pass on the values, and only this file words them. */
public interface Reason {
  /** A clause, for printing only. */
  String text();

  static String joined(List<Reason> reasons) {
    StringBuilder text = new StringBuilder();
    String separator = "";
    for (Reason reason : reasons) {
      text.append(separator).append(reason.text());
      separator = reason instanceof MendedBy ? " " : "; ";
    }
    return text.toString();
  }

  /** Doubts, as they continue "not reproduced, on". */
  static String listed(List<Reason> doubts) {
    return Names.listed(doubts.stream().map(Reason::text).distinct().toList());
  }

  /** Those that have no values. */
  enum Plain implements Reason {
    NOT_RUN("not run"),
    NUMBER_OF_A_GRID("a published number cannot stand for a grid; for its total, add sum: true"),
    RATIO_OF_A_GRID("a published ratio cannot stand for a grid"),
    OTHER_MACHINE("CPU seconds from another machine"),
    UNDER_THE_TOLERANCE("by construction: any run that stops has this just under the tolerance"),
    BOTH_AT_THE_CAP("by construction: the cap equals the cap"),
    ONE_AT_THE_CAP("by construction: one count is the cap"),
    FEW_RUNS("too few runs to tell"),
    FEW_FOR_AN_INTERVAL("too few runs to tell: an interval needs " + Estimate.FEWEST_FOR_SPREAD),
    TWICE_FITS("twice the published number would fit too"),
    HALF_FITS("half the published number would fit too"),
    INVERSE_FITS("the ratio would fit upside down too"),
    NEAR_A_POINT("all our runs agree, so the interval has no width and refutes nothing so near"),
    NO_TREND("one side's entries are all alike"),
    GUESSED("this rests on a guess of ours, so it refutes nothing"),
    PART("a part of the verdict over all cases"),
    PROPOSED("the paper does not say it"),
    TIME_ALONE("times count as ratios"),
    NO_WIDTH("an interval with no width"),
    OUR_BASELINE("our reconstruction of a baseline"),
    OUR_DEFAULTS("our default parameters");

    private final String text;

    Plain(String text) {
      this.text = text;
    }

    @Override
    public String text() {
      return text;
    }
  }

  /** What the experiment's file says, in its own words. */
  record Declared(String text) implements Reason {}

  record Untestable(String why) implements Reason {
    @Override
    public String text() {
      return "no run can test it: " + why;
    }
  }

  record StandIn(String data) implements Reason {
    @Override
    public String text() {
      return "stand-in data: " + data;
    }
  }

  record Failed(String error) implements Reason {
    @Override
    public String text() {
      return "a run failed: " + error;
    }
  }

  record Mistimed(Mistiming how) implements Reason {
    @Override
    public String text() {
      return clause(how.describe());
    }
  }

  record Unmeasured(Metric metric) implements Reason {
    @Override
    public String text() {
      return "the runs have no " + metric;
    }
  }

  record OnTrust(Metric metric, List<String> labels) implements Reason {
    @Override
    public String text() {
      return "a command reported the %s itself: %s".formatted(metric, String.join(", ", labels));
    }
  }

  record ByConstruction(Plain how, Sample sample) implements Reason {
    @Override
    public String text() {
      return how.text + " (" + sample.statuses() + ")";
    }
  }

  /** That many of the samples' runs ended without a point. */
  record Lost(long count, List<Sample> samples, boolean assumedAway) implements Reason {
    @Override
    public String text() {
      return (assumedAway ? "it assumes bounded iterates, and " : "")
          + "%d of %d runs %s"
              .formatted(count, Sample.runs(samples).count(), Sample.losses(samples));
    }
  }

  /** Some of the samples' runs ended infeasible or unbounded. */
  record Insoluble(List<Sample> samples) implements Reason {
    @Override
    public String text() {
      return clause(Sample.certificates(samples));
    }
  }

  record Unconverged(long count, int seeds) implements Reason {
    @Override
    public String text() {
      return "runs did not converge on " + count + " of " + seeds + " seeds";
    }
  }

  /** Of the runs of each sample, that many did not end as the paper's did. */
  record Unlike(int count, int runs, List<Sample> samples) implements Reason {
    @Override
    public String text() {
      String endings = samples.stream().map(Sample::statuses).collect(joining(" against "));
      return count == runs
          ? "no run of %d ended as the paper's did (%s)".formatted(runs, endings)
          : "left out: %d of %d, which did not end as the paper's did (%s)"
              .formatted(count, runs, endings);
    }
  }

  /** Our values of a published number. */
  record Seeds(Claim.Rule rule, int count, double least, double most) implements Reason {
    @Override
    public String text() {
      String centre = rule.meanOf() > 1 ? "mean" : "median";
      String range =
          "%s of %d seeds, from %s to %s".formatted(centre, count, brief(least), brief(most));
      return (rule.kind() == Claim.Kind.RATIO_TO ? "paired: " : "")
          + (count == 1 ? "1 run" : range);
    }
  }

  /** The published number, which lay between low and high before it was rounded. */
  record Compared(List<Tolerance> tolerances, double low, double high) implements Reason {
    @Override
    public String text() {
      return tolerances.stream()
          .map(each -> (each.admits(low, high) ? "" : "not ") + within(each))
          .collect(joining(", "));
    }
  }

  record FewCases(int run, int claimed) implements Reason {
    @Override
    public String text() {
      return "it is said of %d cases, and we ran %d".formatted(claimed, run);
    }
  }

  record Beyond(long count, int seeds) implements Reason {
    @Override
    public String text() {
      return "but %d of %d seeds go beyond it".formatted(count, seeds);
    }
  }

  record FewEntries(int run, int needed) implements Reason {
    @Override
    public String text() {
      return "too few to tell: a trend needs %d entries, and %d were run".formatted(needed, run);
    }
  }

  /** The share is that of the shuffles which match at least as well. */
  record Trend(double correlation, int entries, double share) implements Reason {
    @Override
    public String text() {
      return "our medians have the rank correlation %s with %d published entries; %s of their shuffles do as well"
          .formatted(brief(correlation, 2), entries, percent(share));
    }
  }

  record Bound(Metric metric, Claim.Rule rule, long met, int all) implements Reason {
    @Override
    public String text() {
      String of = rule.ofMedian() ? "medians over the seeds" : "runs";
      String relation = rule.kind() == Claim.Kind.AT_MOST ? "<=" : ">=";
      return "%d of %d %s have %s %s %s"
          .formatted(met, all, of, metric, relation, brief(rule.bound()));
    }
  }

  /** A ranking or a likeness. */
  record Held(Metric metric, Claim.Rule rule, int count, int instances) implements Reason {
    @Override
    public String text() {
      String test =
          switch (rule.kind()) {
            case ORDER -> "rising in the order ";
            case SAME -> "within " + percent(rule.relative()) + " for ";
            default -> Names.of(rule.kind()) + " for ";
          };
      String when = rule.at() > 0 ? " after iteration " + rule.at() : "";
      return "%s%s is %s%s on %d of %d instances"
          .formatted(metric, when, test, String.join(", ", rule.subjects()), count, instances);
    }
  }

  record Undecided(int instances) implements Reason {
    @Override
    public String text() {
      return "on %d the claimed winner stalled, the difference is below the tolerance, or a slight violation decides"
          .formatted(instances);
    }
  }

  record SharedTarget(Contest contest) implements Reason {
    @Override
    public String text() {
      return clause(contest.describe());
    }
  }

  record Violating(List<String> labels) implements Reason {
    @Override
    public String text() {
      return "last where it ended outside the constraint or the bounds:  "
          + String.join(", ", labels);
    }
  }

  /** The paper chose among that many cases, or 0 if that is not known. */
  record UnnamedCase(long run, int among) implements Reason {
    @Override
    public String text() {
      return "the paper may have used a case that we have not run"
          + (among == 0 ? "" : ": we ran %d of %d".formatted(run, among));
    }
  }

  record Pooled(Claim.Over over, Map<Verdict.Kind, List<String>> cases) implements Reason {
    @Override
    public String text() {
      String lead =
          over == Claim.Over.EVERY
              ? "it is said of every case: "
              : "the paper does not say which case it used: ";
      return cases.entrySet().stream()
          .map(e -> e.getKey().words() + " on " + String.join(", ", e.getValue()))
          .collect(joining("; ", lead, ""));
    }
  }

  /** The values at the points of a grid became one, as their total or with the seeds. */
  record OverGrid(boolean summed, List<String> swept) implements Reason {
    @Override
    public String text() {
      return (summed ? "totals" : "pooled") + " over the grid of " + Names.listed(swept);
    }
  }

  record NotCounted(Reason why) implements Reason {
    @Override
    public String text() {
      return "not counted: " + why.text();
    }
  }

  record Reconstructed(List<String> labels) implements Reason {
    @Override
    public String text() {
      return "reconstructed: " + String.join(", ", labels);
    }
  }

  record Changed(Change change) implements Reason {
    @Override
    public String text() {
      return change.describe();
    }
  }

  /** A change, as the doubt on a miss. */
  record OurChoice(Change change) implements Reason {
    @Override
    public String text() {
      return change.inBrief();
    }
  }

  /** It leads the reasons of a miss that another reading mends. */
  record MendedBy(List<Change> changes) implements Reason {
    @Override
    public String text() {
      return "It is reproduced with these changes: %s. Without them:"
          .formatted(changes.stream().map(Change::describe).collect(joining("; ")));
    }
  }

  private static String within(Tolerance t) {
    return switch (t.kind()) {
      case SPREAD ->
          "inside the %s prediction interval [%s, %s]"
              .formatted(percent(t.size()), brief(t.one()), brief(t.other()));
      case RELATIVE -> "within " + percent(t.size());
      case ABSOLUTE -> t.size() == 0 ? "equal" : "within " + brief(t.size());
      case FACTOR -> "within a factor of " + brief(t.size());
    };
  }

  private static String percent(double share) {
    return brief(100 * share) + "%";
  }

  private static String clause(String sentence) {
    return StringUtils.uncapitalize(StringUtils.chop(sentence));
  }
}
