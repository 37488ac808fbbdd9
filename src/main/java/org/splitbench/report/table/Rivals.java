package org.splitbench.report.table;

import java.util.List;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Pooling;
import org.splitbench.experiment.definition.TableSpec;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.rank.Rounding;
import org.splitbench.experiment.rank.Scoring;
import org.splitbench.experiment.rank.Standing;
import org.splitbench.experiment.store.RunRecord;

/** The cells of a table among which the best is sought. Each is a list of runs. */
final class Rivals {
  private final Contest contest;
  private final Scoring scoring;
  private final Pooling pooling;
  private final double least;

  Rivals(List<List<RunRecord>> cells, Metric metric, TableSpec.Best best, Pooling pooling) {
    contest = new Contest(cells.stream().flatMap(List::stream).toList(), metric);
    scoring =
        Scoring.inTable(
            contest, best == TableSpec.Best.HIGHEST ? Metric.Better.HIGHER : Metric.Better.LOWER);
    // The scores of a rate may have their signs turned.
    this.pooling = metric.isRate() ? Pooling.MEAN : pooling;
    least =
        cells.stream().mapToDouble(this::score).filter(Double::isFinite).min().orElse(Double.NaN);
  }

  Contest contest() {
    return contest;
  }

  /** Over all its runs, so that a method gains nothing by failing on the hard instances. */
  private double score(List<RunRecord> runs) {
    return pooling.of(scoring.of(runs));
  }

  boolean isBest(List<RunRecord> runs) {
    double score = score(runs);
    return Double.isFinite(score) && !Rounding.isBelow(least + contest.margin(least), score);
  }

  /** Why that run comes last, in brackets, or empty. */
  String remark(RunRecord run) {
    Standing standing = contest.standing(run);
    String why = Names.of(run.status().isCertificate() ? run.status() : standing);
    return standing.isLast() ? " (" + why + ")" : "";
  }
}
