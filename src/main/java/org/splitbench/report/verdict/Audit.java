package org.splitbench.report.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.statistics.Sample;

/** A test of the judge: how often it calls a falsified table reproduced. */
public final class Audit {
  private static final int SHUFFLES = 10;

  /**
   * Of the falsified entries that were judged, how many passed, and how many were called misses.
   */
  public record Line(String forgery, Verdict.Test test, long judged, long fooled, long caught) {}

  private final Map<List<Object>, Line> lines = new LinkedHashMap<>();

  private Audit() {}

  public static List<Line> of(List<Results> experiments) {
    Audit audit = new Audit();
    for (Results results : experiments) {
      Judge judge = new Judge(results);
      results.outline().claims().stream()
          .filter(claim -> claim.rule().kind().needsTable() && !claim.measure().isTime())
          .forEach(claim -> audit.forge(judge, claim));
    }
    return audit.lines.values().stream()
        .sorted(Comparator.comparing(Line::test).thenComparing(Line::forgery))
        .toList();
  }

  private void forge(Judge judge, Claim claim) {
    Set<List<Object>> genuine =
        judge.verdicts(claim).stream().map(Audit::entry).collect(Collectors.toSet());
    BiConsumer<String, Map<String, Map<String, Double>>> submit =
        (forgery, table) ->
            judge.verdicts(claim.publishing(table)).stream()
                .filter(
                    v ->
                        v.role().counted()
                            && v.kind() != Verdict.Kind.NOT_COMPARED
                            && !genuine.contains(entry(v)))
                .forEach(v -> count(forgery, v));
    // A trend does not see a common factor.
    if (claim.rule().kind() == Claim.Kind.NUMBERS || claim.rule().kind() == Claim.Kind.RATIO_TO) {
      submit.accept("doubled", scaled(claim, 2));
      submit.accept("halved", scaled(claim, 0.5));
    }
    Random random = new Random(0);
    for (int k = 0; k < SHUFFLES; k++) {
      submit.accept("rows shuffled", shuffled(claim, random));
    }
  }

  private static List<Object> entry(Verdict v) {
    return List.of(v.claim(), v.reading(), v.finding().subject().published());
  }

  private void count(String forgery, Verdict v) {
    Line one =
        new Line(
            forgery,
            v.role().test(),
            1,
            v.kind() == Verdict.Kind.REPRODUCED ? 1 : 0,
            v.finding().isMiss() ? 1 : 0);
    lines.merge(
        List.of(forgery, one.test),
        one,
        (a, b) ->
            new Line(
                forgery, a.test, a.judged + b.judged, a.fooled + b.fooled, a.caught + b.caught));
  }

  /** All but the number below a ratio's line. */
  private static Map<String, Map<String, Double>> scaled(Claim claim, double factor) {
    Map<String, Map<String, Double>> table = new HashMap<>();
    claim.published().forEach((name, row) -> table.put(name, new HashMap<>(row)));
    table
        .values()
        .forEach(
            row ->
                row.replaceAll(
                    (label, value) ->
                        claim.rule().subjects().contains(label) ? value : factor * value));
    return table;
  }

  /**
   * The rows are the cases, unless they are all one row of the paper, or the trend runs along them.
   */
  private static Map<String, Map<String, Double>> shuffled(Claim claim, Random random) {
    Map<String, Map<String, Double>> published = claim.published();
    if (Set.copyOf(published.values()).size() > 1
        && claim.rule().kind() != Claim.Kind.TREND_OF_METHODS) {
      return dealt(published, random);
    }
    long seed = random.nextLong();
    Map<String, Map<String, Double>> table = new HashMap<>();
    published.forEach(
        (name, row) ->
            table.put(
                name,
                dealt(
                    com.google.common.collect.Maps.filterKeys(
                        row,
                        label ->
                            Sample.chosen(claim.methods(), label)
                                || claim.rule().subjects().contains(label)),
                    new Random(seed))));
    return table;
  }

  private static <V> Map<String, V> dealt(Map<String, V> map, Random random) {
    List<V> values = new ArrayList<>(map.values());
    Collections.shuffle(values, random);
    Iterator<V> next = values.iterator();
    Map<String, V> dealt = new LinkedHashMap<>();
    map.keySet().forEach(key -> dealt.put(key, next.next()));
    return dealt;
  }
}
