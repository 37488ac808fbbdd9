package org.splitbench.report.page;

import com.google.common.base.Joiner;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.statistics.Sample;

/** For each case with a grid and held-out data, the point that a user is looking for. */
final class LeastTestLoss {
  private LeastTestLoss() {}

  static List<String> of(Results results) {
    List<Sample> scored =
        Sample.of(results).stream()
            .filter(s -> !s.varied().isEmpty() && s.values(Metric.TEST_LOSS).length > 0)
            .filter(s -> s.lost() < s.runs().size())
            .toList();
    return Groups.of(scored, s -> s.setting(results.outline())).values().stream()
        .map(own -> of(results.outline(), own))
        .toList();
  }

  private static String of(Outline outline, List<Sample> grid) {
    Sample best =
        Collections.min(grid, Comparator.comparingDouble(s -> s.pooled(Metric.TEST_LOSS)));
    List<String> atAnEnd =
        best.varied().keySet().stream().filter(name -> isAtAnEnd(best, name, grid)).toList();
    return "On %s, test_loss is least at %s, where %s gives %s%s.%s"
        .formatted(
            best.setting(outline),
            Joiner.on(", ").withKeyValueSeparator(" = ").join(best.varied()),
            Upshot.quoted(best),
            Numbers.brief(best.pooled(Metric.TEST_LOSS), 6),
            best.allEndedWell() ? "" : " (" + best.statuses() + ")",
            atAnEnd.isEmpty()
                ? ""
                : " The grid of "
                    + Names.listed(atAnEnd)
                    + " ends there, so a wider one may do better.");
  }

  private static boolean isAtAnEnd(Sample point, String name, List<Sample> grid) {
    Function<Sample, Double> value =
        s ->
            Objects.requireNonNullElse(
                Doubles.tryParse(s.varied().getOrDefault(name, "")), Double.NaN);
    DoubleSummaryStatistics all = grid.stream().mapToDouble(value::apply).summaryStatistics();
    return value.apply(point) == all.getMin() || value.apply(point) == all.getMax();
  }
}
