package org.splitbench.experiment.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.experiment.yaml.Vocabulary;

/**
 * An experiment made ready: every run that it asks for, and how they are to be shown and judged.
 * With a tuning or a stress test, the runs wait for that search. The table's metrics can be checked
 * only against the runs, since a plug-in's own are known once it has run.
 */
public record Plan(
    Outline outline,
    List<PlannedRun> runs,
    @Nullable Tuning tuning,
    @Nullable Stressing stress,
    Vocabulary known,
    List<Node> tableMetrics) {
  /** This plan came out of a search that the other asked for, whose file is the one to edit. */
  public Plan madeFrom(Plan other) {
    Presentation own = outline.presentation();
    var look =
        new Presentation(
            own.tables(),
            own.styles(),
            own.bibtex(),
            own.problems(),
            other.outline.presentation().source());
    Invocation asked = other.outline.invocation();
    List<String> guests =
        other.runs.stream()
            .filter(run -> run.cell().guest())
            .flatMap(run -> Stream.ofNullable(run.spec().plugin()))
            .map(FileRef::location)
            .distinct()
            .toList();
    var search = new Invocation.Searching(other.tuning != null, asked.search().options(), guests);
    return new Plan(
        outline.shownAs(outline.figures(), look).invokedAs(asked.after(search)),
        runs,
        tuning,
        stress,
        known,
        tableMetrics);
  }

  /** With the tuning that these options of the command line have shaped. */
  public Plan tunedBy(Tuning search, List<String> options) {
    Invocation asked =
        outline.invocation().after(new Invocation.Searching(true, options, List.of()));
    return new Plan(outline.invokedAs(asked), runs, search, null, known, List.of());
  }
}
