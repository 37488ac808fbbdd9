package org.splitbench.experiment.definition;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.splitbench.base.Metric;

/**
 * What a report needs to know of an experiment, apart from its runs.
 *
 * @param readings why each differs from the print; empty for an experiment that has only one
 * @param cells all of them, including those that this scale skips
 * @param table the metrics of its summary table
 * @param definition the experiment file's text
 */
public record Outline(
    String name,
    String title,
    String about,
    String paper,
    String artifact,
    Scale scale,
    Invocation invocation,
    Map<String, String> readings,
    List<Condition> cells,
    List<String> table,
    List<FigureSpec> figures,
    List<Claim> claims,
    String definition,
    Commentary commentary,
    Presentation presentation,
    OwnMetrics metrics) {
  public Outline {
    commentary = Objects.requireNonNullElse(commentary, Commentary.NONE);
    presentation = Objects.requireNonNullElse(presentation, Presentation.NONE);
    metrics = Objects.requireNonNullElse(metrics, OwnMetrics.NONE);
  }

  /** What a user types to run it, without the output folder. */
  public String command() {
    return invocation.command();
  }

  /** Whether a table, figure or claim has a time. The usual table does. */
  public boolean showsTime() {
    return table.isEmpty() || shownMetrics().map(metrics::named).anyMatch(Metric::isTime);
  }

  /** The names that its tables, figures and claims ask for. */
  public Stream<String> shownMetrics() {
    return Stream.of(
            table.stream(),
            claims.stream().map(Claim::metric),
            presentation.tables().stream().flatMap(TableSpec::metrics),
            figures.stream().flatMap(figure -> Stream.of(figure.x(), figure.metric())),
            figures.stream().flatMap(figure -> figure.layout().moreX().stream()),
            figures.stream().flatMap(figure -> Metric.names(figure.layout().captions()).stream()),
            figures.stream().flatMap(figure -> figure.y().stream()))
        .flatMap(names -> names);
  }

  /** Whether a ranking, a sensitivity, a bold cell or a verdict rests on a time. */
  public boolean ranksTime() {
    return Stream.of(
            figures.stream()
                .filter(
                    f ->
                        f.kind() == FigureSpec.Kind.PROFILE
                            || f.kind() == FigureSpec.Kind.SENSITIVITY)
                .map(FigureSpec::metric),
            presentation.tables().stream().flatMap(TableSpec::contested),
            // A time from another machine is never compared as a number.
            claims.stream()
                .filter(
                    claim ->
                        claim.rule().kind() != Claim.Kind.NUMBERS && claim.notCompared().isEmpty())
                .map(Claim::metric))
        .flatMap(names -> names)
        .map(metrics::named)
        .anyMatch(Metric::isTime);
  }

  /** The same runs and claims, shown in another way. */
  public Outline shownAs(List<FigureSpec> drawn, Presentation look) {
    return new Outline(
        name,
        title,
        about,
        paper,
        artifact,
        scale,
        invocation,
        readings,
        cells,
        table,
        drawn,
        claims,
        definition,
        commentary,
        look,
        metrics);
  }

  public Outline invokedAs(Invocation other) {
    return new Outline(
        name,
        title,
        about,
        paper,
        artifact,
        scale,
        other,
        readings,
        cells,
        table,
        figures,
        claims,
        definition,
        commentary,
        presentation,
        metrics);
  }

  /** The same runs, described and judged in another way. */
  public Outline judgedAs(String heading, String text, List<Claim> said, Commentary comments) {
    return new Outline(
        name,
        heading,
        text,
        paper,
        artifact,
        scale,
        invocation,
        readings,
        cells,
        table,
        figures,
        said,
        definition,
        comments,
        presentation,
        metrics);
  }

  /** The same runs with other formulas, and those metrics in the summary table. */
  public Outline measuredBy(OwnMetrics other, List<String> summary) {
    return new Outline(
        name,
        title,
        about,
        paper,
        artifact,
        scale,
        invocation,
        readings,
        cells,
        summary,
        figures,
        claims,
        definition,
        commentary,
        presentation,
        other);
  }
}
