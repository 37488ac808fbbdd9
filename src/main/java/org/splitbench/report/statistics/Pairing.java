package org.splitbench.report.statistics;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.splitbench.base.Groups;

/**
 * A method against the winner, on the instances that both ran.
 *
 * @param unpaired the instances that only one of the two ran
 */
public record Pairing(
    String method,
    String winner,
    PairedRatio ratio,
    int instances,
    int unsolved,
    int unsolvedByWinner,
    int unpaired) {
  static Pairing of(List<List<Race>> cases, List<String> names, int method, int winner) {
    Predicate<Race> byBoth = race -> race.ran().contains(method) && race.ran().contains(winner);
    ToIntFunction<Predicate<Race>> count =
        test -> (int) cases.stream().flatMap(List::stream).filter(test).count();
    List<double[]> logs =
        cases.stream()
            .map(races -> logRatios(races.stream().filter(byBoth).toList(), method, winner))
            .filter(ratios -> ratios.length > 0)
            .toList();
    return new Pairing(
        names.get(method),
        names.get(winner),
        PairedRatio.of(logs),
        count.applyAsInt(byBoth),
        count.applyAsInt(byBoth.and(race -> Double.isInfinite(race.costs()[method]))),
        count.applyAsInt(byBoth.and(race -> Double.isInfinite(race.costs()[winner]))),
        count.applyAsInt(race -> race.ran().contains(method) != race.ran().contains(winner)));
  }

  /** One for each seed, since the points of a grid that share it are not independent. */
  private static double[] logRatios(List<Race> races, int method, int winner) {
    return Groups.of(races, Race::seed).values().stream()
        .mapToDouble(
            points ->
                points.stream()
                    .map(Race::gaps)
                    .mapToDouble(logs -> logs[method] - logs[winner])
                    .average()
                    .orElseThrow())
        .toArray();
  }
}
