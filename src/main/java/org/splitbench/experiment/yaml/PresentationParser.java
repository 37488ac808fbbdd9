package org.splitbench.experiment.yaml;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Sha256;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.Presentation.Mark;
import org.splitbench.experiment.definition.TableSpec;

/** Reads the keys that say how results are shown, and that may be edited after the runs. */
public final class PresentationParser {
  private static final List<String> LOOKS = List.of("figures", "tables", "styles");

  /** These choose and derive metrics, which are read off the runs. */
  private static final List<String> METRICS = List.of("table", "measures");

  /** These describe and judge the runs, and so can change after them too. */
  private static final List<String> WORDS =
      Names.list("title about authors paper_title claims changes repeats untested explanations");

  private static final Map<String, Integer> COLOURS =
      Map.of(
          "black", 0, "grey", 0x777777, "blue", 0x0072B2, "orange", 0xE69F00, "green", 0x009E73,
          "red", 0xD55E00, "purple", 0xCC79A7);

  private PresentationParser() {}

  /** Without the key figures, the outline keeps its own. */
  public static Outline apply(Outline outline, Node root, Vocabulary known) {
    root.find("styles").ifPresent(byLabel -> byLabel.only(known.labels()));
    Map<String, Mark> styles = new LinkedHashMap<>();
    root.fieldsOf("styles").forEach((label, node) -> styles.put(label, mark(node)));
    List<TableSpec> tables =
        root.itemsOf("tables").stream()
            .map(node -> new TableParser(node, known, styles).parse())
            .toList();
    List<FigureSpec> figures =
        new ArrayList<>(
            root.find("figures").isEmpty()
                ? outline.figures()
                : root.itemsOf("figures").stream()
                    .map(node -> FigureParser.parse(node, known))
                    .toList());
    Presentation old = outline.presentation();
    return outline.shownAs(
        figures, new Presentation(tables, styles, old.bibtex(), old.problems(), old.source()));
  }

  /** A hash of the keys that define the runs. */
  public static String runs(Node root) {
    return hashWithout(root, Iterables.concat(LOOKS, WORDS, METRICS));
  }

  /**
   * Whether the file still defines the runs that had this hash. Format 2 hashed the key table too,
   * and format 1 the words as well.
   */
  static boolean defines(Node root, String runs) {
    return runs.equals(runs(root))
        || runs.equals(hashWithout(root, Iterables.concat(LOOKS, WORDS)))
        || runs.equals(hashWithout(root, LOOKS));
  }

  private static String hashWithout(Node root, Iterable<String> keys) {
    Map<String, Object> rest = new TreeMap<>();
    root.fields().forEach((key, node) -> rest.put(key, node.plain()));
    keys.forEach(rest::remove);
    return Sha256.of(Json.GSON.toJson(rest));
  }

  private static Mark mark(Node node) {
    node.only(List.of("name", "colour", "color", "dash", "marker"));
    return new Mark(
        node.find("name").map(Node::label).orElse(null),
        node.find("colour")
            .or(() -> node.find("color"))
            .map(n -> n.resolved(PresentationParser::colour))
            .orElse(null),
        node.find("dash").map(n -> n.constant(Presentation.Dash.class, "dash")).orElse(null),
        node.find("marker").map(n -> n.constant(Presentation.Marker.class, "marker")).orElse(null));
  }

  private static Integer colour(String text) {
    Integer named = COLOURS.get(text);
    if (named == null && !text.matches("#?\\p{XDigit}{6}")) {
      throw new InputException(
          "the colour '%s' must be like \"#0072B2\", in quotes, or one of %s",
          text, String.join(", ", new TreeSet<>(COLOURS.keySet())));
    }
    return named != null ? named : Integer.parseInt(text.replace("#", ""), 16);
  }
}
