package org.splitbench.report.verdict;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.splitbench.base.Groups;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.verdict.Reason.Plain;
import org.splitbench.report.verdict.Verdict.Kind;

/**
 * Judges the order of a published column or row: ours must match it better than its shuffles do.
 */
final class TrendRule {
  private static final double LEVEL = 0.05;

  /** Fewer rows have so few orders that none could pass. */
  private static final int FEWEST = 4;

  private static final int LONGEST_EXACT = 7;
  private static final int SHUFFLES = 5000;

  private TrendRule() {}

  static Stream<Finding> table(Claim claim, Trial trial) {
    boolean down = claim.rule().kind() == Claim.Kind.TREND_OF_CASES;
    List<Condition> cells =
        trial.published(claim).stream()
            .filter(cell -> Sample.chosen(claim.methods(), cell.label()))
            .toList();
    return Groups.of(cells, cell -> List.of(cell.reading(), down ? cell.label() : cell.caseName()))
        .values()
        .stream()
        .filter(line -> line.size() > 1)
        .map(line -> judge(claim, trial, line, down));
  }

  private static Finding judge(Claim claim, Trial trial, List<Condition> line, boolean down) {
    Condition first = line.get(0);
    List<Condition> run = line.stream().filter(cell -> !trial.runs(cell).isEmpty()).toList();
    List<Condition> cells = run.isEmpty() ? line : run;
    double[] published = cells.stream().mapToDouble(cell -> Trial.number(claim, cell)).toArray();
    var subject =
        new Finding.Subject(
            down ? "" : first.caseName(),
            "trend of " + claim.text() + (down ? " of " + first.label() + " down the rows" : ""),
            cells,
            text(published),
            Double.NaN);
    double[] ours =
        cells.stream()
            .mapToDouble(
                cell -> claim.measure().pooling().of(Trial.asEnded(claim).of(trial.runs(cell))))
            .toArray();
    if (Arrays.stream(ours).anyMatch(Double::isNaN)) {
      return subject.unknown(new Reason.Unmeasured(claim.measure()));
    }
    if (cells.size() < FEWEST) {
      return subject.found(
          text(ours), Kind.INCONCLUSIVE, new Reason.FewEntries(cells.size(), FEWEST));
    }
    double[] ranks = ranks(ours);
    List<Double> theirs = Arrays.stream(ranks(published)).boxed().toList();
    double match = correlation(theirs, ranks);
    Collection<List<Double>> orders = orders(theirs);
    double share =
        (double) orders.stream().filter(order -> correlation(order, ranks) >= match - 1e-12).count()
            / orders.size();
    if (Double.isNaN(match)) {
      return subject.found(text(ours), Kind.INCONCLUSIVE, Plain.NO_TREND);
    }
    return subject.found(
        text(ours),
        share <= LEVEL ? Kind.REPRODUCED : match <= 0 ? Kind.NOT_REPRODUCED : Kind.INCONCLUSIVE,
        new Reason.Trend(match, cells.size(), share));
  }

  private static Collection<List<Double>> orders(List<Double> values) {
    if (values.size() <= LONGEST_EXACT) {
      return Collections2.permutations(values);
    }
    Random random = new Random(0);
    List<List<Double>> orders = new ArrayList<>(List.of(values));
    while (orders.size() < SHUFFLES) {
      List<Double> order = new ArrayList<>(values);
      Collections.shuffle(order, random);
      orders.add(order);
    }
    return orders;
  }

  private static double[] ranks(double[] values) {
    return new NaturalRanking(NaNStrategy.FAILED).rank(values);
  }

  private static double correlation(List<Double> one, double[] other) {
    return new PearsonsCorrelation().correlation(one.stream().mapToDouble(v -> v).toArray(), other);
  }

  private static String text(double[] values) {
    return Arrays.stream(values).mapToObj(SentenceRule::text).collect(Collectors.joining("; "));
  }
}
