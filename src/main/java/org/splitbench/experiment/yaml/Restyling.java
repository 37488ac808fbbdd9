package org.splitbench.experiment.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
      if (PresentationParser.defines(parse(original), source.runs())) {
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
    boolean sameRuns =
        file.equals(original)
            || PresentationParser.defines(
                root, PresentationParser.runs(Yaml.parse("", outline.definition())));
    if (!sameRuns) {
      progress.note(
          file
              + " defines other runs than the stored ones, so only its figures, tables and styles"
              + " are used");
    }
    List<Results.Row> rows = new Store(folder).withCurves(results);
    Vocabulary known = vocabulary(outline, rows);
    // A search writes the words of its results itself.
    boolean searched = root.find("tune").isPresent() || root.find("stress").isPresent();
    Outline judged = sameRuns && !searched ? judged(outline, root, known) : outline;
    return new Results(results.format(), PresentationParser.apply(judged, root, known), rows);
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
    Set<String> varied = new LinkedHashSet<>();
    for (Results.Row row : rows) {
      metrics.addAll(row.run().result().measures().keySet());
      row.run().resolved().params().keySet().forEach(name -> metrics.add("param." + name));
      row.run().resolved().settings().keySet().forEach(name -> metrics.add("set." + name));
      traced.addAll(row.run().shown().curve().columns().keySet());
      varied.addAll(row.varied().keySet());
    }
    outline
        .presentation()
        .tables()
        .forEach(
            table ->
                table
                    .parts()
                    .forEach(
                        part ->
                            part.columns().forEach(column -> metrics.add(column.pick().metric()))));
    outline.figures().forEach(figure -> metrics.addAll(figure.y()));
    outline.commentary().changes().forEach(change -> metrics.addAll(change.metrics()));
    outline.claims().forEach(claim -> metrics.add(claim.metric()));
    outline.claims().stream()
        .filter(claim -> claim.rule().at() > 0)
        .forEach(claim -> traced.add(claim.metric()));
    outline.figures().forEach(figure -> traced.addAll(figure.y()));
    return Vocabulary.of(outline.cells(), varied, metrics, traced, outline.metrics());
  }
}
