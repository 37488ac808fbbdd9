package org.splitbench.experiment.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.splitbench.base.MetricFormula;
import org.splitbench.base.Progress;
import org.splitbench.data.Text;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.Store;

/**
 * Lets stored results follow an edit to how they are shown and judged, in the user's file or in its
 * copy.
 */
public final class Restyling {
  public static final String COPY = "experiment.yaml";

  private Restyling() {}

  /** Whether the copy in the folder has been edited. */
  public static boolean isEdited(Path root, Outline outline) {
    Path copy = root.resolve(outline.name()).resolve(COPY);
    return Files.isRegularFile(copy)
        && !Text.read(copy).lines().toList().equals(outline.definition().lines().toList());
  }

  /** If both have changed, the later edit wins. */
  public static Results apply(Results results, OutputFolder folder, Progress progress)
      throws IOException {
    Outline outline = results.outline();
    Path file =
        isEdited(folder.root(), outline)
            ? folder.root().resolve(outline.name()).resolve(COPY)
            : null;
    Presentation.Origin source = outline.presentation().source();
    Path original = source == null ? null : Path.of(source.file());
    if (source != null
        && original != null
        && Files.isRegularFile(original)
        && (file == null
            || Files.getLastModifiedTime(original).compareTo(Files.getLastModifiedTime(file))
                > 0)) {
      Node edited = parse(original);
      if (PresentationParser.defines(edited, source.runs()) || hasSameRuns(edited, outline)) {
        file = original;
      } else {
        progress.note(
            original + " defines other runs than the stored ones, so it is not used; run it again");
      }
    }
    if (file == null) {
      return results;
    }
    Node root = parse(file);
    boolean sameRuns = file.equals(original) || hasSameRuns(root, outline);
    if (!sameRuns) {
      progress.note(
          file
              + " defines other runs than the stored ones, so only its measures, figures, tables"
              + " and styles are used");
    }
    List<Results.Row> rows = new Store(folder).withCurves(results);
    Vocabulary known = MeasureParser.parse(root, vocabulary(outline, rows));
    // A search writes the words of its results itself.
    boolean searched = root.find("tune").isPresent() || root.find("stress").isPresent();
    Outline judged = sameRuns && !searched ? judged(outline, root, known) : outline;
    Outline measured = judged.measuredBy(known.own(), known.metrics(root, "table"));
    return new Results(results.format(), PresentationParser.apply(measured, root, known), rows);
  }

  private static boolean hasSameRuns(Node root, Outline outline) {
    return Stream.of(root, Yaml.parse("", outline.definition()))
            .map(one -> PresentationParser.runs(Layers.forScale(one, outline.scale())))
            .distinct()
            .count()
        == 1;
  }

  private static Outline judged(Outline outline, Node root, Vocabulary known) {
    return outline.judgedAs(
        root.textOf("title", outline.title()),
        root.textOf("about", ""),
        root.itemsOf("claims").stream().map(node -> ClaimParser.parse(node, known)).toList(),
        CommentaryParser.parse(root, known));
  }

  private static Node parse(Path file) {
    return Yaml.parse(file.toString(), Text.read(file));
  }

  private static Vocabulary vocabulary(Outline outline, List<Results.Row> rows) {
    Set<String> metrics = new LinkedHashSet<>();
    Set<String> traced = new LinkedHashSet<>();
    Set<String> varied = new HashSet<>();

    for (Results.Row row : rows) {
      metrics.addAll(row.run().result().measures().keySet());
      row.run().resolved().params().keySet().forEach(name -> metrics.add("param." + name));
      row.run().resolved().settings().keySet().forEach(name -> metrics.add("set." + name));
      varied.addAll(row.varied().keySet());
      traced.addAll(row.run().shown().curve().columns().keySet());
    }
    // A name that was accepted when the runs were planned stays so, even if no run has it.
    outline.shownMetrics().filter(name -> !varied.contains(name)).forEach(metrics::add);
    outline.metrics().declared().forEach(metric -> metrics.add(metric.name()));
    outline
        .metrics()
        .formulas()
        .values()
        .forEach(text -> metrics.addAll(new MetricFormula(text).names()));
    outline.commentary().changes().forEach(change -> metrics.addAll(change.metrics()));

    outline.claims().stream()
        .filter(claim -> claim.rule().at() > 0)
        .forEach(claim -> traced.add(claim.metric()));
    outline.figures().forEach(figure -> traced.addAll(figure.y()));
    // The formulas are read anew.
    metrics.removeAll(outline.metrics().formulas().keySet());
    traced.removeAll(outline.metrics().formulas().keySet());
    return Vocabulary.of(
        outline.cells(),
        rows.stream().map(row -> Map.entry(row.cell(), row.varied())),
        metrics,
        traced,
        outline.metrics().withoutFormulas());
  }
}
