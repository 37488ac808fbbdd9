package org.splitbench.report.verdict;

import java.util.ArrayList;
import java.util.List;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Sha256;
import org.splitbench.experiment.definition.Change;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Reading;

/** One published number or sentence under one reading, beside what was measured. */
public record Verdict(
    String paper,
    String artifact,
    Reading reading,
    Finding finding,
    Bearing role,
    Evidence evidence) {
  /** The four answers. */
  public enum Kind {
    REPRODUCED,
    NOT_REPRODUCED,
    INCONCLUSIVE,
    NOT_COMPARED;

    public String text() {
      return Names.of(this).replace('_', '-');
    }

    public String words() {
      return Names.of(this).replace('_', ' ');
    }

    static Kind of(boolean holds) {
      return holds ? REPRODUCED : NOT_REPRODUCED;
    }
  }

  /** What is tested. Times are counted apart from the rest. */
  public enum Test {
    NUMBER,
    RATIO,
    TREND,
    SENTENCE,
    TIME
  }

  /** The main claim is the one that it is evidence for, or empty. */
  public record Bearing(Test test, boolean counted, String main, List<Change> changes) {}

  /** The experiment, the metric and the rule that show it. */
  public record Evidence(String experiment, Metric measure, Claim.Rule rule) {
    /** The name of its metric. */
    public String metric() {
      return measure.name();
    }
  }

  public String claim() {
    return finding.subject().describe();
  }

  /** Its place on its page. */
  public String anchor() {
    return "v-" + Sha256.of(evidence.experiment + claim()).substring(0, 10);
  }

  public Kind kind() {
    return finding.kind();
  }

  public boolean restsOn(Change.Kind change) {
    return role.changes.stream().anyMatch(own -> own.kind() == change);
  }

  /** The kinds of its changes, the mildest first. */
  public List<String> kindsOfChange() {
    return role.changes.stream().map(Change::kind).sorted().distinct().map(Names::of).toList();
  }

  public Grade grade() {
    return switch (kind()) {
      case REPRODUCED -> restsOn(Change.Kind.FIT) ? Grade.FITTED : Grade.REPRODUCED;
      case NOT_REPRODUCED -> finding.doubts().isEmpty() ? Grade.MISSED : Grade.DOUBTED;
      case INCONCLUSIVE -> Grade.INCONCLUSIVE;
      case NOT_COMPARED -> Grade.NOT_COMPARED;
    };
  }

  /** The choices of ours that a miss rests on, or empty. */
  public String doubt() {
    return Reason.listed(finding.doubts());
  }

  Verdict mendedBy(Verdict other) {
    List<Change> more =
        other.role.changes.stream().filter(change -> !role.changes.contains(change)).toList();
    if (more.isEmpty()) {
      return this;
    }
    List<Reason> reasons = new ArrayList<>(finding.reasons());
    reasons.add(0, new Reason.MendedBy(more));
    return new Verdict(paper, artifact, reading, finding.judged(kind(), reasons), role, evidence);
  }
}
