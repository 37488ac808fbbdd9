package org.splitbench.experiment.yaml;

import java.util.List;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Change;
import org.splitbench.experiment.definition.Commentary;
import org.splitbench.experiment.definition.Explanation;
import org.splitbench.experiment.definition.Scale;

/** Reads what an experiment says of its paper, beside the claims. */
public final class CommentaryParser {
  private CommentaryParser() {}

  public static Commentary parse(Node root, Vocabulary known) {
    root.find("repeats").ifPresent(byLabel -> byLabel.only(known.labels()));
    List<String> mains = Groups.distinct(root.itemsOf("claims"), claim -> claim.textOf("main", ""));
    return new Commentary(
        root.textOf("authors", ""),
        root.textOf("paper_title", ""),
        root.itemsOf("changes").stream().map(node -> change(node, known)).toList(),
        root.textsByKey("repeats"),
        root.textsByKey("untested"),
        root.itemsOf("explanations").stream().map(node -> explanation(node, mains)).toList());
  }

  private static Change change(Node node, Vocabulary known) {
    node.only(
        Names.list(
            "assumption guess correction fit proposition readings methods cases metrics brief"));
    List<Change.Kind> kinds =
        Stream.of(Change.Kind.values())
            .filter(kind -> node.find(Names.of(kind)).isPresent())
            .toList();
    if (kinds.size() != 1) {
      throw node.error("a change is one of assumption, guess, correction, fit and proposition");
    }
    return new Change(
        kinds.get(0),
        node.get(Names.of(kinds.get(0))).text(),
        node.allOf("readings", "reading", known.readings()),
        node.allOf("methods", "method label", known.labels()),
        node.allOf("cases", "case", known.cases()),
        known.metrics(node, "metrics"),
        node.textOf("brief", ""));
  }

  private static Explanation explanation(Node node, List<String> mains) {
    node.only(Names.list("main while text"));
    Node holds = node.get("while").only(Names.list("as_printed with_our_changes scale"));
    Explanation.Conclusion printed = conclusion(holds.get("as_printed"));
    return new Explanation(
        node.get("main").oneOf("main claim of this file", mains),
        printed,
        holds.find("with_our_changes").map(CommentaryParser::conclusion).orElse(printed),
        holds.find("scale").map(scale -> scale.constant(Scale.class, "scale")).orElse(null),
        node.get("text").text().strip());
  }

  private static Explanation.Conclusion conclusion(Node node) {
    return node.resolved(
        text ->
            Names.constant(Explanation.Conclusion.class, "verdict", text.replaceAll("[ -]", "_")));
  }
}
