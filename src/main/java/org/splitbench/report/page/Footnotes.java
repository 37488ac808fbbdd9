package org.splitbench.report.page;

import static org.splitbench.report.page.PageParts.fold;
import static org.splitbench.report.page.PageParts.list;
import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.tag;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splitbench.base.Groups;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.text.Html;
import org.splitbench.solve.Reference;
import org.splitbench.solve.Splitting;

/**
 * The folds at the end of a section: steps, notes, theorems, reference optima, machines and data.
 */
final class Footnotes {
  private static final int MOST_ITEMS = 400;

  private Footnotes() {}

  static Html html(Results results) {
    Set<String> origins = new LinkedHashSet<>();
    for (Results.Row row : results.rows()) {
      RunRecord run = row.run();
      origins.add(run.provenance().environment().describe());
      origins.add("stop: " + run.spec().stop().describe());
      run.spec()
          .instance()
          .data()
          .forEach((name, file) -> origins.add(name + ": " + file.describe()));
    }
    List<String> steps = steps(results);
    List<String> theorems =
        Groups.distinct(
            Sample.of(results),
            s ->
                s.setting(results.outline())
                    + ", "
                    + s.name()
                    + ": "
                    + s.runs().get(0).caveats().theory().describe());
    List<String> references = Groups.distinct(results.rows(), Footnotes::reference);
    return all(
        fold("How each block was stepped", steps.size() <= 6, firstOf(steps)),
        fold("Notes on the runs", false, firstOf(notes(results))),
        fold(
            "Whether each run lies inside its method's theorem (first seed)",
            false,
            firstOf(theorems)),
        fold("Reference optima for Obj_err", false, firstOf(references)),
        fold("Provenance", false, firstOf(origins)));
  }

  /** A line for each problem and way of stepping, which names the cases only where they differ. */
  private static List<String> steps(Results results) {
    List<Results.Row> known =
        results.rows().stream().filter(row -> !splitting(row).steps().isEmpty()).toList();
    List<String> lines = new ArrayList<>();
    Groups.of(known, row -> row.run().spec().instance().problem())
        .forEach(
            (problem, rows) -> {
              boolean alike =
                  Groups.of(rows, row -> row.cell().label()).values().stream()
                      .allMatch(own -> Groups.of(own, Footnotes::splitting).size() == 1);
              Groups.of(
                      rows,
                      row ->
                          List.of(
                              alike ? problem : row.cell().caseName(), splitting(row).toSentence()))
                  .forEach(
                      (key, own) ->
                          lines.add(
                              "On %s, with %s: %s."
                                  .formatted(
                                      key.get(0),
                                      String.join(
                                          ", ", Groups.distinct(own, row -> row.cell().label())),
                                      key.get(1))));
            });
    return lines;
  }

  /** Each note once for a case, with the methods that have it. */
  private static List<String> notes(Results results) {
    Map<List<String>, Set<String>> methods = new LinkedHashMap<>();
    for (Sample sample : Sample.of(results)) {
      sample.runs().stream()
          .flatMap(run -> run.caveats().notes().stream())
          .forEach(
              note ->
                  methods
                      .computeIfAbsent(
                          List.of(sample.setting(results.outline()), note),
                          key -> new LinkedHashSet<>())
                      .add(sample.cell().label()));
    }
    return methods.entrySet().stream()
        .map(
            e ->
                "On %s, with %s: %s"
                    .formatted(
                        e.getKey().get(0), String.join(", ", e.getValue()), e.getKey().get(1)))
        .toList();
  }

  private static Splitting splitting(Results.Row row) {
    return row.run().resolved().splitting();
  }

  private static Html firstOf(Collection<String> items) {
    String rest =
        "These are the first %d of %d lines; %s has the records of all the runs."
            .formatted(MOST_ITEMS, items.size(), Results.FILE);
    return all(
        list(items.stream().limit(MOST_ITEMS).toList()),
        tag("p", rest).when(items.size() > MOST_ITEMS));
  }

  private static String reference(Results.Row row) {
    Reference reference = row.run().result().reference();
    if (reference == null) {
      return "";
    }
    String place = row.cell().caseName() + ", seed " + row.run().spec().instance().seed() + ": ";
    String below =
        row.cell().label()
            + " ends below the reference, at "
            + Numbers.brief(row.run().result().objective(), 10);
    return place + (row.run().beatsReference() ? below : reference.describe());
  }
}
